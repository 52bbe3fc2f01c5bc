version: 1
title: Figure 1 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
about: The smoothing parameter does not depend on the problem, so any problem serves.
repeats: 1

instances:
  - &any
    name: printed
    label: As printed, b = 1
    problem: elementary
    settings: { function: abs }
    certify: 1e-9
    budget: { iterations: 60 }
    checkpoints: [2, 4, 6, 8, 10, 20, 30, 40, 50, 60]
  - name: moderate
    label: b = 100
    <<: *any
    budget: { iterations: 3000 }
    checkpoints: [10, 20, 40, 1000, 1500, 2000, 2500, 3000]
  - name: reconstructed
    label: Reconstructed, b = 1e4
    <<: *any
    budget: { iterations: 300000 }
    checkpoints: [50, 100, 200, 500, 1000, 1e5, 1.5e5, 2e5, 2.5e5, 3e5]

solvers:
  - name: coupled
    label: The rule with a = 2 and c = 0
    settings: { initial_smoothing: 1 }
    on:
      printed: { settings: { b: 1 } }
      moderate: { settings: { b: 100 } }
    reconstructed:
      - beta_0 = mu_0 = 1. The paper does not say which b its figure has.

claims:
  - name: printed/transient
    says: At first mu falls as 1/k^2 (a slope within 0.3 of -2).
    cause: >-
      With b = 1 the geometric factor of 1/2 acts from the first step. A phase of 1/k^2 lasts about b (a -
      1) steps.
    test:
      slope:
        instances: [printed]
        solvers: [coupled]
        quantity: series.smoothing
        to: 10
        at_least: -2.3
        at_most: -1.7
  - name: reconstructed/transient
    says: At first mu falls as 1/k^2 (a slope within 0.3 of -2).
    test:
      slope:
        instances: [reconstructed]
        solvers: [coupled]
        quantity: series.smoothing
        to: 1000
        at_least: -2.3
        at_most: -1.7
  - name: printed/linear-tail
    says: In the end mu falls geometrically.
    test:
      linear: { instances: [printed], solvers: [coupled], quantity: series.smoothing, from: 20 }
  - name: reconstructed/linear-tail
    says: In the end mu falls geometrically.
    test:
      linear:
        instances: [moderate, reconstructed]
        solvers: [coupled]
        quantity: series.smoothing
        from: 1000

tables:
  - { kind: checkpoints, title: The smoothing parameter, quantity: series.smoothing }

figures:
  - &smoothing
    name: log
    instances: [printed, moderate, reconstructed]
    columns: 3
    show: { of: series.smoothing, label: μ }
  - { <<: *smoothing, name: linear, scale: linear }
