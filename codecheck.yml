---
# The outputs of `./run snakemake`, listed by docs/refresh.py.
version: https://codecheck.org.uk/spec/config/1.0/
paper:
  title: Replications of Enberg, Fowler & Ranta (2006); Enberg & Kaitala; Matsuda & Abrams (2006); Ghosh, Kar & Legovic (2014); Zhang, Chen & Ren (2016)
manifest:
- file: results/enberg2006/table1.csv
  comment: enberg2006, job analyse
- file: results/enberg2006/table2.csv
  comment: enberg2006, job analyse
- file: results/enberg2006/between_treatments.csv
  comment: enberg2006, job analyse
- file: results/enberg2006/extinctions.csv
  comment: enberg2006, job analyse
- file: results/enberg2006/noise.csv
  comment: enberg2006, job analyse
- file: results/enberg2006/sampling.csv
  comment: enberg2006, job analyse
- file: figures/enberg2006/fig1.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig1_fitted.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig2.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig2_fitted.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig3.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig3_fitted.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig4.png
  comment: enberg2006, job plot
- file: figures/enberg2006/fig4_fitted.png
  comment: enberg2006, job plot
- file: results/enberg2006/scorecard.csv
  comment: enberg2006, job score
- file: results/enberg_kaitala/table1.csv
  comment: enberg_kaitala, job analyse
- file: results/enberg_kaitala/extinctions.csv
  comment: enberg_kaitala, job analyse
- file: results/enberg_kaitala/remaining.csv
  comment: enberg_kaitala, job analyse
- file: results/enberg_kaitala/sampling.csv
  comment: enberg_kaitala, job analyse
- file: figures/enberg_kaitala/fig1.png
  comment: enberg_kaitala, job plot
- file: figures/enberg_kaitala/fig1_fitted.png
  comment: enberg_kaitala, job plot
- file: results/enberg_kaitala/scorecard.csv
  comment: enberg_kaitala, job score
- file: results/matsuda2006/table1.csv
  comment: matsuda2006, job analyse
- file: results/matsuda2006/table2.csv
  comment: matsuda2006, job analyse
- file: results/matsuda2006/table3.csv
  comment: matsuda2006, job analyse
- file: results/matsuda2006/quoted.csv
  comment: matsuda2006, job analyse
- file: figures/matsuda2006/fig1.png
  comment: matsuda2006, job plot
- file: figures/matsuda2006/fig1_fitted.png
  comment: matsuda2006, job plot
- file: figures/matsuda2006/frequencies.png
  comment: matsuda2006, job plot
- file: figures/matsuda2006/frequencies_fitted.png
  comment: matsuda2006, job plot
- file: results/matsuda2006/scorecard.csv
  comment: matsuda2006, job score
- file: results/ghosh2014/reference_points.csv
  comment: ghosh2014, job analyse
- file: results/ghosh2014/outcomes.csv
  comment: ghosh2014, job analyse
- file: results/ghosh2014/cycles.csv
  comment: ghosh2014, job analyse
- file: results/ghosh2014/random_systems.csv
  comment: ghosh2014, job analyse
- file: figures/ghosh2014/fig1.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/fig2.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/quota.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/starting_stock.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/predator_basin.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/food_chains.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/bifurcations.png
  comment: ghosh2014, job plot
- file: figures/ghosh2014/yield_stability.png
  comment: ghosh2014, job plot
- file: results/ghosh2014/scorecard.csv
  comment: ghosh2014, job score
- file: results/zhang2016/scenarios.csv
  comment: zhang2016, job analyse
- file: results/zhang2016/recovery.csv
  comment: zhang2016, job analyse
- file: figures/zhang2016/trajectory.png
  comment: zhang2016, job plot
- file: figures/zhang2016/spectra.png
  comment: zhang2016, job plot
- file: figures/zhang2016/departure.png
  comment: zhang2016, job plot
- file: figures/zhang2016/recovery_times.png
  comment: zhang2016, job plot
- file: results/zhang2016/scorecard.csv
  comment: zhang2016, job score
- file: results/scorecard.csv
  comment: audit, job gather
- file: results/conclusions.csv
  comment: audit, job gather
- file: figures/overview.png
  comment: audit, job overview
