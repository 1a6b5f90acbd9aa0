short_title: Ghosh, Kar & Legovic (2014)
citation: >-
  Ghosh, B., Kar, T. K. & Legovic, T. (2014). Relationship between exploitation, oscillation, MSY
  and extinction. Mathematical Biosciences.

conclusions:
  start:
    statement: With an Allee effect, the starting stock decides whether the MSY is reached
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% set points = table("reference_points", model="allee").set_index("quantity").value -%}
        At the MSY's effort, stocks that start below about {{ "%.0f"|format(points.minimum_start) }}
        die out, although 20 is enough unfished. The paper has 50, from which we inferred our
        parameters.
  predator:
    statement: With a predator, the start matters less
    source: Abstract
    rebuilt: true
    note:
      written_for: partly reproduced
      text: >-
        Our own model supports it for the predator's MSY. For the maximum total yield it depends on
        how many predators there are at the start.
  odd_chains:
    statement: Fishing the top predator can kill every species if the number of levels is odd
    source: Abstract
    rebuilt: true
    note:
      written_for: reproduced
      text: >-
        Our own chains support it: those of 3 and 5 levels can collapse, and those of 2 and 4 do not.
  cycles:
    statement: Fishing ends predator-prey cycles
    source: Abstract
    rebuilt: true
    note:
      written_for: not assessed
      text: >-
        In two standard models of our own it does, in {{ table("cycles").hopf_effort.count() }} of
        {{ table("cycles")|length }} cases.
  stability:
    statement: The stock is stable at the MSY and at the maximum total yield
    source: Abstract
    rebuilt: true
    note:
      written_for: not assessed
      text: >-
        {% macro cases(state) %}{{ table("cycles", stability=state)|length }}{% endmacro -%}
        Two standard models of our own are mixed: {{ cases("stable") }} cases are stable,
        {{ cases("unstable") }} is unstable, and in {{ cases("boundary") }} a species is dying out.

experiments:
  stocks:
    when: {scope: text}
    simulations: [stocks]
    replicated: false
  predators:
    when: {scope: abstract}
    simulations: [predators]
    replicated: false
  random_systems:
    when: {scope: abstract}
    simulations: [random_systems]

tables:
  reference_points:
    caption: >-
      Reference points of the single stocks (as described), and of food chains whose top level is fished
      (reconstructed). A total yield puts equal effort on every level. Empty means there is none.
  outcomes:
    when: {scope: text}
    caption: Where a single stock ends, by its start and the fishing policy.
  cycles:
    when: {scope: abstract}
    caption: >-
      Reconstructed cycling models: the effort at which cycles end, and the largest yield while both
      species coexist. At a boundary, one of them is dying out.
  random_systems:
    when: {scope: abstract}
    caption: >-
      Reconstructed: the share of random cycling systems in which fishing ends the cycles, and the
      state of their equilibrium at the largest yield.

figures:
  fig1:
    when: {scope: text}
    caption: >-
      A logistic stock. (a) Growth, with stable (filled) and unstable (open) equilibria. (b)
      Equilibrium stock and yield against effort.
  fig2:
    when: {scope: text}
    caption: >-
      A stock with a strong Allee effect: (a) growth, (b) equilibrium stock and yield, and stocks over
      time (c) unfished and (d) at the effort of the MSY. The content of c and d is our guess.
  quota:
    when: {scope: text}
    caption: Remark 1. Constant effort reaches the MSY from any start; a constant quota does not.
  starting_stock:
    when: {scope: abstract}
    caption: Reconstructed. Which starts of the Allee stock persist at each effort.
  predator_basin:
    when: {scope: abstract}
    caption: Reconstructed. Which starts of an Allee prey and its predator reach the predator's MSY.
  food_chains:
    when: {scope: abstract}
    caption: >-
      Reconstructed. Where chains of two to five levels end when effort on the top level is switched
      on at once.
  bifurcations:
    when: {scope: abstract}
    caption: Reconstructed. The prey's equilibrium and the range of its cycle, as effort rises.
  yield_stability:
    when: {scope: abstract}
    caption: >-
      Reconstructed. Equilibrium yield while both species coexist, and whether its peak is stable,
      here and in random cycling systems.

published_tables:
  Section 3:
    caption: The maximum sustainable yield (MSY) of the stock with an Allee effect.

assumptions:
  carrying_capacity:
    reason: Unstated. Inferred from the published 70 and 50, which must sum to K + L.
  growth_rate:
    reason: Unstated. The ratio r/q is inferred from the published effort of 1.485.
  chains:
    when: {scope: abstract}
    reason: >-
      Our own. Levels above the second repeat the third's rates, except that the top of an even chain
      has the mortality that holds the unfished prey at 70, where it is stable.
  rosenzweig_macarthur:
    when: {scope: abstract}
    reason: Our own choice of a standard model, with parameters at which it cycles.
  holling_tanner:
    when: {scope: abstract}
    reason: Our own choice of a standard model, with parameters at which it cycles.
  random_spread:
    when: {scope: abstract}
    reason: Our own. Each parameter of a random system is within this factor of the model's.
  time_step:
    when: {scope: abstract}
    reason: The step of the integrator behind the maps.
