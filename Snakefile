# Regenerates five papers on harvesting in fish communities. Start with `./run snakemake`.


include: "workflow/Snakefile"


# An included file cannot set the default target.
rule default:
    default_target: True
    input:
        rules.all.input,
