# For the test that every claim can fail. Each of `settings` is laid over `small`.
# They were picked to make claims fail, and enter no result.
small:
  replicates: 600
  species: [4, 6]
  assembly_steps: 200
settings:
- {management_steps: 2}
