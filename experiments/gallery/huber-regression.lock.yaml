# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: huber-regression
  solver: hops-f
  target: 0.00001
  data: 6bc189ed1e6febf32ed897e4b0450fe0
  key: 8df798b071c12338319cb2e40c798472
  winner:
    stage_length: 300.0
  iterations: 409
- instance: huber-regression
  solver: pd
  target: 0.00001
  data: 6bc189ed1e6febf32ed897e4b0450fe0
  key: 725d79eae80e19ebed855a0de8b87bc6
  winner:
    step_ratio: 1e-8
  iterations: 309
