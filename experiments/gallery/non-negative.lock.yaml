# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: non-negative
  solver: hops-f
  target: 1e-7
  data: 4c2f951fd16f11bb02058597c610b49d
  key: 1c95d81a3376b6026fbd0fc697f7f7e9
  winner:
    stage_length: 300.0
  iterations: 373
- instance: non-negative
  solver: pd
  target: 1e-7
  data: 4c2f951fd16f11bb02058597c610b49d
  key: d2c11e43ad0f8532d838431c5fc59521
  winner:
    step_ratio: 0.00001
  iterations: 305
