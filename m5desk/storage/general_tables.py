"""The gears and species with which a new database starts: names and descriptions."""

from m5desk.base.language import N_

GEARS = (
    (N_("Bottom trawl"), N_("A net towed along the sea bed, held open by otter boards.")),
    (N_("Purse seine"), N_("A net closed around a shoal, often at night with lights.")),
    (N_("Bottom longline"), N_("A line of baited hooks set on the sea bed.")),
    (N_("Surface longline"), N_("A drifting line of baited hooks for large pelagic fish.")),
    (N_("Gillnet"), N_("A single wall of net in which fish are held by the gills.")),
    (N_("Trammel net"), N_("Three walls of net that entangle fish near the sea bed.")),
    (N_("Traps"), N_("Baited pots and traps.")),
    (N_("Dredge"), N_("A frame dragged through the sea bed for shellfish.")),
    (N_("Passive gears"), N_("Nets, lines and traps, used in turn by small coastal boats.")),
)

SPECIES = (
    (N_("Hake"), "Merluccius merluccius (HKE)"),
    (N_("Red mullet"), "Mullus barbatus (MUT)"),
    (N_("Striped red mullet"), "Mullus surmuletus (MUR)"),
    (N_("Red shrimp"), "Aristeus antennatus (ARA)"),
    (N_("Rose shrimp"), "Parapenaeus longirostris (DPS)"),
    (N_("Norway lobster"), "Nephrops norvegicus (NEP)"),
    (N_("Blue whiting"), "Micromesistius poutassou (WHB)"),
    (N_("Sole"), "Solea solea (SOL)"),
    (N_("Anchovy"), "Engraulis encrasicolus (ANE)"),
    (N_("Sardine"), "Sardina pilchardus (PIL)"),
    (N_("Common octopus"), "Octopus vulgaris (OCC)"),
)
