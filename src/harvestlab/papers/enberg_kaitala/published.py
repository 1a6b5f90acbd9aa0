"""Table 1 as printed: percentages of cascades, by community size, in the order of design.py."""

REPLICATES = 100

TABLE1 = {
    4: "0 16 0 2",
    6: "1 17 0 17",
    8: "1 37 2 29",
}
