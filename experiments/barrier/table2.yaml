version: 1
title: Tables 1 and 2 of the barrier-smoothing paper
source: Q. Tran-Dinh, Y.-H. Li and V. Cevher, Barrier smoothing for nonsmooth convex minimization, 2014
about: >-
  The minimax QCQP after at most 500 steps. The paper's values belong to its own draws, so the pattern compares
  and the digits do not. Table 1's bounds and costs are measured on the same runs.
budget: { iterations: 500 }
repeats: 3

instances:
  - &qcqp
    name: m100
    label: QCQP, m = 100
    problem: qcqp
    settings: { rows: 100 }
    certify: 1e-9
    reconstructed:
      - B = HH'/m + 0.1 I and Q = GG' with Gaussian H and G, and x_0 = 0. With B = HH' the problem is unbounded.
  - { <<: *qcqp, name: m250, label: "QCQP, m = 250", settings: { rows: 250 } }
  - { <<: *qcqp, name: m500, label: "QCQP, m = 500", settings: { rows: 500 } }

solvers:
  - name: barrier-gradient
    label: Barrier smoothing
    settings: { smoothing: 1e-2, audit_rate: true }
  - name: proximity-gradient
    label: Proximity smoothing
    settings: { smoothing: 1e-2, audit_rate: true }
  - name: barrier-stopped
    label: Barrier smoothing, stopped
    method: barrier-gradient
    settings: { smoothing: 1e-2, tolerance: 1e-4 }
    reconstructed:
      - The paper does not give its tolerance. This run stops at a gradient norm of 1e-4.

reference:
  - { instance: m100, solver: barrier-stopped, final: { optimum: 42.98367, series.steps: 168, objective: 42.98367, series.y_distance: 0.00142 } }
  - { instance: m250, solver: barrier-stopped, final: { optimum: 53.09777, series.steps: 234, objective: 53.09777, series.y_distance: 0.00114 } }
  - { instance: m500, solver: barrier-stopped, final: { optimum: 87.16702, series.steps: 384, objective: 87.16702, series.y_distance: 0.00080 } }
  - { instance: m100, solver: proximity-gradient, final: { optimum: 42.98367, series.steps: 500, objective: 44.18773, series.y_distance: 1.38502 } }
  - { instance: m250, solver: proximity-gradient, final: { optimum: 53.09777, series.steps: 500, objective: 59.31035, series.y_distance: 2.71808 } }
  - { instance: m500, solver: proximity-gradient, final: { optimum: 87.16702, series.steps: 500, objective: 104.27851, series.y_distance: 3.42870 } }

quick:
  - { instances: [m100], solvers: [barrier-gradient, proximity-gradient] }

claims:
  - name: closer-in-value
    says: After at most 500 steps, barrier smoothing is far closer to f* than proximity smoothing (at least 100 times).
    test:
      ratio: { instances: &all [m100, m250, m500], of: proximity-gradient, to: barrier-gradient, quantity: gap, at_least: 100 }
  - name: closer-in-y
    says: Its y is far closer to y* too (at least 100 times; about 1,000 to 4,000 in Table 2).
    test:
      ratio: { instances: *all, of: proximity-gradient, to: barrier-gradient, quantity: series.y_distance, at_least: 100 }
  - name: five-decimals
    says: Barrier smoothing reaches f* to the five printed decimals within 500 steps.
    test:
      value: { instances: *all, solvers: [barrier-gradient], quantity: gap, at_most: 1e-5 }
  - name: rate-bounds
    says: The smoothed gaps stay under the bounds of Table 1 (equations 15 and 4).
    test:
      value: { instances: *all, solvers: [barrier-gradient, proximity-gradient], quantity: series.share_of_bound, at_most: 1 }
  - name: cheaper-step
    says: A step costs less under barrier smoothing than under proximity smoothing (Table 1).
    cause: >-
      One decomposition turns either inner problem into a scalar equation, so they cost the same. The barrier method
      also runs the power method for c_A.
    test:
      ordering: { instances: *all, less: [barrier-gradient], than: [proximity-gradient], quantity: seconds-per-step }

tables:
  - kind: final
    title: "Table 2: the results after at most 500 steps"
    columns: [optimum, series.steps, objective, gap, series.y_distance]
  - kind: final
    title: "Table 1: the smoothed gap beside its bound, and the cost of a step"
    solvers: [barrier-gradient, proximity-gradient]
    columns: [series.smoothed_gap, series.rate_bound, series.share_of_bound, passes-per-step, seconds-per-step]

figures:
  - name: convergence
    instances: *all
    solvers: [barrier-gradient, proximity-gradient]
    scale: linear
    show: [gap, { of: [series.y_distance], label: "|y - y*|" }]
