"""Pólya's urn, one ball at a time."""

import numpy as np


def totals(outcomes, counts, uniform):
    found = []
    for numbers in uniform:
        balls = np.repeat(np.arange(len(counts)), counts).tolist()
        for number in numbers:
            balls.append(balls[int(number * len(balls))])
        found.append(np.asarray(outcomes)[balls[sum(counts) :]].sum(axis=0))
    return np.array(found)
