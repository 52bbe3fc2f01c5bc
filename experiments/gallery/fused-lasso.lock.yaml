# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: fused-lasso
  solver: apg-f
  target: 0.001
  data: 042689cd99410245b1901214713467f3
  key: a5be7385e8161e93ff6d5a8a6dd4e496
  winner:
    smoothing: 1e-7
  iterations: 22708
- instance: fused-lasso
  solver: coupled
  target: 0.001
  data: 042689cd99410245b1901214713467f3
  key: 0547ec766493af5470bc53992bae2662
  winner:
    initial_smoothing: 1.0
  iterations: 5654
- instance: fused-lasso
  solver: hops-f
  target: 0.001
  data: 042689cd99410245b1901214713467f3
  key: 8fa422e1d65f8e656a209a27e80ee860
  winner:
    stage_length: 100.0
  iterations: 2341
- instance: fused-lasso
  solver: pd
  target: 0.001
  data: 042689cd99410245b1901214713467f3
  key: 6f2c26a66cbfd74bd006ba972d23a94f
  winner:
    step_ratio: 100000.0
  iterations: 8974
