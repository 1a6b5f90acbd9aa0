# This paper's settings, with their defaults. config/README.md says how to change them.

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
    reason: Table 1 does not give the prey's self-limitation, a₁₁ and a₂₂.
  strong_competition_limit:
    range: {low: 1.1, high: 5, log: true}
    reason: It is only said to be stronger than a species' effect on itself.
  chain_basal_limitation:
    options: [fixed, random]
    reason: Table 2 does not give the bottom species' self-limitation, a₁₁.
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
    reason: The text has a₁₂ = a₂₁, but in a sentence on conversion, which would need a₂₃ = a₃₂.
