# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: tv-l1
  solver: apg-f
  target: 1.0
  data: 4dafc7d693048bff3b3ee22e9bafa3b8
  key: 2e0d602b0aa894b06d228621ebfae5ea
  winner:
    smoothing: 0.0001
  iterations: 541
- instance: tv-l1
  solver: coupled
  target: 1.0
  data: 4dafc7d693048bff3b3ee22e9bafa3b8
  key: 58a88c8cde6ed3262b9a4d5a353b1241
  winner:
    initial_smoothing: 10.0
  iterations: 344
- instance: tv-l1
  solver: hops-f
  target: 1.0
  data: 4dafc7d693048bff3b3ee22e9bafa3b8
  key: b173962a568af2f4132f78a5ddbc3485
  winner:
    stage_length: 30.0
  iterations: 333
- instance: tv-l1
  solver: pd
  target: 1.0
  data: 4dafc7d693048bff3b3ee22e9bafa3b8
  key: 8eed54c94cb76cbf9b37637e50fd3794
  winner:
    step_ratio: 1000.0
  iterations: 216
