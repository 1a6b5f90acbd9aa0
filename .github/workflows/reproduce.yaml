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
    strategy:
      fail-fast: false
      matrix:
        # The supported versions. .ci/supported-pythons reads this line.
        python: ["3.11", "3.12", "3.13", "3.14", "3.15"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - run: ./run snakemake
      - run: bash .ci/job-summary >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        with:
          name: report-python-${{ matrix.python }}
          path: results/report.html
      # Lints, fails if a committed table changed, and ends with the README's ./run pytest.
      - run: bash .ci/run
