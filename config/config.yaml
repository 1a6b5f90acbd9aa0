# Every setting, with its default. Put your changes in a file of your own; see README.md here.

papers: [enberg2006, enberg_kaitala, matsuda2006, ghosh2014, zhang2016]  # those of this run
seed: 1
output: .  # results/, figures/ and logs/ are made in this folder
shard_size: 5000  # replicates per job, a multiple of 200; no effect on any result
pdf_figures: true  # a PDF beside each PNG
other_seeds: 10  # how many other seeds `snakemake sensitivity` tries
allowed_readings: 128  # how many readings it draws from each paper's open choices

# A paper's section holds its settings and these special keys:
#   replicates            one number, or one per experiment
#   readings              named sets of departures from the settings; the first is the headline
# and, for `snakemake sensitivity`:
#   alternatives          other values, tried one at a time
#   open_choices          what the text leaves open, varied all together; never what it states
#   screening_replicates  for each reading drawn from those

enberg2006:
  replicates: {management: 5000, noise: 10000}  # communities per cell
  species: [4, 5, 6, 7, 8, 9, 10]
  growth_rate: 1.75  # r
  competition_skew: 0  # from -1 to 1; at 0 the competition coefficients are uniform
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
  nudge: 1.0e-12  # relative SD of the start about the equilibrium, under noise
  paper_replicates: 500  # the size of experiment that Table 2 is compared at
  between_test: interaction  # or intercepts: the test compared with Table 2's last rows
  readings:
    printed: {}
    fitted:
      unstable_radius: 1.06
      bycatch_main_catch: arbitrary
      harvest_levels: [0, 0.05, 0.2]
      paper_replicates: 100
      between_test: intercepts
  alternatives:
    competition_skew: [-0.25]
    hold_equilibrium: [false]
    nudge: [1.0e-6, 1.0e-3]
    noise_levels: [[0, 0.25, 0.5, 0.75]]
    noise_spread: [0.33]
    noise_sharing: [per_species]
    noise_autocorrelation: [0.7]
  screening_replicates: {management: 2000, noise: 4000}
  open_choices:
    competition_skew:
      options: [-0.5, 0, 0, 0.5]
      reason: Only the coefficients' range is given. Their mean is 0.42, 0.5 (half the readings) or 0.58.
    noise_levels:
      range: {low: [0, 0.01, 0.16, 0.31], high: [0, 0.15, 0.3, 0.9]}
      reason: Three levels above zero are implied, and none is given. Beyond 1, densities turn negative.
    harvest_levels:
      range: {low: [0, 0.01, 0.16], high: [0, 0.15, 0.4]}
      reason: Two levels above zero are implied. The only rate that the paper uses by name is 0.2.
    noise_spread:
      range: {low: 0.2, high: 2, log: true}
      reason: The shocks are normal within their limits, from a narrow bell to nearly flat.
    nudge:
      range: {low: 1.0e-15, high: 1.0e-3, log: true}
      reason: From round-off to a start that was kept to three digits.
    paper_replicates:
      options: [500, 71]
      reason: The 500 communities may be those of each of the seven sizes, or of all together.
    between_test:
      options: [interaction, intercepts]
      reason: The test between treatments is not defined.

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
      reason: Not given. This runs from slow growth to the onset of chaos.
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

