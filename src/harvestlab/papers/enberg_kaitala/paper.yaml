short_title: Enberg & Kaitala
citation: >-
  Enberg, K. & Kaitala, V. Managed extinctions in fisheries. University of Helsinki; our copy gives
  no date or venue.

conclusions:
  harvest:
    statement: Harvesting one species drives others extinct, without its being removed
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% set runs = table("paired", management="harvest", extent="all") -%}
        With all patches harvested, another species is lost in
        {{ runs.non_target.mean()|percent }} of runs, against
        {{ runs.control_non_target.mean()|percent }} unmanaged. But cascades follow only
        {{ runs.two_or_more.mean()|percent }} of runs, where the paper has 16% to 37%.
      across_readings: >-
        It fails only where growth is very slow (a rate of up to {{ failing.growth_rate.max() }};
        ours is 1.75).
  stocking:
    statement: Stocking one species drives others extinct
    source: Abstract
    note:
      written_for: not reproduced
      text: >-
        {% set runs = table("paired", management="stocking", extent="all") -%}
        The effect is in the paper's direction but tiny: with all patches stocked, another is lost in
        {{ runs.non_target.mean()|percent }} of runs, against
        {{ runs.control_non_target.mean()|percent }} unmanaged. Cascades follow
        {{ runs.two_or_more.mean()|percent }} of runs, where the paper has 2% to 29%.
      across_readings: >-
        It holds only where growth is slow (a rate of up to {{ holding.growth_rate.max() }}; ours is
        1.75).
  size:
    statement: The risk of extinctions rises with the size of the community
    source: Discussion
    note:
      written_for: partly reproduced
      text: >-
        {% macro rise(action, loss="any") -%}
        {% set risks = table("paired", management=action, extent="all")[loss] -%}
        from {{ risks.iloc[0]|percent }} to {{ risks.iloc[-1]|percent }}
        {%- endmacro -%}
        From 4 species to 8 it rises {{ rise("harvest") }} under harvest (unmanaged,
        {{ rise("harvest", "control_any") }}). Under stocking it rises only {{ rise("stocking") }}
        (unmanaged, and not counting the target, {{ rise("stocking", "control_non_target") }}).
      across_readings: >-
        It holds for both only where growth is slow.
  space:
    statement: Managing all patches is riskier than managing one
    source: Discussion
    note:
      written_for: partly reproduced
      text: >-
        {% macro risk(action, extent) -%}
        {{ table("paired", management=action, extent=extent)["any"].mean()|percent }}
        {%- endmacro -%}
        Clearly so for harvest, with losses in {{ risk("harvest", "all") }} of runs against
        {{ risk("harvest", "one") }}, which is no more than unmanaged. For stocking the difference is tiny:
        {{ risk("stocking", "all") }} against {{ risk("stocking", "one") }}.
      across_readings: >-
        It holds for both only where growth is slow.

experiments:
  management:
    simulations: {management: Simulation}

tables:
  table1:
    caption: >-
      Table 1. Percentage of runs with an extinction cascade, with the unmanaged control that the
      paper lacks.
  extinctions:
    caption: >-
      The probability of any loss, of two or more, and of losing a non-target. The control has no target here.
  paired:
    caption: >-
      Managed runs beside the same communities unmanaged (control), with the same species as the
      target. A target that dies out unmanaged (control_target) is counted in neither. others_only is
      the loss of another species while the target survives, and only_if_managed that of any species
      that survives unmanaged.
  remaining:
    caption: Runs by the number of species that remained, behind Fig. 1.
  sampling:
    caption: The share of random communities that kept every species through assembly.

figures:
  fig1:
    caption: >-
      Remaining community size in the runs that lost a species, under harvest (top) and stocking
      (bottom). The numbers give the share of such runs for one patch, for all patches, and for the
      unmanaged control that the paper lacks. The control's losses include the rarest species, which
      stocking can rescue, so compare stocking with the control's losses of other species instead.

assumptions:
  growth_rate:
    reason: Unstated. Taken from the same group's 2006 paper.
  threshold:
    reason: Unstated. We take it from the 2006 paper.
  start_density:
    reason: Unstated. Each species starts in each patch at a uniform random density below 1.
  emigration:
    reason: Unstated, and a guess. The fitted value was chosen to match Table 1.
  distance_decay:
    reason: Unstated, and a guess.
  layout:
    reason: Unstated. Each community gets its own patches, scattered in a square.
  layout_size:
    reason: Unstated, and a guess.
  bounding:
    reason: >-
      Eq. 5 has mean zero and no bounds. Each series is stretched so that its least and greatest
      values are the ends of the stated range.
  harvest_target:
    reason: The text says the most abundant species. The fitted reading contradicts it.
  stocking_rule:
    reason: >-
      Eq. 4 multiplies by 1 + h, which at a growth rate of 1.75 is far too weak to give Table 1. The
      fitted reading adds h, against the text.
  cascade:
    reason: >-
      The text leaves single extinctions out of Table 1, so a cascade is two or more. The fitted
      reading counts every extinction, against the text.
  harvest_rule:
    reason: Eq. 4 takes a share of the current density. A quota is against the text.

published_tables:
  Table 1:
    caption: The percentage of runs with a cascade of extinctions, by the size of the community.
    labels:
      Harvest: of the commonest species
      Stocking: of the rarest species
      one patch: only one random patch is managed
      all patches: every patch is managed alike
    experiment: management
    causes:
      printed:
        kind: unknown
        why: >-
          the text omits most parameters, but no allowed reading that we tried gives the harvest and
          the stocking columns together, and the only fits known depart from the text.

fits:
  - reading: fitted
    tables: [Table 1]
    departures:
      harvest_target:
        change: A random species is harvested, not the commonest
        text: contradicts
      stocking_rule:
        change: Stocking adds a density, not a share
        text: contradicts
      cascade:
        change: A single extinction counts as a cascade
        text: contradicts
      emigration:
        change: 1% emigrate, not 10%
        text: gap
      threshold:
        change: A species is extinct at 0.001, not at a millionth
        text: gap
    tried: about 1,400
    firmness: Weak. Unrelated departures fit as well, and no cell was held out.

checks:
  rivals:
    caption: >-
      Rival fits to Table 1, all with additive stocking and the fitted emigration and threshold. The
      cell is that of communities of four with all patches harvested, where the paper has 16%. It was
      singled out after its misfit was seen, so this shows no misprint.

setting_names:
  growth_rate: the growth rate
  threshold: the density at which a species counts as extinct
  start_density: the starting densities
  emigration: the rate of emigration
  distance_decay: how far migrants go
  layout: how the patches are arranged
  layout_size: how far apart the patches are
  bounding: how the management rate is kept within its range
  cascade: what counts as a cascade
