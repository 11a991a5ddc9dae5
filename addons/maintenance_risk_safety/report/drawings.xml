<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="event_tree_drawing">
        <svg class="o_risk_event_tree" role="img" aria-label="Event tree" t-att-width="width" t-att-height="height" font-size="13" fill="#212529" style="background: #fff;">
            <t t-foreach="headings" t-as="heading">
                <text t-foreach="heading['lines']" t-as="words" t-att-x="heading['x']" t-att-y="(words_index + 1) * text_line" font-weight="bold" t-out="words"/>
            </t>
            <text t-att-x="right" t-att-y="text_line" font-weight="bold"><tspan>Ends in</tspan></text>
            <text t-att-x="right + 75" t-att-y="text_line" font-weight="bold"><tspan>Probability</tspan></text>
            <path t-att-d="start" stroke="#495057" stroke-width="1.5"/>
            <g t-foreach="branches" t-as="branch" t-att-opacity="1 if branch['possible'] else 0.35">
                <path t-att-d="branch['line']" fill="none" stroke="#495057" t-att-stroke-width="3 if branch['seen'] else 1.5"/>
                <text t-att-x="branch['x']" t-att-y="branch['y']" t-att-font-weight="branch['seen'] and 'bold'" t-out="branch['label']"/>
            </g>
            <g t-foreach="ends" t-as="end" t-att-fill="end['colour']">
                <text t-att-x="right" t-att-y="end['y']" font-weight="bold" t-out="end['outcome']"/>
                <text t-att-x="right + 75" t-att-y="end['y']" t-out="end['probability']"/>
                <text t-if="end['flagged']" t-att-x="right + 170" t-att-y="end['y']" font-weight="bold">Single failure</text>
            </g>
        </svg>
    </template>

    <template id="control_chart_drawing">
        <div class="o_risk_latest"><svg class="o_risk_control_chart" role="img" aria-label="Control chart" t-attf-viewBox="0 0 {{width}} {{height}}" t-att-width="width" t-att-height="height" font-size="12" fill="#212529" style="background: #fff;">
            <text x="0" y="12" font-weight="bold"><t t-if="log">Rating: the chance of an accident (log scale)</t><t t-else="">Rating: the chance of an accident</t></text>
            <t t-foreach="points" t-as="point">
                <rect t-if="point['role'] == 'baseline'" t-att-x="point['x'] - slot / 2" t-att-y="box['top']" t-att-width="slot + 0.5" t-att-height="box['bottom'] - box['top']" fill="#e6eff6"/>
            </t>
            <t t-foreach="ticks" t-as="tick">
                <path t-attf-d="M{{box['left']}} {{tick['y']}}H{{box['right']}}" stroke="#d0d4d9"/>
                <text t-att-x="box['left'] - 8" t-att-y="tick['y'] + 4" text-anchor="end" t-out="tick['label']"/>
            </t>
            <t t-foreach="dated" t-as="point">
                <path t-attf-d="M{{point['x']}} {{box['bottom']}}v6" stroke="#495057"/>
                <text t-att-x="point['x']" t-att-y="box['bottom'] + 20" text-anchor="middle" t-out="point['day']"/>
            </t>
            <path t-if="centre" t-attf-d="M{{box['left']}} {{centre}}H{{box['right']}}" stroke="#495057" stroke-dasharray="2 4"/>
            <t t-if="limit">
                <path t-attf-d="M{{box['left']}} {{limit['y']}}H{{box['right']}}" stroke="#c62828" stroke-width="2" stroke-dasharray="8 4"/>
                <text t-att-x="box['right'] + 6" t-att-y="limit['y'] + 4" fill="#c62828" font-weight="bold">Limit <t t-out="limit['label']"/></text>
            </t>
            <polyline t-att-points="line" fill="none" stroke="#7d8fa0" stroke-width="1.5"/>
            <a t-foreach="points" t-as="point" t-att-href="point['url']" t-attf-class="o_risk_point_{{point['role']}}">
                <title><t t-out="point['day']"/>, <t t-out="point['name']"/>: <t t-out="point['figure']"/> (<t t-out="point['verdict']"/>)</title>
                <t t-if="point['role'] == 'harm'">
                    <path t-attf-d="M{{point['x']}} {{box['top']}}V{{box['bottom']}}" stroke="#9a5200"/>
                    <path t-attf-d="M{{point['x']}} {{box['top']}}l-6 -11h12z" fill="#9a5200"/>
                </t>
                <path t-elif="point['role'] == 'precursor'" t-attf-d="M{{point['x']}} {{point['y']}}m0 -8l8 8l-8 8l-8 -8z" fill="#c62828"/>
                <circle t-else="" t-att-cx="point['x']" t-att-cy="point['y']" t-att-r="radius" fill="#2f5d87"/>
            </a>
        </svg></div>
        <p class="text-muted small">
            In time order. Circles are disturbances and red diamonds precursors. Upright lines mark mishaps and accidents. The baseline is shaded, and the dotted line is its mean.
        </p>
    </template>
</odoo>
