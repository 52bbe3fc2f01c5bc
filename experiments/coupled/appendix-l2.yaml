version: 1
title: Appendix tables of the coupled-smoothing paper, l2-l1 regression
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
about: The paper gives ten evenly spaced points, and not their spacing. It is taken to be 400 steps.
budget: { iterations: 3600 }
checkpoints: { count: 10 }
repeats: 1

instances:
  - name: n1000-m100
    label: "n = 1000, m = 100"
    problem: lasso
    settings: { loss: l2, columns: 1000, rows: 100, eta: 0.9 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: n100-m1000
    label: "n = 100, m = 1000"
    problem: lasso
    settings: { loss: l2, columns: 100, rows: 1000, eta: 0.01 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: n2000-m500
    label: "n = 2000, m = 500"
    problem: lasso
    settings: { loss: l2, columns: 2000, rows: 500, eta: 1 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: n500-m2000
    label: "n = 500, m = 2000"
    problem: lasso
    settings: { loss: l2, columns: 500, rows: 2000, eta: 0.01 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: cpusmall
    label: "cpusmall"
    problem: lasso-data
    settings: { loss: l2, eta: 0.01 }
    data: cpusmall
    certify_relative: 1e-10
    reconstructed:
      - The Gaussian start is our own draw, and eta and the number of steps are our choice.
  - name: triazines
    label: "triazines"
    problem: lasso-data
    settings: { loss: l2, eta: 0.01 }
    data: triazines
    certify_relative: 1e-10
    reconstructed:
      - The Gaussian start is our own draw, and eta and the number of steps are our choice.

solvers:
  - name: subgradient
    label: Subgradient
    tune: { step: [1e-3, 0.01, 0.1, 1, 10, 100] }
    reconstructed:
      - Steps have length c/sqrt(k), with the c that ends lowest.
  - name: nesterov-smoothing
    label: Nesterov's smoothing
    settings: { accuracy: 2e-3 }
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
  - name: coupled-tuned
    label: Algorithm 1, tuned
    method: coupled
    in_paper: false
    instances: [cpusmall, triazines]
    tune: { oracle_factor: [10, 100, 1e3, 1e4, 1e5] }
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

quick:
  - { instances: [triazines], solvers: [tran-dinh, coupled] }

# The paper's values, for comparison only. They are from its own draws and its own F*.
reference:
  - instance: n1000-m100
    solver: subgradient
    checkpoints: { relative-gap: [7.57, 5.75e-2, 4.42e-2, 3.89e-2, 3.58e-2, 3.38e-2, 3.24e-2, 3.12e-2, 3.03e-2, 2.94e-2] }
  - instance: n1000-m100
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [7.57, 7.20, 6.19, 4.76, 3.32, 2.39, 1.66, 1.15, 8.18e-1, 6.66e-1] }
  - instance: n1000-m100
    solver: chambolle-pock
    checkpoints: { relative-gap: [7.57, 8.60, 5.86e-2, 1.98e-2, 9.62e-3, 5.73e-3, 3.58e-3, 2.51e-3, 1.76e-3, 1.27e-3] }
  - instance: n1000-m100
    solver: tran-dinh
    checkpoints: { relative-gap: [7.57, 2.76e-3, 1.37e-3, 9.06e-4, 6.74e-4, 5.36e-4, 4.45e-4, 3.82e-4, 3.34e-4, 2.97e-4] }
  - instance: n1000-m100
    solver: coupled
    checkpoints: { relative-gap: [7.57, 3.63e-3, 9.11e-4, 4.06e-4, 2.28e-4, 1.46e-4, 1.01e-4, 7.43e-5, 5.70e-5, 4.50e-5] }
  - instance: n100-m1000
    solver: subgradient
    checkpoints: { relative-gap: [1.91e2, 1.61e-2, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9] }
  - instance: n100-m1000
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [1.91e2, 1.79e2, 1.45e2, 9.21e1, 3.15e1, 2.10e1, 1.82e1, 9.64, 9.05, 7.50] }
  - instance: n100-m1000
    solver: chambolle-pock
    checkpoints: { relative-gap: [1.91e2, 2.39e3, 1.06, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9] }
  - instance: n100-m1000
    solver: tran-dinh
    checkpoints: { relative-gap: [1.91e2, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9] }
  - instance: n100-m1000
    solver: coupled
    checkpoints: { relative-gap: [1.91e2, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9, 8.33e-9] }
  - instance: n2000-m500
    solver: subgradient
    checkpoints: { relative-gap: [4.04, 2.92e-2, 2.30e-2, 2.01e-2, 1.86e-2, 1.76e-2, 1.67e-2, 1.61e-2, 1.56e-2, 1.52e-2] }
  - instance: n2000-m500
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [4.04, 3.96, 3.72, 3.33, 2.84, 2.30, 1.79, 1.35, 1.04, 8.24e-1] }
  - instance: n2000-m500
    solver: chambolle-pock
    checkpoints: { relative-gap: [4.04, 5.29e1, 1.20e1, 2.07e-1, 3.14e-2, 1.36e-2, 6.94e-3, 4.32e-3, 2.94e-3, 2.15e-3] }
  - instance: n2000-m500
    solver: tran-dinh
    checkpoints: { relative-gap: [4.04, 1.07e-3, 5.23e-4, 3.46e-4, 2.57e-4, 2.05e-4, 1.70e-4, 1.46e-4, 1.27e-4, 1.13e-4] }
  - instance: n2000-m500
    solver: coupled
    checkpoints: { relative-gap: [4.04, 1.49e-3, 3.82e-4, 1.71e-4, 9.69e-5, 6.22e-5, 4.33e-5, 3.22e-5, 2.48e-5, 1.98e-5] }
  - instance: n500-m2000
    solver: subgradient
    checkpoints: { relative-gap: [2.43e2, 3.47e-1, 9.03e-3, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9] }
  - instance: n500-m2000
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [2.43e2, 2.39e2, 2.28e2, 2.10e2, 1.85e2, 1.55e2, 1.22e2, 8.85e1, 5.97e1, 4.04e1] }
  - instance: n500-m2000
    solver: chambolle-pock
    checkpoints: { relative-gap: [2.43e2, 4.64e3, 2.80e3, 1.33e3, 3.53e2, 8.71e-4, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9] }
  - instance: n500-m2000
    solver: tran-dinh
    checkpoints: { relative-gap: [2.43e2, 8.29e-8, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9] }
  - instance: n500-m2000
    solver: coupled
    checkpoints: { relative-gap: [2.43e2, 9.25e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9, 9.27e-9] }
  - instance: cpusmall
    solver: subgradient
    checkpoints: { relative-gap: [9.97e4, 5.38e4, 3.23e5, 2.63e5, 8.66e3, 3.71e3, 1.86e5, 1.74e5, 4.28e3, 3.14e3] }
  - instance: cpusmall
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [9.97e4, 9.97e4, 9.97e4, 9.97e4, 9.97e4, 9.97e4, 9.97e4, 9.97e4, 9.97e4, 9.97e4] }
  - instance: cpusmall
    solver: chambolle-pock
    checkpoints: { relative-gap: [9.97e4, 4.97e3, 2.01e3, 2.66e2, 9.82e2, 7.48e2, 2.57e2, 7.99e1, 1.65e2, 1.13e2] }
  - instance: cpusmall
    solver: tran-dinh
    checkpoints: { relative-gap: [9.97e4, 4.67e1, 2.20e1, 1.57e1, 9.63, 5.76, 5.82, 7.20, 7.53, 6.60] }
  - instance: cpusmall
    solver: coupled
    checkpoints: { relative-gap: [9.97e4, 1.61e-1, 1.31e-1, 7.50e-2, 5.57e-2, 5.03e-2, 4.84e-2, 4.76e-2, 4.72e-2, 4.70e-2] }
  - instance: triazines
    solver: subgradient
    checkpoints: { relative-gap: [6.58e1, 6.57e1, 6.56e1, 6.56e1, 6.55e1, 6.55e1, 6.55e1, 6.55e1, 6.54e1, 6.54e1] }
  - instance: triazines
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [6.58e1, 4.92e1, 2.66e1, 2.11e1, 1.76e1, 1.61e1, 1.45e1, 1.33e1, 1.18e1, 1.02e1] }
  - instance: triazines
    solver: chambolle-pock
    checkpoints: { relative-gap: [6.58e1, 1.71e1, 5.04e-1, 2.77e-1, 1.79e-1, 1.16e-1, 6.81e-2, 4.12e-2, 2.07e-2, 2.85e-3] }
  - instance: triazines
    solver: tran-dinh
    checkpoints: { relative-gap: [6.58e1, 1.59e-1, 5.98e-2, 3.59e-2, 1.88e-2, 1.77e-2, 1.28e-2, 9.91e-3, 8.18e-3, 6.61e-3] }
  - instance: triazines
    solver: coupled
    checkpoints: { relative-gap: [6.58e1, 5.21e-2, 3.92e-4, 2.98e-5, 2.61e-5, 1.86e-5, 9.84e-6, 6.39e-6, 5.92e-6, 5.76e-6] }

