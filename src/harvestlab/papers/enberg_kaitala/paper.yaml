short_title: Enberg & Kaitala
citation: >-
  Enberg, K. & Kaitala, V. Managed extinctions in fisheries. University of Helsinki; our copy gives
  no date or venue.
summary: >-
  Communities of 4, 6 and 8 competitors on five patches are harvested or stocked, in one patch or in
  all. The paper gives few of its parameters, and our copy lacks its figure.
model: >-
  Each generation, every patch grows by the Ricker competition model of the 2006 paper. A share m
  then leaves each patch, and settles in the others in proportion to exp(-c distance). The target is
  multiplied by 1 - h or 1 + h, in one random patch or in all, where h fluctuates with positive
  autocorrelation. Communities are drawn until one keeps all its species for 1000 unmanaged
  generations. Some of those hold a species that is slowly dying anyway, so we add the unmanaged
  control that the paper lacks, and judge its claims against that.

conclusions:
  harvest:
    statement: Harvesting one species drives others extinct, without its being removed
    source: Abstract
  stocking:
    statement: Stocking one species drives others extinct
    source: Abstract
  size:
    statement: The risk rises with the size of the community
    source: Discussion
  space:
    statement: Managing all patches is riskier than managing one
    source: Discussion

experiments:
  management:
    simulations: {management: Simulation}

tables:
  table1:
    caption: >-
      Table 1. Percentage of runs with an extinction cascade, with the unmanaged control that the
      paper lacks.
  extinctions:
    caption: The probability of any loss, of two or more, and of losing a non-target.
  remaining:
    caption: Runs by the number of species that remained, behind Fig. 1.
  sampling:
    caption: The share of random communities that kept every species through assembly.

figures:
  fig1:
    caption: >-
      Remaining community size in the runs that lost a species, under harvest (top) and stocking
      (bottom). The numbers give such runs per 100 for one patch, for all patches, and for the
      unmanaged control that the paper lacks.

assumptions:
  growth_rate:
    reason: Unstated. Taken from the same group's 2006 paper.
  threshold:
    reason: Unstated. The printed reading takes it from the 2006 paper.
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
      Eq. 4 multiplies by 1 + h, which is far too weak to give Table 1. The fitted reading adds h,
      against the text.
  cascade:
    reason: >-
      The text leaves single extinctions out of Table 1, so a cascade is two or more. The fitted
      reading counts every extinction, against the text.
  harvest_rule:
    reason: Eq. 4 takes a share of the current density. A quota is against the text.

published_tables:
  Table 1:
    experiment: management
    causes:
      printed:
        kind: unknown
        why: >-
          the text omits most parameters, but no values that we tried give this many cascades, and
          the only fits known depart from the text.

fits:
  - tables: [Table 1]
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
    firmness: The fit identifies nothing. Unrelated departures fit as well, and no cell was held out.

checks:
  rivals:
    caption: >-
      Rival fits to Table 1, all with additive stocking and the fitted emigration and threshold. The
      cell is that of four species harvested in all patches, which the paper gives as 16%. It was
      singled out after its misfit was seen, so this shows no misprint.