matsuda2006:
  replicates: 10000  # webs per column (three_species), and per part (six_species)
  drop_saddles: false  # redraw webs whose unfished equilibrium is a saddle
  climb_tries: 1000  # mutants, before a web is discarded
  ties: fewer_species  # or more_species
  exploited_above: 1.0e-6  # the least effort that counts as a fishery
  constrained_exploited_above: null  # the same for the constrained optimum alone; null is as above
  prey_limitation: fixed  # Table 1's -a11 and -a22 are 1; or random, from 0 to 1
  weak_competition: symmetric  # Table 1 (ii) and (v); or independent
  strong_competition_limit: 2  # Table 1 (iii)
  chain_climb_step: 0  # Table 2's hill climb; 0 redraws a web that does not coexist
  chain_basal_limitation: fixed  # Table 2's -a11 is 1; or random, from 0 to 1
  chain_self_limitation: fixed  # (iii) and (iv): 0.1; or random_consumers; or random, for all three
  chain_price_limits: [10, 100]  # the highest prices of Table 2's species 2 and 3
  link_probability: 0.5  # from here on, the six-species webs
  competition_probability: 0.5  # between the two basal species
  basal_start: null  # their growth rate before the climb; null draws it from 0 to 1
  mutation: additive  # r + U(-step, step), keeping its sign, and |r| < 1 if it was; or proportional
  climb_step: 0.1  # the largest mutation of a growth rate
  price_rule: by_level  # or by_number: what a species' highest price rises with
  price_unit: 1  # the highest price of a basal species
  price_base: 10  # the factor by which it rises
  price_cap: null  # a limit to that rise
  penalty_weight: 1  # of Eq. 9
  trophic_levels: among_survivors  # or original
  cost_price_limits: null  # part C's own highest prices, of basal species and consumers
  cost_basal_limitation: fixed  # part C's basal -a_ii is 1; or random, from 0 to 1
  unfished_webs: left_out  # of part C's species, links and constrained columns; or counted
  top_predator_ban: any  # or all: how many must go unfished to count as a ban
  ratio_groups: as_worded  # the webs behind part B's revenue ratios of 86% and 74%; or regrouped
  readings:
    printed: {}
    fitted:
      weak_competition: independent
      chain_basal_limitation: random
      chain_self_limitation: random_consumers
      chain_price_limits: [3, 10]
      competition_probability: 1
      basal_start: 10
      mutation: proportional
      climb_step: 0.3
      price_rule: by_number
      price_base: 2.5
      trophic_levels: original
      cost_price_limits: [2, 3]
      cost_basal_limitation: random
      ratio_groups: regrouped
  alternatives:
    prey_limitation: [random]
    strong_competition_limit: [1.5, 3]
    price_unit: [10]
    drop_saddles: [true]
    chain_climb_step: [0.035]
    price_cap: [100]
    ties: [more_species]
    penalty_weight: [0.01]
    constrained_exploited_above: [0.01]
    unfished_webs: [counted]
    top_predator_ban: [all]
  screening_replicates: 4000
  open_choices:
    prey_limitation:
      options: [fixed, random]
      reason: Table 1's a11 and a22 are not given.
    strong_competition_limit:
      range: {low: 1.1, high: 5, log: true}
      reason: It is only said to be stronger than a species' effect on itself.
    chain_basal_limitation:
      options: [fixed, random]
      reason: Table 2's a11 is not given.
    chain_climb_step:
      options: [0, 0, 0.03, 0.3]
      reason: Table 2's webs were redrawn as for Table 1 (half the readings), or climbed as for Table 3.
    competition_probability:
      options: [0.5, 1]
      reason: The basal species' competition is said to be symmetric, but not how often it occurs.
    basal_start:
      options: [null, 1, 10]
      reason: The growth rates from which the climb starts are not given.
    mutation:
      options: [additive, proportional]
      reason: Growth rates are only said to change slightly.
    climb_step:
      range: {low: 0.02, high: 0.3, log: true}
      reason: The same.
    price_base:
      range: {low: 1.5, high: 30, log: true}
      reason: Price depends on trophic level. The paper's own examples are factors of 10 and 30.
    price_cap:
      options: [null, 10, 100]
      reason: Its prices of three species stop at 10 and at 100.
    price_unit:
      range: {low: 0.1, high: 10, log: true}
      reason: The unit of price is not given. It sets the force of Eq. 9's penalty, and of part C's costs.
    ties:
      options: [fewer_species, more_species]
      reason: Nothing says which of two equal optima is counted.
    constrained_exploited_above:
      range: {low: 1.0e-9, high: 1.0e-2, log: true}
      reason: The numerical search for the constrained optimum needs some cut-off for an effort of zero.
    trophic_levels:
      options: [among_survivors, original]
      reason: Fished levels may be counted in the web that remains, or in the original.
    top_predator_ban:
      options: [any, all]
      reason: The text speaks both of the top predator and of one or more.
    weak_competition:
      options: [symmetric, independent]
      reason: The text has a12 = a21, but in a sentence on conversion, which would need a23 = a32.

