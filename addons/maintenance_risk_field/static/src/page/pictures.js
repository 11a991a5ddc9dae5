const PICTURES = "risk-field-pictures";

/** Keep the work's pictures for when there is no signal, and no others. */
export async function keepPictures(work) {
    const cache = await globalThis.caches?.open(PICTURES);
    if (!cache) {
        return;
    }
    const wanted = new Set(
        work.orders
            .flatMap((order) => order.lines.map((line) => line.background))
            .flatMap((about) => [about.picture, about.photos, about.earlier.map((e) => e.photos)])
            .flat(2)
            .filter(Boolean)
            .map((path) => new URL(path, globalThis.location).href)
    );
    for (const request of await cache.keys()) {
        if (!wanted.delete(request.url)) {
            await cache.delete(request);
        }
    }
    for (const address of wanted) {
        await cache.add(address);
    }
}

export async function dropPictures() {
    await globalThis.caches?.delete(PICTURES);
}
