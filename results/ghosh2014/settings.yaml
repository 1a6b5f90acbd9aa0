# The settings behind the tables in this folder. Usable as a --configfile.
written_by: harvestlab 0.3.0
seed: 1
ghosh2014:
  replicates: {random_systems: 200}
  scope: text
  growth_rate: 2.0
  carrying_capacity: 100.0
  allee_threshold: 20.0
  catchability: 1.0
  chains:
  - - {attack: 0.1, gain: 0.02, mortality: 1.4}
  - - {attack: 0.1, gain: 0.02, mortality: 0.3}
    - {attack: 0.1, gain: 0.05, mortality: 0.2}
  - - {attack: 0.1, gain: 0.02, mortality: 0.3}
    - {attack: 0.1, gain: 0.05, mortality: 0.2}
    - {attack: 0.1, gain: 0.05, mortality: 0.55}
  - - {attack: 0.1, gain: 0.02, mortality: 0.3}
    - {attack: 0.1, gain: 0.05, mortality: 0.2}
    - {attack: 0.1, gain: 0.05, mortality: 0.2}
    - {attack: 0.1, gain: 0.05, mortality: 0.2}
  rosenzweig_macarthur: {growth_rate: 1.0, carrying_capacity: 100.0, attack: 1.0, half_saturation: 20.0,
    gain: 0.5, mortality: 0.2}
  holling_tanner: {growth_rate: 1.0, carrying_capacity: 100.0, attack: 1.0, half_saturation: 10.0, predator_growth_rate: 0.1,
    predators_per_prey: 1.0}
  random_spread: 2.0
  map_points: 150
  time_step: 0.025
  readings:
    printed: {}
    reconstructed: {scope: abstract}
