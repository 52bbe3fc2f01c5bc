version: 1
title: Trend filtering
budget: { iterations: 1e6 }
repeats: 1
instances:
  - { name: three, problem: trend-filter, settings: { length: 3, weight: 0.1 }, targets: [1e-3] }
  - { name: fifty, problem: trend-filter, targets: [1e-1, 1e-2] }
solvers:
  - { name: variable-smoothing, tune: { first: [0.1, 1] } }
  - { name: pd }
