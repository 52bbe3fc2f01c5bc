version: 1
title: Deblurring with total variation
budget: { iterations: 3000 }
repeats: 1

instances:
  - name: tv-deblurring
    problem: composite
    shape: [256, 256]
    terms:
      - function: squared
        operator: { convolution: [&row [0.04, 0.04, 0.04, 0.04, 0.04], *row, *row, *row, *row] }
        shift: { observe: cameraman, noise: 0.01 }
      - { function: total-variation, weight: 2e-3 }
      - { function: box, lower: 0, upper: 1 }
    targets: [1e-3]

solvers:
  - { name: hops-f, may_miss: true, tune: { stage_length: [10, 30, 100, 300, 1000] } }
  - { name: coupled, may_miss: true, tune: { initial_smoothing: [10, 1e2, 1e3, 1e4, 1e5] } }
  - { name: apg-f, may_miss: true, tune: { smoothing: [1e-4, 1e-3, 1e-2, 0.1, 1] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-4, 1e-3, 1e-2, 0.1, 1] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [restarted-pdhg] }]
figures: [{ name: gap, instance: tv-deblurring, against: [passes, seconds] }]
