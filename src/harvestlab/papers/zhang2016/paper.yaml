short_title: Zhang, Chen & Ren (2016)
citation: >-
  Zhang, C., Chen, Y. & Ren, Y. (2016). The efficacy of fisheries closure in rebuilding depleted
  stocks: lessons from size-spectrum modeling. Ecological Modelling.

conclusions:
  timescale:
    statement: A large depleted stock can recover, in 10 to more than 100 years
    source: Abstract
    rebuilt: true
    note:
      written_for: partly reproduced
      text: >-
        {% set runs = table("recovery").query("experiment != 'size' or value >= 40000") -%}
        In our own model it regains half of its pristine stock in {{ runs.t50.min()|round|int }} to
        {{ runs.t50.max()|round|int }} years, and 80% in {{ runs.t80.min()|round|int }} to more than 100.
      across_readings: >-
        In many other readings neither range is near the paper's.
  community:
    statement: More species smooth the dynamics and prolong recovery
    source: Abstract
    rebuilt: true
    note:
      written_for: reproduced
      text: >-
        {% set years = table("recovery", experiment="species").t50 -%}
        Our own model supports it: half of the stock is regained in {{ years.iloc[0]|round|int }} years
        with 2 species, and in {{ years.iloc[-1]|round|int }} with 30.
      across_readings: >-
        It fails only with diets narrower than ours.
  traits:
    statement: Large species, and those that prefer small prey, recover slowly
    source: Abstract
    rebuilt: true
    note:
      written_for: partly reproduced
      text: >-
        Our own model supports it for size. For diet it depends on whether the search rate changes
        with the preferred prey.
      across_readings: >-
        That leaves most readings undecided.
  bycatch:
    statement: Bycatch substantially affects the community and the rate of recovery
    source: Abstract
    rebuilt: true
    note:
      written_for: reproduced
      text: >-
        {% set years = table("recovery", experiment="bycatch").t50 -%}
        Our own model supports it: half of the stock is regained in {{ years.iloc[0]|round|int }} years
        without bycatch, and in {{ years.iloc[-1]|round|int }} with the most.
      across_readings: >-
        We detected no single cause of its failures.
  reshaping:
    statement: Reshaping the size structure can greatly speed rebuilding
    source: Abstract
    rebuilt: true
    note:
      written_for: reproduced
      text: >-
        {% set years = table("recovery", experiment="pulse").set_index("variant").t50 -%}
        Our own model supports it: a pulse of fishing on other species cuts the time to regain half of
        the stock from {{ years["no pulse"]|round|int }} years to {{ years["non-target fish"]|round|int }}.
        Our other pulses do less, and one slows recovery.
      across_readings: >-
        Of the {{ failing|length }} readings in which it fails, {{ (failing.pulse_years <= 2).sum() }} have
        a pulse of only one or two years.

experiments:
  closures:
    simulations: {closures: Simulation}
    replicated: false

tables:
  scenarios:
    caption: The reconstructed scenarios. Sizes are in grams, and efforts are mortalities per year.
  recovery:
    caption: >-
      Reconstructed years from closure to 50% (t50) and 80% (t80) of the pristine spawning stock.
      A time is empty if it was not reached, or if the status rules it out. Drift is the range of
      the pristine stock over its last 20 years; variability and shift are in log community density.

figures:
  trajectory:
    caption: Reconstructed depletion and recovery of the target in the baseline scenario.
  spectra:
    caption: Reconstructed size spectra from 1 g, before, at and after the closure, in the baseline scenario.
  departure:
    caption: The reconstructed community's departure from pristine, by body size and year of closure.
  recovery_times:
    caption: >-
      Reconstructed recovery times in the five experiments. Crosses mark scenarios that get no time,
      because the unfished target was dying out or had not settled.

assumptions:
  max_asymptotic_size:
    reason: >-
      The target weighs around 40 kg. Every biological value that is not listed here is mizer
      0.2's default; that the authors used those is a guess.
  recruitment_scale:
    reason: Unstated, and mizer's default.
  n_bins:
    reason: Unstated, and mizer's default.
  dt:
    reason: Unstated, and mizer's default.
  effort:
    reason: The text says only that fishing is heavy.
  knife_edge_size:
    reason: Unstated. It moves in proportion when the target's size is varied.
  pulse_effort:
    reason: The intervention is described only as fishing that modifies the size structure.
  pulse_years:
    reason: Unstated.
  species_above_target:
    reason: Unstated. We make the target the largest species, of ten.
  species_range_top:
    reason: >-
      The largest species of the text's first experiment is 30 kg. We keep the target's 40 kg there, so
      that all five experiments share one baseline; every allowed reading has 30 kg.
  recovered_at:
    reason: >-
      Our copy does not define recovery. The claims use this percentage of the pristine stock, except that
      the range of recovery times is judged under both.

setting_names:
  n_species: the number of species
  max_asymptotic_size: the target's size
  species_above_target: how many species are larger than the target
  beta: the preferred size of prey
  sigma: the breadth of the diet
  max_intake_coef: how fast the fish grow
  recruitment_scale: the number of recruits
  n_bins: the number of size classes
  dt: the time step
  effort: how heavy the fishing is
  knife_edge_size: the smallest fish caught
  pulse_effort: how heavy the pulse of fishing is
  pulse_years: how long the pulse of fishing lasts
  recovered_at: what counts as recovery
