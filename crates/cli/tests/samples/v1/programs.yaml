version: 1
title: The rest of the protocol
budget: {iterations: 10}
repeats: 1
instances:
  - {name: sparse, problem: regression, data: {file: sparse.txt}, settings: {loss: hinge, l1: 0.01}, targets: [1e-2]}
solvers:
  - {name: declines, command: [sh, declines.sh]}
