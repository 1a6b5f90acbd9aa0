short_title: An invented paper
citation: Invented to show how a paper is audited. Put your paper's reference here.
summary: A logistic stock is harvested at a fixed rate, in a calm and in a noisy environment.

# A claim in score.py names the conclusion that rests on it.
conclusions:
  collapse: {statement: Harder fishing makes a collapse likelier, source: Abstract}

# Captions of the tables that analyse.py returns, and of the figures that plot.py draws.
tables:
  table1: Table 1. The risk of collapse, and the mean yearly catch.
figures:
  fig1: Fig. 1. The risk of collapse against the harvest rate.