ghosh2014:
  replicates: 200  # random cycling systems of each model
  scope: text  # sections 2 and 3; or abstract, for the sections that our copy lacks
  growth_rate: 2  # r
  carrying_capacity: 100  # K
  allee_threshold: 20  # L
  catchability: 1  # q
  chains:  # the consumers of each food chain, from the bottom up
    - - {attack: 0.1, gain: 0.02, mortality: 1.4}
    - - {attack: 0.1, gain: 0.02, mortality: 0.3}
      - {attack: 0.1, gain: 0.05, mortality: 0.2}
    - - {attack: 0.1, gain: 0.02, mortality: 0.3}
      - {attack: 0.1, gain: 0.05, mortality: 0.2}
      - {attack: 0.1, gain: 0.05, mortality: 0.55}
    - - {attack: 0.1, gain: 0.02, mortality: 0.3}
      - {attack: 0.1, gain: 0.05, mortality: 0.2}
      - {attack: 0.1, gain: 0.05, mortality: 0.2}
      - {attack: 0.1, gain: 0.05, mortality: 0.2}
  rosenzweig_macarthur:
    growth_rate: 1
    carrying_capacity: 100
    attack: 1
    half_saturation: 20
    gain: 0.5
    mortality: 0.2
  holling_tanner:
    growth_rate: 1
    carrying_capacity: 100
    attack: 1
    half_saturation: 10
    predator_growth_rate: 0.1
    predators_per_prey: 1
  random_spread: 2  # a random system's parameters are within this factor of the above
  map_points: 150  # along each axis of a basin or bifurcation map
  time_step: 0.025  # of the integrator behind those maps
  readings:
    printed: {}
    reconstructed:
      scope: abstract
  alternatives:
    growth_rate: [1.9]
    carrying_capacity: [95]
    chains:
      - [[{attack: 0.1, gain: 0.02, mortality: 1.3}]]
    rosenzweig_macarthur: [{half_saturation: 10}]
    holling_tanner: [{half_saturation: 5}]
    random_spread: [4]
    time_step: [0.0125]

# In grams and years. Every key of a scenario in docs/own_system.md works here too.
zhang2016:
  n_species: 10
  min_asymptotic_size: 10
  max_asymptotic_size: 40000  # of the target
  species_above_target: 0  # larger species that continue the ladder
  beta: 100  # preferred predator-prey mass ratio
  sigma: 1.3  # the width of that preference
  recruitment_scale: 50
  n_bins: 100
  dt: 0.1
  burn_in_years: 200
  effort: 1  # fishing mortality on the target
  knife_edge_size: 1000  # the smallest fish caught
  depletion_level: 0.1  # share of the pristine SSB at which the fishery closes
  closure_years: 100
  species_range: [2, 30]  # from here on, the five experiments
  species_range_top: null  # the largest species of that experiment; null is the size above
  target_sizes: [1000, 5000, 10000, 20000, 40000, 80000]
  target_betas: [10, 30, 100, 300, 500, 1000]
  bycatch_rates: [0, 0.1, 0.25, 0.5, 1]  # as a share of the effort
  pulse_effort: 0.5
  pulse_years: 5
  pulse_knife_edge_size: 10
  forage_size: 1000  # divides small fish and species from large ones
  recovered_at: 50  # or 80: the percentage of the pristine SSB that the claims use
  readings:
    reconstructed: {}
  alternatives:
    max_asymptotic_size: [30000]
    species_above_target: [1]
    species_range_top: [30000]
    recovered_at: [80]
    recruitment_scale: [500]
    n_bins: [200]
    dt: [0.05]
    effort: [0.2, 2]
    knife_edge_size: [100]
    pulse_effort: [0.25]
    pulse_years: [2]
  open_choices:
    n_species:
      range: {low: 5, high: 20, whole: true}
      reason: The baseline community is in the missing Table 1.
    max_asymptotic_size:
      range: {low: 35000, high: 45000}
      reason: The target weighs around 40 kg.
    species_above_target:
      options: [0, 1, 2]
      reason: Nothing says that the target is the largest species.
    species_range_top:
      options: [30000]
      reason: Stated for that experiment, so every reading has it.
    beta:
      range: {low: 30, high: 300, log: true}
      reason: In the missing Table S2, as are the next three. It spans a factor of ten about mizer's.
    sigma:
      range: {low: 1, high: 2}
      reason: From a narrow diet to a broad one; mizer's is 1.3.
    max_intake_coef:
      range: {low: 20, high: 60, log: true}
      reason: From slow to fast growth; mizer's is 30.
    recruitment_scale:
      range: {low: 10, high: 1000, log: true}
      reason: From weak to strong coupling among the fish; mizer's is 50.
    n_bins:
      range: {low: 60, high: 200, log: true, whole: true}
      reason: The grid is not given.
    dt:
      options: [0.05, 0.1, 0.2]
      reason: Nor is the time step.
    effort:
      range: {low: 0.3, high: 3, log: true}
      reason: Fishing is only said to be heavy.
    knife_edge_size:
      range: {low: 100, high: 5000, log: true}
      reason: The gear is not described.
    pulse_effort:
      range: {low: 0.1, high: 2, log: true}
      reason: The intervention is only said to be fishing that modifies the size structure.
    pulse_years:
      range: {low: 1, high: 10, whole: true}
      reason: The same.
    recovered_at:
      options: [50, 80]
      reason: Our copy does not define recovery.
