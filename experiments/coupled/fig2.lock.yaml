# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: fault-diagnosis
  solver: subgradient
  key: f3a7b51816bc8c57717a8a0ec29240a3
  winner:
    step: 1.0
  iterations: 20000
- instance: fault-diagnosis
  solver: tran-dinh
  key: bd2642f4a92876bc774e8dc3ed4a652e
  winner:
    initial_smoothing: 0.1
  iterations: 20000
- instance: l1-l1
  solver: subgradient
  key: 6d500f1db9b526d01970adce4abd5cff
  winner:
    step: 1.0
  iterations: 4000
- instance: l2-l1
  solver: subgradient
  key: b2d1d82e3169153d57afbbc5fdc5f8c3
  winner:
    step: 1.0
  iterations: 4000
- instance: maxcut-l1
  solver: subgradient
  key: 96e2df917ac36323ec8d42629a1f94d7
  winner:
    step: 1.0
  iterations: 2000
- instance: maxcut-l2
  solver: subgradient
  key: 2aba9273358bf0a35d90b1c989d6aed2
  winner:
    step: 10.0
  iterations: 2000
- instance: mpc
  solver: subgradient
  key: 7744d6de6dad142974e4b7d2e8f2b16c
  winner:
    step: 1.0
  iterations: 4000
- instance: mpc
  solver: tran-dinh
  key: e80b0a7744e6d88a5f5a113c4f3a1b93
  winner:
    initial_smoothing: 1.0
  iterations: 4000
