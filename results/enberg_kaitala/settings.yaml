# The settings behind the tables in this folder. Usable as a --configfile.
written_by: harvestlab 0.3.0
seed: 1
enberg_kaitala:
  replicates: {management: 2000}
  species: [4, 6, 8]
  growth_rate: 1.75
  threshold: 1.0e-06
  start_density: null
  assembly_steps: 1000
  management_steps: 1000
  patches: 5
  layout: random
  layout_size: 5.0
  emigration: 0.1
  distance_decay: 0.75
  harvest_range: [0.05, 0.15]
  stocking_range: [0.0, 0.05]
  autocorrelation: 0.8
  bounding: rescale
  harvest_target: most
  stocking_target: least
  harvest_rule: proportional
  stocking_rule: proportional
  cascade: two_or_more
  readings:
    printed: {}
    fitted: {emigration: 0.01, threshold: 0.001, harvest_target: random, stocking_rule: additive, cascade: any}
