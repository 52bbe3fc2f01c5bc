# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: lasso
  solver: hops-f
  target: 1e-7
  data: 32a8ae80c9233f3d16b911ad431dac1f
  key: a8a7a835712c970509f6d0ed86b32db0
  winner:
    stage_length: 300.0
  iterations: 390
- instance: lasso
  solver: pd
  target: 1e-7
  data: 32a8ae80c9233f3d16b911ad431dac1f
  key: fb43efeca851191daf05777bf721c966
  winner:
    step_ratio: 0.00001
  iterations: 307
