version: 1
title: Figure 2 of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  Continuation against fixed smoothing on strongly convex problems. A step is one pass over the training rows.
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
      keep_momentum: [false, true]
      step: &steps-times-l [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7]
    on: &continuation
      year: { settings: { batch: 100 } }
      cpusmall: { settings: { batch: 100 } }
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
  - { instances: [cpusmall], solvers: [fixed-a-1e-2, fixed-na-1e-3] }

claims:
  - name: continuation-beats-fixed
    says: >-
      At equal time, continuation has a lower gap than either fixed smoothing under the same inner solver.
    test:
      ordering:
        instances: [rcv1, year]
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
      On cpusmall_scale the gap under fixed smoothing is noisy, and may dip below. On w8a one pass is too short a
      first stage: the step halves with gamma before the iterate is near the optimum.
    test:
      ordering:
        instances: [w8a, cpusmall]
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
        instances: [rcv1, year]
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
      It holds on cpusmall_scale. On w8a one pass is too short a first stage: the step halves with gamma before the
      iterate is near the optimum.
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [cns-a, cns-na, cns-a, cns-na]
        than: [fixed-a-1e-2, fixed-na-1e-2, fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true
  - name: large-gamma-starts-faster
    says: >-
      After 4 passes, the larger fixed gamma has the lower gap.
    test:
      ordering:
        instances: [rcv1, year]
        less: [fixed-a-1e-2, fixed-na-1e-2]
        than: [fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true
        at: 4
  - name: large-gamma-starts-faster-elsewhere
    says: >-
      After 4 passes, the larger fixed gamma has the lower gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      Each gamma has its own tuned step, which is far above 1/L, so a smaller gamma does not force a shorter step.
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [fixed-a-1e-2, fixed-na-1e-2]
        than: [fixed-a-1e-3, fixed-na-1e-3]
        quantity: gap
        pairwise: true
        at: 4
  - name: large-gamma-plateaus
    says: >-
      The larger fixed gamma levels off: from pass 12 on, its gap falls more slowly than 1/sqrt(T).
    test:
      slope:
        instances: [rcv1, year]
        solvers: [fixed-a-1e-2, fixed-na-1e-2]
        from: 12
        at_least: -0.5
  - name: large-gamma-plateaus-elsewhere
    says: >-
      The larger fixed gamma levels off: from pass 12 on, its gap falls more slowly than 1/sqrt(T). This is the
      paper's claim on other data.
    ours: true
    cause: >-
      After 50 passes the gaps are still falling, or are set by the noise of the steps.
    test:
      slope:
        instances: [w8a, cpusmall]
        solvers: [fixed-a-1e-2, fixed-na-1e-2]
        from: 12
        at_least: -0.5
  - name: small-gamma-ends-lower
    says: >-
      The smaller fixed gamma ends with the lower gap.
    test:
      ordering:
        instances: [rcv1, year]
        less: [fixed-a-1e-3, fixed-na-1e-3]
        than: [fixed-a-1e-2, fixed-na-1e-2]
        quantity: gap
        pairwise: true
  - name: small-gamma-ends-lower-elsewhere
    says: >-
      The smaller fixed gamma ends with the lower gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      The gap after 50 passes is set by the tuned step, not by the smoothing.
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [fixed-a-1e-3, fixed-na-1e-3]
        than: [fixed-a-1e-2, fixed-na-1e-2]
        quantity: gap
        pairwise: true

tables:
  - { kind: final, columns: [passes, seconds, gap, series.test_error, series.nonzeros] }

figures:
  - name: rcv1
    instance: rcv1
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: test error rate, scale: linear, from: 6 }]
  - name: year
    instance: year
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: mean absolute test error, scale: linear, from: 6 }]
  - name: w8a
    instance: w8a
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: test error rate, scale: linear, from: 6 }]
  - name: cpusmall
    instance: cpusmall
    against: [seconds, passes]
    scale: linear
    show: [gap, { of: series.test_error, label: mean absolute test error, scale: linear, from: 6 }]
