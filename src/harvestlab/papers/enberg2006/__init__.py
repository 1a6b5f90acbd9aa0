"""Enberg, Fowler & Ranta (2006): management and noise in competitive communities."""
