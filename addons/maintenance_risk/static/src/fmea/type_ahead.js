import { onWillUnmount, useExternalListener } from "@odoo/owl";
import { browser } from "@web/core/browser/browser";
import { _t } from "@web/core/l10n/translation";
import { useService } from "@web/core/utils/hooks";

const EDITS = { Backspace: "delete", Delete: "forwardDelete" };
const MOVES = ["Tab", "Enter", "ArrowUp", "ArrowDown", "Escape"];
const RESUMES = ["Enter", "ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Home", "End", "Escape"];
const MAX_FRAMES = 60;

const nextFrame = () => new Promise((resolve) => browser.requestAnimationFrame(resolve));

function isTyping(event) {
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
    return !isShortcut && ([...event.key].length === 1 || event.key in EDITS || MOVES.includes(event.key));
}

/** The browser does nothing for a key that a script sends, so its edit is made here. */
function press({ key, shiftKey }) {
    const event = new window.KeyboardEvent("keydown", { key, shiftKey, bubbles: true, cancelable: true });
    if (document.activeElement.dispatchEvent(event) && !MOVES.includes(key)) {
        document.execCommand(EDITS[key] ?? "insertText", false, key);
    }
}

/**
 * Keeps the keys that are typed while the grid waits for the server, and types them afterwards.
 *
 * `during(work, hasArrived)` holds them until `work` is done and the cursor is in its new cell. If
 * it never gets there, as when a row is refused, they are dropped: they were meant for another cell.
 * So are those that follow, until the user clicks, moves the cursor or tries again.
 */
export function useTypeAhead() {
    let keys = [];
    let waiting = null;
    let stuck = false;
    let closeWarning = null;
    const notification = useService("notification");
    const warn = () => {
        closeWarning ??= notification.add(
            _t("This row is not saved, so what you typed next was left out. Press Enter to try again, or click a cell."),
            { type: "warning", sticky: true }
        );
    };
    const resume = () => {
        stuck = false;
        closeWarning?.();
        closeWarning = null;
    };
    const hold = (event) => {
        if (!waiting && RESUMES.includes(event.key)) {
            resume();
        }
        const isAstray = stuck && event.target.closest?.(".o_selected_row");
        if ((waiting || isAstray) && event.key && isTyping(event)) {
            event.preventDefault();
            event.stopImmediatePropagation();
            if (waiting) {
                keys.push(event);
            } else {
                warn();
            }
        }
    };
    useExternalListener(window, "pointerdown", resume, { capture: true });
    onWillUnmount(resume);
    useExternalListener(window, "keydown", hold, { capture: true });

    async function wait(work, hasArrived) {
        let arrived = false;
        try {
            await work;
            for (let frame = 0; frame < MAX_FRAMES && !arrived; frame++) {
                await nextFrame();
                arrived = frame > 0 && hasArrived();
            }
        } finally {
            waiting = null;
            stuck = !arrived && !!document.querySelector(".o_selected_row");
            if (stuck && keys.length) {
                warn();
            }
            keys = arrived ? keys : [];
        }
        if (arrived) {
            document.activeElement.select?.();
        }
        while (keys.length && !waiting) {
            press(keys.shift());
        }
    }

    return {
        during(work, hasArrived) {
            waiting = wait(work, hasArrived);
        },
        async settled() {
            while (waiting) {
                await waiting;
            }
        },
    };
}
