short_title: Matsuda & Abrams (2006)
citation: >-
  Matsuda, H. & Abrams, P. A. (2006). Maximal yields from multispecies fisheries systems: rules for
  systems with multiple trophic levels. Ecological Applications.

# Every result in the abstract, the Discussion's four numbered ones, and its remark on costs.
conclusions:
  levels:
    statement: The greatest revenue mostly comes from fishing one or two trophic levels
    source: Discussion
    note:
      written_for: reproduced
      text: >-
        {% set webs = table("table3", quantity="exploited_levels") -%}
        That is so in {{ (webs.query("1 <= value <= 2")["count"].sum() / webs["count"].sum())|percent }}
        of the six-species webs.
  one_level:
    statement: The greatest revenue mostly comes from fishing a single trophic level
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% set webs = table("table3", quantity="exploited_levels") -%}
        That is so in {{ (webs.query("value == 1")["count"].sum() / webs["count"].sum())|percent }}
        of the six-species webs.
      across_readings: >-
        Of the {{ failing|length }} readings in which it fails, {{ (failing.basal_start == "10").sum() }}
        have fast-growing basal species.
  few_species:
    statement: Few species are fished for the greatest revenue
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% set webs = table("table3", quantity="exploited_species") -%}
        At most two of the six are fished in
        {{ (webs.query("value <= 2")["count"].sum() / webs["count"].sum())|percent }} of webs.
  losses:
    statement: Fishing for the greatest revenue mostly costs a large fraction of the species
    source: Discussion
    note:
      written_for: reproduced
      text: >-
        {% set webs = table("table3", quantity="extant_species") -%}
        At least two of the six are lost in
        {{ (webs.query("value <= 4")["count"].sum() / webs["count"].sum())|percent }} of webs.
        {% set lost = table("quoted", quantity="extinct").set_index("part")["mean"] / 6 -%}
        Without costs we lose {{ lost.A|percent }} and {{ lost.B|percent }} of the species in parts A
        and B of Table 3, where the paper loses 49% and 43%.
  causes:
    statement: Roughly half of the lost species are eradicated on purpose, and the rest lost indirectly
    source: Abstract and Discussion
    note:
      written_for: reproduced
      text: >-
        {% macro lost(how) -%}
        {{ table("quoted", quantity=how).query("part != 'C'")["mean"].sum() }}
        {%- endmacro -%}
        Without fishing costs, {{ (lost("intentional")|float / lost("extinct")|float)|percent }} of
        the losses are intentional.
      across_readings: >-
        This is fragile, and holds most often where prices rise steeply with trophic level.
  top_predators:
    statement: Fishing for the greatest revenue never leaves a top predator unfished
    source: Discussion
    note:
      written_for: reproduced
      text: >-
        One is left unfished in {{ (table("quoted", quantity="percent_unfished_top_predator")["mean"].mean() / 100)|percent }}
        of the six-species webs.
      across_readings: It fails only through exact ties between optima, when fishing has costs.
  self_limitation:
    statement: If consumers limit themselves, more species and levels are fished
    source: Discussion
    note:
      written_for: reproduced
      text: >-
        {% macro fished(part) -%}
        {% set webs = table("table3", quantity="exploited_species", part=part) -%}
        {{ "%.1f"|format((webs.value * webs["count"]).sum() / webs["count"].sum()) }}
        {%- endmacro -%}
        The mean number of fished species rises from {{ fished("A") }} to {{ fished("B") }}; the
        paper's rises from 1.1 to 1.7.
  constraint:
    statement: Keeping every species spreads the fishing, mostly at a modest cost
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% set webs = table("quoted", quantity="percent_ratio_above_50").query("part != 'C'") -%}
        We take modest to be under half of the revenue, which holds in
        {{ (webs["mean"].mean() / 100)|percent }} of the webs without fishing costs.
      across_readings: >-
        This is fragile: it often fails unless the basal species grow fast.
  costs:
    statement: Fishing costs significantly increase the number of extinctions
    source: Discussion
    note:
      written_for: partly reproduced
      text: >-
        {% set lost = table("quoted", quantity="extinct").set_index("part")["mean"] -%}
        The effect is in the paper's direction but small: costs add
        {{ "%.1f"|format(lost.C - lost.B) }} extinctions to a web, not the published 1.3.
      across_readings: >-
        It is large only where prices at most double with each trophic level.
  independent:
    statement: Harvesting each species independently is less likely to cause extinctions
    source: Abstract
    note:
      written_for: not assessed
      text: The paper gives no model or result for it.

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
      costs. The CSV counts our webs; its Markdown and LaTeX forms give webs per thousand.
  quoted:
    caption: >-
      The six-species numbers that the Results quote. A ratio is constrained revenue (best found) as
      a percentage of unconstrained revenue (exact).

