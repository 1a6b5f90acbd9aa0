---
# The outputs of `./run snakemake`, listed by docs/refresh.py.
version: https://codecheck.org.uk/spec/config/1.0/
manifest:
- file: results/scorecard.csv
  comment: The audit
- file: figures/overview.png
  comment: The audit
- file: results/enberg2006/table1.csv
  comment: 'Enberg, Fowler & Ranta (2006): table1'
- file: results/enberg2006/table2.csv
  comment: 'Enberg, Fowler & Ranta (2006): table2'
- file: results/enberg2006/between_treatments.csv
  comment: 'Enberg, Fowler & Ranta (2006): between_treatments'
- file: results/enberg2006/extinctions.csv
  comment: 'Enberg, Fowler & Ranta (2006): extinctions'
- file: results/enberg2006/noise.csv
  comment: 'Enberg, Fowler & Ranta (2006): noise'
- file: results/enberg2006/sampling.csv
  comment: 'Enberg, Fowler & Ranta (2006): sampling'
- file: results/enberg2006/scorecard.csv
  comment: The audit
- file: figures/enberg2006/fig1.png
  comment: 'Enberg, Fowler & Ranta (2006): fig1, printed reading'
- file: figures/enberg2006/fig1_fitted.png
  comment: 'Enberg, Fowler & Ranta (2006): fig1, fitted reading'
- file: figures/enberg2006/fig2.png
  comment: 'Enberg, Fowler & Ranta (2006): fig2, printed reading'
- file: figures/enberg2006/fig2_fitted.png
  comment: 'Enberg, Fowler & Ranta (2006): fig2, fitted reading'
- file: figures/enberg2006/fig3.png
  comment: 'Enberg, Fowler & Ranta (2006): fig3, printed reading'
- file: figures/enberg2006/fig3_fitted.png
  comment: 'Enberg, Fowler & Ranta (2006): fig3, fitted reading'
- file: figures/enberg2006/fig4.png
  comment: 'Enberg, Fowler & Ranta (2006): fig4, printed reading'
- file: figures/enberg2006/fig4_fitted.png
  comment: 'Enberg, Fowler & Ranta (2006): fig4, fitted reading'
- file: results/enberg_kaitala/table1.csv
  comment: 'Enberg & Kaitala: table1'
- file: results/enberg_kaitala/extinctions.csv
  comment: 'Enberg & Kaitala: extinctions'
- file: results/enberg_kaitala/remaining.csv
  comment: 'Enberg & Kaitala: remaining'
- file: results/enberg_kaitala/sampling.csv
  comment: 'Enberg & Kaitala: sampling'
- file: results/enberg_kaitala/scorecard.csv
  comment: The audit
- file: figures/enberg_kaitala/fig1.png
  comment: 'Enberg & Kaitala: fig1, printed reading'
- file: figures/enberg_kaitala/fig1_fitted.png
  comment: 'Enberg & Kaitala: fig1, fitted reading'
- file: results/matsuda2006/table1.csv
  comment: 'Matsuda & Abrams (2006): table1'
- file: results/matsuda2006/table2.csv
  comment: 'Matsuda & Abrams (2006): table2'
- file: results/matsuda2006/table3.csv
  comment: 'Matsuda & Abrams (2006): table3'
- file: results/matsuda2006/quoted.csv
  comment: 'Matsuda & Abrams (2006): quoted'
- file: results/matsuda2006/scorecard.csv
  comment: The audit
- file: figures/matsuda2006/fig1.png
  comment: 'Matsuda & Abrams (2006): fig1, printed reading'
- file: figures/matsuda2006/fig1_fitted.png
  comment: 'Matsuda & Abrams (2006): fig1, fitted reading'
- file: figures/matsuda2006/frequencies.png
  comment: 'Matsuda & Abrams (2006): frequencies, printed reading'
- file: figures/matsuda2006/frequencies_fitted.png
  comment: 'Matsuda & Abrams (2006): frequencies, fitted reading'
- file: results/ghosh2014/reference_points.csv
  comment: 'Ghosh, Kar & Legovic (2014): reference_points'
- file: results/ghosh2014/outcomes.csv
  comment: 'Ghosh, Kar & Legovic (2014): outcomes'
- file: results/ghosh2014/cycles.csv
  comment: 'Ghosh, Kar & Legovic (2014): cycles'
- file: results/ghosh2014/random_systems.csv
  comment: 'Ghosh, Kar & Legovic (2014): random_systems'
- file: results/ghosh2014/scorecard.csv
  comment: The audit
- file: figures/ghosh2014/fig1.png
  comment: 'Ghosh, Kar & Legovic (2014): fig1, printed reading'
- file: figures/ghosh2014/fig2.png
  comment: 'Ghosh, Kar & Legovic (2014): fig2, printed reading'
- file: figures/ghosh2014/quota.png
  comment: 'Ghosh, Kar & Legovic (2014): quota, printed reading'
- file: figures/ghosh2014/starting_stock.png
  comment: 'Ghosh, Kar & Legovic (2014): starting_stock, reconstructed reading'
- file: figures/ghosh2014/predator_basin.png
  comment: 'Ghosh, Kar & Legovic (2014): predator_basin, reconstructed reading'
- file: figures/ghosh2014/food_chains.png
  comment: 'Ghosh, Kar & Legovic (2014): food_chains, reconstructed reading'
- file: figures/ghosh2014/bifurcations.png
  comment: 'Ghosh, Kar & Legovic (2014): bifurcations, reconstructed reading'
- file: figures/ghosh2014/yield_stability.png
  comment: 'Ghosh, Kar & Legovic (2014): yield_stability, reconstructed reading'
- file: results/zhang2016/scenarios.csv
  comment: 'Zhang, Chen & Ren (2016): scenarios'
- file: results/zhang2016/recovery.csv
  comment: 'Zhang, Chen & Ren (2016): recovery'
- file: results/zhang2016/scorecard.csv
  comment: The audit
- file: figures/zhang2016/trajectory.png
  comment: 'Zhang, Chen & Ren (2016): trajectory, reconstructed reading'
- file: figures/zhang2016/spectra.png
  comment: 'Zhang, Chen & Ren (2016): spectra, reconstructed reading'
- file: figures/zhang2016/departure.png
  comment: 'Zhang, Chen & Ren (2016): departure, reconstructed reading'
- file: figures/zhang2016/recovery_times.png
  comment: 'Zhang, Chen & Ren (2016): recovery_times, reconstructed reading'
