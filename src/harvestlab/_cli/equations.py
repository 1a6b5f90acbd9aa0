"""Each command's equation and signs, as its help and its answer state them."""

COMMUNITY = "N_i <- (1 - h_i) N_i exp(r_i (1 - sum_j alpha_ij N_j / K_i))"
COMMUNITY_SIGNS = (
    "alpha_ij is the effect of the column's species j on the row's species i, and positive means "
    "harm. h is the share harvested each step, and is negative for stocking."
)
LOTKA_VOLTERRA = "dn_i/dt = n_i (r_i + sum_j a_ij n_j)"
LOTKA_VOLTERRA_SIGNS = (
    f"The file has r and a of {LOTKA_VOLTERRA}, where a_ij is the effect of the column's species j "
    "on the row's species i, and negative means harm. It was converted by alpha_ij = -a_ij and "
    "K_i = r_i, which keeps every equilibrium. h is the share harvested each step, and is negative "
    "for stocking."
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

TODAYS_MIZER = "mizer 3.2.1"
EARLY_MIZER = "mizer 0.2"
USUAL_RECRUITMENT = "Beverton-Holt recruitment"
_UNITS = "units are grams and years. Predators are the interaction matrix's rows."
CLOSURE_SIGNS = f"{_UNITS} Effort is the mortality F. SSB is all fish from their maturation size."
_GEARS = f"{_UNITS} F is effort x catchability x selectivity, summed over gears"
PROJECT_SIGNS = (
    f"{_GEARS}, and a year's effort holds until the next year. SSB is weighted by maturity."
)
SEASONAL_SIGNS = f"{_GEARS}, and effort changes within a year. SSB is weighted by maturity."
YIELDS_SIGNS = (
    f"{_UNITS} F is the fishing mortality of a species' most exposed size, and scales the pattern "
    "over sizes that its gears have today. SSB is weighted by maturity."
)


def spectrum(
    version: str, *, recruitment: str = USUAL_RECRUITMENT, has_diffusion: bool = False
) -> str:
    change, rates = "dN/dt + d(g N)/dw", "growth g"
    if has_diffusion:
        change, rates = f"{change} - d2(D N)/dw2 / 2", "growth g, diffusion D"
    return (
        f"{change} = -(predation + background + F) N, for the numbers N per gram at mass w, with "
        f"{rates} and {recruitment}, by the conventions of {version}"
    )
