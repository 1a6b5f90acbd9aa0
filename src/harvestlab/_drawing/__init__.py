"""The figure style, and drawings that the papers and the commands share."""
