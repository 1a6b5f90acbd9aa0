# The settings behind the tables in this folder. Usable as a --configfile.
written_by: harvestlab 0.3.0
seed: 1
enberg2006:
  replicates: {management: 5000, noise: 10000}
  growth_rate: 1.75
  competition_skew: 0.0
  steps: 1000
  threshold: 1.0e-06
  hold_equilibrium: true
  species: [4, 5, 6, 7, 8, 9, 10]
  harvest_rate: 0.2
  bycatch_rate: 0.1
  stocking_rate: 0.025
  noise_species: 7
  noise_levels: [0.0, 0.1, 0.25, 0.5]
  harvest_levels: [0.0, 0.1, 0.2]
  noise_autocorrelation: 0.0
  noise_spread: 0.5
  noise_sharing: shared
  nudge: 1.0e-12
  unstable_radius: 1.0
  bycatch_main_catch: target
  paper_replicates: 500
  between_test: interaction
  readings:
    printed: {}
    fitted:
      unstable_radius: 1.06
      bycatch_main_catch: arbitrary
      harvest_levels: [0.0, 0.05, 0.2]
      paper_replicates: 100
      between_test: intercepts
