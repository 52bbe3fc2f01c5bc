version: 1
title: Figure 4 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
budget: { iterations: 2000 }
repeats: 1

instances:
  - name: maxcut-l2
    label: "MaxCut, squared, η = 0.5"
    problem: maxcut
    settings: { size: 100, penalty: squared, eta: 0.5 }
    certify_relative: 1e-10
    reconstructed:
      - The matrix and the Gaussian start are our own draw.
      - The paper does not say which other eta it takes.
  - name: maxcut-l1
    label: "MaxCut, l1, η = 2"
    problem: maxcut
    settings: { size: 100, penalty: l1, eta: 2 }
    certify_relative: 1e-10
    reconstructed:
      - The matrix and the Gaussian start are our own draw.
      - The paper does not say which other eta it takes.

solvers:
  - name: subgradient
    label: Subgradient
    tune: { step: [0.01, 0.1, 1, 10, 100] }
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
  - name: coupled-printed
    label: Algorithm 1, as printed
    settings: { smoother: entropy }
    reconstructed:
      - beta_0 = 1 and mu_0 = mu*.
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

claims:
  - name: maxcut-l2/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [maxcut-l2]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, stochastic-smoothing, nesterov-smoothing, tran-dinh]
        or_tied: true
  - name: maxcut-l1/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [maxcut-l1]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, stochastic-smoothing, nesterov-smoothing, tran-dinh]
        or_tied: true

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [maxcut-l2, maxcut-l1]
    show: relative-gap
