# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: l1-logistic
  solver: hops-f
  target: 1e-6
  data: 12270ef18f4cd38168c7b22540000aea
  key: b3e24972f69f01beb5a52c0100c9de03
  winner:
    stage_length: 300.0
  iterations: 380
- instance: l1-logistic
  solver: pd
  target: 1e-6
  data: 12270ef18f4cd38168c7b22540000aea
  key: 271b2f5f1809263f962ac9d2afc49e59
  winner:
    step_ratio: 1e-7
  iterations: 266
