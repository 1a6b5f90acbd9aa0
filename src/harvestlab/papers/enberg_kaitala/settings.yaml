# This paper's settings, with their defaults. config/README.md says how to change them.

replicates: 2000  # accepted communities per size
species: [4, 6, 8]
growth_rate: 1.75  # r
threshold: 1.0e-6  # a total over the patches at or below this is extinct
start_density: null  # null draws each from 0 to 1
assembly_steps: 1000
management_steps: 1000
patches: 5
layout: random  # in a square; or line, or equidistant
layout_size: 5  # the square's side, or the line's length
emigration: 0.1  # m
distance_decay: 0.75  # c
harvest_range: [0.05, 0.15]
stocking_range: [0, 0.05]
autocorrelation: 0.8  # kappa, of the management series
bounding: rescale  # or clip: how the series is kept within its range
harvest_target: most  # most or least abundant, or random
stocking_target: least
harvest_rule: proportional  # N (1 - h); quota is N - h N0, with N0 the density at the start
stocking_rule: proportional  # N (1 + h); additive is N + h
cascade: two_or_more  # species lost; or any, or non_target
readings:
  printed: {}
  fitted:
    emigration: 0.01
    threshold: 1.0e-3
    harvest_target: random
    stocking_rule: additive
    cascade: any
alternatives:
  growth_rate: [1.0, 2.5]
  threshold: [1.0e-12]
  start_density: [0.1]
  emigration: [0.5]
  distance_decay: [0.1]
  layout: [equidistant]
  layout_size: [20]
  bounding: [clip]
  harvest_rule: [quota]
  cascade: [non_target]
screening_replicates: 600
open_choices:
  growth_rate:
    range: {low: 0.1, high: 2.6}
    reason: Not given. It is drawn evenly, from slow growth to the onset of chaos.
  threshold:
    range: {low: 1.0e-12, high: 1.0e-2, log: true}
    reason: Not given. This runs from nearly zero to a hundredth of a patch's capacity.
  start_density:
    options: [null, 0.01, 0.1, 0.5]
    reason: Not given; random, or the same for every species.
  emigration:
    range: {low: 0.001, high: 0.5, log: true}
    reason: Not given. This runs from nearly isolated patches to well-mixed ones.
  distance_decay:
    range: {low: 0.05, high: 5, log: true}
    reason: Not given. Migrants go anywhere, or only to the nearest patch.
  layout:
    options: [random, line, equidistant]
    reason: The distances between patches are not given.
  layout_size:
    range: {low: 1, high: 20, log: true}
    reason: Nor is their unit.
  bounding:
    options: [rescale, clip]
    reason: Eq. 5 has no bounds, and the text does not say how its rates keep to their range.
  cascade:
    options: [two_or_more, non_target]
    reason: The single extinctions that Table 1 omits may be any one loss, or the target's alone.
