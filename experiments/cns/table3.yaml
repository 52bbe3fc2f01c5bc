version: 1
title: Table 3 of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  The data sets, as the manifest has them and as they were read. The cells are those of Figure 1.
budget: { iterations: 50 }
checkpoints: [1, 2, 4, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50]
seeds: 5
tuning: { sample: 0.2, iterations: 8 }

instances:
  - name: rcv1
    label: "rcv1, hinge loss, elastic net"
    problem: risk
    data: rcv1_train.binary
    test_data: rcv1_test.binary
    seed: 1
    settings: { loss: hinge }
    cross_validate: { grid: { l1: [1e-6, 1e-5, 1e-4, 1e-3], l2: [1e-6, 1e-5, 1e-4, 1e-3] }, iterations: 100 }
    certify: 1e-7
    budget: { iterations: 30 }
    checkpoints: [1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 25, 30]
    reconstructed:
      - &grids The paper gives neither its weights nor the grids of its cross-validation.
  - name: year
    label: "YearPredictionMSD, absolute loss, elastic net"
    problem: risk
    data: YearPredictionMSD
    test_data: YearPredictionMSD.t
    seed: 1
    settings: { loss: absolute, standardise: true }
    cross_validate: { grid: { l1: [1e-4, 1e-3, 1e-2], l2: [1e-4, 1e-3, 1e-2] }, sample: 0.05, tolerance: 1e-4 }
    certify: 1e-7
    budget: { iterations: 16 }
    checkpoints: [1, 2, 3, 4, 6, 8, 10, 12, 14, 16]
    reconstructed:
      - *grids
      - Columns are centred and scaled to variance 1, and the year is centred, by the training rows.
      - Cross-validation uses 5% of the training rows.
  - name: w8a
    label: "w8a, hinge loss, elastic net"
    problem: risk
    data: w8a
    seed: 1
    settings: { loss: hinge, test_share: 0.2 }
    cross_validate: { grid: { l1: [1e-6, 1e-5, 1e-4], l2: [1e-6, 1e-5, 1e-4] } }
    certify: 1e-7
    reconstructed:
      - &split The paper does not use this set. A seeded fifth of it is the test set.
  - name: cpusmall
    label: "cpusmall_scale, absolute loss, elastic net"
    problem: risk
    data: cpusmall_scale
    seed: 1
    settings: { loss: absolute, standardise: true, test_share: 0.2 }
    cross_validate: { grid: { l1: [1e-4, 1e-3, 1e-2, 0.1], l2: [1e-5, 1e-4, 1e-3, 1e-2] }, tolerance: 1e-4 }
    certify: 1e-8
    reconstructed:
      - *split

solvers:
  - name: cns-a
    label: CNS-A
    settings: { batch: 50 }
    tune:
      step: &steps-times-l [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7]
    on: &continuation
      year: { settings: { batch: 100 } }
      cpusmall: { settings: { batch: 100 } }

tables:
  - kind: data
    names: [rcv1_train.binary, rcv1_test.binary, YearPredictionMSD, YearPredictionMSD.t, w8a, cpusmall_scale]
