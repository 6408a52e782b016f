# For conda and Binder: the environment of `make test` and `make lab`.
name: jetrotor
channels: [conda-forge]
dependencies:
  - python>=3.11,<3.14
  - pip
  - pip:
      - -r locks/dev.txt
      - -e .[book,lab,test]
