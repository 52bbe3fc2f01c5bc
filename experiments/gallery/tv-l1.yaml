version: 1
title: TV-L1 denoising
budget: { iterations: 3000 }
repeats: 1

instances:
  - name: tv-l1
    problem: composite
    shape: [256, 256]
    terms:
      - { function: l1, weight: 1.5, shift: { observe: cameraman, outliers: 0.2 } }
      - { function: total-variation }
    targets: [1]

solvers:
  - { name: hops-f, may_miss: true, tune: { stage_length: [10, 30, 100, 300, 1000] } }
  - { name: coupled, may_miss: true, tune: { initial_smoothing: [0.1, 1, 10, 1e2, 1e3] } }
  - { name: apg-f, may_miss: true, tune: { smoothing: [1e-6, 1e-5, 1e-4, 1e-3, 1e-2] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1, 10, 1e2, 1e3, 1e4] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [restarted-pdhg] }]
figures: [{ name: gap, instance: tv-l1, against: [passes, seconds] }]
