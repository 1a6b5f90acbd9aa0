$schema: https://json-schema.org/draft/2020-12/schema
description: Changes to the default settings. docs/refresh.py writes this file.
type: object
properties:
  papers:
    anyOf:
    - items: {pattern: '^[^{}]+$', type: string}
      minItems: 1
      type: array
    - {type: string}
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
additionalProperties:
  description: The section of the paper of this name
  type: object
  properties:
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
      - {minimum: 10, maximum: 100000000, type: integer}
      - additionalProperties: {minimum: 10, maximum: 100000000, type: integer}
        type: object
    replicates:
      anyOf:
      - {minimum: 10, maximum: 100000000, type: integer}
      - additionalProperties: {minimum: 10, maximum: 100000000, type: integer}
        type: object
    readings:
      patternProperties:
        ^[a-z][a-z0-9_]*$:
          anyOf:
          - {additionalProperties: true, type: object}
          - {type: 'null'}
      type: object
