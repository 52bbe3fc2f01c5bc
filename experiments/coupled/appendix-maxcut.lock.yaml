# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: maxcut-l1
  solver: subgradient
  key: cf4d19b095fbeadc566727199c5b1ea8
  winner:
    step: 10.0
  iterations: 2000
- instance: maxcut-l2
  solver: subgradient
  key: 0bcd33f8d9054d95cd3c597a835dcb1c
  winner:
    step: 10.0
  iterations: 2000
