$schema: https://json-schema.org/draft/2020-12/schema
description: Changes to config/config.yaml. docs/refresh.py writes this file.
type: object
properties:
  papers:
    description: those of this run
    items: {type: string}
    minItems: 1
    type: array
  seed: {minimum: 0, type: integer}
  output: {description: 'results/, figures/ and logs/ are made in this folder', pattern: '^[^{}]+$', type: string}
  shard_size: {description: 'replicates per job, a multiple of 200; no effect on any result', minimum: 1,
    maximum: 20000, multipleOf: 200, type: integer}
  other_seeds: {description: how many other seeds `snakemake sensitivity` tries, minimum: 0, maximum: 1000,
    type: integer}
  allowed_readings: {description: how many readings it draws from each paper's open choices, minimum: 0,
    maximum: 65536, type: integer}
  pdf_figures: {description: a PDF beside each PNG, type: boolean}
  written_by:
    anyOf:
    - {type: string}
    - {type: 'null'}
  enberg2006:
    description: Enberg, Fowler & Ranta (2006)
    type: object
    properties:
      growth_rate: {description: r, exclusiveMinimum: 0, maximum: 10, type: number}
      competition_skew: {description: from -1 to 1; at 0 the competition coefficients are uniform, minimum: -1,
        maximum: 1, type: number}
      steps: {minimum: 1, maximum: 10000, type: integer}
      threshold: {description: a density at or below this is extinct, minimum: 0, type: number}
      hold_equilibrium: {description: round-off alone cannot dislodge a community from its equilibrium,
        type: boolean}
      species:
        items: {minimum: 2, maximum: 50, type: integer}
        minItems: 2
        type: array
      harvest_rate: {description: share of the target removed each step, minimum: 0, maximum: 1, type: number}
      bycatch_rate: {description: share of every other species removed under bycatch, minimum: 0, maximum: 1,
        type: number}
      stocking_rate: {description: of the current density; of the equilibrium under fixed stocking, minimum: 0,
        maximum: 1, type: number}
      noise_species: {description: community size in the noise experiment, minimum: 2, maximum: 50, type: integer}
      noise_levels:
        description: w
        items: {minimum: 0, maximum: 1, type: number}
        type: array
      harvest_levels:
        description: h in the noise experiment
        items: {minimum: 0, maximum: 1, type: number}
        type: array
      noise_autocorrelation: {description: kappa, exclusiveMinimum: -1, exclusiveMaximum: 1, type: number}
      noise_spread: {description: 'standard deviation of the shocks, as a share of w', exclusiveMinimum: 0,
        maximum: 10, type: number}
      noise_sharing:
        description: or per_species
        enum: [shared, per_species]
        type: string
      nudge: {description: 'relative SD of the start about the equilibrium, under noise', minimum: 0,
        maximum: 0.1, type: number}
      unstable_radius: {description: unstable communities have a spectral radius above this, minimum: 1,
        type: number}
      bycatch_main_catch:
        description: 'who suffers harvest_rate under bycatch: target or arbitrary'
        enum: [target, arbitrary]
        type: string
      paper_replicates: {description: the size of experiment that Table 2 is compared at, minimum: 1,
        maximum: 1000000, type: integer}
      between_test:
        description: 'or intercepts: the test compared with Table 2''s last rows'
        enum: [interaction, intercepts]
        type: string
      alternatives:
        additionalProperties:
          items: {}
          type: array
        type: object
      open_choices:
        additionalProperties:
          anyOf:
          - properties:
              reason: {type: string}
              options:
                anyOf:
                - items: {}
                  type: array
                - {type: 'null'}
              range:
                anyOf:
                - properties:
                    low:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    high:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    log: {type: boolean}
                    whole: {type: boolean}
                  type: object
                  additionalProperties: false
                - {type: 'null'}
            type: object
            additionalProperties: false
          - {type: 'null'}
        type: object
      screening_replicates:
        anyOf:
        - &id001 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id001
          type: object
      replicates:
        description: communities per cell
        anyOf:
        - &id002 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id002
          type: object
      readings:
        patternProperties:
          ^[a-z][a-z0-9_]*$:
            anyOf:
            - {additionalProperties: true, type: object}
            - {type: 'null'}
        type: object
    additionalProperties: false
  enberg_kaitala:
    description: Enberg & Kaitala
    type: object
    properties:
      species:
        items: {minimum: 2, maximum: 50, type: integer}
        type: array
      growth_rate: {description: r, exclusiveMinimum: 0, maximum: 10, type: number}
      threshold: {description: a total over the patches at or below this is extinct, minimum: 0, type: number}
      start_density:
        description: null draws each from 0 to 1
        anyOf:
        - {exclusiveMinimum: 0, type: number}
        - {type: 'null'}
      assembly_steps: {minimum: 2, maximum: 10000, type: integer}
      management_steps: {minimum: 2, maximum: 10000, type: integer}
      patches: {minimum: 1, maximum: 50, type: integer}
      layout:
        description: in a square; or line, or equidistant
        enum: [random, line, equidistant]
        type: string
      layout_size: {description: 'the square''s side, or the line''s length', minimum: 0, type: number}
      emigration: {description: m, minimum: 0, maximum: 1, type: number}
      distance_decay: {description: c, minimum: 0, type: number}
      harvest_range:
        items: {minimum: 0, maximum: 1, type: number}
        maxItems: 2
        minItems: 2
        type: array
      stocking_range:
        items: {minimum: 0, maximum: 1, type: number}
        maxItems: 2
        minItems: 2
        type: array
      autocorrelation: {description: 'kappa, of the management series', exclusiveMinimum: -1, exclusiveMaximum: 1,
        type: number}
      bounding:
        description: 'or clip: how the series is kept within its range'
        enum: [rescale, clip]
        type: string
      harvest_target:
        description: most or least abundant, or random
        enum: [most, least, random]
        type: string
      stocking_target:
        enum: [most, least, random]
        type: string
      harvest_rule:
        description: N (1 - h); quota is N - h N0, with N0 the density at the start
        enum: [proportional, quota]
        type: string
      stocking_rule:
        description: N (1 + h); additive is N + h
        enum: [proportional, additive]
        type: string
      cascade:
        description: species lost; or any, or non_target
        enum: [two_or_more, any, non_target]
        type: string
      alternatives:
        additionalProperties:
          items: {}
          type: array
        type: object
      open_choices:
        additionalProperties:
          anyOf:
          - properties:
              reason: {type: string}
              options:
                anyOf:
                - items: {}
                  type: array
                - {type: 'null'}
              range:
                anyOf:
                - properties:
                    low:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    high:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    log: {type: boolean}
                    whole: {type: boolean}
                  type: object
                  additionalProperties: false
                - {type: 'null'}
            type: object
            additionalProperties: false
          - {type: 'null'}
        type: object
      screening_replicates:
        anyOf:
        - &id003 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id003
          type: object
      replicates:
        description: accepted communities per size
        anyOf:
        - &id004 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id004
          type: object
      readings:
        patternProperties:
          ^[a-z][a-z0-9_]*$:
            anyOf:
            - {additionalProperties: true, type: object}
            - {type: 'null'}
        type: object
    additionalProperties: false
  ghosh2014:
    description: Ghosh, Kar & Legovic (2014)
    type: object
    properties:
      scope:
        description: sections 2 and 3; or abstract, for the sections that our copy lacks
        enum: [text, abstract]
        type: string
      growth_rate: {description: r, exclusiveMinimum: 0, type: number}
      carrying_capacity: {description: K, exclusiveMinimum: 0, type: number}
      allee_threshold: {description: L, exclusiveMinimum: 0, type: number}
      catchability: {description: q, exclusiveMinimum: 0, type: number}
      chains:
        description: the consumers of each food chain, from the bottom up
        items:
          items:
            properties:
              attack: {exclusiveMinimum: 0, type: number}
              gain: {exclusiveMinimum: 0, type: number}
              mortality: {exclusiveMinimum: 0, type: number}
            type: object
            additionalProperties: false
          maxItems: 4
          minItems: 1
          type: array
        minItems: 1
        type: array
      rosenzweig_macarthur:
        properties:
          growth_rate: {exclusiveMinimum: 0, type: number}
          carrying_capacity: {exclusiveMinimum: 0, type: number}
          attack: {exclusiveMinimum: 0, type: number}
          half_saturation: {exclusiveMinimum: 0, type: number}
          gain: {exclusiveMinimum: 0, type: number}
          mortality: {exclusiveMinimum: 0, type: number}
        type: object
        additionalProperties: false
      holling_tanner:
        properties:
          growth_rate: {exclusiveMinimum: 0, type: number}
          carrying_capacity: {exclusiveMinimum: 0, type: number}
          attack: {exclusiveMinimum: 0, type: number}
          half_saturation: {exclusiveMinimum: 0, type: number}
          predator_growth_rate: {exclusiveMinimum: 0, type: number}
          predators_per_prey: {exclusiveMinimum: 0, type: number}
        type: object
        additionalProperties: false
      random_spread: {description: a random system's parameters are within this factor of the above, exclusiveMinimum: 1,
        maximum: 100, type: number}
      map_points: {description: along each axis of a basin or bifurcation map, minimum: 10, maximum: 1000,
        type: integer}
      time_step: {description: of the integrator behind those maps, minimum: 0.001, maximum: 1, type: number}
      alternatives:
        additionalProperties:
          items: {}
          type: array
        type: object
      open_choices:
        additionalProperties:
          anyOf:
          - properties:
              reason: {type: string}
              options:
                anyOf:
                - items: {}
                  type: array
                - {type: 'null'}
              range:
                anyOf:
                - properties:
                    low:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    high:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    log: {type: boolean}
                    whole: {type: boolean}
                  type: object
                  additionalProperties: false
                - {type: 'null'}
            type: object
            additionalProperties: false
          - {type: 'null'}
        type: object
      screening_replicates:
        anyOf:
        - &id005 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id005
          type: object
      replicates:
        description: random cycling systems of each model
        anyOf:
        - &id006 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id006
          type: object
      readings:
        patternProperties:
          ^[a-z][a-z0-9_]*$:
            anyOf:
            - {additionalProperties: true, type: object}
            - {type: 'null'}
        type: object
    additionalProperties: false
  matsuda2006:
    description: Matsuda & Abrams (2006)
    type: object
    properties:
      drop_saddles: {description: redraw webs whose unfished equilibrium is a saddle, type: boolean}
      climb_tries: {description: 'mutants, before a web is discarded', minimum: 1, maximum: 10000, type: integer}
      ties:
        description: or more_species
        enum: [fewer_species, more_species]
        type: string
      exploited_above: {description: the least effort that counts as a fishery, minimum: 0, type: number}
      prey_limitation:
        description: Table 1's -a11 and -a22 are 1; or random, from 0 to 1
        enum: [fixed, random]
        type: string
      weak_competition:
        description: Table 1 (ii) and (v); or independent
        enum: [symmetric, independent]
        type: string
      strong_competition_limit: {description: Table 1 (iii), exclusiveMinimum: 1, maximum: 100, type: number}
      chain_climb_step: {description: Table 2's hill climb; 0 redraws a web that does not coexist, minimum: 0,
        maximum: 1, type: number}
      chain_basal_limitation:
        description: Table 2's -a11 is 1; or random, from 0 to 1
        enum: [fixed, random]
        type: string
      chain_self_limitation:
        description: '(iii) and (iv): 0.1; or random_consumers; or random, for all three'
        enum: [fixed, random_consumers, random]
        type: string
      chain_price_limits:
        description: the highest prices of Table 2's species 2 and 3
        items: {exclusiveMinimum: 0, maximum: 1000000.0, type: number}
        maxItems: 2
        minItems: 2
        type: array
      link_probability: {description: 'from here on, the six-species webs', minimum: 0, exclusiveMinimum: 0,
        maximum: 1, type: number}
      competition_probability: {description: between the two basal species, minimum: 0, maximum: 1, type: number}
      basal_start:
        description: their growth rate before the climb; null draws it from 0 to 1
        anyOf:
        - {exclusiveMinimum: 0, maximum: 1000, type: number}
        - {type: 'null'}
      mutation:
        description: r + U(-step, step), keeping its sign, and |r| < 1 if it was; or proportional
        enum: [additive, proportional]
        type: string
      climb_step: {description: the largest mutation of a growth rate, minimum: 0, maximum: 1, type: number}
      price_rule:
        description: 'or by_number: what a species'' highest price rises with'
        enum: [by_level, by_number]
        type: string
      price_unit: {description: the highest price of a basal species, exclusiveMinimum: 0, maximum: 1000000.0,
        type: number}
      price_base: {description: the factor by which it rises, exclusiveMinimum: 0, maximum: 1000, type: number}
      price_cap:
        description: a limit to that rise
        anyOf:
        - {exclusiveMinimum: 0, type: number}
        - {type: 'null'}
      penalty_weight: {description: of Eq. 9, exclusiveMinimum: 0, maximum: 1000000.0, type: number}
      constrained_exploited_above:
        description: the same for the constrained optimum alone; null is as above
        anyOf:
        - {minimum: 0, type: number}
        - {type: 'null'}
      trophic_levels:
        description: or original
        enum: [among_survivors, original]
        type: string
      cost_price_limits:
        description: part C's own highest prices, of basal species and consumers
        anyOf:
        - items: {exclusiveMinimum: 0, maximum: 1000000.0, type: number}
          maxItems: 2
          minItems: 2
          type: array
        - {type: 'null'}
      cost_basal_limitation:
        description: part C's basal -a_ii is 1; or random, from 0 to 1
        enum: [fixed, random]
        type: string
      unfished_webs:
        description: of part C's species, links and constrained columns; or counted
        enum: [left_out, counted]
        type: string
      top_predator_ban:
        description: 'or all: how many must go unfished to count as a ban'
        enum: [any, all]
        type: string
      ratio_groups:
        description: the webs behind part B's revenue ratios of 86% and 74%; or regrouped
        enum: [as_worded, regrouped]
        type: string
      alternatives:
        additionalProperties:
          items: {}
          type: array
        type: object
      open_choices:
        additionalProperties:
          anyOf:
          - properties:
              reason: {type: string}
              options:
                anyOf:
                - items: {}
                  type: array
                - {type: 'null'}
              range:
                anyOf:
                - properties:
                    low:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    high:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    log: {type: boolean}
                    whole: {type: boolean}
                  type: object
                  additionalProperties: false
                - {type: 'null'}
            type: object
            additionalProperties: false
          - {type: 'null'}
        type: object
      screening_replicates:
        anyOf:
        - &id007 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id007
          type: object
      replicates:
        description: webs per column (three_species), and per part (six_species)
        anyOf:
        - &id008 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id008
          type: object
      readings:
        patternProperties:
          ^[a-z][a-z0-9_]*$:
            anyOf:
            - {additionalProperties: true, type: object}
            - {type: 'null'}
        type: object
    additionalProperties: false
  zhang2016:
    description: Zhang, Chen & Ren (2016)
    type: object
    properties:
      n_species: {minimum: 2, maximum: 100, type: integer}
      min_asymptotic_size: {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
      max_asymptotic_size: {description: of the target, minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
      maturation_ratio: {exclusiveMinimum: 0, exclusiveMaximum: 1, type: number}
      beta: {description: preferred predator-prey mass ratio, minimum: 1.0e-20, maximum: 1000000000000.0,
        type: number}
      sigma: {description: the width of that preference, minimum: 0.01, maximum: 20, type: number}
      max_intake_coef: {exclusiveMinimum: 0, type: number}
      metabolism_coef: {minimum: 0, type: number}
      recruitment_scale: {exclusiveMinimum: 0, type: number}
      target_beta:
        anyOf:
        - {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
        - {type: 'null'}
      target_sigma:
        anyOf:
        - {minimum: 0.01, maximum: 20, type: number}
        - {type: 'null'}
      recompute_search_coef: {type: boolean}
      target_index:
        anyOf:
        - {minimum: 0, type: integer}
        - {type: 'null'}
      n_bins: {minimum: 10, maximum: 2000, type: integer}
      egg_size: {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
      max_size:
        anyOf:
        - {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
        - {type: 'null'}
      resource_min_size: {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
      resource_cutoff: {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
      resource_rate_coef: {exclusiveMinimum: 0, type: number}
      resource_capacity_coef: {exclusiveMinimum: 0, type: number}
      resource_exponent:
        anyOf:
        - {exclusiveMinimum: 0, maximum: 5, type: number}
        - {type: 'null'}
      intake_exponent: {exclusiveMinimum: 0, maximum: 5, type: number}
      metabolism_exponent: {exclusiveMinimum: 0, maximum: 5, type: number}
      search_exponent: {exclusiveMinimum: 0, maximum: 5, type: number}
      assimilation: {minimum: 0, exclusiveMinimum: 0, maximum: 1, type: number}
      background_mortality_coef: {minimum: 0, maximum: 1000000.0, type: number}
      design_feeding_level: {exclusiveMinimum: 0, exclusiveMaximum: 1, type: number}
      reproductive_efficiency: {minimum: 0, maximum: 1, type: number}
      dt: {minimum: 1.0e-06, maximum: 1, type: number}
      burn_in_years: {minimum: 1, maximum: 100000.0, type: number}
      effort: {description: fishing mortality on the target, minimum: 0, maximum: 1000000.0, type: number}
      knife_edge_size: {description: the smallest fish caught, minimum: 0, type: number}
      bycatch: {minimum: 0, maximum: 1000000.0, type: number}
      depletion_level: {description: share of the pristine SSB at which the fishery closes, exclusiveMinimum: 0,
        exclusiveMaximum: 1, type: number}
      fishing_years:
        anyOf:
        - {minimum: 0, maximum: 100000.0, type: number}
        - {type: 'null'}
      closure_years: {minimum: 1, maximum: 100000.0, type: number}
      pulse_effort: {minimum: 0, maximum: 1000000.0, type: number}
      pulse_years: {minimum: 0, maximum: 100000.0, type: number}
      pulse_knife_edge_size: {minimum: 0, type: number}
      pulse_max_size:
        anyOf:
        - {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
        - {type: 'null'}
      pulse_species:
        enum: [non_target, large, forage, all]
        type: string
      forage_size: {description: divides small fish and species from large ones, minimum: 1.0e-20, maximum: 1000000000000.0,
        type: number}
      species_range:
        description: from here on, the five experiments
        items: {minimum: 2, maximum: 100, type: integer}
        maxItems: 2
        minItems: 2
        type: array
      species_range_top:
        description: the largest species of that experiment; null is the size above
        anyOf:
        - {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
        - {type: 'null'}
      species_above_target: {description: larger species that continue the ladder, minimum: 0, maximum: 10,
        type: integer}
      target_sizes:
        items: {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
        type: array
      target_betas:
        items: {minimum: 1.0e-20, maximum: 1000000000000.0, type: number}
        type: array
      bycatch_rates:
        description: as a share of the effort
        items: {minimum: 0, maximum: 1000000.0, type: number}
        type: array
      recovered_at:
        description: 'or 80: the percentage of the pristine SSB that the claims use'
        enum: [50, 80]
        type: integer
      alternatives:
        additionalProperties:
          items: {}
          type: array
        type: object
      open_choices:
        additionalProperties:
          anyOf:
          - properties:
              reason: {type: string}
              options:
                anyOf:
                - items: {}
                  type: array
                - {type: 'null'}
              range:
                anyOf:
                - properties:
                    low:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    high:
                      anyOf:
                      - {type: number}
                      - items: {type: number}
                        type: array
                    log: {type: boolean}
                    whole: {type: boolean}
                  type: object
                  additionalProperties: false
                - {type: 'null'}
            type: object
            additionalProperties: false
          - {type: 'null'}
        type: object
      screening_replicates:
        anyOf:
        - &id009 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id009
          type: object
      replicates:
        anyOf:
        - &id010 {minimum: 10, maximum: 100000000, type: integer}
        - additionalProperties: *id010
          type: object
      readings:
        patternProperties:
          ^[a-z][a-z0-9_]*$:
            anyOf:
            - {additionalProperties: true, type: object}
            - {type: 'null'}
        type: object
    additionalProperties: false
additionalProperties: false
