"""What a closure depends on. Units are grams and years; the defaults are those of mizer 0.2."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from harvestlab._settings import Count, NonNegative, Number, Positive, Share, Strict, Whole

MAX_SPECIES = 100

Size = Annotated[Number, Field(ge=1e-20, le=1e12)]
Exponent = Annotated[Number, Field(gt=0, le=5)]
Fraction = Annotated[Number, Field(gt=0, lt=1)]
Width = Annotated[Number, Field(ge=0.01, le=20)]
Rate = Annotated[NonNegative, Field(le=1e6)]
Years = Annotated[NonNegative, Field(le=1e5)]


class Ladder(Strict):
    """The keys that build a trait-based community, which a list of species replaces."""

    n_species: Annotated[Count, Field(ge=2, le=MAX_SPECIES)] = 10  # S
    min_asymptotic_size: Size = 10
    max_asymptotic_size: Size = 40_000
    maturation_ratio: Fraction = 0.25  # eta
    beta: Size = 100
    sigma: Width = 1.3
    max_intake_coef: Positive = 30  # h
    metabolism_coef: NonNegative = 4  # k_s
    recruitment_scale: Positive = 50  # k_0
    target_beta: Size | None = None
    target_sigma: Width | None = None
    recompute_search_coef: bool = True


class Biology(Strict):
    target_index: Whole | None = None
    n_bins: Annotated[Count, Field(ge=10, le=2000)] = 100  # K
    egg_size: Size = 0.001
    max_size: Size | None = None
    resource_min_size: Size = 1e-10
    resource_cutoff: Size = 1
    resource_rate_coef: Positive = 4  # r_0
    resource_capacity_coef: Positive = 0.005  # kappa
    resource_exponent: Exponent | None = None  # lambda
    intake_exponent: Exponent = 2 / 3  # n
    metabolism_exponent: Exponent = 0.75  # p
    search_exponent: Exponent = 0.9  # q
    assimilation: Annotated[Share, Field(gt=0)] = 0.6  # alpha
    background_mortality_coef: Rate = 0.6  # z
    design_feeding_level: Fraction = 0.5  # f_0
    reproductive_efficiency: Share = 1  # epsilon
    dt: Annotated[Number, Field(ge=1e-6, le=1)] = 0.1

    burn_in_years: Annotated[Years, Field(ge=1)] = 200


class Fishing(Strict):
    """The keys that matter only once fishing starts."""

    effort: Rate = 1
    knife_edge_size: NonNegative = 1000
    bycatch: Rate = 0
    depletion_level: Fraction = 0.1
    fishing_years: Years | None = None
    closure_years: Annotated[Years, Field(ge=1)] = 100
    pulse_effort: Rate = 0
    pulse_years: Years = 5
    pulse_knife_edge_size: NonNegative = 10
    pulse_max_size: Size | None = None
    pulse_species: Literal["non_target", "large", "forage", "all"] = "non_target"
    forage_size: Size = 1000


class Scenario(Fishing, Biology, Ladder):
    """A community and its fishery. docs/closure.md explains each key.

    Examples
    --------
    >>> from harvestlab import spectrum
    >>> spectrum.Scenario(n_species=20, bycatch=0.1).effort
    1
    """

    @model_validator(mode="after")
    def _check_order(self) -> Self:
        if self.min_asymptotic_size >= self.max_asymptotic_size:
            raise ValueError("min_asymptotic_size should be below max_asymptotic_size")
        return self


# For a list of species, these are mizer's defaults in place of the ones above.
SPECIES_LIST_DEFAULTS = {
    "resource_cutoff": 10.0,
    "resource_rate_coef": 10.0,
    "resource_capacity_coef": 1e11,
    "metabolism_exponent": 0.7,
    "search_exponent": 0.8,
    "design_feeding_level": 0.6,
}


class Species(Strict):
    """One species' traits. Those left as None are derived from the others.

    Parameters
    ----------
    asymptotic_size, maturation_size : float
        In grams.
    beta, sigma : float
        The preferred ratio of its own mass to its prey's, and the width of that preference.
    max_recruitment : float or None
        Recruits per year. None means no limit.
    growth_rate_k, max_intake_coef : float, optional
        Von Bertalanffy's growth rate, and h. One of the two is needed.
    metabolism_coef, search_coef, background_mortality : float, optional
        k_s, gamma, and the yearly mortality from causes other than predation and fishing.
    knife_edge_size : float, optional
        The least size that is caught: by default, the maturation size.
    catchability : float
        Multiplies the scenario's effort.

    Examples
    --------
    >>> from harvestlab import spectrum
    >>> cod = spectrum.Species(
    ...     asymptotic_size=40_000, maturation_size=1600, beta=66, sigma=1.3,
    ...     max_recruitment=8e9, growth_rate_k=0.2,
    ... )
    >>> cod.catchability
    1
    """

    asymptotic_size: Size  # W
    maturation_size: Size
    beta: Size
    sigma: Width
    max_recruitment: Positive | None
    growth_rate_k: Positive | None = None
    max_intake_coef: Positive | None = None  # h
    metabolism_coef: NonNegative | None = None  # k_s
    search_coef: Positive | None = None  # gamma
    background_mortality: Rate | None = None
    knife_edge_size: NonNegative | None = None
    catchability: Rate = 1

    @model_validator(mode="after")
    def _check_traits(self) -> Self:
        if self.maturation_size >= self.asymptotic_size:
            raise ValueError("the maturation size should be below the asymptotic size")
        if self.growth_rate_k is None and self.max_intake_coef is None:
            raise ValueError("needs a growth rate (k_vb) or a maximum intake (h)")
        return self
