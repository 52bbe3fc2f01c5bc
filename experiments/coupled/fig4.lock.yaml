# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: maxcut-l1
  solver: subgradient
  key: 05bef92d3a2b3f4be84ab1285c22b83b
  winner:
    step: 1.0
  iterations: 2000
- instance: maxcut-l2
  solver: subgradient
  key: 7606fd0668c0347f7ada701c9a56714b
  winner:
    step: 1.0
  iterations: 2000
