# For conda users. From the repository's root:
#   conda env create -f envs/environment.yaml && conda activate harvestlab && pip install -e .
name: harvestlab
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - c-compiler
  - pip
  - pip:
      - -r requirements.txt
