import { onWillStart, useEffect, useRef } from "@odoo/owl";
import { loadBundle } from "@web/core/assets";

/** Keep a Chart.js chart on the canvas with `t-ref="canvas"` in step with some data. */
export function useChart(getData, configure) {
    const canvas = useRef("canvas");
    onWillStart(() => loadBundle("web.chartjs_lib"));
    useEffect(
        (element, data) => {
            if (element && data) {
                const chart = new Chart(element, configure(data));
                return () => chart.destroy();
            }
        },
        () => [canvas.el, getData()]
    );
}
