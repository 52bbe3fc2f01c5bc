version: 1
title: Iterations against accuracy, with and without smoothing
source: Y. Chen, Smoothing for nonsmooth optimization, lecture slides, 2023
budget: { iterations: 2e7 }
repeats: 1

instances:
  - name: l1-l1
    label: l1-l1 regression, 40 x 20
    problem: lasso
    settings: { loss: l1, rows: 40, columns: 20, eta: 1 }
    targets: [1, 0.3, 0.1, 0.03, 0.01]
    reconstructed:
      - The slides give bounds and no experiment. The problem is our choice.

solvers:
  - name: subgradient
    label: Subgradient
    settings: { step: 1 }
    reconstructed:
      - Steps have length 1/sqrt(k).
  - name: subgradient-tuned
    label: Subgradient, tuned
    method: subgradient
    in_paper: false
    tune: { step: [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3] }
    tune_iterations: 500000
  # Each run has the mu = epsilon/(2 beta) of its target, and the worst-case step.
  - name: nesterov-smoothing
    label: FISTA, Huber
  - name: log-cosh
    label: FISTA, log-cosh
    method: nesterov-smoothing
    settings: { smoother: entropy }

quick:
  - { targets: [0.1] }

claims:
  - name: subgradient-rate
    says: The subgradient method needs O(1/epsilon^2) iterations (a fitted exponent of at most 2.2).
    test:
      exponent: { instances: [l1-l1], solvers: [subgradient], at_most: 2.2 }
  - name: smoothing-rate
    says: >-
      FISTA with mu = epsilon/(2 beta) needs O(1/epsilon) iterations (a fitted exponent of at most 1.1).
    test:
      exponent: { instances: [l1-l1], solvers: [nesterov-smoothing, log-cosh], at_most: 1.1 }
  - name: smoothing-improves
    says: Smoothing improves on the subgradient method, here at the finest target.
    test:
      ordering:
        instances: [l1-l1]
        targets: [0.01]
        less: [nesterov-smoothing, log-cosh]
        than: [subgradient]
  - name: smoothing-beats-tuned
    says: So it does when the subgradient method has the best step for each target.
    cause: >-
      The problem is polyhedral, so near the optimum the gap is proportional to the step. Steps chosen for
      the target beat the worst-case bound, which is all that the slides compare.
    test:
      ordering:
        instances: [l1-l1]
        targets: [0.01]
        less: [nesterov-smoothing, log-cosh]
        than: [subgradient-tuned]

figures:
  - name: iterations
    kind: rates
    instance: l1-l1
    slopes:
      - { solver: subgradient, slope: 2 }
      - { solver: subgradient-tuned, slope: 2 }
      - { solver: nesterov-smoothing, slope: 1 }
      - { solver: log-cosh, slope: 1 }
