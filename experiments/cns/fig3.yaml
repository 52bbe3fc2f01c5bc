version: 1
title: Figure 3 of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  Continuation against three stochastic subgradient methods on general convex problems. A step is one pass over the
  training rows.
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

quick:
  - { instances: [cpusmall-l1] }

claims:
  - name: cns-a-is-fastest
    says: >-
      At equal time, CNS-A has the lowest gap.
    test:
      ordering:
        instances: [rcv1-l1, year-l1]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
        equal_time: true
  - name: cns-a-is-fastest-elsewhere
    says: >-
      At equal time, CNS-A has the lowest gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      CNS-A starts far behind, since its first stages are noisy at the tuned step. After 50 passes it still trails RDA
      on w8a, and every method on cpusmall_scale.
    test:
      ordering:
        instances: [w8a-l1, cpusmall-l1]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
        equal_time: true
  - name: cns-a-needs-fewest-passes
    says: >-
      After equally many passes, CNS-A has the lowest gap.
    test:
      ordering:
        instances: [rcv1-l1, year-l1]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
  - name: cns-a-needs-fewest-passes-elsewhere
    says: >-
      After equally many passes, CNS-A has the lowest gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      CNS-A starts far behind, since its first stages are noisy at the tuned step. After 50 passes it still trails RDA
      on w8a, and every method on cpusmall_scale.
    test:
      ordering:
        instances: [w8a-l1, cpusmall-l1]
        less: [cns-a]
        than: [cns-na, fobos, rda, poly-sgd]
        quantity: gap
  - name: rda-leads-the-baselines
    says: >-
      At equal time, RDA has a lower gap than FOBOS and Poly-SGD.
    test:
      ordering:
        instances: [rcv1-l1, year-l1]
        less: [rda]
        than: [fobos, poly-sgd]
        quantity: gap
        equal_time: true
  - name: rda-leads-the-baselines-elsewhere
    says: >-
      At equal time, RDA has a lower gap than FOBOS and Poly-SGD. This is the paper's claim on other data.
    ours: true
    cause: >-
      It holds on w8a. On cpusmall_scale the last iterate of RDA is noisy, where Poly-SGD reports an average.
    test:
      ordering:
        instances: [w8a-l1, cpusmall-l1]
        less: [rda]
        than: [fobos, poly-sgd]
        quantity: gap
        equal_time: true
  - name: poly-sgd-is-slowest
    says: >-
      At equal time, Poly-SGD has the highest gap.
    test:
      ordering:
        instances: [rcv1-l1, year-l1]
        less: [cns-a, cns-na, fobos, rda]
        than: [poly-sgd]
        quantity: gap
        equal_time: true
  - name: poly-sgd-is-slowest-elsewhere
    says: >-
      At equal time, Poly-SGD has the highest gap. This is the paper's claim on other data.
    ours: true
    cause: >-
      Cross-validation picks a small l1 weight, so there is little structure for the prox to exploit, and averaging
      helps Poly-SGD.
    test:
      ordering:
        instances: [w8a-l1, cpusmall-l1]
        less: [cns-a, cns-na, fobos, rda]
        than: [poly-sgd]
        quantity: gap
        equal_time: true
  - name: composite-is-sparse
    says: >-
      The methods that use the prox of the penalty end with fewer non-zero weights than Poly-SGD.
    test:
      ordering:
        instances: [rcv1-l1]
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
        instances: [w8a-l1]
        less: [cns-a, cns-na, fobos, rda]
        than: [poly-sgd]
        quantity: series.nonzeros
  - name: poly-sgd-is-dense
    says: >-
      Poly-SGD does not give a sparse solution: over 90% of its weights are not zero.
    test:
      value:
        instances: [rcv1-l1]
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
        instances: [w8a-l1]
        solvers: [poly-sgd]
        quantity: series.nonzeros
        at_least: 0.9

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
  - name: sparsity
    instance: rcv1-l1
    against: [passes]
    scale: linear
    show: [{ of: series.nonzeros, label: share of non-zero weights, from: 1 }]
