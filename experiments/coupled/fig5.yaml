version: 1
title: Figure 5 of the coupled-smoothing paper, l1-l1 regression
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
budget: { iterations: 4000 }
repeats: 1

instances:
  - name: abalone
    label: "abalone"
    problem: lasso-data
    settings: { loss: l1, eta: 1 }
    data: abalone
    certify_relative: 1e-10
    reconstructed:
      - The Gaussian start is our own draw, and eta and the number of steps are our choice.
  - name: mg_scale
    label: "mg_scale"
    problem: lasso-data
    settings: { loss: l1, eta: 1 }
    data: mg_scale
    certify_relative: 1e-10
    reconstructed:
      - The Gaussian start is our own draw, and eta and the number of steps are our choice.
  - name: l1-l1
    label: "l1-l1 regression"
    problem: lasso
    settings: { loss: l1, eta: 5 }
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
    settings: { smoothing: 2e-3 }
    reconstructed:
      - The text divides mu by L_f^2, but the rows of its tall l1-l1 tables are those of this mu.
  - name: chambolle-pock
    label: Chambolle-Pock
  - name: admm
    label: ADMM
    tune: { penalty: [0.1, 1, 10] }
    reconstructed:
      - The linearised form, with the penalty that ends lowest.
  - name: tran-dinh
    label: Tran-Dinh
  - name: coupled
    label: Algorithm 1, reconstructed
    reconstructed:
      - The general rule of section 3.2 with a = 2, b = 1e4, beta_0 = 1 and mu_0 = 100 mu*.
  - name: coupled-floor
    label: Algorithm 1-2, ε = 1e-3
    method: coupled
    settings: { accuracy: 1e-3 }
    reconstructed:
      - The reconstructed rule with the floor c = epsilon/L_f^2. It binds only once mu has fallen that far.
  - name: coupled-printed
    label: Algorithm 1, as printed
    reconstructed:
      - beta_0 = 1 and mu_0 = mu*.
  - name: coupled-tuned
    label: Algorithm 1, tuned
    method: coupled
    in_paper: false
    instances: [abalone, mg_scale]
    tune: { oracle_factor: [10, 100, 1e3, 1e4, 1e5] }
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

quick:
  - { instances: [mg_scale], solvers: [admm, coupled, coupled-floor] }

claims:
  - name: abalone/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    cause: >-
      On this ill-conditioned set mu_0 = 100 mu* is too small, and the steps shrink before the iterate
      arrives. The row with a tuned mu_0 ends lower.
    test:
      ordering:
        instances: [abalone]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: abalone/beats-admm
    says: Algorithm 1 ends no higher than ADMM with the best of three penalties.
    cause: >-
      On this ill-conditioned set mu_0 = 100 mu* is too small, and the steps shrink before the iterate
      arrives. The row with a tuned mu_0 ends lower.
    test:
      ordering: { instances: [abalone], quantity: relative-gap, less: [coupled], than: [admm], or_tied: true }
  - name: mg_scale/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [mg_scale]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: mg_scale/beats-admm
    says: Algorithm 1 ends no higher than ADMM with the best of three penalties.
    test:
      ordering: { instances: [mg_scale], quantity: relative-gap, less: [coupled], than: [admm], or_tied: true }
  - name: l1-l1/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [l1-l1]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: l1-l1/beats-admm
    says: Algorithm 1 ends no higher than ADMM with the best of three penalties.
    test:
      ordering: { instances: [l1-l1], quantity: relative-gap, less: [coupled], than: [admm], or_tied: true }

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [abalone, mg_scale, l1-l1]
    show: relative-gap
    columns: 3
