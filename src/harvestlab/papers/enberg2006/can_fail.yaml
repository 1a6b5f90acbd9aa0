# For the test that every claim can fail. Each of `settings` is laid over `small`.
# They were picked to make claims fail, and enter no result.
small:
  replicates: {management: 400, noise: 4000}
  paper_replicates: 50
  steps: 100
  species: [4, 6]
  noise_species: 4
  noise_levels: [0, 0.1, 0.2]
settings:
- harvest_rate: 0
  stocking_rate: 0
  bycatch_rate: 0
  harvest_levels: [0, 1.0e-09, 2.0e-09]
- {stocking_rate: 0.9, threshold: 0.02, steps: 1}
- {stocking_rate: 0.9, threshold: 0.02}
- stocking_rate: 0.2
  steps: 1000
  paper_replicates: 500
  replicates: {management: 1000, noise: 10}
- noise_sharing: per_species
  noise_levels: [0, 0.1, 0.9]
  threshold: 0.001
