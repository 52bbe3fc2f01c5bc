version: 1
title: Trend filtering
budget: { iterations: 50000 }
repeats: 1

instances:
  - name: trend-filtering
    problem: composite
    terms:
      - function: squared
        shift: { observe: { draw: ramps, shape: [200], count: 5 }, noise: 0.3 }
      - { function: l1, weight: 10, operator: { difference: 2 } }
    targets: [1e-2]

solvers:
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: coupled, may_miss: true, tune: { initial_smoothing: [10, 1e2, 1e3, 1e4, 1e5] } }
  - { name: apg-f, may_miss: true, tune: { smoothing: [1e-6, 1e-5, 1e-4, 1e-3, 1e-2] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [10, 1e2, 1e3, 1e4, 1e5] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [restarted-pdhg] }]
figures: [{ name: gap, instance: trend-filtering, against: [passes, seconds] }]
