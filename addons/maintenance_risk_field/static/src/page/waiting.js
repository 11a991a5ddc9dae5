import { isBeyondLimits } from "@maintenance_risk/orders/line/checklist_line";

const addresses = new Map();

function addressOf(entry) {
    if (!addresses.has(entry.key)) {
        addresses.set(entry.key, URL.createObjectURL(entry.photos[0]));
    }
    return addresses.get(entry.key);
}

/** A line after a change, as the server will have it. */
export function changed(line, values) {
    const next = { ...line, ...values };
    next.result = isBeyondLimits(next) ? "finding" : next.result;
    next.severity = next.result === "finding" && (next.severity || "repair");
    return next;
}

function withEntry(line, entry) {
    const earlier = entry.values.photo === false ? [] : line.background.photos;
    const photos = entry.photos.length ? [...earlier, addressOf(entry)] : earlier;
    return { ...changed(line, entry.values), background: { ...line.background, photos }, waits: true };
}

/** An order as fetched, with the entries that still wait on the phone laid over it. */
export function withWaiting(order, entries) {
    const lines = new Map(order.lines.map((line) => [line.id, line]));
    let { signers } = order;
    let closed = false;
    const own = entries.filter((entry) => entry.order === order.id);
    for (const entry of own) {
        if (entry.kind === "answer" && lines.has(entry.line)) {
            lines.set(entry.line, withEntry(lines.get(entry.line), entry));
            signers = [];
        } else if (entry.kind !== "answer") {
            signers = [...signers, entry.user];
            closed = signers.length >= order.signatures_needed;
        }
    }
    return { ...order, lines: [...lines.values()], signers, closed, waiting: own.length };
}
