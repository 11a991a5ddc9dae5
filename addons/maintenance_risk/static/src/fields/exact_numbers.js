import { localization } from "@web/core/l10n/localization";

/** Every digit that was typed. Odoo's two decimals would show a limit of 0.004 as 0.00. */
export function formatExact(value, maximumSignificantDigits = 12) {
    const digits = value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits });
    return digits.replace(".", localization.decimalPoint);
}

/**
 * A number with a point or a comma as its decimal mark, since phone keypads offer only one.
 * Returns NaN for anything else, and for "1,250" where that could also mean 1250.
 */
export function parseExact(text) {
    const [, whole, mark, fraction, exponent] =
        text.match(/^([-+]?\d*)(?:([.,])(\d+))?(e[-+]?\d+)?$/i) || [];
    const couldGroup = mark !== localization.decimalPoint && fraction?.length === 3;
    return couldGroup && Number(whole) ? NaN : Number(`${whole}.${fraction || ""}${exponent || ""}`);
}
