import { _t } from "@web/core/l10n/translation";

export const TERMS = {
    VL: _t("Very low"),
    L: _t("Low"),
    M: _t("Medium"),
    H: _t("High"),
    VH: _t("Very high"),
};

/** In the order of the server's results. `hints` spell out each term where it could be misread. */
export const CRITERIA = [
    {
        name: "severity",
        label: _t("Severity"),
        question: _t("how bad is a failure?"),
        meaning: _t("how bad a failure is"),
    },
    {
        name: "occurrence",
        label: _t("Occurrence"),
        question: _t("how often does it fail?"),
        meaning: _t("how often it happens"),
    },
    {
        name: "detection",
        label: _t("Detection"),
        question: _t("how hard is a fault to detect?"),
        meaning: _t("how hard it is to detect"),
        hints: [_t("very easy"), _t("easy"), _t("moderate"), _t("hard"), _t("very hard")],
    },
];
