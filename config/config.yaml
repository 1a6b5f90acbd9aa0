# Every setting, with its default. Put your changes in a file of your own; see README.md here.

seed: 1
output: .  # results/, figures/ and logs/ are made in this folder
shard_size: 5000  # replicates per job, a multiple of 200; no effect on any result
other_seeds: 10  # how many other seeds `snakemake sensitivity` tries

# A paper's section holds its settings and three special keys:
#   replicates    one number, or one per experiment
#   readings      named sets of departures from the settings; the first is the headline
#   alternatives  other values of unstated choices, for `snakemake sensitivity`

enberg2006:
  replicates: 2000  # communities per cell; the experiments are `management` and `noise`
  species: [4, 5, 6, 7, 8, 9, 10]
  growth_rate: 1.75  # r
  steps: 1000
  threshold: 1.0e-6  # a density at or below this is extinct
  unstable_radius: 1.0  # unstable communities have a spectral radius above this
  hold_equilibrium: true  # round-off alone cannot dislodge a community from its equilibrium
  harvest_rate: 0.2  # share of the target removed each step
  bycatch_rate: 0.1  # share of every other species removed under bycatch
  bycatch_main_catch: target  # who suffers harvest_rate under bycatch: target or arbitrary
  stocking_rate: 0.025  # of the current density; of the equilibrium under fixed stocking
  noise_species: 7  # community size in the noise experiment
  noise_levels: [0, 0.1, 0.25, 0.5]  # w
  harvest_levels: [0, 0.1, 0.2]  # h in the noise experiment
  noise_autocorrelation: 0  # kappa
  noise_spread: 0.5  # standard deviation of the shocks, as a share of w
  noise_sharing: shared  # or per_species
  paper_replicates: 500  # the size of experiment that Table 2 is compared at
  between_test: interaction  # or intercepts: the test compared with Table 2's last rows
  readings:
    printed: {}
    fitted:
      unstable_radius: 1.05
      bycatch_main_catch: arbitrary
      harvest_levels: [0, 0.05, 0.2]
      paper_replicates: 100
      between_test: intercepts
  alternatives:
    hold_equilibrium: [false]
    noise_levels: [[0, 0.25, 0.5, 0.75]]
    noise_spread: [0.33]
    noise_sharing: [per_species]
    noise_autocorrelation: [0.7]

enberg_kaitala:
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
    cascade: [non_target]
