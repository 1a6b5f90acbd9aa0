# For the Snakemake workflow catalog. config/README.md explains the settings.
usage:
  mandatory-flags:
    desc: >-
      The workflow needs the harvestlab package, with its compiled kernels. In a clone, `./run
      snakemake` installs it; elsewhere, `pip install` the repository first.
    flags: ""
  software-stack-deployment:
    conda: false
    apptainer: false
    apptainer+conda: false
  report: true
