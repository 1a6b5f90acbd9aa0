"""Tables 1 and 2 as printed. The order of the rows is the paper's, as in design.py."""

# d.f., deviance, residual d.f., residual deviance and P; a dash is a blank cell.
TABLE1 = {
    "a": {
        "null": "- - 11 2265 -",
        "noise": "3 0.15 8 2264 0.99",
        "harvest": "2 2264 6 0.03 <0.01",
    },
    "b": {
        "null": "- - 11 2487 -",
        "noise": "3 81 8 2406 <0.01",
        "harvest": "2 1942 6 463 <0.01",
    },
    "c": {
        "null": "- - 5 99 -",
        "noise": "2 0.001 3 99 0.999",
        "harvest": "1 99 2 0.004 <0.01",
    },
}

# b, a, G² and P.
TABLE2 = {
    "target": [
        "0.44 0.06 63.0 <0.01",
        "0.39 0.11 16.0 <0.01",
        "-0.20 0.08 7.1 <0.01",
        "-0.20 0.04 22.1 <0.01",
        "9.19 0.05 18.3 <0.01",
        "0.35 0.20 3.3 0.07",
        "0.04 0.04 1.1 0.29",
        "-0.01 0.04 0.1 0.77",
        "0.26 0.54 0.3 0.61",
        "0.00 0.00 0.0 1.00",
        "0.51 0.06 92.6 <0.01",
        "0.74 0.15 41.2 <0.01",
    ],
    "non_target": [
        "0.44 0.10 22.2 <0.01",
        "0.53 0.05 140.9 <0.01",
        "0.69 0.08 117.9 <0.01",
        "0.33 0.25 1.9 0.17",
        "0.42 0.06 51.9 <0.01",
        "0.35 0.05 67.3 <0.01",
        "0.64 0.13 38.1 <0.01",
        "0.13 0.21 0.4 0.54",
        "0.46 0.21 5.9 0.02",
        "0.28 0.08 13.0 <0.01",
        "-0.30 0.18 3.2 0.07",
        "-0.31 0.20 2.7 0.10",
    ],
}

# d.f. (from the caption), G² and P of the effect between all treatments.
BETWEEN_TREATMENTS = {"target": "11 511.6 <0.01", "non_target": "11 255.4 <0.01"}

CORRECTIONS = {"9.19": ("0.19", "The row's own G² and standard error imply a slope near 0.2.")}

# The Methods equate this fishing mortality of North Sea cod with this harvest ratio.
COD_MORTALITY, COD_HARVEST_RATIO = 0.9, "0.6"
