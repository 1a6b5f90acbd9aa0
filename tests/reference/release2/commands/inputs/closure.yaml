# An invented scenario: a smaller target, some bycatch, and a pulse of fishing after closure.
n_species: 8
max_asymptotic_size: 20000
knife_edge_size: 500
bycatch: 0.1
pulse_effort: 0.3
pulse_years: 5
