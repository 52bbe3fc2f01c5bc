version: 1
title: Inpainting with total variation
budget: { iterations: 3000 }
repeats: 1

instances:
  - name: tv-inpainting
    problem: composite
    shape: [256, 256]
    terms:
      - function: squared
        operator: { mask: { draw: ones, shape: [256, 256], count: 26000 } }
        shift: { observe: cameraman }
      - { function: total-variation, weight: 0.02 }
      - { function: box, lower: 0, upper: 1 }
    targets: [1e-2]

solvers:
  - { name: hops-f, may_miss: true, tune: { stage_length: [10, 30, 100, 300, 1000] } }
  - { name: coupled, may_miss: true, tune: { initial_smoothing: [1, 10, 1e2, 1e3, 1e4] } }
  - { name: apg-f, may_miss: true, tune: { smoothing: [1e-5, 1e-4, 1e-3, 1e-2, 0.1] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-2, 0.1, 1, 10, 1e2] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [restarted-pdhg] }]
figures: [{ name: gap, instance: tv-inpainting, against: [passes, seconds] }]
