# This file runs programs. They need: pip install numpy scipy highspy pyproximal
version: 1
title: A NumPy solver, HiGHS and PyProximal beside a built-in method
budget: {iterations: 100000}
repeats: 1
instances:
  - name: lasso
    problem: lasso
    settings: {loss: l1, eta: 1, rows: 60, columns: 30}
    targets: [1e-3]
  - name: low-rank
    problem: low-rank
    settings: {rows: 8, columns: 8, rank: 2}
    targets: [1e-2]
solvers:
  - name: pd
  - name: mine
    command: [python3, mine.py]
  - name: mine-tuned
    command: [python3, mine.py]
    tune: {step_ratio: [0.1, 1, 10]}
  - name: highs
    command: [python3, -m, smoothbench.highs]
  - name: pyproximal
    command: [python3, -m, smoothbench.pyproximal]
