version: 1
title: Logistic regression with an l1 penalty
budget: { iterations: 5000 }
repeats: 1

instances:
  - name: l1-logistic
    problem: composite
    terms:
      - { function: logistic, data: w1a, mean: true }
      - { function: l1, weight: 1e-3 }
    targets: [1e-6]

solvers:
  - { name: fista }
  - { name: hops-f, may_miss: true, tune: { stage_length: [30, 100, 300, 1000, 3000] } }
  - { name: pd, may_miss: true, tune: { step_ratio: [1e-10, 1e-9, 1e-8, 1e-7, 1e-6] } }
  - { name: restarted-pdhg }

quick: [{ solvers: [fista, restarted-pdhg] }]
figures: [{ name: gap, instance: l1-logistic, against: [passes, seconds] }]