figures:
  fig1:
    caption: >-
      Five webs of part B at the unconstrained (a-e) and the constrained (f-j) optimum. Arrows are
      fisheries; dotted species and links are extinct. The authors' webs are unknown. Each of ours
      fits what the text says of that pair, and has the revenue ratio nearest to the published one
      (100, 92, 61, 12 and 6%). In (e), species 4 and 5 are lost and would return if not fished.
  frequencies:
    caption: >-
      Every frequency of Tables 1 to 3, published against regenerated. The line is equality. Part
      B's initial links, which the paper cannot have counted rightly, lie far from it under any reading.

assumptions:
  prey_limitation:
    reason: Unstated for Table 1. We take the 1 of the six-species webs.
  weak_competition:
    reason: >-
      The text has a₁₂ = a₂₁, which makes the prey's competition symmetric, but probably by a slip of
      subscripts. Table 1 (ii) and (v) fit if it is not.
  strong_competition_limit:
    reason: Unstated. Strong competition is drawn from 1 to this limit, which was our first guess.
  drop_saddles:
    reason: The text asks only that three-species webs have a positive equilibrium unfished.
  chain_climb_step:
    reason: The text does not say how Table 2's webs were made to coexist. We redraw them, as for Table 1.
  chain_basal_limitation:
    reason: Unstated for Table 2. We take the 1 of the six-species webs.
  chain_self_limitation:
    reason: The text fixes it at 0.1.
  chain_price_limits:
    reason: The text gives 10 and 100.
  competition_probability:
    reason: The text can be read as giving the basal species' competition the chance of any link.
  basal_start:
    reason: Unstated. We start the climb from the ranges of the three-species webs.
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
  constrained_exploited_above:
    reason: >-
      Unstated. None means an effort of a millionth, as for the exact optimum, where the text asks only
      that it be positive.
  trophic_levels:
    reason: Unstated. Fished levels are counted in the web that remains.
  top_predator_ban:
    reason: The text speaks of a ban on one or more top predators.

published_tables:
  Table 1:
    caption: The percentage of webs of two prey and a predator with each kind of optimum.
    labels:
      C1: one prey left, and fished
      C2: no predator; one prey fished
      C3: no predator; both prey fished
      C4: one prey lost; the other fished
      C5: one prey lost; predator fished
      C6: one prey lost; the rest fished
      C7: all kept; one prey fished
      C8: all kept; both prey fished
      C9: all kept; predator and one prey fished
      C10: all kept; predator fished
      C11: all kept; all fished
      (i): no competition between the prey, and no self-limitation of the predator
      (ii): the prey compete weakly
      (iii): the prey compete strongly
      (iv): the predator limits itself
      (v): the prey compete weakly, and the predator limits itself
    experiment: three_species
    causes:
      printed:
        kind: ambiguous
        why: >-
          it makes the prey's competition symmetric, probably by a slip of subscripts, and the table
          agrees if their weak competition is not.
  Table 2:
    caption: The percentage of webs of three levels (bottom, middle and top) with each kind of optimum.
    labels:
      C1: only the bottom left, and fished
      C2: top lost; bottom fished
      C3: top lost; middle fished
      C4: top lost; the rest fished
      C5: middle lost; bottom fished
      C6: middle lost; top fished
      C7: middle lost; the rest fished
      C8: all kept; bottom fished
      C9: all kept; middle fished
      C10: all kept; top fished
      C11: all kept; bottom and middle fished
      C12: all kept; bottom and top fished
      C13: all kept; middle and top fished
      C14: all kept; all fished
      (i): a plain food chain
      (ii): the top also eats the bottom
      (iii): the consumers limit themselves
      (iv): the top also eats the bottom, and the consumers limit themselves
    experiment: three_species
    causes:
      printed:
        kind: contradiction
        why: >-
          with the published prices, and webs redrawn until they coexist, leaving only the bottom species
          pays best at most 39% of the time, where the first column has 49%. No other way that we tried of
          drawing webs within the text fits either.
  Table 3A:
    caption: >-
      Six-species webs whose consumers do not limit themselves. Each row counts the webs, of 1000, in
      which the column's quantity has that value.
    labels: &six_species
      Average: the mean over the webs
      Initial chain length: trophic levels before fishing
      Initial links: feeding links before fishing, less 4 (less 3 in part B)
      Species: species left at the unconstrained optimum
      Links: feeding links left at the unconstrained optimum
      Exploited species: species fished at the unconstrained optimum
      Exploited levels: trophic levels fished at the unconstrained optimum
      "Constrained: exploited species": species fished when all must be kept
      "Constrained: exploited levels": trophic levels fished when all species must be kept
    experiment: six_species
    causes:
      printed:
        kind: gap
        why: >-
          it gives neither the prices, nor the start and step of its search for growth rates. Other
          allowed choices come much closer, though none that we tried fits.
  Table 3B:
    caption: >-
      Six-species webs whose consumers limit themselves. Each row counts the webs, of 1000, in which the
      column's quantity has that value.
    labels: *six_species
    experiment: six_species
    causes:
      printed:
        kind: gap
        why: >-
          it gives neither the prices, nor the start and step of its search for growth rates. Other
          allowed choices come much closer, though none that we tried fits.
  Table 3C:
    caption: >-
      Webs like part B's, with a cost of fishing. Each row counts the webs, of 1000, in which the column's
      quantity has that value.
    labels: *six_species
    experiment: six_species
    causes:
      printed:
        kind: unknown
        why: >-
          it loses far more species than part B, and under the stated costs ours lose only a few more,
          unless prices rise little with trophic level.
      fitted:
        kind: unknown
        why: >-
          flatter prices and random basal self-limitation come close, but they are only one of several
          unrelated ways to do so.

