short_title: Enberg, Fowler & Ranta (2006)
citation: >-
  Enberg, K., Fowler, M. S. & Ranta, E. (2006). The impacts of different management strategies and
  environmental forcing in ecological communities. IIASA Interim Report IR-06-035.

conclusions:
  beyond:
    statement: Managing one species drives others extinct
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% set runs = table("extinctions", management="harvest", community="stable", target="most") -%}
        Harvesting the commonest species drives another extinct in
        {{ runs.non_target_lost.mean()|percent }} of stable communities.
  stability:
    statement: Unstable communities are more vulnerable than stable ones
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% macro lost(kind) -%}
        {% set runs = table("extinctions", management="harvest", community=kind) -%}
        {{ (runs.species_lost / runs.species).mean()|percent }}
        {%- endmacro -%}
        Under harvest they lose {{ lost("unstable") }} of their species, and stable ones
        {{ lost("stable") }}.
  target:
    statement: The outcome depends on whether the target is rare or common
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% macro risk(rank) -%}
        {% set runs = table("extinctions", management="harvest", community="stable", target=rank) -%}
        {{ runs.target_lost.mean()|percent }}
        {%- endmacro -%}
        In stable communities a harvested species dies out in {{ risk("least") }} of runs if it is the
        rarest, and in {{ risk("most") }} if it is the commonest.
  stocking:
    statement: Even stocking by 2.5% can drive other species extinct
    source: Abstract
    note:
      written_for: reproduced
      text: >-
        {% macro risk(kind) -%}
        {% set runs = table("extinctions", management="stocking", community=kind, target="most") -%}
        {{ runs.non_target_lost.mean()|percent }}
        {%- endmacro -%}
        Stocking the commonest species does so in {{ risk("stable") }} of stable communities.
  noise:
    statement: The strength of environmental noise matters little
    source: Discussion
    note:
      written_for: reproduced
      text: >-
        {% set runs = table("noise", community="stable", harvest=0.2).query("noise > 0") -%}
        At every strength, {{ runs.any_lost.min()|percent }} to {{ runs.any_lost.max()|percent }} of
        stable communities lose a species when 20% is harvested.
      across_readings: >-
        All species share one environment, as in the paper; if each has its own, the strength matters.

experiments:
  management:
    simulations: {stable_management: Management, unstable_management: UnstableManagement}
  noise:
    simulations: {stable_noise: Noise, unstable_noise: UnstableNoise}

tables:
  table1:
    caption: >-
      Table 1. Sequential analysis of deviance for (a) any loss from stable communities, (b) loss of
      the target from unstable ones, and (c) the same without the zero levels. Deviances grow with
      the number of communities. The Markdown and LaTeX forms are one experiment of the paper's size,
      and the CSV uses all of ours.
  table2:
    caption: >-
      Table 2. Logistic regressions of (a) target and (b) non-target extinction on community size.
      Standard errors and G² depend on the number of communities. The Markdown and LaTeX forms are
      one experiment of the paper's size, and the CSV uses all of ours. A slope has no estimate if the
      losses are too few, or all at one end of the sizes.
  between_treatments:
    caption: >-
      Both tests of Table 2's effect between treatments. Separate lines are tested against a shared
      slope (interaction), and against a shared intercept (intercepts).
  extinctions:
    caption: Probabilities and mean numbers of losses under each management, behind Figs. 2 to 4.
  noise:
    caption: Probabilities and mean numbers of losses under noise and harvest, behind Fig. 1.
  sampling:
    caption: The share of random competition matrices that gave each kind of community.

figures:
  fig1:
    caption: >-
      Losses from stable (a, c, e) and unstable (b, d, f) communities whose most abundant species is
      harvested, by strength of noise. Bars are 95% confidence intervals.
  fig2:
    caption: >-
      Mean relative change in community size, with 95% confidence intervals. Squares are stable and
      circles unstable communities; open symbols have the least abundant species as the target, and
      black ones the most.
  fig3:
    caption: Probability that the target is lost, with logistic regression lines.
  fig4:
    caption: >-
      Probability that a species other than the target is lost, with logistic regression lines.

