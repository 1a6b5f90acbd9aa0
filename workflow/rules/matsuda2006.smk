# Matsuda & Abrams (2006): Tables 1 to 3, Fig. 1.


module matsuda2006_stages:
    snakefile:
        "paper.smk"
    config:
        {"paper": plan.papers["matsuda2006"]}


use rule * from matsuda2006_stages as matsuda2006_*


rule matsuda2006:
    input:
        plan.papers["matsuda2006"].everything,
