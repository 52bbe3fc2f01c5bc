version: 1
title: Figure 4 of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  Continuation against fixed smoothing on general convex problems. A step is one pass over the training rows.
budget: { iterations: 50 }
checkpoints: [1, 2, 4, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50]
seeds: 5
tuning: { sample: 0.2, iterations: 8 }

instances:
  - name: rcv1-l1
    label: "rcv1, hinge loss, l1"
    problem: risk
    data: rcv1_train.binary
    test_data: rcv1_test.binary
    seed: 1
    settings: { loss: hinge }
    cross_validate: { grid: { l1: [1e-6, 1e-5, 1e-4, 1e-3] }, iterations: 500 }
    certify: 1e-4
    budget: { iterations: 30 }
    checkpoints: [1, 2, 3, 4, 6, 8, 10, 12, 16, 20, 25, 30]
    reconstructed:
      - &grids The paper gives neither its weights nor the grids of its cross-validation.
  - name: year-l1
    label: "YearPredictionMSD, absolute loss, l1"
    problem: risk
    data: YearPredictionMSD
    test_data: YearPredictionMSD.t
    seed: 1
    settings: { loss: absolute, standardise: true }
    cross_validate: { grid: { l1: [1e-4, 1e-3, 1e-2] }, sample: 0.05, tolerance: 1e-4 }
    certify: 1e-7
    budget: { iterations: 16 }
    checkpoints: [1, 2, 3, 4, 6, 8, 10, 12, 14, 16]
    reconstructed:
      - *grids
      - Columns are centred and scaled to variance 1, and the year is centred, by the training rows.
      - Cross-validation uses 5% of the training rows.
  - name: w8a-l1
    label: "w8a, hinge loss, l1"
    problem: risk
    data: w8a
    seed: 1
    settings: { loss: hinge, test_share: 0.2 }
    cross_validate: { grid: { l1: [1e-6, 1e-5, 1e-4] } }
    certify: 1e-7
    reconstructed:
      - &split The paper does not use this set. A seeded fifth of it is the test set.
  - name: cpusmall-l1
    label: "cpusmall_scale, absolute loss, l1"
    problem: risk
    data: cpusmall_scale
    seed: 1
    settings: { loss: absolute, standardise: true, test_share: 0.2 }
    cross_validate: { grid: { l1: [1e-4, 1e-3, 1e-2, 0.1] }, tolerance: 1e-4 }
    certify: 1e-8
    reconstructed:
      - *split

solvers:
  - name: cns-a
    label: CNS-A
    settings: { batch: 50 }
    tune:
      keep_momentum: [false, true]
      step: &steps-times-l [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7]
    on: &continuation
      rcv1-l1: { settings: { ridge: 1e-5 } }
      year-l1: { settings: { batch: 100, ridge: 1e-7 } }
      w8a-l1: { settings: { ridge: 1e-5 } }
      cpusmall-l1: { settings: { batch: 100, ridge: 1e-7 } }
  - name: fixed-a-1e-2
    label: "A, fixed γ = 1e-2"
    method: cns-a
    settings: { batch: 50, factor: 1, gamma: 1e-2 }
    tune:
      keep_momentum: [false, true]
      step: *steps-times-l
    on: *continuation
  - name: fixed-a-1e-3
    label: "A, fixed γ = 1e-3"
    method: cns-a
    settings: { batch: 50, factor: 1, gamma: 1e-3 }
    tune:
      keep_momentum: [false, true]
      step: *steps-times-l
    on: *continuation
  - name: cns-na
    label: CNS-NA
    settings: { batch: 50 }
    tune:
      step: *steps-times-l
    on: *continuation
  - name: fixed-na-1e-2
    label: "NA, fixed γ = 1e-2"
    method: cns-na
    settings: { batch: 50, factor: 1, gamma: 1e-2 }
    tune:
      step: *steps-times-l
    on: *continuation
  - name: fixed-na-1e-3
    label: "NA, fixed γ = 1e-3"
    method: cns-na
    settings: { batch: 50, factor: 1, gamma: 1e-3 }
    tune:
      step: *steps-times-l
    on: *continuation

quick:
  - { instances: [cpusmall-l1], solvers: [fixed-a-1e-2, fixed-na-1e-3] }

claims:
  - name: continuation-beats-fixed
    says: >-
      At equal time, continuation has a lower gap than either fixed smoothing under the same inner solver.
    test:
      ordering:
        instances: [rcv1-l1, year-l1]
        less: [cns-a, cns-na, cns-a, cns-na]
        than: [fixed-a-1e-2, fixed-na-1e-2, fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true
        equal_time: true
  - name: continuation-beats-fixed-elsewhere
    says: >-
      At equal time, continuation has a lower gap than either fixed smoothing under the same inner solver. This is
      the paper's claim on other data.
    ours: true
    cause: >-
      It fails only for CNS-NA on w8a. There one pass is too short a first stage: the step halves with gamma before
      the iterate is near the optimum.
    test:
      ordering:
        instances: [w8a-l1, cpusmall-l1]
        less: [cns-a, cns-na, cns-a, cns-na]
        than: [fixed-a-1e-2, fixed-na-1e-2, fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true
        equal_time: true
  - name: continuation-needs-fewer-passes
    says: >-
      After equally many passes, continuation has a lower gap than either fixed smoothing under the same inner
      solver.
    test:
      ordering:
        instances: [rcv1-l1, year-l1]
        less: [cns-a, cns-na, cns-a, cns-na]
        than: [fixed-a-1e-2, fixed-na-1e-2, fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true
  - name: continuation-needs-fewer-passes-elsewhere
    says: >-
      After equally many passes, continuation has a lower gap than either fixed smoothing under the same inner
      solver. This is the paper's claim on other data.
    ours: true
    cause: >-
      It fails only for CNS-NA on w8a. There one pass is too short a first stage: the step halves with gamma before
      the iterate is near the optimum.
    test:
      ordering:
        instances: [w8a-l1, cpusmall-l1]
        less: [cns-a, cns-na, cns-a, cns-na]
        than: [fixed-a-1e-2, fixed-na-1e-2, fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true

tables:
  - { kind: final, columns: [passes, seconds, gap, series.test_error, series.nonzeros] }

figures:
  - name: rcv1-l1
    instance: rcv1-l1
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: test error rate, scale: linear, from: 6 }]
  - name: year-l1
    instance: year-l1
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: mean absolute test error, scale: linear, from: 6 }]
  - name: w8a-l1
    instance: w8a-l1
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: test error rate, scale: linear, from: 6 }]
  - name: cpusmall-l1
    instance: cpusmall-l1
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: mean absolute test error, scale: linear, from: 6 }]