assumptions:
  competition_skew:
    reason: The paper gives only the range of the coefficients. Enberg & Kaitala draw them uniformly.
  hold_equilibrium:
    reason: >-
      Runs start at the equilibrium, and the paper's undisturbed unstable communities all persist.
      In plain arithmetic round-off destroys many of them, so the exponent is written in a form that
      is exactly zero there.
  unstable_radius:
    reason: >-
      The text makes every feasible community with a spectral radius above 1 unstable. The fitted
      cut-off leaves out the barely unstable ones, which often survive a disturbance.
  bycatch_main_catch:
    reason: >-
      The text puts the higher rate on the target. Table 2 fits far better if it falls on an
      arbitrary species while the target is still the one scored, as an indexing slip would cause.
  noise_levels:
    reason: Table 1 implies zero and three more levels, but gives no values. These are a guess.
  harvest_levels:
    reason: >-
      Table 1 implies zero and two more levels. We space them evenly up to the
      paper's harvest rate; the fitted middle level was chosen to match Table 1c.
  noise_spread:
    reason: The shocks' standard deviation is unstated. We put their limits two deviations out.
  noise_sharing:
    reason: The Methods multiply all species by one noise term, so they share one series.
  noise_autocorrelation:
    reason: The paper uses white noise, and says that other colours give similar results.
  paper_replicates:
    reason: >-
      Table 2 is compared with experiments of this many communities per size. The text gives 500,
      which we take to be for each size; the published standard errors imply about 100.
  between_test:
    reason: >-
      The paper does not define its test between treatments. The interaction is the usual one; the
      test of intercepts was chosen because it matches.
  nudge:
    reason: >-
      Shared noise scales all species alike, and so cannot by itself dislodge an unstable community.
      Runs with noise start this far, relatively, from the equilibrium. As described,
      more barely unstable communities fall the larger it is; this size is just above round-off.

published_tables:
  Table 1a:
    caption: Does noise or harvest explain the loss of any species from stable communities?
    labels: &deviances
      Null model: neither effect
      Environmental forcing: noise added to the model
      Harvest rate: harvest added after noise
      Deviance: how much the term explains
      Residual deviance: how much is still unexplained
      P: the chance of so large a result without any effect
    experiment: noise
  Table 1b:
    caption: Does noise or harvest explain the loss of the target from unstable communities?
    labels: *deviances
    experiment: noise
    causes:
      printed:
        kind: unknown
        why: >-
          we had to guess the noise levels and harvest rates, but no allowed choice that we tried
          fits. Leaving out communities that are only just unstable, against the text, comes close.
  Table 1c:
    caption: As Table 1b, without the runs that have no noise or no harvest.
    labels: *deviances
    experiment: noise
    causes:
      printed:
        kind: gap
        why: >-
          the harvest rates are probably in Fig. 1, which our copy lacks, and our guesses of 0.1 and
          0.2 are too close together.
  Table 2a:
    caption: How the risk of losing the target changes with the size of the community.
    labels: &regressions
      harvest: only the target is caught
      bycatch: the other species are caught too
      stocking: the target is added to
      stable: communities that return to their equilibrium
      unstable: communities that move away from their equilibrium
      least: the rarest species is the target
      most: the commonest species is the target
      between treatments: a test of whether the lines differ
      Slope: the change in the log odds for each added species
      SE of slope: the slope's standard error, which the paper calls the intercept
      G²: the likelihood-ratio statistic
      P: the chance of so large a G² without any effect
    experiment: management
    causes:
      printed:
        kind: unknown
        why: >-
          three bycatch slopes and two stocking slopes differ, and its standard errors are those of
          about 100 communities of each size. The only fit that we found departs from the text.
  Table 2b:
    caption: How the risk of losing a species other than the target changes with the size of the community.
    labels: *regressions
    experiment: management
    causes:
      printed:
        kind: unknown
        why: >-
          its standard errors are those of about 100 communities of each size, and its unstable ones
          behave as if those only just unstable had been left out.

fits:
  - reading: fitted
    tables: [Table 1a, Table 1b, Table 1c]
    departures:
      unstable_radius:
        change: Unstable means a spectral radius above 1.06, not 1
        text: contradicts
      harvest_levels:
        change: The middle harvest rate is 0.05, not 0.1
        text: gap
    tried: about 8,000
    firmness: Weak. Other pairs of cut-off and rates fit about as well, and no reason for the cut-off is known.
  - reading: fitted
    tables: [Table 2a, Table 2b]
    departures:
      unstable_radius:
        change: The same cut-off of 1.06
        text: contradicts
      bycatch_main_catch:
        change: Under bycatch the higher rate falls on an arbitrary species, not the target
        text: contradicts
      paper_replicates:
        change: There are 100 communities of each size, neither 500 each nor 500 in all
        text: contradicts
      between_test:
        change: The test between treatments is of intercepts, not slopes
        text: gap
    tried: about 50
    firmness: Fair. Each change mends its own cells, and both tables pick the same cut-off. None is confirmed.

setting_names:
  competition_skew: the distribution of the competition coefficients
  noise_levels: the levels of noise
  harvest_levels: the harvest rates
  noise_spread: the shape of the noise
  noise_sharing: whether the species share one environment
  nudge: how far from the equilibrium a run starts
  paper_replicates: how many communities the paper had
  between_test: which test between treatments is meant
