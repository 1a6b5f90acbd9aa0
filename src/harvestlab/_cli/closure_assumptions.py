"""Lists each value that a closure took for granted."""

from collections.abc import Iterable

from harvestlab.spectrum import Scenario, Species
from harvestlab.spectrum._building import for_species
from harvestlab.spectrum._mizer.model import Model
from harvestlab.spectrum._mizer.running import PROTOCOL_KEYS
from harvestlab.spectrum._scenario import Ladder

PULSE_KEYS = {key for key in Scenario.model_fields if key.startswith("pulse_")} | {"forage_size"}
# What it means that a key is None. Any other None has no effect.
BLANK_KEYS = {
    "target_index": "the target is the largest species",
    "max_size": "max_size = 1.1 x the largest asymptotic size",
    "resource_exponent": "resource_exponent = 2 + search_exponent - intake_exponent",
}
BLANK_TRAITS = {
    "max_intake_coef": "h from k_vb",
    "metabolism_coef": "ks = 0.2 h",
    "search_coef": "gamma from design_feeding_level",
    "background_mortality": "z0 from background_mortality_coef",
    "knife_edge_size": "knife_edge_size = w_mat",
    "catchability": "catchability = 1",
}


def _defaults(plan: Scenario, keys: Iterable[str], in_force: Scenario) -> list[str]:
    """Those of `keys` that `plan` does not give, with their values in `in_force`."""
    without_effect = set() if plan.pulse_effort else PULSE_KEYS - {"pulse_effort"}
    assumed = []
    for key in keys:
        if key in plan.model_fields_set or key in without_effect:
            continue
        if (value := getattr(in_force, key)) is not None:
            assumed.append(f"{key} = {_shown(value)}")
        elif key in BLANK_KEYS:
            assumed.append(BLANK_KEYS[key])
    return assumed


def _shown(value: object) -> str:
    return f"{value:g}" if isinstance(value, float) else str(value).lower()


def assumed_for_model(plan: Scenario, model: Model) -> list[str]:
    keys = [key for key in PROTOCOL_KEYS if key != "knife_edge_size"]
    edge = "knife_edge_size" if "knife_edge_size" in plan.model_fields_set else "w_mat"
    gears = f"fishing takes all fish from {edge}, in place of the model's gears"
    return [*_defaults(plan, keys, plan), gears, *model.assumptions]


def assumed_for_early_mizer(
    plan: Scenario, table: dict[str, Species], *, has_matrix: bool
) -> list[str]:
    matrix = [] if has_matrix else ["every interaction = 1"]
    if not table:
        return [*_defaults(plan, Scenario.model_fields, plan), *matrix]
    keys = [k for k in Scenario.model_fields if k not in (*Ladder.model_fields, "knife_edge_size")]
    assumed = _defaults(plan, keys, for_species(plan, len(table)))
    for trait, rule in BLANK_TRAITS.items():
        names = [name for name, one in table.items() if trait not in one.model_fields_set]
        if names and (trait != "knife_edge_size" or trait not in plan.model_fields_set):
            who = "every species" if len(names) == len(table) else " and ".join(names)
            assumed.append(f"{rule} for {who}")
    return [*assumed, *matrix]
