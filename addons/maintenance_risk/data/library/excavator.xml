<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="library_excavator" model="maintenance.risk.library">
        <field name="name">Bucket-wheel excavator</field>
        <field name="company_id" eval="False"/>
        <field name="note">Weak points and recommended inspections of the SRs2000: S. Đenadić, “Development of a synthesis risk management model for bucket-wheel excavators”, doctoral dissertation, University of Belgrade, 2022. Where the study gives a range for an interval, the longer end is the task's limit. Illustrative: the assembly paths, the durations, the wording of the instructions, the vibration limit, and the visual check of a young machine's slewing platform.</field>
    </record>

    <record id="library_excavator_p1" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P1</field>
        <field name="name">Rope sheaves on the mast</field>
        <field name="assembly_path">Superstructure / Mast</field>
        <field name="template_id" ref="template_structure"/>
        <field name="description">The sheaves are bent and welded, and hard to reach. A worn groove or a crack can cut the rope.</field>
    </record>
    <record id="library_excavator_p1_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p1"/>
        <field name="instructions">Look for cracks and worn grooves.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">3</field>
        <field name="also_at_stop" eval="True"/>
    </record>
    <record id="library_excavator_p1_2" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p1"/>
        <field name="kind">diagnostic</field>
        <field name="method">Penetrant or magnetic test</field>
        <field name="timing">finding</field>
    </record>

    <record id="library_excavator_p2" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P2</field>
        <field name="name">Bucket-wheel head</field>
        <field name="assembly_path">Superstructure / Bucket-wheel boom</field>
        <field name="template_id" ref="template_structure"/>
        <field name="description">The axle can break, and the hollow shaft can crack along its length. The diaphragm and the bolts can fail, and the supports can be damaged.</field>
    </record>
    <record id="library_excavator_p2_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p2"/>
        <field name="instructions">Look for cracks, leaks and loose bolts.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">3</field>
    </record>
    <record id="library_excavator_p2_2" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p2"/>
        <field name="kind">diagnostic</field>
        <field name="method">Ultrasonic test</field>
        <field name="name">Ultrasonic test of the axle and hollow shaft</field>
        <field name="instructions">The study asks for this test “when needed”. Here the zone sets its interval.</field>
    </record>
    <record id="library_excavator_p2_3" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p2"/>
        <field name="kind">diagnostic</field>
        <field name="method">Penetrant test</field>
        <field name="instructions">The study asks for this test “in some cases”. Here the zone sets its interval.</field>
    </record>
    <record id="library_excavator_p2_4" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p2"/>
        <field name="kind">diagnostic</field>
        <field name="method">Magnetic test</field>
        <field name="instructions">The study asks for this test “in some cases”. Here the zone sets its interval.</field>
    </record>
    <record id="library_excavator_p2_5" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p2"/>
        <field name="kind">diagnostic</field>
        <field name="method">Vibration measurement</field>
        <field name="name">Vibration under load</field>
        <field name="instructions">The limit is illustrative.</field>
        <field name="reading_check">max</field>
        <field name="reading_unit">mm/s</field>
        <field name="reading_max">7.1</field>
    </record>

    <record id="library_excavator_p3" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P3</field>
        <field name="name">A-mast supports</field>
        <field name="assembly_path">Superstructure / A-mast</field>
        <field name="template_id" ref="template_structure"/>
        <field name="description">Water trapped in the lower support corrodes it and freezes. That once split a mast and brought an excavator down. The remedy is to drill drain holes.</field>
    </record>
    <record id="library_excavator_p3_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p3"/>
        <field name="instructions">Look for cracks at the welds.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">6</field>
    </record>
    <record id="library_excavator_p3_2" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p3"/>
        <field name="instructions">Look for standing water and corrosion.</field>
        <field name="hours">0.25</field>
        <field name="name">Drain holes</field>
        <field name="ceiling_count">6</field>
    </record>

    <record id="library_excavator_p4" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P4</field>
        <field name="name">Slewing platform</field>
        <field name="assembly_path">Superstructure / Slewing platform</field>
        <field name="template_id" ref="template_structure"/>
        <field name="description">It carries both booms and the mast, and is easy to reach. It can deform and crack. Above all, the upper platform's vertical cylinder can buckle.</field>
    </record>
    <record id="library_excavator_p4_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p4"/>
        <field name="instructions">Look for cracks and deformation, above all for buckling of the upper platform's vertical cylinder.</field>
        <field name="hours">0.25</field>
        <field name="old_ceiling_count">1</field>
    </record>
    <record id="library_excavator_p4_2" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p4"/>
        <field name="kind">diagnostic</field>
        <field name="method">Acoustic, thermal or strain-gauge test</field>
        <field name="ceiling_count">6</field>
    </record>

    <record id="library_excavator_p5" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P5</field>
        <field name="name">Boom hoist brake</field>
        <field name="assembly_path">Superstructure / Boom hoist</field>
        <field name="redundant" eval="True"/>
        <field name="template_id" ref="template_structure"/>
        <field name="description">There are two drives with a brake each, so one holds if the other slips.</field>
    </record>
    <record id="library_excavator_p5_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p5"/>
        <field name="instructions">Look at the linings and the drum.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">6</field>
    </record>

    <record id="library_excavator_p6" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P6</field>
        <field name="name">Boom hoist rope</field>
        <field name="assembly_path">Superstructure / Boom hoist</field>
        <field name="redundant" eval="True"/>
        <field name="template_id" ref="template_structure"/>
        <field name="description">There are two ropes of 700 m. They fail from fatigue, or from an obstacle on a sheave or the drum.</field>
    </record>
    <record id="library_excavator_p6_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p6"/>
        <field name="instructions">Look for broken wires and corrosion.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">1</field>
    </record>
    <record id="library_excavator_p6_2" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p6"/>
        <field name="kind">diagnostic</field>
        <field name="method">Magnetic rope test</field>
        <field name="ceiling_count">6</field>
    </record>

    <record id="library_excavator_p7" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P7</field>
        <field name="name">Boom tie</field>
        <field name="assembly_path">Superstructure / Bucket-wheel boom</field>
        <field name="template_id" ref="template_structure"/>
        <field name="description">It is a single tie of box section. Cracks start at its eyes, at the boom and at the mast.</field>
    </record>
    <record id="library_excavator_p7_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p7"/>
        <field name="instructions">Look for cracks at the eyes and welds.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">6</field>
    </record>
    <record id="library_excavator_p7_2" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p7"/>
        <field name="kind">diagnostic</field>
        <field name="method">Strain-gauge test</field>
        <field name="only_old" eval="True"/>
    </record>
    <record id="library_excavator_p7_3" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p7"/>
        <field name="kind">diagnostic</field>
        <field name="method">Penetrant test</field>
        <field name="only_old" eval="True"/>
    </record>

    <record id="library_excavator_p8" model="maintenance.risk.library.point">
        <field name="library_id" ref="library_excavator"/>
        <field name="code">P8</field>
        <field name="name">Support points on the crawlers</field>
        <field name="assembly_path">Undercarriage / Crawlers</field>
        <field name="template_id" ref="template_structure"/>
        <field name="description">There are three spherical supports, and none can stand in for another. They are easy to reach.</field>
    </record>
    <record id="library_excavator_p8_1" model="maintenance.risk.library.task">
        <field name="weak_point_id" ref="library_excavator_p8"/>
        <field name="instructions">Look for cracks and play.</field>
        <field name="hours">0.25</field>
        <field name="ceiling_count">6</field>
    </record>
</odoo>
