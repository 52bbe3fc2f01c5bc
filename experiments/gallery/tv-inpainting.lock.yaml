# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: tv-inpainting
  solver: apg-f
  target: 0.01
  data: 393eb3a56677efab5049648835112fae
  key: d1eae372b37682c765c8e4f518b5c175
  winner:
    smoothing: 0.001
  iterations: 1220
- instance: tv-inpainting
  solver: coupled
  target: 0.01
  data: 393eb3a56677efab5049648835112fae
  key: 835517744c8e8b6def899d9a35881ff1
  winner:
    initial_smoothing: 1000.0
  iterations: 660
- instance: tv-inpainting
  solver: hops-f
  target: 0.01
  data: 393eb3a56677efab5049648835112fae
  key: 0b6a3666f7dc3f2eeda1b41c1e8a3df4
  winner:
    stage_length: 100.0
  iterations: 1379
- instance: tv-inpainting
  solver: pd
  target: 0.01
  data: 393eb3a56677efab5049648835112fae
  key: 029750a1d37027c2e135391415d96a3f
  winner:
    step_ratio: 1.0
  iterations: 459
