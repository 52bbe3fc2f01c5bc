# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: drawn
  solver: tuned
  target: 0.01
  key: ab15b5afb523b9e565fb94a826744283
  winner:
    factor: 4.0
  iterations: 42
- instance: heart-stand-in
  solver: tuned
  target: 0.01
  data: 2bcf59402ef1bd1f70c65c80ea6e033ce9576e64ccc0eed9b368bfe5a6039d93
  key: dd0a2db0954472e7ca165b603dce2198
  winner:
    stage_length: 10.0
  iterations: 25
- instance: plain
  solver: tuned
  target: 0.1
  key: 831e7de3963a57e1e3026b84f0c93d4b
  winner:
    stage_length: 10.0
  iterations: 11
- instance: plain
  solver: tuned
  target: 0.01
  key: 9cfccc3d55c9a480535af6a3853cee3b
  winner:
    stage_length: 10.0
  iterations: 44
