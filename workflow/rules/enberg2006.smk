# Enberg, Fowler & Ranta (2006): Tables 1 and 2, Figs. 1 to 4.


module enberg2006_stages:
    snakefile:
        "paper.smk"
    config:
        {"paper": plan.papers["enberg2006"]}


use rule * from enberg2006_stages as enberg2006_*


rule enberg2006:
    input:
        plan.papers["enberg2006"].everything,
