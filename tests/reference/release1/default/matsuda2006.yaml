# The settings behind the tables in this folder. Usable as a --configfile.
seed: 1
matsuda2006:
  replicates: {three_species: 10000, six_species: 2000}
  weak_competition: symmetric
  strong_competition_limit: 2.0
  drop_saddles: false
  chain_climb_step: 0.0
  chain_self_limitation: fixed
  link_probability: 0.5
  competition_probability: 0.5
  climb_step: 0.1
  climb_tries: 1000
  price_base: 10.0
  price_cap: null
  ties: fewer_species
  penalty_weight: 1.0
  exploited_above: 1.0e-06
  trophic_levels: among_survivors
  top_predator_ban: any
  readings:
    printed: {}
    fitted: {weak_competition: independent, chain_climb_step: 0.035, chain_self_limitation: random, competition_probability: 1.0,
      climb_step: 0.3, price_cap: 100.0}
