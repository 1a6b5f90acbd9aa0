"""The multispecies model of mizer 3.2.1, written from its equations. docs/mizer.md gives them."""
