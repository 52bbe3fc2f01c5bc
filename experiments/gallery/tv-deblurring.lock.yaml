# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: tv-deblurring
  solver: apg-f
  target: 0.001
  data: 45a55d98109fc30ba047c66243d9192b
  key: 23ea31eeae0ac4ac4fb20fbc923edcc4
  winner:
    smoothing: 0.01
  iterations: 1119
- instance: tv-deblurring
  solver: coupled
  target: 0.001
  data: 45a55d98109fc30ba047c66243d9192b
  key: a9272717b5fd53496ffa9e9b36780773
  winner:
    initial_smoothing: 1000.0
  iterations: 237
- instance: tv-deblurring
  solver: hops-f
  target: 0.001
  data: 45a55d98109fc30ba047c66243d9192b
  key: 328f73f1e2e19e63f5e13a1713bbec62
  winner:
    stage_length: 30.0
  iterations: 573
- instance: tv-deblurring
  solver: pd
  target: 0.001
  data: 45a55d98109fc30ba047c66243d9192b
  key: d4d0b0967f71bb1071d3a1317fe020d7
  winner:
    step_ratio: 0.01
  iterations: 178
