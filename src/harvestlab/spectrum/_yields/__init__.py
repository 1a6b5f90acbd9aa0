"""Yield against fishing mortality in a mizer model, and the policies that follow from it."""
