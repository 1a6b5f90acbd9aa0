name: Reproduce
on:
  push:
  pull_request:
  schedule:
    - cron: "0 4 1 * *"  # monthly, to notice if the pinned environment stops installing
permissions:
  contents: read
jobs:
  reproduce:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: ./run snakemake
      - uses: actions/upload-artifact@v4
        with:
          name: report
          path: results/report.html
      # Lints, fails if a committed table changed, and ends with the README's ./run pytest.
      - run: bash .ci/run
