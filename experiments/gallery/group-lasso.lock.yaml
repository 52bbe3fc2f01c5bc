# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: group-lasso
  solver: hops-f
  target: 1e-6
  data: 821b1f18421153b395f91181decf5d4e
  key: 044d1872c869bf5e02452e852ac429fb
  winner:
    stage_length: 300.0
  iterations: 371
- instance: group-lasso
  solver: pd
  target: 1e-6
  data: 821b1f18421153b395f91181decf5d4e
  key: 7c968a9643ff75e1b0c53935bbe60bed
  winner:
    step_ratio: 1e-6
  iterations: 194
