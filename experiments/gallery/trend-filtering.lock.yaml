# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: trend-filtering
  solver: apg-f
  target: 0.01
  data: 86f061eb679fbe3a06284079489ca732
  key: 521494b9c202b8413078bfffbfb3cbb6
  winner:
    smoothing: 0.0001
  iterations: 15286
- instance: trend-filtering
  solver: coupled
  target: 0.01
  data: 86f061eb679fbe3a06284079489ca732
  key: f47c2b1c0e8d0fde48e6e13b57c18811
  winner:
    initial_smoothing: 1000.0
  iterations: 3933
- instance: trend-filtering
  solver: hops-f
  target: 0.01
  data: 86f061eb679fbe3a06284079489ca732
  key: 9dd6b15c76efbffb21e96abc1bde7eb5
  winner:
    stage_length: 1000.0
  iterations: 19162
- instance: trend-filtering
  solver: pd
  target: 0.01
  data: 86f061eb679fbe3a06284079489ca732
  key: 15155f4a0bae12442b3fce8aa39ac8e8
  winner:
    step_ratio: 100.0
  iterations: 4077
