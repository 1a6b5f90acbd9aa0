short_title: Enberg & Kaitala
citation: >-
  Enberg, K. & Kaitala, V. Managed extinctions in fisheries. University of Helsinki; our copy gives
  no date or venue.
summary: >-
  Communities of 4, 6 and 8 competitors on five patches are harvested or stocked, in one patch or in
  all. No reading true to the text has reproduced Table 1. The fitted one contradicts the text in
  three places, and is a curve fit rather than the authors' method. Our copy lacks the figure.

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
