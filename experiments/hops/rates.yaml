version: 1
title: Iterations against accuracy for APG and HOPS
source: >-
  Y. Xu, Y. Yan, Q. Lin and T. Yang, Homotopy smoothing for non-smooth problems with lower
  complexity than O(1/epsilon), 2016
about: >-
  The paper proves O(1/epsilon) iterations for APG, and epsilon^(theta - 1) log(1/epsilon) for HOPS
  under an error bound with the exponent theta. It has no such experiment: the problems are our choice.
budget: { iterations: 2e7 }
repeats: 1

instances:
  # Polyhedral, so theta = 1.
  - name: hinge-l1
    label: Hinge loss, l1 penalty, θ = 1
    problem: empirical-loss
    settings: { loss: hinge, penalty: l1, weight: 0.05, rows: 16, columns: 4 }
    targets: &targets [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8]
  - name: absolute-l1
    label: Absolute loss, l1 penalty, θ = 1
    problem: empirical-loss
    settings: { loss: absolute, penalty: l1, weight: 0.05, rows: 16, columns: 4 }
    targets: *targets
  # Strongly convex, so the bound holds with theta = 1/2.
  - name: hinge-squared
    label: Hinge loss, squared penalty, θ = 1/2
    problem: empirical-loss
    settings: { loss: hinge, penalty: squared, weight: 1, rows: 16, columns: 8 }
    targets: *targets
  - name: absolute-squared
    label: Absolute loss, squared penalty, θ = 1/2
    problem: empirical-loss
    settings: { loss: absolute, penalty: squared, weight: 1, rows: 16, columns: 8 }
    targets: *targets

solvers:
  - name: apg-d
    label: APG-D
    reconstructed: &apg
      - One run for each target, with the mu = epsilon/D^2 of Corollary 3.
  - name: apg-f
    label: APG-F
    reconstructed: *apg
  - name: hops-d
    label: HOPS-D
    settings: { factor: 2 }
    tune: &lengths
      stage_length: [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10000, 20000]
    tune_iterations: 300000
    reconstructed: &hops
      - The theory's t depends on epsilon and on an unknown constant, so it is tuned for each target, at b = 2.
  - name: hops-f
    label: HOPS-F
    settings: { factor: 2 }
    tune: *lengths
    tune_iterations: 300000
    reconstructed: *hops

quick:
  - { targets: [1e-4] }

# The theory gives upper bounds. Over these targets a factor log(1/epsilon) adds 0.1 to a fitted
# exponent. Each limit allows for that where the theory has it, and for 0.1 of scatter.
claims:
  - name: apg-exponent
    says: APG needs O(1/epsilon) iterations (a fitted exponent of at most 1.1).
    test:
      exponent:
        instances: &all [hinge-l1, absolute-l1, hinge-squared, absolute-squared]
        solvers: [apg-d, apg-f]
        at_most: 1.1
  - name: sharp-exponent
    says: With theta = 1, HOPS needs O(log(1/epsilon)) iterations (a fitted exponent of at most 0.2).
    cause: >-
      The coarsest targets are met in a few steps, far under the bound, which steepens the fit. After
      them each digit costs about the same number of steps.
    test:
      exponent: { instances: [hinge-l1, absolute-l1], solvers: [hops-d, hops-f], at_most: 0.2 }
  - name: sharp-linear
    says: With theta = 1, HOPS converges linearly, so its iterations grow as log(1/epsilon) and not as a power.
    test:
      linear-in-targets: { instances: [hinge-l1, absolute-l1], solvers: [hops-d, hops-f] }
  - name: quadratic-exponent
    says: >-
      With theta = 1/2, HOPS needs O(log(1/epsilon)/sqrt(epsilon)) iterations (a fitted exponent of at
      most 0.7).
    test:
      exponent: { instances: [hinge-squared, absolute-squared], solvers: [hops-d, hops-f], at_most: 0.7 }
  - name: hops-beats-apg
    says: At the finest target HOPS needs fewer iterations than APG with the same inner method.
    test:
      ordering: { instances: *all, targets: [1e-8], less: [hops-d, hops-f], than: [apg-d, apg-f], pairwise: true }

tables:
  - { title: Hinge loss with an l1 penalty, instances: [hinge-l1] }
  - { title: Absolute loss with an l1 penalty, instances: [absolute-l1] }
  - { title: Hinge loss with a squared penalty, instances: [hinge-squared] }
  - { title: Absolute loss with a squared penalty, instances: [absolute-squared] }

figures:
  - name: iterations
    kind: rates
    instances: *all
    slopes:
      - { solver: apg-d, slope: 1 }
      - { solver: apg-f, slope: 1 }
      - { solver: hops-d, slope: 0, instances: [hinge-l1, absolute-l1] }
      - { solver: hops-f, slope: 0, instances: [hinge-l1, absolute-l1] }
      - { solver: hops-d, slope: 0.5, instances: [hinge-squared, absolute-squared] }
      - { solver: hops-f, slope: 0.5, instances: [hinge-squared, absolute-squared] }
