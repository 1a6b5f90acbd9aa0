short_title: Enberg, Fowler & Ranta (2006)
citation: >-
  Enberg, K., Fowler, M. S. & Ranta, E. (2006). The impacts of different management strategies and
  environmental forcing in ecological communities. IIASA Interim Report IR-06-035.
summary: >-
  Stable and unstable communities of 4 to 10 competitors are harvested or stocked, with and without
  noise. Our copy lacks the figures, so they are checked through what the text says of them.

experiments:
  management:
    simulations: {stable_management: Management, unstable_management: UnstableManagement}
  noise:
    simulations: {stable_noise: Noise, unstable_noise: UnstableNoise}

tables:
  table1:
    caption: >-
      Table 1. Sequential analysis of deviance for (a) any loss from stable communities, (b) loss of
      the target from unstable ones, and (c) the same without the zero levels. Deviances are at our
      number of replicates; the scorecard compares them at the paper's.
  table2:
    caption: >-
      Table 2. Logistic regressions of (a) target and (b) non-target extinction on community size.
      Standard errors and G² are at our number of replicates; the scorecard compares them at the
      paper's.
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
    caption: Probability that the target is lost, with logistic regression lines. Symbols as in Fig. 2.
  fig4:
    caption: >-
      Probability that a species other than the target is lost, with logistic regression lines.
      Symbols as in Fig. 2.

assumptions:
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
      Table 1 implies zero and two more levels. The printed reading spaces them evenly up to the
      paper's harvest rate; the fitted middle level was chosen to match Table 1c.
  noise_spread:
    reason: The shocks' standard deviation is unstated. We put their limits two deviations out.
  noise_sharing:
    reason: Eq. 2's noise has no species index, so all species share one series.
  noise_autocorrelation:
    reason: The paper uses white noise, and says that other colours give similar results.
  paper_replicates:
    reason: >-
      Table 2 is compared with experiments of this many communities per size. The text says 500; its
      standard errors imply about 100.
  between_test:
    reason: >-
      The paper does not define its test between treatments. The interaction is the usual one; the
      test of intercepts was chosen because it matches.
