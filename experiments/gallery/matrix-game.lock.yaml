# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: matrix-game
  solver: apg-f
  target: 0.00001
  data: 1792afcabfe6d093571fc64d46cd88f0
  key: 01c91188a846a55b7e08e09d92563f2b
  winner:
    smoothing: 0.0001
  iterations: 12746
- instance: matrix-game
  solver: coupled
  target: 0.00001
  data: 1792afcabfe6d093571fc64d46cd88f0
  key: 6d5546a7dab58cea9d997c21fb465b84
  winner:
    initial_smoothing: 1000.0
  iterations: 2985
- instance: matrix-game
  solver: hops-f
  target: 0.00001
  data: 1792afcabfe6d093571fc64d46cd88f0
  key: 121be14e4395ef30cae4a37faf40ed36
  winner:
    stage_length: 300.0
  iterations: 3010
- instance: matrix-game
  solver: pd
  target: 0.00001
  data: 1792afcabfe6d093571fc64d46cd88f0
  key: f2c406c6fc592bb52a9c319bb4f301fe
  winner:
    step_ratio: 100.0
  iterations: 2688
