# The invented lake's resource, under the names of mizer's arguments.
kappa: 5e6
w_pp_cutoff: 2
