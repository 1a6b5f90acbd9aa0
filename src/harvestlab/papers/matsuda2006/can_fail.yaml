# For the test that every claim can fail. Each of `settings` is laid over `small`.
# They were picked to make claims fail, and enter no result.
small:
  replicates: {three_species: 20, six_species: 500}
settings:
- {exploited_above: 10, penalty_weight: 1000000.0}
- {price_base: 30, link_probability: 0.2, competition_probability: 0, basal_start: 10}
- price_base: 2
  link_probability: 0.8
  basal_start: 10
  penalty_weight: 0.001
  replicates: {three_species: 20, six_species: 3000}