claims:
  - name: n1000-m100/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [n1000-m100]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n1000-m100/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper: { instances: [n1000-m100], solvers: [coupled], quantity: relative-gap, from: 400, factor: 3 }
  - name: n1000-m100/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [n1000-m100]
        solvers: [tran-dinh]
        quantity: relative-gap
        from: 400
        factor: 3
  - name: n100-m1000/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [n100-m1000]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n100-m1000/coupled-values
    says: Algorithm 1 ends at a relative gap of at most 8.33e-9, where the paper's table levels off.
    test:
      value: { instances: [n100-m1000], solvers: [coupled], quantity: relative-gap, at_most: 8.33e-9 }
  - name: n2000-m500/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [n2000-m500]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n2000-m500/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper: { instances: [n2000-m500], solvers: [coupled], quantity: relative-gap, from: 400, factor: 3 }
  - name: n2000-m500/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [n2000-m500]
        solvers: [tran-dinh]
        quantity: relative-gap
        from: 400
        factor: 3
  - name: n500-m2000/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [n500-m2000]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n500-m2000/coupled-values
    says: Algorithm 1 ends at a relative gap of at most 9.27e-9, where the paper's table levels off.
    test:
      value: { instances: [n500-m2000], solvers: [coupled], quantity: relative-gap, at_most: 9.27e-9 }
  - name: cpusmall/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    cause: >-
      On this ill-conditioned set mu_0 = 100 mu* is too small, and the steps shrink before the iterate
      arrives. The row with a tuned mu_0 ends lower.
    test:
      ordering:
        instances: [cpusmall]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
  - name: triazines/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    cause: >-
      On this ill-conditioned set mu_0 = 100 mu* is too small, and the steps shrink before the iterate
      arrives. The row with a tuned mu_0 ends lower.
    test:
      ordering:
        instances: [triazines]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [n1000-m100, n100-m1000, n2000-m500, n500-m2000, cpusmall, triazines]
    show: relative-gap
    columns: 3
