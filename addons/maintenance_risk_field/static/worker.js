// Opens the page from the phone's own copy, so that no signal is as quick as a good one.
const PAGE = "/risk/field";
const SHELL = "risk-field-page";

/** The page replaces its old copy only once all that it names is there too. */
async function keepPage() {
    const response = await fetch(PAGE, { redirect: "manual" });
    if (!response.ok) {
        return false;
    }
    const cache = await caches.open(SHELL);
    const html = await response.clone().text();
    const named = html.match(/\/(web\/assets|maintenance_risk_field\/static)\/[^"]+/g) || [];
    const kept = (await cache.keys()).map((request) => new URL(request.url).pathname);
    await cache.addAll([...new Set(named)].filter((path) => !kept.includes(path)));
    await cache.put(PAGE, response);
    // The copy that is open now may still be loading the files of its own version.
    const isOutdated = (path) => path !== PAGE && !named.includes(path);
    await Promise.all(kept.filter(isOutdated).slice(0, -named.length).map((path) => cache.delete(path)));
    return true;
}

async function respond(event, key) {
    const kept = await caches.match(key, { ignoreVary: true });
    if (key === PAGE) {
        event.waitUntil(keepPage().catch(() => {}));
    }
    return kept || fetch(event.request);
}

self.addEventListener("install", (event) => {
    event.waitUntil(
        keepPage().then((kept) => (kept ? self.skipWaiting() : Promise.reject(new Error(PAGE))))
    );
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
    if (event.request.method === "GET") {
        const isPage = new URL(event.request.url).pathname === PAGE;
        event.respondWith(respond(event, isPage ? PAGE : event.request));
    }
});
