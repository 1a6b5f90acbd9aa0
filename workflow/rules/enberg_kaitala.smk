# Enberg & Kaitala: Table 1 and Fig. 1.


module enberg_kaitala_stages:
    snakefile:
        "paper.smk"
    config:
        {"paper": plan.papers["enberg_kaitala"]}


use rule * from enberg_kaitala_stages as enberg_kaitala_*


rule enberg_kaitala:
    input:
        plan.papers["enberg_kaitala"].everything,
