# This paper's settings, with their defaults. config/README.md says how to change them.

replicates: 200  # random cycling systems of each model
scope: text  # sections 2 and 3; or abstract, for the sections that our copy lacks
growth_rate: 2  # r
carrying_capacity: 100  # K
allee_threshold: 20  # L
catchability: 1  # q
chains:  # the consumers of each food chain, from the bottom up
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
rosenzweig_macarthur:
  growth_rate: 1
  carrying_capacity: 100
  attack: 1
  half_saturation: 20
  gain: 0.5
  mortality: 0.2
holling_tanner:
  growth_rate: 1
  carrying_capacity: 100
  attack: 1
  half_saturation: 10
  predator_growth_rate: 0.1
  predators_per_prey: 1
random_spread: 2  # a random system's parameters are within this factor of the above
map_points: 150  # along each axis of a basin or bifurcation map
time_step: 0.025  # of the integrator behind those maps
readings:
  printed: {}
  reconstructed:
    scope: abstract
alternatives:
  growth_rate: [1.9]
  carrying_capacity: [95]
  chains:
    - [[{attack: 0.1, gain: 0.02, mortality: 1.3}]]
  rosenzweig_macarthur: [{half_saturation: 10}]
  holling_tanner: [{half_saturation: 5}]
  random_spread: [4]
  time_step: [0.0125]
