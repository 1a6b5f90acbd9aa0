"""The paper against itself: proven errors, probable damage in our copy, and open questions."""

from functools import partial

from harvestlab.replication import Scorecard

from . import design
from .published import REPLICATES, quoted_number, table3_number

IN_WORDS = [
    (
        "Table 3",
        "The headings of parts A and B are swapped, and C's follows B's",
        "The Results put self-limitation in B and C, and their 9 and 55 webs without extinction "
        "are those of A and B. We follow the Results.",
    ),
    (
        "Results",
        'Fished species and levels are said to range "from 1 to 3 and 1 to 2"',
        "Part B has webs with 4 fished levels and 5 fished species. Those ranges fit part A.",
    ),
    (
        "Results",
        "C2 is listed as having an unfished predator",
        "The Methods and Table 1 both define C2 as having no predator.",
    ),
    (
        "Results",
        "The ratio of 91% is called unconstrained over constrained",
        "The Methods say that the former is never the smaller, so it is the other way up.",
    ),
    (
        "Methods",
        "Two definitions of aᵢⱼ have opposite indices",
        "One is the effect of j on i, as in Eq. 1, which we follow. The other is that of i on j.",
    ),
    (
        "Methods",
        "Feeding links are given aᵢⱼ = aⱼᵢ, and both omnivory coefficients one sign",
        "The Methods also make the effect on the prey negative and that on the predator positive. "
        "We take equal sizes and opposite signs.",
    ),
]
PROBABLE_DAMAGE = [
    ("Eq. 2", "The matrix form lacks a minus sign", "The line above it has one."),
    ("Eq. 8", "The growth rate is written r₁", "It means rⱼ."),
    ("Methods", "The chain's −aᵢⱼ is drawn for i > j", "It means i < j."),
    ("Table 2", "C8's third effort is blank", "Its predator is present, so it should be 0."),
    (
        "Table 3A",
        "The last column ends in 2.44 and 1000",
        "Its average and its sum have each moved up a row. We put them back.",
    ),
    (
        "Table 3C",
        "Exploited levels has 12 webs in its last row, and an average of 2",
        "The 12 unfished webs belong in row 0, and the counts give an average of 1.271.",
    ),
]


def errata(scorecard: Scorecard) -> None:
    _table3(scorecard)
    _part_b_ratios(scorecard)
    _cost_of_the_constraint(scorecard)
    for row in IN_WORDS:
        scorecard.erratum(*row)
    for row in PROBABLE_DAMAGE:
        scorecard.damage(*row)
    _questions(scorecard)


def _counts(part: str, quantity: str) -> list[int]:
    return [int(table3_number(part, quantity, row).text) for row in design.TABLE3_ROWS]


def _table3(scorecard: Scorecard) -> None:
    for part, quantity in (("A", "initial_links"), ("C", "exploited_species")):
        scorecard.erratum(
            f"Table 3{part}",
            f"{design.TABLE3_QUANTITIES[quantity]} does not count {REPLICATES} webs",
            f"The column sums to {sum(_counts(part, quantity))}.",
        )
    scorecard.erratum(
        "Table 3B",
        f"{_counts('B', 'initial_links')[0]} webs start with three links",
        "The Results say that four consumers need at least four. The column's average confirms "
        "that it counts from three, so it cannot be right, and we leave it out of the test.",
    )
    scorecard.erratum(
        "Table 3C",
        "Initial links are said to be less 3",
        f"Then {_counts('C', 'initial_links')[0]} webs would have three links, where four are "
        "needed. We take them as less 4, like part A's. The published average omits the offset.",
    )


def _summed_ratios(part: str) -> float:
    """The revenue ratios of a part's webs that lose a species, added up as the text groups them."""
    quoted = partial(quoted_number, part=part)
    all_intentional = quoted("percent_intentional_only")
    others = quoted("percent_both_kinds") + quoted("percent_unintentional_only")
    total = all_intentional * quoted("ratio_if_intentional_only")
    return total + others * quoted("ratio_if_any_unintentional")


def _webs_with_intentional_loss(part: str) -> float:
    quoted = partial(quoted_number, part=part)
    return quoted("percent_intentional_only") + quoted("percent_both_kinds")


def _part_b_ratios(scorecard: Scorecard) -> None:
    quoted = partial(quoted_number, part="B")
    higher, lower = quoted("ratio_if_intentional_only"), quoted("ratio_if_any_unintentional")
    implied = (100 * quoted("percent_no_extinction") + _summed_ratios("B")) / REPLICATES
    webs = _webs_with_intentional_loss("B")
    regrouped = (webs * lower + (REPLICATES - webs) * higher) / REPLICATES
    scorecard.erratum(
        "Results",
        f"Part B's revenue ratios of {higher:.0f}% and {lower:.0f}% do not give its overall "
        f"{quoted('ratio'):.0f}%",
        f"For the groups of webs that the text names, they give {implied:.1f}%, give or take "
        f"0.5. They give {regrouped:.1f}% if the {lower:.0f}% belongs to the {webs:.0f} "
        f"webs with some intentional loss, and the {higher:.0f}% to the rest. That is probably "
        "what was computed, and the fitted reading compares them so.",
    )


def _cost_of_the_constraint(scorecard: Scorecard) -> None:
    # At best, webs with only unintentional losses keep nothing, and ratios were rounded down.
    most_kept = (_summed_ratios("A") + 0.5 * REPLICATES) / _webs_with_intentional_loss("A")
    scorecard.question(
        "Discussion",
        "For which webs does the constraint cost under 20% on average?",
        'It is said of "the large majority of webs where at least some" losses were intentional. '
        f"By the Results, all such webs of part A lose at least {100 - most_kept:.0f}% "
        "on average. Only those whose every loss is intentional are shown to lose under 20%.",
    )


def _questions(scorecard: Scorecard) -> None:
    scorecard.question(
        "Table 3C",
        "Which webs do the constrained columns count?",
        f"Each sums to {sum(_counts('C', 'constrained_exploited_species'))} with 12 unfished webs "
        "in row 0. We take them to omit the 12 that are unfished without the constraint, as the "
        "columns of species and links do.",
    )
    intentional = quoted_number("intentional_if_both", "A")
    unintentional = quoted_number("unintentional_if_both", "A")
    scorecard.question(
        "Results",
        f"Are part A's {intentional} intentional and {unintentional} unintentional losses the "
        "right way round?",
        "Part B's are given in the other order. Our fitted reading agrees with part B's, "
        "and for part A gives about the reverse.",
    )
    scorecard.question(
        "Fig. 1",
        "Which constraint do panels f to j show?",
        "The caption names a ban on fishing top predators, and the Results the constraint that "
        "keeps every species. We follow the Results.",
    )
    scorecard.question(
        "Methods",
        "Are the consumers' death rates drawn from 0 to 1?",
        "Every growth rate is said to be, but a consumer's is also said to be negative.",
    )
    scorecard.question(
        "Methods",
        "Is a₁₂ = a₂₁ a slip for a₂₃ = a₃₂?",
        "The sentence says that it sets the conversion from prey to predator, but a₁₂ and a₂₁ "
        "are the competition between the two prey. The second prey's conversion is given nowhere.",
    )
    scorecard.question(
        "Methods",
        "What are the 2915 types of solution?",
        "We count 665 sets of survivors and fisheries for six species.",
    )
    scorecard.question(
        "Methods",
        "What were the prices of the six-species webs?",
        "They are said only to be random, and to depend on trophic level.",
    )