fits:
  - reading: fitted
    tables: [Table 1]
    departures:
      weak_competition:
        change: The prey's weak competition is not symmetric
        text: slip
    tried: a handful
    firmness: Firm. One change mends two columns, and the other three need none.
  - reading: fitted
    tables: [Table 2]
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
  - reading: fitted
    tables: [Table 3A, Table 3B]
    departures:
      competition_probability:
        change: The basal species always compete
        text: gap
      basal_start:
        change: The climb starts from basal growth rates of 10
        text: gap
      mutation:
        change: The climb changes each growth rate in proportion to its size
        text: gap
      climb_step:
        change: The climb changes a growth rate by up to 30%
        text: gap
      price_rule:
        change: Price rises with a species' number, not its trophic level
        text: contradicts
      price_base:
        change: The highest price rises by a factor of 2.5, not 10
        text: gap
      trophic_levels:
        change: Fished levels are those of the original web
        text: gap
    tried: about 2,750
    firmness: A fit, whose exact form is not firm. Other prices and mutations do about as well.
  - reading: fitted
    tables: [Table 3C]
    departures:
      cost_price_limits:
        change: Prices go up to 2 for basal species and 3 for consumers, unlike B's
        text: contradicts
      cost_basal_limitation:
        change: The basal species' self-limitation is random, not 1
        text: contradicts
    tried: about 5,900, and 20 numerical searches
    firmness: >-
      Descriptive only, and the table still differs. Unrelated changes to prices or costs come as close
      or closer without random basal self-limitation. All give consumers a smaller price advantage
      than part B's.
  - reading: fitted
    tables: [Results]
    departures:
      ratio_groups:
        change: Part B's revenue ratios of 86% and 74% are of webs without and with an intentional loss
        text: contradicts
    tried: 20 groupings
    firmness: >-
      Firm. Only two groupings give the published overall 76%, and both give the 74% to these webs. Our
      webs pick between the two, though their ratio for the 74% is still a little too high.

checks:
  held_out:
    caption: >-
      Table 2's two price limits, fitted on one column from a grid of 120 pairs, and tested on the
      other three. The random self-limitations were chosen on all four, and are not held out.

setting_names:
  prey_limitation: the prey's self-limitation
  weak_competition: whether the prey's competition is symmetric
  strong_competition_limit: how strong the strong competition is
  chain_basal_limitation: the self-limitation at the bottom of a chain
  chain_climb_step: how chains are made to coexist
  competition_probability: how often the basal species compete
  basal_start: how fast the basal species grow
  mutation: how growth rates are changed until a web coexists
  climb_step: the size of the changes to growth rates that make a web coexist
  price_base: how steeply prices rise with trophic level
  price_cap: the highest price
  price_unit: the unit of price
  ties: which of two equal optima is counted
  exploited_above: the least effort that counts as a fishery
  constrained_exploited_above: the least effort that counts as a fishery
  trophic_levels: the web in which trophic levels are counted
  top_predator_ban: what counts as sparing the top predator
