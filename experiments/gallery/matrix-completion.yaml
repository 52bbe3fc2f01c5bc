version: 1
title: Matrix completion
budget: { iterations: 5000 }
repeats: 1

instances:
  - name: matrix-completion
    problem: composite
    shape: [40, 50]
    terms:
      - function: squared
        operator: { mask: { draw: ones, shape: [40, 50], count: 800 } }
        shift: { observe: { draw: low-rank, shape: [40, 50], count: 3 } }
      - { function: nuclear, weight: 0.2 }
    targets: [1e-5]

solvers:
  - { name: fista }
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-4, 1e-3, 1e-2, 0.1, 1] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [fista, restarted-pdhg] }]
figures: [{ name: gap, instance: matrix-completion, against: [passes, seconds] }]
