# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: split
  data: e6e191ceef8fd69321712657d32c9f5c
  key: 2375b17b63b052192d8067165537073b
  winner:
    l1: 0.001
  iterations: 9
  score: 0.0
- instance: split
  solver: fobos
  data: e6e191ceef8fd69321712657d32c9f5c
  key: 7cb25f4a5405947463e6e4bb0f923f64
  winner:
    step: 1.0
  iterations: 3
  score: 0.02357522297155028
