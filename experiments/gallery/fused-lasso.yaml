version: 1
title: The fused lasso
budget: { iterations: 50000 }
repeats: 1

instances:
  - name: fused-lasso
    problem: composite
    terms:
      - function: squared
        operator: { draw: normal, shape: [100, 300] }
        shift: { observe: { draw: steps, shape: [300], count: 6 }, noise: 0.5 }
      - { function: l1, weight: 0.5 }
      - { function: l1, weight: 10, operator: { difference: 1 } }
    targets: [1e-3]

solvers:
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: coupled, may_miss: true, tune: { initial_smoothing: [1e-2, 0.1, 1, 10, 1e2] } }
  - { name: apg-f, may_miss: true, tune: { smoothing: [1e-8, 1e-7, 1e-6, 1e-5, 1e-4] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e2, 1e3, 1e4, 1e5, 1e6] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [restarted-pdhg] }]
figures: [{ name: gap, instance: fused-lasso, against: [passes, seconds] }]
