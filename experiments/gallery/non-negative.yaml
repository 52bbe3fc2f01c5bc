version: 1
title: Non-negative least squares
budget: { iterations: 5000 }
repeats: 1

instances:
  - name: non-negative
    problem: composite
    terms:
      - { function: squared, data: triazines, mean: true }
      - { function: box, lower: 0 }
    targets: [1e-7]

solvers:
  - { name: fista }
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-7, 1e-6, 1e-5, 1e-4, 1e-3] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [fista, restarted-pdhg] }]
figures: [{ name: gap, instance: non-negative, against: [passes, seconds] }]
