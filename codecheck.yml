---
# The outputs of `./run snakemake`, listed by docs/refresh.py.
version: https://codecheck.org.uk/spec/config/1.0/
paper:
  title: Replications of Enberg, Fowler & Ranta (2006); Enberg & Kaitala; Matsuda & Abrams (2006); Ghosh, Kar & Legovic (2014); Zhang, Chen & Ren (2016)
manifest:
- file: results/enberg2006/table1.csv
  comment: enberg2006, job tables
- file: results/enberg2006/table2.csv
  comment: enberg2006, job tables
- file: results/enberg2006/between_treatments.csv
  comment: enberg2006, job tables
- file: results/enberg2006/extinctions.csv
  comment: enberg2006, job tables
- file: results/enberg2006/noise.csv
  comment: enberg2006, job tables
- file: results/enberg2006/sampling.csv
  comment: enberg2006, job tables
- file: figures/enberg2006/fig1.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig1_fitted.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig2.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig2_fitted.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig3.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig3_fitted.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig4.png
  comment: enberg2006, job figures
- file: figures/enberg2006/fig4_fitted.png
  comment: enberg2006, job figures
- file: results/enberg2006/scorecard.csv
  comment: enberg2006, job scorecard
- file: results/enberg_kaitala/table1.csv
  comment: enberg_kaitala, job tables
- file: results/enberg_kaitala/extinctions.csv
  comment: enberg_kaitala, job tables
- file: results/enberg_kaitala/paired.csv
  comment: enberg_kaitala, job tables
- file: results/enberg_kaitala/remaining.csv
  comment: enberg_kaitala, job tables
- file: results/enberg_kaitala/sampling.csv
  comment: enberg_kaitala, job tables
- file: figures/enberg_kaitala/fig1.png
  comment: enberg_kaitala, job figures
- file: figures/enberg_kaitala/fig1_fitted.png
  comment: enberg_kaitala, job figures
- file: results/enberg_kaitala/scorecard.csv
  comment: enberg_kaitala, job scorecard
- file: results/matsuda2006/table1.csv
  comment: matsuda2006, job tables
- file: results/matsuda2006/table2.csv
  comment: matsuda2006, job tables
- file: results/matsuda2006/table3.csv
  comment: matsuda2006, job tables
- file: results/matsuda2006/quoted.csv
  comment: matsuda2006, job tables
- file: figures/matsuda2006/fig1.png
  comment: matsuda2006, job figures
- file: figures/matsuda2006/fig1_fitted.png
  comment: matsuda2006, job figures
- file: figures/matsuda2006/frequencies.png
  comment: matsuda2006, job figures
- file: figures/matsuda2006/frequencies_fitted.png
  comment: matsuda2006, job figures
- file: results/matsuda2006/scorecard.csv
  comment: matsuda2006, job scorecard
- file: results/ghosh2014/reference_points.csv
  comment: ghosh2014, job tables
- file: results/ghosh2014/outcomes.csv
  comment: ghosh2014, job tables
- file: results/ghosh2014/cycles.csv
  comment: ghosh2014, job tables
- file: results/ghosh2014/random_systems.csv
  comment: ghosh2014, job tables
- file: figures/ghosh2014/fig1.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/fig2.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/quota.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/starting_stock.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/predator_basin.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/food_chains.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/bifurcations.png
  comment: ghosh2014, job figures
- file: figures/ghosh2014/yield_stability.png
  comment: ghosh2014, job figures
- file: results/ghosh2014/scorecard.csv
  comment: ghosh2014, job scorecard
- file: results/zhang2016/scenarios.csv
  comment: zhang2016, job tables
- file: results/zhang2016/recovery.csv
  comment: zhang2016, job tables
- file: figures/zhang2016/trajectory.png
  comment: zhang2016, job figures
- file: figures/zhang2016/spectra.png
  comment: zhang2016, job figures
- file: figures/zhang2016/departure.png
  comment: zhang2016, job figures
- file: figures/zhang2016/recovery_times.png
  comment: zhang2016, job figures
- file: results/zhang2016/scorecard.csv
  comment: zhang2016, job scorecard
- file: results/scorecard.csv
  comment: audit
- file: results/conclusions.csv
  comment: audit
- file: figures/overview.png
  comment: audit
