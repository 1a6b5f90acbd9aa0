"""Matsuda & Abrams (2006): what maximising revenue does to random food webs."""
