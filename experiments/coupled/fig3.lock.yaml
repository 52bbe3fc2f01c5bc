# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: l1-l1-correlated
  solver: subgradient
  key: 454b50f2de4fe4f54bfe50e4ad27d925
  winner:
    step: 1.0
  iterations: 4000
- instance: l2-l1-correlated
  solver: subgradient
  key: 212c99280eb1c329ae92fca77984dbdd
  winner:
    step: 1.0
  iterations: 4000
