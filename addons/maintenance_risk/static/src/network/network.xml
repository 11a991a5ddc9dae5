<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="maintenance_risk.NetworkAction">
        <t t-set="network" t-value="state.network"/>
        <div class="o_action o_risk_network">
            <Layout display="{ controlPanel: {} }" className="'d-flex flex-column bg-view'">
                <p t-if="!network" class="p-3">Open the network from an FMEA sheet or from a corrective request.</p>
                <t t-else="">
                    <div class="px-3 pt-2 border-bottom">
                        <div class="d-flex flex-wrap align-items-center gap-2 mb-2">
                            <h4 class="m-0 me-auto text-break" t-esc="network.title"/>
                            <select t-if="starts.length > 1" class="form-select w-auto mw-100" aria-label="Sheet" t-on-change="chooseSheet">
                                <option t-foreach="starts" t-as="start" t-key="start.sheet_id" t-att-selected="start.sheet_id === state.sheetId" t-esc="start.name"/>
                            </select>
                            <button t-if="network.can_accept and !network.problem" type="button" class="btn btn-secondary" t-on-click="propose">Propose Ratings</button>
                            <button t-if="network.nodes.length and !requestId" type="button" class="btn btn-secondary" title="An XMLBIF file, which pyAgrum loads" t-on-click="download">Download</button>
                        </div>
                        <p t-if="answer" class="fs-4 mb-1" t-out="answer"/>
                        <div t-if="network.nodes.length" class="o_risk_marks d-flex flex-wrap align-items-center gap-1 mb-2">
                            <span t-if="!hasMarks" class="text-muted">Mark what you saw as Failed or Fine. Each figure is the probability that the item has failed.</span>
                            <t t-else="">
                                <span class="text-muted">Observed:</span>
                                <t t-foreach="network.observed" t-as="mark" t-key="mark.key">
                                    <button t-if="mark.key in state.evidence" type="button" class="btn btn-sm text-start text-wrap" t-att-class="state.evidence[mark.key] ? 'o_risk_failed' : 'o_risk_fine'"
                                            title="Take back this mark" t-on-click="() => this.mark(mark.key, state.evidence[mark.key])">
                                        <t t-esc="mark.text"/><i class="oi oi-close ms-2" aria-hidden="true"/>
                                    </button>
                                </t>
                                <button type="button" class="btn btn-sm btn-link" t-on-click="() => this.observe({})">Clear Marks</button>
                            </t>
                        </div>
                        <div t-if="network.problem" class="alert mb-2 py-2" t-att-class="network.problem.ratings_help ? 'alert-info' : 'alert-danger'" role="alert">
                            <div t-esc="network.problem.message"/>
                            <div t-if="!network.nodes.length" class="d-flex flex-wrap gap-2 mt-2">
                                <button t-if="network.problem.ratings_help" type="button" class="btn btn-primary" t-on-click="() => this.useRatings(true)">Use Occurrence Ratings as Rough Probabilities</button>
                                <button t-if="network.problem.rows_action" type="button" class="btn btn-secondary" t-on-click="openRows">Open These Rows</button>
                                <button type="button" class="btn btn-secondary" t-on-click="openSheet">Open the Sheet</button>
                            </div>
                        </div>
                        <div t-if="network.rough" class="alert alert-warning mb-2 py-2" role="status">
                            <t t-esc="network.rough"/>
                            <button type="button" class="btn btn-link p-0 ms-2 align-baseline" t-on-click="() => this.useRatings(false)">Stop Using Ratings</button>
                        </div>
                        <p t-if="network.left_out" class="text-muted small mb-2" t-esc="network.left_out"/>
                    </div>
                    <t t-if="network.nodes.length">
                        <div class="o_risk_pane_choice btn-group d-lg-none px-3 py-2 bg-view">
                            <button type="button" class="btn" t-att-class="state.pane === 'causes' ? 'btn-primary' : 'btn-secondary'" t-att-aria-pressed="'' + (state.pane === 'causes')" t-on-click="() => state.pane = 'causes'">Causes</button>
                            <button type="button" class="btn" t-att-class="state.pane === 'drawing' ? 'btn-primary' : 'btn-secondary'" t-att-aria-pressed="'' + (state.pane === 'drawing')" t-on-click="() => state.pane = 'drawing'">Drawing</button>
                        </div>
                        <div class="o_risk_panes" t-att-aria-busy="'' + state.busy">
                            <section class="o_risk_drawing d-lg-block" t-att-class="{ 'd-none': state.pane !== 'drawing' }" aria-label="Network">
                                <NetworkDrawing t-key="network.sheetId" network="network" evidence="state.evidence" mark.bind="mark" sought="state.sought"/>
                            </section>
                            <section class="o_risk_causes d-lg-block" t-att-class="{ 'd-none': state.pane !== 'causes' }" aria-label="Likeliest causes">
                                <CauseList network="network" evidence="state.evidence" mark.bind="mark" seek.bind="seek" putOnRequest="requestId ? (place) => this.putOnRequest(place) : undefined"/>
                            </section>
                        </div>
                    </t>
                </t>
            </Layout>
        </div>
    </t>

    <t t-name="maintenance_risk.MarkButtons">
        <div class="o_risk_mark_buttons">
            <button type="button" t-att-class="{ o_risk_failed: props.marked === true }" t-att-aria-pressed="'' + (props.marked === true)" t-att-tabindex="props.tabindex" t-on-click="() => props.mark(props.nodeKey, true)">Failed</button>
            <button type="button" t-att-class="{ o_risk_fine: props.marked === false }" t-att-aria-pressed="'' + (props.marked === false)" t-att-tabindex="props.tabindex" t-on-click="() => props.mark(props.nodeKey, false)">Fine</button>
        </div>
    </t>

    <t t-name="maintenance_risk.NetworkDrawing">
        <div t-ref="root">
            <div class="d-flex flex-wrap align-items-center gap-2 mb-2">
                <input type="search" class="form-control w-auto" placeholder="Find a name or effect" aria-label="Find by name" t-model="state.search"/>
                <span t-if="searchNote" class="text-muted small" role="status" t-esc="searchNote"/>
                <span t-else="" class="text-muted small d-none d-lg-inline">Arrow keys move and fold. Tab reaches Failed and Fine.</span>
            </div>
            <ul class="o_risk_tree">
                <t t-call="maintenance_risk.NetworkBranch"><t t-set="card" t-value="tree"/></t>
            </ul>
        </div>
    </t>

    <t t-name="maintenance_risk.NetworkBranch">
        <t t-set="node" t-value="card.node"/>
        <li>
            <div class="o_risk_node" t-attf-class="o_risk_node_{{node.kind}}" t-att-class="{ o_risk_open: card.below.length, o_risk_twin: card.twin }"
                 role="group" t-att-aria-label="node.name" t-att-tabindex="'' + card.tabindex" t-attf-style="--probability: {{node.after or 0}}"
                 t-on-focusin="() => this.state.current = card.place" t-on-keydown="(event) => this.onKeydown(event, card)">
                <div class="o_risk_node_name">
                    <button t-if="card.foldable" type="button" class="o_risk_fold" tabindex="-1" t-att-aria-expanded="'' + !!card.below.length" t-on-click="() => this.toggle(node.key)">
                        <i class="fa fa-fw" t-att-class="card.below.length ? 'fa-minus-square-o' : 'fa-plus-square-o'" aria-hidden="true"/> <t t-esc="node.name"/>
                    </button>
                    <t t-else="" t-esc="node.name"/>
                    <div t-if="node.places and node.places.length > 1" class="o_risk_shared"><i class="fa fa-link me-1" aria-hidden="true"/><t t-esc="sharedNote(node)"/></div>
                </div>
                <div class="o_risk_figure">
                    <strong t-esc="node.after_text"/>
                    <small t-if="node.after_text !== node.before_text" class="text-muted">was <t t-esc="node.before_text"/></small>
                </div>
                <!-- Without a key of its own in this recursive template, the screen never mounts. -->
                <MarkButtons t-key="card.place" nodeKey="node.key" marked="props.evidence[node.key]" mark="props.mark" tabindex="card.tabindex"/>
                <div t-if="node.kind !== 'cause'" class="o_risk_rule text-muted">
                    <t t-esc="[kindName(node), node.rule].filter((text) => text).join(' · ')"/>
                    <div t-foreach="node.effects" t-as="effect" t-key="effect" class="text-body text-break">→ <t t-out="effect"/></div>
                </div>
            </div>
            <ul t-if="card.below.length">
                <t t-foreach="card.below" t-as="next" t-key="next.place">
                    <t t-call="maintenance_risk.NetworkBranch"><t t-set="card" t-value="next"/></t>
                </t>
            </ul>
        </li>
    </t>

    <t t-name="maintenance_risk.CauseList">
        <h4 class="d-none d-lg-block">Likeliest causes</h4>
        <p t-if="props.network.problem" class="text-muted">There is no list until a mark is taken back.</p>
        <p t-else="" class="text-muted small mb-1" t-esc="caption"/>
        <ol class="list-unstyled mb-2">
            <li t-foreach="causes" t-as="cause" t-key="cause.key" class="py-2 border-bottom">
                <div class="d-flex align-items-baseline gap-2">
                    <span class="text-muted" t-esc="cause_index + 1"/>
                    <button type="button" class="btn btn-link p-0 me-auto text-start text-break" title="Show in the drawing" t-on-click="() => props.seek(cause.key)" t-esc="cause.name"/>
                    <strong class="text-nowrap" t-esc="cause.after_text"/>
                    <MarkButtons nodeKey="cause.key" marked="props.evidence[cause.key]" mark="props.mark"/>
                </div>
                <div class="o_risk_bar" t-attf-style="--probability: {{cause.after}}"/>
                <div t-if="cause.places.length > 1" class="o_risk_shared"><i class="fa fa-link me-1" aria-hidden="true"/>One event, shared by these modes:</div>
                <div t-foreach="cause.places" t-as="place" t-key="place.row_id" class="d-flex align-items-center gap-2 mt-1">
                    <span class="small me-auto text-break" t-esc="place.text"/>
                    <button t-if="props.putOnRequest" type="button" class="btn btn-sm btn-secondary text-nowrap" t-on-click="() => props.putOnRequest(place)">Put on Request</button>
                </div>
                <div class="small text-muted" t-esc="origin(cause)"/>
            </li>
        </ol>
        <button t-if="props.network.causes.length > state.limit" type="button" class="btn btn-link px-0" t-on-click="showMore">Show More</button>
        <div t-if="props.network.effects.length" class="o_risk_effects mt-3">
            <h4>Effects</h4>
            <p class="text-muted small mb-1" t-out="effectsCaption"/>
            <div t-foreach="props.network.effects" t-as="effect" t-key="effect.name" class="py-2 border-bottom">
                <div class="d-flex align-items-baseline gap-2">
                    <span class="me-auto text-break" t-out="effect.name"/>
                    <small t-if="effect.after_text !== effect.before_text" class="text-muted text-nowrap">was <t t-out="effect.before_text"/></small>
                    <strong class="text-nowrap" t-out="effect.after_text"/>
                </div>
                <div class="o_risk_bar" t-attf-style="--probability: {{effect.after}}"/>
                <div t-if="effect.severity" class="small text-muted">Severity <t t-out="effect.severity"/></div>
            </div>
        </div>
    </t>

    <t t-name="maintenance_risk.ProposalDialog">
        <t t-set="proposals" t-value="props.proposals"/>
        <Dialog title="title" size="'lg'">
            <t t-if="proposals.observed.length">
                <p class="mb-2"><span class="text-muted">Observed: </span><t t-esc="proposals.observed.join('; ')"/></p>
                <div class="alert alert-warning py-2" role="status">
                    A probability given one observed failure is not a frequency in service: it says how likely the cause is in this case, and is usually far higher. Accept only what your own experience supports.
                </div>
            </t>
            <p t-else="">Nothing is marked, so these ratings follow the probabilities and rates on the sheet.</p>
            <div t-if="proposals.caution" class="alert alert-warning py-2" role="alert" t-out="proposals.caution"/>
            <p t-if="proposals.rough" t-esc="proposals.rough"/>
            <p t-if="!proposals.rows.length" class="fw-bold">No rating would change.</p>
            <t t-else="">
                <p class="text-muted small">
                    Each proposal is the rating on the sheet's scale that is nearest to the probability. The plan changes only when the draft is approved. The network never starts from a rating that it proposed, so accepting twice does not add up.
                </p>
                <table class="o_risk_proposals table table-sm align-middle">
                    <thead>
                        <tr>
                            <th><input type="checkbox" class="form-check-input" aria-label="All" t-att-checked="chosen.length === proposals.rows.length" t-on-change="(event) => this.chooseAll(event.target.checked)"/></th>
                            <th>Cause and its probability</th>
                            <th>Occurrence</th>
                            <th>RPN</th>
                        </tr>
                    </thead>
                    <tbody>
                        <tr t-foreach="proposals.rows" t-as="row" t-key="row.id">
                            <td><input type="checkbox" class="form-check-input" t-attf-id="risk_proposal_{{row.id}}" t-att-checked="!!state.chosen[row.id]" t-on-change="(event) => this.state.chosen[row.id] = event.target.checked"/></td>
                            <td class="text-break">
                                <label class="d-block" t-attf-for="risk_proposal_{{row.id}}">
                                    <span class="me-2" t-esc="row.name"/>
                                    <span class="d-inline-block small"><t t-if="row.before_text !== row.after_text"><t t-esc="row.before_text"/> → </t><strong t-esc="row.after_text"/></span>
                                    <span class="d-block small text-muted" t-esc="row.place"/>
                                </label>
                                <span t-if="row.accepted_before" class="small text-warning">Replaces an earlier proposal</span>
                            </td>
                            <td class="text-nowrap"><t t-esc="row.occurrence or '–'"/> → <strong t-esc="row.proposed_occurrence"/></td>
                            <td class="text-nowrap"><t t-esc="row.rpn or '–'"/> → <strong t-esc="row.proposed_rpn or '–'"/></td>
                        </tr>
                    </tbody>
                </table>
            </t>
            <t t-set-slot="footer">
                <button t-if="proposals.rows.length" type="button" class="btn btn-primary" t-att-disabled="!chosen.length or state.busy" t-on-click="accept" t-esc="acceptLabel"/>
                <button type="button" class="btn btn-secondary" t-on-click="props.close">Close</button>
            </t>
        </Dialog>
    </t>
</templates>
