# Ghosh, Kar & Legovic (2014): Figs. 1 and 2, and the abstract reconstructed.


module ghosh2014_stages:
    snakefile:
        "paper.smk"
    config:
        {"paper": plan.papers["ghosh2014"]}


use rule * from ghosh2014_stages as ghosh2014_*


rule ghosh2014:
    input:
        plan.papers["ghosh2014"].everything,
