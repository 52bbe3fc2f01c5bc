version: 1
title: One cell, with a search
budget: {iterations: 1000}
repeats: 1
instances:
  - {name: small, problem: low-rank, settings: {rows: 3, columns: 3, rank: 1}, targets: [1e-2]}
solvers:
  - {name: hops-f, settings: {factor: 2}, tune: {stage_length: [5, 10]}}
