version: 1
title: The arena
about: >-
  Every solver on every problem family: three small draws of each, two targets, 10,000 passes, and
  eight candidates for a solver that has settings to tune. Tuning sees only three other draws.
budget: { passes: 10000, iterations: 100000 }
repeats: 1

# Left out:
#   decomposition: it is low-rank, on a user's own matrix.
#   composite: it has no instances of its own. The gallery has thirteen.
#   chambolle-pock: it is another name for pd.
#   pd-tuned: it is pd, which is tuned here.

# The targets are about 1e-3 and 1e-6 of the family's gap at the start. A draw's seed is the hash of
# its name.
instances:
  - &regression
    name: regression-1
    problem: regression
    data: generated-values
    settings: { loss: quantile, quantile: 0.75, l1: 0.01, sample: 0.1 }
    targets: [2e-4, 2e-7]
    tuning_seed: 0
  - { <<: *regression, name: regression-2 }
  - { <<: *regression, name: regression-3 }
  - &risk
    name: risk-1
    problem: risk
    data: generated-classes
    settings: { loss: hinge, l1: 1e-3, l2: 0.01, sample: 0.1 }
    targets: [6e-4, 6e-7]
    tuning_seed: 0
  - { <<: *risk, name: risk-2 }
  - { <<: *risk, name: risk-3 }
  - &lasso-data
    name: lasso-data-1
    problem: lasso-data
    data: generated-classes
    settings: { loss: l2, eta: 0.3, sample: 0.025 }
    targets: [3e-2, 3e-5]
    tuning_seed: 0
  - { <<: *lasso-data, name: lasso-data-2 }
  - { <<: *lasso-data, name: lasso-data-3 }
  - &lasso
    name: lasso-1
    problem: lasso
    settings: { loss: l1, eta: 1, rows: 30, columns: 50, correlation: 0.5 }
    targets: [3e-1, 3e-4]
    tuning_seed: 0
  - { <<: *lasso, name: lasso-2 }
  - { <<: *lasso, name: lasso-3 }
  - &empirical-loss
    name: empirical-loss-1
    problem: empirical-loss
    settings: { loss: hinge, penalty: smooth, rows: 100, weight: 0.01 }
    targets: [6e-4, 6e-7]
    tuning_seed: 0
  - { <<: *empirical-loss, name: empirical-loss-2 }
  - { <<: *empirical-loss, name: empirical-loss-3 }
  - &lp-regression
    name: lp-regression-1
    problem: lp-regression
    settings: { exponent: 1.5 }
    targets: [3e-2, 3e-5]
    tuning_seed: 0
  - { <<: *lp-regression, name: lp-regression-2 }
  - { <<: *lp-regression, name: lp-regression-3 }
  - &denoising
    name: denoising-1
    problem: denoising
    data: generated-scene
    settings: { lambda: 10, noise: 0.1 }
    targets: [5e-2, 5e-5]
    tuning_seed: 0
  - { <<: *denoising, name: denoising-2 }
  - { <<: *denoising, name: denoising-3 }
  - &low-rank
    name: low-rank-1
    problem: low-rank
    settings: { rows: 8, columns: 8, rank: 1 }
    targets: [7e-4, 7e-7]
    tuning_seed: 0
  - { <<: *low-rank, name: low-rank-2 }
  - { <<: *low-rank, name: low-rank-3 }
  - &maxcut
    name: maxcut-1
    problem: maxcut
    settings: { size: 10, penalty: squared, eta: 0.05 }
    targets: [4e-2, 4e-5]
    tuning_seed: 0
  - { <<: *maxcut, name: maxcut-2 }
  - { <<: *maxcut, name: maxcut-3 }
  - &fault-diagnosis
    name: fault-diagnosis-1
    problem: fault-diagnosis
    settings: { samples: 60, tau: 0.25, lambda: 0.25 }
    targets: [4, 4e-3]
    tuning_seed: 0
  - { <<: *fault-diagnosis, name: fault-diagnosis-2 }
  - { <<: *fault-diagnosis, name: fault-diagnosis-3 }
  - &mpc
    name: mpc-1
    problem: mpc
    settings: { horizon: 10 }
    targets: [2e-2, 2e-5]
    tuning_seed: 0
  - { <<: *mpc, name: mpc-2 }
  - { <<: *mpc, name: mpc-3 }
  - &qcqp
    name: qcqp-1
    problem: qcqp
    settings: { rows: 20 }
    targets: [2e-3, 2e-6]
    tuning_seed: 0
  - { <<: *qcqp, name: qcqp-2 }
  - { <<: *qcqp, name: qcqp-3 }
  - &basis-pursuit
    name: basis-pursuit-1
    problem: basis-pursuit
    settings: { length: 100, radius: 3 }
    targets: [3e-3, 3e-6]
    tuning_seed: 0
  - { <<: *basis-pursuit, name: basis-pursuit-2 }
  - { <<: *basis-pursuit, name: basis-pursuit-3 }
  - &polyhedron
    name: polyhedron-1
    problem: polyhedron
    settings: { inequalities: 60, margin: 1e-10 }
    targets: [2e-2, 2e-5]
    tuning_seed: 0
  - { <<: *polyhedron, name: polyhedron-2 }
  - { <<: *polyhedron, name: polyhedron-3 }
  - &cone
    name: cone-1
    problem: cone
    settings: { cone: second-order, cones: 30, margin: 1e-10 }
    targets: [2e-2, 2e-5]
    tuning_seed: 0
  - { <<: *cone, name: cone-2 }
  - { <<: *cone, name: cone-3 }
  # Nothing is drawn here, so there is one instance, and tuning sees it.
  - { name: elementary, problem: elementary, settings: { function: norm, height: 0.1 }, targets: [1e-3, 1e-6] }

