version: 1
title: The lasso
budget: { iterations: 5000 }
repeats: 1

instances:
  - name: lasso
    problem: composite
    terms:
      - { function: squared, data: triazines, mean: true }
      - { function: l1, weight: 1e-3 }
    targets: [1e-7]

solvers:
  - { name: fista }
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-6, 1e-5, 1e-4, 1e-3, 1e-2] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [fista, restarted-pdhg] }]
figures: [{ name: gap, instance: lasso, against: [passes, seconds] }]
