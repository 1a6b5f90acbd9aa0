short_title: Matsuda & Abrams (2006)
citation: >-
  Matsuda, H. & Abrams, P. A. (2006). Maximal yields from multispecies fisheries systems: rules for
  systems with multiple trophic levels. Ecological Applications.
summary: >-
  Random food webs of three and six species are fished for the greatest sustainable revenue, with
  and without a constraint that keeps every species. Unconstrained optima are exact; constrained
  ones are the best found.
model: >-
  Each species grows at the rate r_i + sum of a_ij n_j - q_i e_i, and the revenue is the sum of
  (p_i q_i n_i - c_i) e_i at equilibrium. The unconstrained optimum is exact: we try every set of
  survivors and of fisheries. Eradication is free and permanent, and saddles are passed over. The
  constrained optimum subtracts Eq. 9's penalty on depleted stocks, and is the best that many starts
  found. Catchability is 1. Three-species webs are redrawn until they coexist, and six-species webs
  get their growth rates from the paper's hill climb.

conclusions:
  levels:
    statement: The greatest revenue mostly comes from fishing one or two trophic levels
    source: Discussion
  losses:
    statement: It mostly costs a large fraction of the species
    source: Discussion
  top_predators:
    statement: It never leaves a top predator unfished
    source: Discussion
  self_limitation:
    statement: If consumers limit themselves, more species and levels are fished
    source: Discussion
  constraint:
    statement: Keeping every species spreads the fishing, mostly at a modest cost
    source: Abstract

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
    caption: >-
      Every frequency of Tables 1 to 3, published against regenerated. The line is equality. Part
      B's initial links, which are an erratum, lie far from it under any reading.

assumptions:
  prey_limitation:
    reason: Unstated for Table 1. We take the 1 of the six-species webs.
  weak_competition:
    reason: The text makes the prey's competition symmetric. Table 1 (ii) and (v) fit only if it is not.
  strong_competition_limit:
    reason: Unstated. Strong competition is drawn from 1 to this limit, which was our first guess.
  drop_saddles:
    reason: The text asks only that three-species webs have a positive equilibrium unfished.
  chain_climb_step:
    reason: The text does not say how Table 2's webs were made to coexist. We redraw them, as for Table 1.
  chain_basal_limitation:
    reason: Unstated for Table 2. The printed reading takes the 1 of the six-species webs.
  chain_self_limitation:
    reason: The text fixes it at 0.1.
  chain_price_limits:
    reason: The text gives 10 and 100.
  competition_probability:
    reason: The text can be read as giving the basal species' competition the chance of any link.
  basal_start:
    reason: Unstated. The printed reading starts the climb from the ranges of the three-species webs.
  mutation:
    reason: >-
      Unstated. Additive steps keep each rate's sign, and a size below 1 as in the three-species
      webs; the Methods give no such bound.
  climb_step:
    reason: >-
      The text says only that growth rates change slightly. The climb stops with one species barely
      viable, so the step is a real parameter.
  price_rule:
    reason: The Discussion says that price depends on trophic level.
  price_unit:
    reason: Unstated. Basal prices go up to 1, as in the three-species webs.
  price_base:
    reason: Unstated. A factor of 10 for each level extends the three-species ranges.
  price_cap:
    reason: Unstated, so there is none.
  cost_price_limits:
    reason: The text makes part C the same as B, but for its costs.
  cost_basal_limitation:
    reason: The text fixes it at 1. If it is random, webs with a saddle are redrawn.
  unfished_webs:
    reason: Four of part C's columns sum to the 988 webs that were worth fishing.
  ties:
    reason: Unstated. An unfished species that affects no fished one may be kept or lost at no cost.
  penalty_weight:
    reason: Eq. 9 has weight 1. Its force depends on the unit of price.
  exploited_above:
    reason: Unstated. Efforts at an optimum are exactly zero or far above this.
  trophic_levels:
    reason: Unstated. Fished levels are counted in the web that remains.
  top_predator_ban:
    reason: The text speaks of a ban on one or more top predators.

published_tables:
  Table 1:
    experiment: three_species
    causes:
      printed:
        kind: contradiction
        why: >-
          it makes the prey's competition symmetric, and the only fit that we found to columns (ii)
          and (v) does not.
  Table 2:
    experiment: three_species
    causes:
      printed:
        kind: contradiction
        why: >-
          with the printed prices, webs redrawn until they coexist have solution C1 at most 39% of
          the time, not column (i)'s 49%, and no allowed hill climb fits either.
  Table 3A:
    experiment: six_species
    causes:
      printed:
        kind: gap
        why: >-
          it gives neither the prices nor the hill climb's start and step; other allowed choices of
          them come much closer, though none that we tried fits.
  Table 3B:
    experiment: six_species
    causes:
      printed:
        kind: gap
        why: >-
          it gives neither the prices nor the hill climb's start and step; other allowed choices of
          them come much closer, though none that we tried fits.
  Table 3C:
    experiment: six_species
    causes:
      printed:
        kind: unknown
        why: >-
          far more species are lost than in part B, which no costs that we tried bring about.
      fitted:
        kind: unknown
        why: >-
          flatter prices and weaker basal self-limitation come close, but only describe the table.

fits:
  - tables: [Table 1]
    departures:
      weak_competition:
        change: The prey's weak competition is not symmetric
        text: contradicts
    tried: a handful
    firmness: Firm. One change mends two columns, and the other three need none.
  - tables: [Table 2]
    departures:
      chain_basal_limitation:
        change: The basal species' self-limitation is random, not 1
        text: gap
      chain_self_limitation:
        change: The consumers' self-limitation is random, not 0.1
        text: contradicts
      chain_price_limits:
        change: Prices go up to 3 and 10, not 10 and 100
        text: contradicts
    tried: about 1,800
    firmness: Firm. The prices come out round, and those fitted on one column predict the other three.
  - tables: [Table 3A, Table 3B]
    departures:
      competition_probability:
        change: The basal species always compete
        text: gap
      basal_start:
        change: The climb starts from basal growth rates of 10
        text: gap
      mutation:
        change: It mutates in proportion to each rate
        text: gap
      climb_step:
        change: By up to 30%
        text: gap
      price_rule:
        change: Price rises with a species' number, not its trophic level
        text: contradicts
      price_base:
        change: By a factor of 2.5
        text: gap
      trophic_levels:
        change: Fished levels are those of the original web
        text: gap
    tried: about 2,750
    firmness: A fit, whose exact form is not firm. Other prices and mutations do about as well.
  - tables: [Table 3C]
    departures:
      cost_price_limits:
        change: Prices go up to 2 for basal species and 3 for consumers, unlike B's
        text: contradicts
      cost_basal_limitation:
        change: The basal species' self-limitation is random, not 1
        text: contradicts
    tried: about 3,500
    firmness: Descriptive only. The table still differs.

checks:
  held_out:
    caption: >-
      Table 2's two price limits, fitted on one column from a grid of 120 pairs, and tested on the
      other three. The random self-limitations were chosen on all four, and are not held out.
