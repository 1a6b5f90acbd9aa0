short_title: Matsuda & Abrams (2006)
citation: >-
  Matsuda, H. & Abrams, P. A. (2006). Maximal yields from multispecies fisheries systems: rules for
  systems with multiple trophic levels. Ecological Applications.
summary: >-
  Random food webs of three and six species are fished for the greatest sustainable revenue, with
  and without a constraint that keeps every species. Unconstrained optima are exact; constrained
  ones are the best found. Table 2 and Table 3C do not reproduce under any reading known to us.

experiments:
  three_species:
    simulations: {two_prey: TwoPrey, three_levels: ThreeLevels}
  six_species:
    simulations: {without_costs: SixSpecies, with_costs: WithCosts}

tables:
  table1:
    caption: >-
      Table 1. Percentage of two-prey, one-predator webs with each exact optimum: (i) plain, (ii)
      weak competition, (iii) strong competition, (iv) a self-limited predator, (v) as ii and iv
      together. n is abundance and e effort.
  table2:
    caption: >-
      Table 2. Percentage of three-level webs with each exact optimum: (i) a plain chain, (ii)
      omnivory, (iii) self-limited consumers, (iv) both. n is abundance and e effort.
  table3:
    caption: >-
      Table 3. Six-species webs before fishing, at the exact unconstrained optimum, and at the best
      constrained optimum found: (A) consumers without self-limitation, (B) with it, (C) as B with
      costs. The CSV counts our webs; its twins give webs per thousand.
  quoted:
    caption: >-
      The six-species figures that the Results quote. A ratio is constrained revenue (best found) as
      a percentage of unconstrained revenue (exact).

figures:
  fig1:
    caption: >-
      Five webs of part B at the unconstrained (a-e) and the constrained (f-j) optimum. Arrows are
      fisheries; dotted species and links are extinct. The authors' webs are unknown, so each is
      the first of ours with the revenue ratio nearest to a printed one (100, 92, 61, 12 and 6%).
  frequencies:
    caption: Every frequency of Tables 1 to 3, published against regenerated. The line is equality.

assumptions:
  weak_competition:
    reason: The text makes the prey's competition symmetric. Table 1 (ii) and (v) fit only if it is not.
  strong_competition_limit:
    reason: Unstated. Strong competition is drawn from 1 to this limit, which was our first guess.
  drop_saddles:
    reason: The text asks only that three-species webs have a positive equilibrium unfished.
  chain_climb_step:
    reason: >-
      The text does not say how Table 2's webs were made to coexist. The printed reading redraws
      them, as for Table 1. The fitted one borrows the six-species hill climb.
  chain_self_limitation:
    reason: The text fixes it at 0.1. The fitted reading draws it for all three species.
  competition_probability:
    reason: The text can be read as giving the basal species' competition the chance of any link.
  climb_step:
    reason: >-
      The text says only that growth rates change slightly. The climb stops with one species barely
      viable, so the step is a real parameter.
  price_base:
    reason: >-
      Unstated. A price is uniform up to this number to the power of the trophic level less one,
      which extends the three-species ranges.
  price_cap:
    reason: The fitted reading stops prices rising above the third level.
  ties:
    reason: Unstated. An unfished species that affects no fished one may be kept or lost at no cost.
  penalty_weight:
    reason: Eq. 9 has weight 1, but its force depends on the unstated unit of price.
  exploited_above:
    reason: Unstated. Efforts at an optimum are exactly zero or far above this.
  trophic_levels:
    reason: Unstated. Fished levels are counted in the web that remains.
  top_predator_ban:
    reason: The text speaks of a ban on one or more top predators.
