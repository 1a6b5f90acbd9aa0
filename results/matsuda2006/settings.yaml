# The settings behind the tables in this folder. Usable as a --configfile.
written_by: harvestlab 0.3.0
seed: 1
matsuda2006:
  replicates: {three_species: 10000, six_species: 10000}
  drop_saddles: false
  climb_tries: 1000
  ties: fewer_species
  exploited_above: 1.0e-06
  prey_limitation: fixed
  weak_competition: symmetric
  strong_competition_limit: 2.0
  chain_climb_step: 0.0
  chain_basal_limitation: fixed
  chain_self_limitation: fixed
  chain_price_limits: [10.0, 100.0]
  link_probability: 0.5
  competition_probability: 0.5
  basal_start: null
  mutation: additive
  climb_step: 0.1
  price_rule: by_level
  price_unit: 1.0
  price_base: 10.0
  price_cap: null
  penalty_weight: 1.0
  constrained_exploited_above: null
  trophic_levels: among_survivors
  cost_price_limits: null
  cost_basal_limitation: fixed
  unfished_webs: left_out
  top_predator_ban: any
  ratio_groups: as_worded
  readings:
    printed: {}
    fitted:
      weak_competition: independent
      chain_basal_limitation: random
      chain_self_limitation: random_consumers
      chain_price_limits: [3.0, 10.0]
      competition_probability: 1.0
      basal_start: 10.0
      mutation: proportional
      climb_step: 0.3
      price_rule: by_number
      price_base: 2.5
      trophic_levels: original
      cost_price_limits: [2.0, 3.0]
      cost_basal_limitation: random
      ratio_groups: regrouped
