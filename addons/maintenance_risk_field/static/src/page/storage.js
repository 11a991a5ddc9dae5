/** The phone's own database: the entries that wait, and the work as it was last fetched. */
export class Storage {
    static async open() {
        const request = globalThis.indexedDB.open("risk-field", 1);
        request.onupgradeneeded = () => {
            request.result.createObjectStore("entries", { keyPath: "place", autoIncrement: true });
            request.result.createObjectStore("state");
        };
        const storage = new Storage();
        storage.database = await new Promise((resolve, reject) => {
            request.onsuccess = () => resolve(request.result);
            request.onerror = () => reject(request.error);
        });
        return storage;
    }

    /** All of `use` happens or none of it, and it is on the disk when this resolves. */
    transaction(mode, use) {
        return new Promise((resolve, reject) => {
            const names = ["entries", "state"];
            const transaction = this.database.transaction(names, mode, { durability: "strict" });
            const result = use(...names.map((name) => transaction.objectStore(name)));
            transaction.oncomplete = () => resolve(result);
            transaction.onabort = () => reject(transaction.error);
        });
    }

    async read() {
        const [entries, work, notices] = await this.transaction("readonly", (entries, state) => [
            entries.getAll(),
            state.get("work"),
            state.get("notices"),
        ]);
        return { entries: entries.result, work: work.result, notices: notices.result || [] };
    }

    async get(key) {
        return (await this.transaction("readonly", (_entries, state) => state.get(key))).result;
    }

    forget(key) {
        return this.transaction("readwrite", (_entries, state) => state.delete(key));
    }

    add(entry) {
        return this.transaction("readwrite", (entries) => entries.add(entry));
    }

    /** Entries leave together with the arrival of the work that shows them. */
    settle(sent, values) {
        return this.transaction("readwrite", (entries, state) => {
            sent.forEach((entry) => entries.delete(entry.place));
            Object.entries(values).forEach(([key, value]) => state.put(value, key));
        });
    }
}
