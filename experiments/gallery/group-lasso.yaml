version: 1
title: The group lasso
budget: { iterations: 5000 }
repeats: 1

instances:
  - name: group-lasso
    problem: composite
    terms:
      - { function: squared, data: mushrooms, mean: true }
      - { function: group, size: 4, weight: 0.01 }
    targets: [1e-6]

solvers:
  - { name: fista }
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-8, 1e-7, 1e-6, 1e-5, 1e-4] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [fista, restarted-pdhg] }]
figures: [{ name: gap, instance: group-lasso, against: [passes, seconds] }]
