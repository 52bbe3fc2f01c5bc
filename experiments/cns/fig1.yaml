version: 1
title: Figure 1 of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  Continuation against three stochastic subgradient methods on strongly convex problems. A step is one pass over the
  training rows.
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

quick:
  - { instances: [cpusmall] }
  - { instances: [w8a], solvers: [cns-a] }

claims:
  - name: cns-a-is-fastest
    says: >-
      At equal time, CNS-A has the lowest gap.
    test:
      ordering:
        instances: [rcv1, year]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
        equal_time: true
  - name: cns-a-is-fastest-elsewhere
    says: >-
      At equal time, CNS-A has the lowest gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      On w8a one pass is too short a first stage. The step halves with gamma before the iterate is near the optimum,
      and both forms of CNS stall. On cpusmall_scale the step that wins the short tuning run is too long for the full one.
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
        equal_time: true
  - name: cns-a-needs-fewest-passes
    says: >-
      After equally many passes, CNS-A has the lowest gap.
    test:
      ordering:
        instances: [rcv1, year]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
  - name: cns-a-needs-fewest-passes-elsewhere
    says: >-
      After equally many passes, CNS-A has the lowest gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      On w8a one pass is too short a first stage. The step halves with gamma before the iterate is near the optimum,
      and both forms of CNS stall. On cpusmall_scale the step that wins the short tuning run is too long for the full one.
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
  - name: fobos-and-rda-are-slowest
    says: >-
      At equal time, CNS-NA and Poly-SGD have lower gaps than FOBOS and RDA.
    test:
      ordering:
        instances: [rcv1, year]
        less: [cns-na, poly-sgd]
        than: [fobos, rda]
        quantity: gap
        equal_time: true
  - name: fobos-and-rda-are-slowest-elsewhere
    says: >-
      At equal time, CNS-NA and Poly-SGD have lower gaps than FOBOS and RDA. This is the paper's claim on other
      data.
    ours: true
    cause: >-
      On w8a RDA leads all methods, and FOBOS, Poly-SGD and CNS-NA are within 20% of each other.
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [cns-na, poly-sgd]
        than: [fobos, rda]
        quantity: gap
        equal_time: true
  - name: composite-is-sparse
    says: >-
      The methods that use the prox of the penalty end with fewer non-zero weights than Poly-SGD.
    test:
      ordering:
        instances: [rcv1]
        less: [cns-a, cns-na, fobos, rda]
        than: [poly-sgd]
        quantity: series.nonzeros
  - name: composite-is-sparse-elsewhere
    says: >-
      The methods that use the prox of the penalty end with fewer non-zero weights than Poly-SGD. This is the
      paper's claim on other data.
    ours: true
    cause: >-
      Cross-validation picks so small an l1 weight for the 300 features of w8a that only RDA sets more than one
      weight in a hundred to zero.
    test:
      ordering:
        instances: [w8a]
        less: [cns-a, cns-na, fobos, rda]
        than: [poly-sgd]
        quantity: series.nonzeros
  - name: poly-sgd-is-dense
    says: >-
      Poly-SGD does not give a sparse solution: over 90% of its weights are not zero.
    test:
      value:
        instances: [rcv1]
        solvers: [poly-sgd]
        quantity: series.nonzeros
        at_least: 0.9
  - name: poly-sgd-is-dense-elsewhere
    says: >-
      Poly-SGD does not give a sparse solution: over 90% of its weights are not zero. This is the paper's claim on
      other data.
    ours: true
    test:
      value:
        instances: [w8a]
        solvers: [poly-sgd]
        quantity: series.nonzeros
        at_least: 0.9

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
  - name: sparsity
    instance: rcv1
    against: [passes]
    scale: linear
    show: [{ of: series.nonzeros, label: share of non-zero weights, from: 1 }]
