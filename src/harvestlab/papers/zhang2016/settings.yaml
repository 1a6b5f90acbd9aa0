# This paper's settings, with their defaults. config/README.md says how to change them.
# In grams and years. Every key of a scenario in docs/closure.md works here too.

n_species: 10
min_asymptotic_size: 10
max_asymptotic_size: 40000  # of the target
species_above_target: 0  # larger species, at the same spacing of log sizes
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
