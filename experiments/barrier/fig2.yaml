version: 1
title: Figure 2 of the barrier-smoothing paper
source: Q. Tran-Dinh, Y.-H. Li and V. Cevher, Barrier smoothing for nonsmooth convex minimization, 2014
about: Basis pursuit in the box [-1/2, 1/2] with m = 1000, for 8,000 steps.
budget: { iterations: 8000 }
repeats: 1

instances:
  - &pursuit
    name: m1000
    label: Basis pursuit, m = 1000
    problem: basis-pursuit
    seed: 1
    settings: { length: 1000 }
    certify: 1e-6
    reconstructed:
      - The signal has k = 0.05 m nonzeros, and n = 3k. The text has k = 0.05 n, which contradicts n = 3k. x_0 = 0.
  - { <<: *pursuit, name: targets, label: The same instance, targets: [4, 2, 1] }

solvers:
  - name: barrier-gradient
    label: Barrier, adaptive
    settings: { smoothing: 1e-2 }
  - name: barrier-worst-case
    label: Barrier, worst case
    method: barrier-gradient
    settings: { smoothing: 1e-2, step: worst-case }
    reconstructed:
      - The paper does not say which upper bound of c_A it takes. This is c_A at the centre, as in Remark 2.1.
  - name: proximity-gradient
    label: Proximity
    settings: { smoothing: 1e-2 }
  - name: barrier-lemma
    label: Barrier, Lemma 2.2
    method: barrier-gradient
    in_paper: false
    instances: [m1000]
    # nu + 2 sqrt(nu), with nu = 2000.
    settings: { smoothing: 1e-2, step: worst-case, bound_factor: 2089.4427 }

quick:
  - { instances: [targets], solvers: [barrier-worst-case], targets: [4] }

claims:
  - name: adaptive-is-faster
    says: The adaptive step works much better than the constant step of proximity smoothing, in steps to a given gap.
    test:
      ordering: { instances: [targets], less: [barrier-gradient], than: [proximity-gradient] }
  - name: adaptive-ends-lower
    says: It has the smaller error in the objective after 8,000 steps.
    cause: >-
      The barrier method has converged by then, to the minimiser of its smoothed problem. On this box sigma smooths as
      much as tau = 8 sigma, so that minimiser is further from the optimum.
    test:
      ordering: { instances: [m1000], less: [barrier-gradient], than: [proximity-gradient], quantity: gap }
  - name: adaptive-recovers-y
    says: It has the smaller error in y after 8,000 steps.
    test:
      ordering: { instances: [m1000], less: [barrier-gradient], than: [proximity-gradient], quantity: series.y_relative_error }
  - name: two-to-three-times
    says: Proximity smoothing needs 2 to 3 times the steps of barrier smoothing with the worst-case step.
    cause: >-
      The step is up to 8 times longer, but sigma also smooths 8 times more. The ratio depends on the upper bound of
      c_A, which the paper does not state; ours is c_A at the centre.
    test:
      ratio: { instances: [targets], of: proximity-gradient, to: barrier-worst-case, at_least: 2, at_most: 3 }

tables:
  - { instances: [targets], solvers: [barrier-gradient, barrier-worst-case, proximity-gradient] }
  - { kind: checkpoints, instances: [m1000] }
  - { kind: checkpoints, instances: [m1000], quantity: series.y_relative_error }
  - { kind: final, instances: [m1000], columns: [relative-gap, series.y_relative_error, series.y_residual, series.c_a, passes-per-step, seconds-per-step] }

figures:
  - name: convergence
    instance: m1000
    scale: linear
    columns: 3
    solvers: [barrier-gradient, barrier-worst-case, proximity-gradient]
    show:
      - relative-gap
      - { of: [series.y_relative_error], label: "|y - y*| / |y*|" }
      - { of: [relative-gap], solvers: [barrier-worst-case, proximity-gradient], stretch: { barrier-worst-case: [2, 3] } }
