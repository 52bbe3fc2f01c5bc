version: 1
title: Table 2 of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  The rates of the runs of Figures 1 and 3, fitted from pass 4 on. The theory gives asymptotic upper bounds, so a
  steeper slope agrees with it.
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
      - *grids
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
      - *split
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
      year: { settings: { batch: 100 } }
      cpusmall: { settings: { batch: 100 } }
      rcv1-l1: { settings: { ridge: 1e-5 } }
      year-l1: { settings: { batch: 100, ridge: 1e-7 } }
      w8a-l1: { settings: { ridge: 1e-5 } }
      cpusmall-l1: { settings: { batch: 100, ridge: 1e-7 } }
  - name: cns-na
    label: CNS-NA
    settings: { batch: 50 }
    tune:
      step: *steps-times-l
    on: *continuation
  - name: fobos
    label: FOBOS
    settings: { batch: 50 }
    tune:
      step: &steps [1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4]
    on: &baseline
      rcv1: { tune: { decay: [sqrt, linear] } }
      year: { settings: { batch: 100 }, tune: { decay: [sqrt, linear] } }
      w8a: { tune: { decay: [sqrt, linear] } }
      cpusmall: { settings: { batch: 100 }, tune: { decay: [sqrt, linear] } }
      year-l1: { settings: { batch: 100 } }
      cpusmall-l1: { settings: { batch: 100 } }
  - name: rda
    label: RDA
    settings: { batch: 50 }
    tune:
      step: *steps
    on: *baseline
  - name: poly-sgd
    label: Poly-SGD
    settings: { batch: 50 }
    tune:
      step: *steps
    on: *baseline

claims:
  - name: accelerated-strong
    says: >-
      With strong convexity, the gap of CNS-A falls at least as 1/T^2.
    test:
      slope:
        instances: [rcv1, year]
        solvers: [cns-a]
        from: 4
        at_most: -2
  - name: accelerated-strong-elsewhere
    says: >-
      With strong convexity, the gap of CNS-A falls at least as 1/T^2. This is the paper's claim on other data.
    ours: true
    cause: >-
      It holds on cpusmall_scale. The rate assumes a first stage that cuts the error by a fixed factor, and on w8a
      the steps shrink before the iterate is near the optimum.
    test:
      slope:
        instances: [w8a, cpusmall]
        solvers: [cns-a]
        from: 4
        at_most: -2
  - name: plain-strong
    says: >-
      With strong convexity, the gap of CNS-NA falls at least as 1/T.
    test:
      slope:
        instances: [rcv1, year]
        solvers: [cns-na]
        from: 4
        at_most: -1
  - name: plain-strong-elsewhere
    says: >-
      With strong convexity, the gap of CNS-NA falls at least as 1/T. This is the paper's claim on other data.
    ours: true
    cause: >-
      It holds on cpusmall_scale. The rate assumes a first stage that cuts the error by a fixed factor, and on w8a
      the steps shrink before the iterate is near the optimum.
    test:
      slope:
        instances: [w8a, cpusmall]
        solvers: [cns-na]
        from: 4
        at_most: -1
  - name: accelerated-general
    says: >-
      Without strong convexity, the gap of CNS-A falls at least as 1/T.
    test:
      slope:
        instances: [rcv1-l1, year-l1]
        solvers: [cns-a]
        from: 4
        at_most: -1
  - name: accelerated-general-elsewhere
    says: >-
      Without strong convexity, the gap of CNS-A falls at least as 1/T. This is the paper's claim on other data.
    ours: true
    test:
      slope:
        instances: [w8a-l1, cpusmall-l1]
        solvers: [cns-a]
        from: 4
        at_most: -1
  - name: plain-general
    says: >-
      Without strong convexity, the gap of CNS-NA falls at least as 1/sqrt(T).
    test:
      slope:
        instances: [rcv1-l1, year-l1]
        solvers: [cns-na]
        from: 4
        at_most: -0.5
  - name: plain-general-elsewhere
    says: >-
      Without strong convexity, the gap of CNS-NA falls at least as 1/sqrt(T). This is the paper's claim on other
      data.
    ours: true
    cause: >-
      It holds on cpusmall_scale. The rate assumes a first stage that cuts the error by a fixed factor, and on w8a
      the steps shrink before the iterate is near the optimum.
    test:
      slope:
        instances: [w8a-l1, cpusmall-l1]
        solvers: [cns-na]
        from: 4
        at_most: -0.5

tables:
  - kind: slopes
    title: Strongly convex
    instances: [rcv1, year, w8a, cpusmall]
    from: 4
    theory: { cns-a: -2, cns-na: -1, fobos: -1, rda: -1, poly-sgd: -1 }
  - kind: slopes
    title: General convex
    instances: [rcv1-l1, year-l1, w8a-l1, cpusmall-l1]
    from: 4
    theory: { cns-a: -1, cns-na: -0.5, fobos: -0.5, rda: -0.5, poly-sgd: -0.5 }

figures:
  - name: rates
    instances: [rcv1, year, rcv1-l1, year-l1]
    against: [passes]
  - name: rates-elsewhere
    instances: [w8a, cpusmall, w8a-l1, cpusmall-l1]
    against: [passes]
