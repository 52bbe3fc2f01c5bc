# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: chebyshev-regression
  solver: apg-f
  target: 0.0001
  data: 3ffd8ed44f6f1f74c7eb021e59f86ddf
  key: 577908a3fe1f48219646359abb432340
  winner:
    smoothing: 0.001
  iterations: 523
- instance: chebyshev-regression
  solver: coupled
  target: 0.0001
  data: 3ffd8ed44f6f1f74c7eb021e59f86ddf
  key: 0f7001d1a346d32daa61d0dd9a78edf8
  winner:
    initial_smoothing: 1000.0
  iterations: 3137
- instance: chebyshev-regression
  solver: hops-f
  target: 0.0001
  data: 3ffd8ed44f6f1f74c7eb021e59f86ddf
  key: 83acabf2f905423af8d0be927db2b2a7
  winner:
    stage_length: 100.0
  iterations: 901
- instance: chebyshev-regression
  solver: pd
  target: 0.0001
  data: 3ffd8ed44f6f1f74c7eb021e59f86ddf
  key: 3c6eb19aa6d2fdcd9acf030de616d5de
  winner:
    step_ratio: 100.0
  iterations: 7034
