version: 1
title: Huber regression
budget: { iterations: 5000 }
repeats: 1

instances:
  - name: huber-regression
    problem: composite
    terms:
      - { function: huber, width: 2, data: cpusmall_scale, mean: true }
      - { function: squared, weight: 1e-3 }
    targets: [1e-5]

solvers:
  - { name: fista }
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-11, 1e-10, 1e-9, 1e-8, 1e-7] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [fista, restarted-pdhg] }]
figures: [{ name: gap, instance: huber-regression, against: [passes, seconds] }]
