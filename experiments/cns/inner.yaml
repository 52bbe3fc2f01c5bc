version: 1
title: The six inner solvers of the CNS paper
source: >-
  S. Zheng, R. Zhang and J. T. Kwok, Fast nonsmooth regularized risk minimization with continuation (2016)
about: >-
  Algorithm 1 under each solver of Table 1 of the paper, which runs only the two forms of SVRG. The batch methods
  take their step from the smoothness of the problem and are not tuned.
budget: { iterations: 50 }
checkpoints: [1, 2, 4, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50]
seeds: 5
tuning: { sample: 0.2, iterations: 8 }

instances:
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
  - name: cns-na
    label: Prox-SVRG
    settings: { batch: 50 }
    tune:
      step: &steps-times-l [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7]
    on: &continuation
      cpusmall: { settings: { batch: 100 } }
  - name: cns-a
    label: Accelerated Prox-SVRG
    settings: { batch: 50 }
    tune:
      keep_momentum: [false, true]
      step: *steps-times-l
    on: *continuation
  - name: saga
    label: SAGA
    method: smoothing
    in_paper: false
    settings: { batch: 50, schedule: cns, inner: saga }
    tune:
      step: *steps-times-l
    on: *continuation
  - name: miso
    label: MISO
    method: smoothing
    in_paper: false
    settings: { batch: 50, schedule: cns, inner: miso }
    tune:
      step: *steps-times-l
    on: *continuation
  - name: gradient
    label: Prox-GD
    method: smoothing
    in_paper: false
    settings: { schedule: cns, inner: gradient }
  - name: fista
    label: APG
    method: smoothing
    in_paper: false
    settings: { schedule: cns, inner: fista, growth: accelerated }

quick:
  - { instances: [cpusmall], solvers: [saga, miso, gradient, fista] }

claims:
  - name: stochastic-beats-batch
    says: >-
      After 50 steps, each solver that takes mini-batches has a lower gap than both batch solvers.
    ours: true
    test:
      ordering:
        instances: [w8a, cpusmall]
        less: [cns-na, cns-a, saga, miso]
        than: [gradient, fista]
        quantity: gap

tables:
  - { kind: final, columns: [passes, seconds, gap, series.test_error, series.nonzeros] }

figures:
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
