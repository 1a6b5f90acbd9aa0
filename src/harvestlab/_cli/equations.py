"""Each command's equation and signs, as its help and its answer state them."""

COMMUNITY = "N_i <- (1 - h_i) N_i exp(r_i (1 - sum_j alpha_ij N_j / K_i))"
COMMUNITY_SIGNS = (
    "alpha_ij is the effect of the column's species j on the row's species i, and positive means "
    "harm. h is the share harvested each step, and is negative for stocking."
)

FOODWEB = "dn_i/dt = n_i (r_i + sum_j a_ij n_j - q_i e_i); revenue = sum_i (p_i q_i n_i - c_i) e_i"
FOODWEB_SIGNS = (
    "a_ij is the effect of the column's species j on the row's species i, and negative means harm."
)

GROWTH = {
    "logistic": "dx/dt = r x (1 - x/K) - catch",
    "paper": "dx/dt = r x (1 - x/K) (x/L - 1) - catch",
    "unscaled": "dx/dt = r x (1 - x/K) (1 - L/x) - catch",
}
STOCK_SIGNS = "every parameter is positive. The catch is q e x under an effort e, or else a quota."
