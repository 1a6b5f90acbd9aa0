# For the test that every claim can fail. Each of `settings` is laid over `small`.
# They were picked to make claims fail, and enter no result.
small: {replicates: 10, map_points: 20}
settings:
- {allee_threshold: 2}
- {carrying_capacity: 200}
- {carrying_capacity: 200, scope: abstract}
- chains:
  - - {attack: 0.1, gain: 0.2, mortality: 13}
  scope: abstract
