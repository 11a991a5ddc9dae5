<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="trend">
        <div class="o_risk_trend mb-3">
            <div class="fs-4 fw-bold"><t t-if="title"><t t-out="title"/>: </t><t t-out="headline"/></div>
            <div t-if="working" class="text-muted" t-out="working"/>
            <svg t-if="chart" xmlns="http://www.w3.org/2000/svg" role="img" t-att-aria-label="headline" font-size="13"
                 t-attf-viewBox="0 0 {{chart['width']}} {{chart['height']}}" style="width: 100%; max-width: 760px;">
                <t t-set="box" t-value="chart['box']"/>
                <t t-foreach="chart['ticks']" t-as="tick">
                    <line t-att-x1="box['left']" t-att-x2="box['right']" t-att-y1="tick['y']" t-att-y2="tick['y']" stroke="#e4e4e4"/>
                    <text t-att-x="box['left'] - 8" t-att-y="tick['y'] + 4" text-anchor="end" fill="#666" t-out="tick['label']"/>
                </t>
                <text t-foreach="chart['days']" t-as="day" t-att-x="day['x']" t-att-y="box['bottom'] + 20" fill="#666"
                      t-att-text-anchor="'end' if day_last else 'middle'" t-out="day['label']"/>
                <polygon t-if="chart['band']" t-att-points="chart['band']" fill="#1f6fb2" opacity="0.15"/>
                <polyline t-if="chart['trend']" t-att-points="chart['trend']" fill="none" stroke="#1f6fb2" stroke-width="2" stroke-dasharray="6 4"/>
                <t t-foreach="chart['levels']" t-as="level">
                    <line t-att-x1="box['left']" t-att-x2="box['right']" t-att-y1="level['y']" t-att-y2="level['y']" t-att-stroke="level['colour']" stroke-width="1.5"/>
                    <text t-att-x="box['left'] + 12 + 170 * level_index" t-att-y="level['y'] - 4" t-att-fill="level['colour']" t-out="level['label']"/>
                </t>
                <circle t-foreach="chart['points']" t-as="point" t-att-cx="point['x']" t-att-cy="point['y']" t-att-r="chart['radius']"
                        t-att-fill="'#1f6fb2' if point['counts'] else 'white'" stroke="#1f6fb2"><title t-out="point['title']"/></circle>
            </svg>
            <div t-if="chart and chart['trend']" class="text-muted small">The dashed line is the trend, and the band is where it probably lies. A hollow point is set aside.</div>
        </div>
    </template>
</odoo>
