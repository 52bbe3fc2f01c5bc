version: 1
title: A sample of version 1 with held-out data
budget: {iterations: 4}
checkpoints: [0, 2, 4]
seeds: 3
tuning: {sample: 0.5, iterations: 3}
instances:
  - name: split
    problem: risk
    data: {file: train.txt, zero_based: false}
    test_data: test.txt
    settings: {loss: hinge, l2: 0.01}
    cross_validate: {grid: {l1: [10, 1e-3]}, folds: 2, tolerance: 1e-3, iterations: 1000, sample: 0.9}
    certify: 1e-6
solvers:
  - {name: pd}
  - {name: fobos, settings: {batch: 2}, tune: {step: [1e-6, 1]}}
claims:
  - {name: timed, says: It is ahead at equal time., test: {ordering: {instances: [split], less: [fobos], than: [pd], quantity: gap, equal_time: true}}}
