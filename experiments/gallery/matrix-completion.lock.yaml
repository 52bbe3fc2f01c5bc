# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: matrix-completion
  solver: hops-f
  target: 0.00001
  data: b5df758a5e71c003bc5bbd4232072468
  key: ddb5d4b7a8fe74f79e53d2ee0e5f7876
  winner:
    stage_length: 100.0
  iterations: 137
- instance: matrix-completion
  solver: pd
  target: 0.00001
  data: b5df758a5e71c003bc5bbd4232072468
  key: 99e73371b761ea6a879f87bdbf77606c
  winner:
    step_ratio: 0.01
  iterations: 72
