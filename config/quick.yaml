# Everything, with few replicates. It writes to quick/ and leaves the committed results alone.
output: quick
pdf_figures: false
other_seeds: 2
enberg2006:
  replicates: 100
enberg_kaitala:
  replicates: 100
matsuda2006:
  replicates: {three_species: 400, six_species: 100}
ghosh2014:
  replicates: 20
  map_points: 50
zhang2016:
  species_range: [2, 10]
