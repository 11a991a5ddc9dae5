import { markRaw, toRaw } from "@odoo/owl";
import { toBase64 } from "@maintenance_risk/orders/line/photos";
import { _t } from "@web/core/l10n/translation";
import { Mutex } from "@web/core/utils/concurrency";
import { dropPictures, keepPictures } from "./pictures";

export const MAX_WAITING = 2000;
const BATCH_ENTRIES = 50;
const BATCH_BYTES = 2 * 2 ** 20;
const PATIENCE_MS = 120_000;
const SESSION_EXPIRED = 100;
const MAX_SCANNED = 10;

/** An answer from the server that is no reply: `link` says what the user can do about it. */
class Unanswered extends Error {}

function newKey() {
    const bytes = crypto.getRandomValues(new Uint8Array(16));
    return [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function post(params) {
    const response = await fetch("/risk/field/sync", {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ params: { ...params, clock: Date.now() } }),
        signal: AbortSignal.timeout(PATIENCE_MS),
    });
    const { result, error } = await response.json();
    if (!result) {
        throw new Unanswered(error?.code === SESSION_EXPIRED ? "login" : "trouble");
    }
    return result;
}

/**
 * Every entry is stored on the phone first, and leaves it only when the server has named its key.
 * `state` is reactive, and holds `entries`, `work`, `notices`, `link` and `problem`.
 * A phone that has no work yet fetches `firstOrder` before the rest.
 */
export class Outbox {
    constructor(storage, state, firstOrder) {
        Object.assign(this, { storage, state, firstOrder, scanned: [] });
        this.storing = new Mutex();
        this.sending = new Mutex();
        this.otherTabs = new globalThis.BroadcastChannel("risk-field");
        this.otherTabs.onmessage = () => this.storing.exec(() => this.load());
    }

    async load() {
        const { entries, work, notices } = await this.storage.read();
        Object.assign(this.state, { entries: markRaw(entries), work: work && markRaw(work), notices });
    }

    change(store) {
        return this.storing.exec(async () => {
            await store();
            await this.load();
            this.otherTabs.postMessage(null);
        });
    }

    get own() {
        return this.state.entries.filter((entry) => entry.user === this.state.work?.user.id);
    }

    /** Tells whether it is stored. `describe` runs when the entries before it are. */
    async add(describe, clock = Date.now()) {
        this.state.problem = "";
        await this.change(async () => {
            if (this.state.entries.length >= MAX_WAITING) {
                this.state.problem = _t(
                    "Not saved: %s entries are waiting, which is the limit. They are safe. Send them first.",
                    MAX_WAITING
                );
                return;
            }
            const { user, contact } = this.state.work;
            const made = { key: newKey(), user: user.id, userName: user.name, clock, contact };
            const entry = { photos: [], ...describe(), ...made };
            // Pictures can be fetched again, so they make room.
            await this.storage.add(entry).catch(() => dropPictures().then(() => this.storage.add(entry)));
        }).catch(() => {
            this.state.problem = _t(
                "Not saved: the phone's storage is full. Earlier entries are safe. Send them, or free some space."
            );
        });
        this.send();
        return !this.state.problem;
    }

    scan(machineId) {
        this.scanned = [machineId, ...this.scanned].filter(Boolean);
        return this.send();
    }

    /** Calls that come while one waits for its turn are served by it. */
    send() {
        this.next ||= this.sending.exec(async () => {
            this.next = null;
            try {
                while (await this.sendBatch());
                this.state.link = "online";
                keepPictures(this.state.work).catch(() => {});
            } catch (error) {
                this.state.link = error instanceof Unanswered ? error.message : "offline";
            }
        });
        return this.next;
    }

    /** Tells whether there is more to send. */
    async sendBatch() {
        const before = this.state.work;
        const batch = [];
        let bytes = 0;
        for (const entry of this.own.slice(0, BATCH_ENTRIES)) {
            if (bytes < BATCH_BYTES) {
                batch.push(entry);
                bytes += entry.photos.reduce((sum, photo) => sum + photo.size, 0);
            }
        }
        const encode = async (entry) => ({ ...entry, photos: await Promise.all(entry.photos.map(toBase64)) });
        const scanned = [...new Set([...this.scanned, ...(before?.scanned || [])])].slice(0, MAX_SCANNED);
        const entries = await Promise.all(batch.map(encode));
        const only_order = before ? null : this.firstOrder;
        const { taken, work } = await post({ entries, machine_ids: scanned, only_order });
        Object.assign(work, { scanned, contact: [Date.now(), work.clock] });
        const sent = batch.filter((entry) => entry.key in taken);
        const kept = sent
            .filter((entry) => !taken[entry.key].counts)
            .map(({ key, user, summary }) => ({ key, user, summary, remark: taken[key].remark }));
        await this.change(async () => {
            const notices = [...toRaw(this.state.notices), ...kept];
            await this.storage.settle(sent, { work, notices }).catch(async () => {
                // On a full phone the sent entries leave first, which makes room for the work.
                await this.storage.settle(sent, {});
                await dropPictures();
                await this.storage.settle([], { work, notices });
            });
        });
        const moved = sent.length || before?.user.id !== work.user.id;
        return work.is_part || Boolean(moved && this.own.length);
    }

    dismissNotices() {
        const notices = toRaw(this.state.notices).filter(({ user }) => user !== this.state.work.user.id);
        return this.change(() => this.storage.settle([], { notices }));
    }

    /** Before someone else takes the phone. Unsent entries stay, under their author's name. */
    async forgetWork() {
        await this.change(() => this.storage.settle([], { work: null }));
        await dropPictures();
    }
}