solvers:
  # Homotopy smoothing.
  - &hops { name: hops-f, may_miss: true, tune: { stage_length: [5, 10, 20, 50, 100, 200, 500, 1000] } }
  - { <<: *hops, name: hops-d }
  - { <<: *hops, name: hops-smooth }
  - { <<: *hops, name: hops-p-norm }
  - name: dual-hops
    may_miss: true
    tune: { stage_length: [10, 30, 100, 300], primal_radius_squared: [1, 1000] }
  - name: pd-hops
    may_miss: true
    tune: { factor: [2, 5], primal_radius_squared: [0.1, 1, 10, 1000] }
  - name: adaptive-hops
    may_miss: true
    tune: { factor: [2, 5, 10, 25], settled: [0.05, 0.2] }

  # Coupled smoothing. A tuned first mu replaces the oracle's.
  - &falling { name: coupled, may_miss: true, tune: { initial_smoothing: [1e-3, 1e-2, 0.1, 1, 10, 100, 1e3, 1e4] } }
  - { <<: *falling, name: coupled-printed }
  - { <<: *falling, name: tran-dinh }

  # Barrier smoothing: as published, and under the homotopy.
  - &fixed { name: barrier-gradient, may_miss: true, tune: { smoothing: [1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1] } }
  - { <<: *hops, name: barrier-hops, method: smoothing, settings: { smoother: barrier } }

  # Continuation for stochastic methods, and its baselines.
  - { name: cns-a, may_miss: true, tune: { gamma: [0.01, 1], step: [0.3, 1, 3, 30] } }
  - { name: cns-na, may_miss: true, tune: { gamma: [0.01, 1], step: [1, 10, 100, 1000] } }
  - &online { name: fobos, may_miss: true, tune: { step: [0.01, 0.1, 1, 10], decay: [sqrt, linear] } }
  - { <<: *online, name: rda, tune: { step: [1e-3, 0.01, 0.1, 1], decay: [sqrt, linear] } }
  - { <<: *online, name: poly-sgd }

  # One mu for the whole run.
  - { <<: *fixed, name: apg-f }
  - { <<: *fixed, name: apg-d }
  - { <<: *fixed, name: apg-p-norm }
  - { <<: *fixed, name: nesterov-smoothing }
  - { <<: *fixed, name: stochastic-smoothing }
  - { <<: *fixed, name: proximity-gradient }
  - &radius { name: dual-apg, may_miss: true, tune: { primal_radius_squared: [1e-3, 1e-2, 0.1, 1, 10, 100, 1e3, 1e4] } }
  - { name: apg-smooth, may_miss: true, tune: { accuracy: [1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1] } }

  # Primal-dual and subgradient methods.
  - &ratio { name: pd, may_miss: true, tune: { step_ratio: [1e-4, 1e-2, 0.1, 1, 10, 100, 1e4, 1e6] } }
  - { <<: *ratio, name: pd-accelerated }
  - { name: admm, may_miss: true, tune: { penalty: [1e-3, 1e-2, 0.1, 1, 10, 100, 1e3, 1e4] } }
  - { <<: *radius, name: excessive-gap }
  - { name: subgradient, may_miss: true, tune: { step: [3e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10] } }
  - { <<: *hops, name: restarted-subgradient }

  # These have no number to tune.
  - { name: excessive-gap-strong, may_miss: true }
  - { name: restarted-pdhg, may_miss: true }
  - { name: newton, may_miss: true }
  - { name: coordinate-ascent, may_miss: true }
  - { name: subspace-admm, may_miss: true }

quick:
  - { instances: [lp-regression-1, denoising-1], solvers: [hops-f, pd, restarted-pdhg] }

tables:
  - { kind: ranking, level: 1, title: To 1e-3 of the starting gap }
  - { kind: ranking, level: 2, title: To 1e-6 of the starting gap }

figures:
  - { name: coarse, kind: profile, level: 1, against: [passes], columns: 3, title: Passes to 1e-3 of the starting gap }
  - { name: fine, kind: profile, level: 2, against: [passes], columns: 3, title: Passes to 1e-6 of the starting gap }
  - { name: time, kind: profile, against: [seconds], columns: 3, title: Time to both targets }
  - name: papers
    kind: profile
    title: The method of each paper, and two primal-dual ones, at both targets
    against: [passes, seconds]
    solvers: [hops-f, coupled, barrier-gradient, cns-a, pd, restarted-pdhg]
