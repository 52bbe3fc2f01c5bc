version: 1
title: Appendix tables of the coupled-smoothing paper, MaxCut at n = 300
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
about: The paper's ten points are taken to span 2,000 steps, as its Figure 2 does.
budget: { iterations: 2000 }
checkpoints: { count: 10 }
repeats: 1

instances:
  - name: maxcut-l1
    label: "MaxCut, l1, η = 1"
    problem: maxcut
    settings: { size: 300, penalty: l1, eta: 1 }
    certify_relative: 1e-9
    reconstructed:
      - The matrix and the Gaussian start are our own draw.
  - name: maxcut-l2
    label: "MaxCut, squared, η = 0.05"
    problem: maxcut
    settings: { size: 300, penalty: squared, eta: 0.05 }
    certify_relative: 1e-10
    reconstructed:
      - The matrix and the Gaussian start are our own draw.

solvers:
  - name: subgradient
    label: Subgradient
    tune: { step: [1, 10, 100] }
    reconstructed:
      - Steps have length c/sqrt(k), with the c that ends lowest.
  - name: stochastic-smoothing
    label: Stochastic smoothing
    settings: { smoothing: 1e-3 }
    reconstructed:
      - Two samples of three perturbations, under FISTA with the step mu/(3n).
  - name: nesterov-smoothing
    label: Nesterov's smoothing
    settings: { smoother: entropy, smoothing: 1e-3 }
  - name: tran-dinh
    label: Tran-Dinh
    settings: { smoother: entropy }
  - name: coupled
    label: Algorithm 1, reconstructed
    settings: { smoother: entropy }
    reconstructed:
      - The general rule of section 3.2 with a = 2, b = 1e4, beta_0 = 1 and mu_0 = 100 mu*.
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

# The paper's values, for comparison only. They are from its own draws and its own F*.
reference:
  - instance: maxcut-l1
    solver: subgradient
    checkpoints: { relative-gap: [2.50e2, 2.30e2, 2.28e2, 2.27e2, 2.26e2, 2.25e2, 2.25e2, 2.24e2, 2.24e2, 2.24e2] }
  - instance: maxcut-l1
    solver: stochastic-smoothing
    checkpoints: { relative-gap: [2.50e2, 2.46e2, 2.34e2, 2.15e2, 1.90e2, 1.61e2, 1.30e2, 9.73e1, 6.77e1, 4.23e1] }
  - instance: maxcut-l1
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [2.50e2, 1.16, 9.45e-1, 7.01e-1, 4.65e-1, 2.23e-1, 3.66e-2, 2.55e-3, 3.80e-4, 5.92e-5] }
  - instance: maxcut-l1
    solver: tran-dinh
    checkpoints: { relative-gap: [2.50e2, 1.26e-2, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9] }
  - instance: maxcut-l1
    solver: coupled
    checkpoints: { relative-gap: [2.50e2, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9, 2.16e-9] }
  - instance: maxcut-l2
    solver: subgradient
    checkpoints: { relative-gap: [1.01, 2.44e-1, 2.12e-1, 1.96e-1, 1.85e-1, 1.77e-1, 1.70e-1, 1.65e-1, 1.61e-1, 1.57e-1] }
  - instance: maxcut-l2
    solver: stochastic-smoothing
    checkpoints: { relative-gap: [1.01, 1.01, 1.01, 1.00, 9.92e-1, 9.79e-1, 9.65e-1, 9.47e-1, 9.28e-1, 9.06e-1] }
  - instance: maxcut-l2
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [1.01, 2.35e-1, 9.90e-3, 7.45e-4, 3.01e-3, 1.15e-3, 5.71e-6, 3.45e-4, 3.67e-4, 4.55e-5] }
  - instance: maxcut-l2
    solver: tran-dinh
    checkpoints: { relative-gap: [1.01, 1.38e-5, 1.01e-5, 7.66e-6, 6.10e-6, 5.05e-6, 4.31e-6, 3.76e-6, 3.33e-6, 3.00e-6] }
  - instance: maxcut-l2
    solver: coupled
    checkpoints: { relative-gap: [1.01, 1.30e-7, 3.13e-8, 1.35e-8, 7.36e-9, 4.55e-9, 3.04e-9, 2.14e-9, 1.57e-9, 1.18e-9] }

claims:
  - name: maxcut-l1/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [maxcut-l1]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, stochastic-smoothing, nesterov-smoothing, tran-dinh]
        or_tied: true
  - name: maxcut-l1/coupled-values
    says: Algorithm 1 ends at a relative gap of at most 2.16e-9, where the paper's table levels off.
    test:
      value: { instances: [maxcut-l1], solvers: [coupled], quantity: relative-gap, at_most: 2.16e-9 }
  - name: maxcut-l1/stochastic-smoothing-values
    says: Stochastic smoothing has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [maxcut-l1]
        solvers: [stochastic-smoothing]
        quantity: relative-gap
        from: 222
        factor: 3
  - name: maxcut-l2/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [maxcut-l2]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, stochastic-smoothing, nesterov-smoothing, tran-dinh]
        or_tied: true
  - name: maxcut-l2/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    cause: >-
      The gap here grows with mu_0, which the paper does not give, and 100 mu* was chosen for its regression
      tables. The rows of the other three smoothing methods agree with the paper's.
    test:
      near-paper: { instances: [maxcut-l2], solvers: [coupled], quantity: relative-gap, from: 222, factor: 3 }
  - name: maxcut-l2/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [maxcut-l2]
        solvers: [tran-dinh]
        quantity: relative-gap
        from: 222
        factor: 3
  - name: maxcut-l2/stochastic-smoothing-values
    says: Stochastic smoothing has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [maxcut-l2]
        solvers: [stochastic-smoothing]
        quantity: relative-gap
        from: 222
        factor: 3

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [maxcut-l1, maxcut-l2]
    show: relative-gap
