version: 1
title: Barrier smoothing with acceleration
source: Q. Tran-Dinh, Y.-H. Li and V. Cevher, Barrier smoothing for nonsmooth convex minimization, 2014
about: >-
  The paper leaves acceleration as future work. Here its smoother runs under FISTA and under HOPS stages, beside
  quadratic smoothing under the same two. Each fixed smoothing is the target over 2 beta.
budget: { iterations: 150000 }
repeats: 1

instances:
  - name: qcqp
    label: QCQP, m = 100
    problem: qcqp
    targets: [1e-2, 1e-4, 1e-6]
  - name: pursuit
    label: Basis pursuit, m = 200
    problem: basis-pursuit
    settings: { length: 200 }
    targets: [1e-1, 1e-2, 1e-3]

solvers:
  - name: barrier-gradient
    label: Barrier, gradient
    on: { pursuit: { may_miss: true } }
  - name: barrier-fista
    label: Barrier, FISTA
    method: smoothing
    in_paper: false
    settings: { smoother: barrier, schedule: fixed, inner: fista }
    tune: &first { initial_lipschitz: [1e-9, 1e-6, 1e-3] }
    # Its count differs between processors.
    on: { pursuit: { drift: 0.045 } }
  - name: barrier-hops
    label: Barrier, HOPS
    method: smoothing
    in_paper: false
    settings: { smoother: barrier, schedule: hops, inner: fista }
    tune: &stages { stage_length: [3, 10, 30, 100, 300], factor: [2, 4] }
  - name: quadratic-fista
    label: Quadratic, FISTA
    method: apg-f
    in_paper: false
    tune: *first
  - name: quadratic-hops
    label: Quadratic, HOPS
    method: hops-f
    in_paper: false
    tune: *stages

quick:
  - { solvers: [barrier-fista, barrier-hops] }

claims:
  - name: acceleration-pays
    ours: true
    says: Under FISTA or HOPS stages, barrier smoothing needs fewer steps than under the paper's gradient method.
    test:
      ordering: { instances: &both [qcqp, pursuit], less: [barrier-fista, barrier-hops], than: [barrier-gradient] }
  - name: accelerated-rate
    ours: true
    says: Accelerated barrier smoothing needs O(1/epsilon) steps, as the paper hopes (a fitted exponent of at most 1.1).
    test:
      exponent: { instances: *both, solvers: [barrier-fista, barrier-hops], at_most: 1.1 }
  - name: barrier-beats-quadratic
    ours: true
    says: With acceleration, barrier smoothing still needs fewer steps than quadratic smoothing.
    cause: Backtracking adapts to the local curvature under either smoother, which was the analytic step's advantage.
    test:
      ordering:
        instances: *both
        less: [barrier-fista, barrier-hops]
        than: [quadratic-fista, quadratic-hops]
        pairwise: true

figures:
  - { name: convergence, instances: *both }
  - { name: rates, kind: rates, instances: *both }
