version: 1
title: Figure 3 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
budget: { iterations: 4000 }
repeats: 1

instances:
  - name: l1-l1-correlated
    label: "l1-l1 regression, correlated"
    problem: lasso
    settings: { loss: l1, eta: 5, correlation: 0.5 }
    certify_relative: 1e-10
    reconstructed:
      - The data and the start are our own draw, and eta and the number of steps are our choice.
  - name: l2-l1-correlated
    label: "l2-l1 regression, correlated"
    problem: lasso
    settings: { loss: l2, eta: 1, correlation: 0.5 }
    certify_relative: 1e-10
    reconstructed:
      - The data and the start are our own draw, and eta and the number of steps are our choice.

solvers:
  - name: subgradient
    label: Subgradient
    tune: { step: [1e-3, 0.01, 0.1, 1, 10, 100] }
    reconstructed:
      - Steps have length c/sqrt(k), with the c that ends lowest.
  - name: nesterov-smoothing
    label: Nesterov's smoothing
    settings: { accuracy: 2e-3 }
  - name: nesterov-undivided
    label: Nesterov's smoothing, mu = 2e-3
    method: nesterov-smoothing
    instances: [l1-l1-correlated]
    settings: { smoothing: 2e-3 }
    reconstructed:
      - The text divides mu by L_f^2, but the rows of its tall l1-l1 tables are those of this mu.
  - name: chambolle-pock
    label: Chambolle-Pock
  - name: tran-dinh
    label: Tran-Dinh
  - name: coupled
    label: Algorithm 1, reconstructed
    reconstructed:
      - The general rule of section 3.2 with a = 2, b = 1e4, beta_0 = 1 and mu_0 = 100 mu*.
  - name: coupled-printed
    label: Algorithm 1, as printed
    reconstructed:
      - beta_0 = 1 and mu_0 = mu*.
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

quick:
  - { solvers: [tran-dinh, coupled] }

claims:
  - name: l1-l1-correlated/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [l1-l1-correlated]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: l2-l1-correlated/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    cause: >-
      The residual is not 0 at the optimum, so the loss is smooth there. A method whose steps do not shrink
      then converges linearly, and the steps of Algorithm 1 shrink with mu.
    test:
      ordering:
        instances: [l2-l1-correlated]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [l1-l1-correlated, l2-l1-correlated]
    show: relative-gap
