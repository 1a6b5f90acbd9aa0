# This paper's settings, with their defaults. config/README.md says how to change them.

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
