# Zhang, Chen & Ren (2016): five closure experiments, reconstructed from the abstract.


module zhang2016_stages:
    snakefile:
        "paper.smk"
    config:
        {"paper": plan.papers["zhang2016"]}


use rule * from zhang2016_stages as zhang2016_*


rule zhang2016:
    input:
        plan.papers["zhang2016"].everything,
