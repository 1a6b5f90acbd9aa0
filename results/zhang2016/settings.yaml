# The settings behind the tables in this folder. Usable as a --configfile.
written_by: harvestlab 0.3.0
seed: 1
zhang2016:
  n_species: 10
  min_asymptotic_size: 10.0
  max_asymptotic_size: 40000.0
  maturation_ratio: 0.25
  beta: 100.0
  sigma: 1.3
  max_intake_coef: 30.0
  metabolism_coef: 4.0
  recruitment_scale: 50.0
  target_beta: null
  target_sigma: null
  recompute_search_coef: true
  target_index: null
  n_bins: 100
  egg_size: 0.001
  max_size: null
  resource_min_size: 1.0e-10
  resource_cutoff: 1.0
  resource_rate_coef: 4.0
  resource_capacity_coef: 0.005
  resource_exponent: null
  intake_exponent: 0.6666666666666666
  metabolism_exponent: 0.75
  search_exponent: 0.9
  assimilation: 0.6
  background_mortality_coef: 0.6
  design_feeding_level: 0.5
  reproductive_efficiency: 1.0
  dt: 0.1
  burn_in_years: 200.0
  effort: 1.0
  knife_edge_size: 1000.0
  bycatch: 0.0
  depletion_level: 0.1
  fishing_years: null
  closure_years: 100.0
  pulse_effort: 0.5
  pulse_years: 5.0
  pulse_knife_edge_size: 10.0
  pulse_max_size: null
  pulse_species: non_target
  forage_size: 1000.0
  species_range: [2, 30]
  species_range_top: null
  species_above_target: 0
  target_sizes: [1000.0, 5000.0, 10000.0, 20000.0, 40000.0, 80000.0]
  target_betas: [10.0, 30.0, 100.0, 300.0, 500.0, 1000.0]
  bycatch_rates: [0.0, 0.1, 0.25, 0.5, 1.0]
  recovered_at: 50
  readings:
    reconstructed: {}
