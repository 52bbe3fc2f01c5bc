version: 1
title: Appendix tables of the coupled-smoothing paper, l1-l1 regression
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
    settings: { loss: l1, columns: 1000, rows: 100, eta: 5 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: n100-m1000
    label: "n = 100, m = 1000"
    problem: lasso
    settings: { loss: l1, columns: 100, rows: 1000, eta: 7.5 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: n2000-m500
    label: "n = 2000, m = 500"
    problem: lasso
    settings: { loss: l1, columns: 2000, rows: 500, eta: 12.5 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: n500-m2000
    label: "n = 500, m = 2000"
    problem: lasso
    settings: { loss: l1, columns: 500, rows: 2000, eta: 55 }
    certify_relative: 1e-9
    reconstructed:
      - The data and the start are our own draw. eta is set so that the first column is near the paper's.
  - name: cpusmall
    label: "cpusmall"
    problem: lasso-data
    settings: { loss: l1, eta: 1 }
    data: cpusmall
    certify_relative: 1e-10
    reconstructed:
      - The Gaussian start is our own draw, and eta and the number of steps are our choice.
  - name: triazines
    label: "triazines"
    problem: lasso-data
    settings: { loss: l1, eta: 1 }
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
  - name: nesterov-undivided
    label: Nesterov's smoothing, mu = 2e-3
    method: nesterov-smoothing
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
    checkpoints: { relative-gap: [7.74, 2.27e-2, 1.69e-2, 1.45e-2, 1.28e-2, 1.19e-2, 1.13e-2, 1.01e-2, 9.76e-3, 9.36e-3] }
  - instance: n1000-m100
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [7.74, 3.43, 6.47e-1, 2.79e-1, 1.44e-1, 7.50e-2, 3.89e-2, 1.96e-2, 1.01e-2, 4.24e-3] }
  - instance: n1000-m100
    solver: chambolle-pock
    checkpoints: { relative-gap: [7.74, 3.84e-4, 1.39e-4, 1.27e-4, 4.85e-5, 5.46e-5, 7.41e-5, 2.55e-5, 4.44e-5, 1.58e-5] }
  - instance: n1000-m100
    solver: tran-dinh
    checkpoints: { relative-gap: [7.74, 2.26e-4, 4.24e-5, 2.26e-5, 1.56e-5, 1.27e-5, 1.01e-5, 8.94e-6, 7.40e-6, 6.72e-6] }
  - instance: n1000-m100
    solver: coupled
    checkpoints: { relative-gap: [7.74, 7.37e-5, 1.55e-5, 5.04e-6, 2.35e-6, 1.49e-6, 1.01e-6, 6.94e-7, 5.10e-7, 3.53e-7] }
  - instance: n100-m1000
    solver: subgradient
    checkpoints: { relative-gap: [17.79, 1.37e-3, 8.91e-4, 4.82e-4, 3.57e-4, 3.43e-4, 2.60e-4, 2.35e-4, 2.01e-4, 2.15e-4] }
  - instance: n100-m1000
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [17.79, 1.75, 3.05e-1, 2.40e-2, 3.88e-5, 3.02e-5, 3.00e-5, 3.01e-5, 3.00e-5, 3.01e-5] }
  - instance: n100-m1000
    solver: chambolle-pock
    checkpoints: { relative-gap: [17.79, 1.56e-3, 1.69e-3, 1.07e-3, 8.38e-4, 6.70e-4, 6.77e-4, 5.31e-4, 4.49e-4, 3.78e-4] }
  - instance: n100-m1000
    solver: tran-dinh
    checkpoints: { relative-gap: [17.79, 1.17e-3, 6.65e-4, 5.02e-4, 3.90e-4, 3.13e-4, 2.54e-4, 2.14e-4, 1.91e-4, 1.74e-4] }
  - instance: n100-m1000
    solver: coupled
    checkpoints: { relative-gap: [17.79, 5.90e-4, 1.61e-4, 7.64e-5, 4.26e-5, 2.73e-5, 1.89e-5, 1.39e-5, 1.07e-5, 8.52e-6] }
  - instance: n2000-m500
    solver: subgradient
    checkpoints: { relative-gap: [5.28, 1.63e-2, 1.19e-2, 9.75e-3, 8.45e-3, 7.67e-3, 7.07e-3, 6.45e-3, 5.85e-3, 5.48e-3] }
  - instance: n2000-m500
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [5.28, 2.46, 4.80e-1, 2.11e-1, 1.05e-1, 5.46e-2, 2.83e-2, 1.53e-2, 7.30e-3, 3.41e-3] }
  - instance: n2000-m500
    solver: chambolle-pock
    checkpoints: { relative-gap: [5.28, 1.22e-4, 4.21e-5, 2.43e-5, 1.31e-5, 8.99e-6, 7.86e-6, 4.77e-6, 3.40e-6, 2.92e-6] }
  - instance: n2000-m500
    solver: tran-dinh
    checkpoints: { relative-gap: [5.28, 6.05e-5, 2.62e-5, 1.66e-5, 1.19e-5, 9.45e-6, 7.92e-6, 6.95e-6, 5.92e-6, 5.29e-6] }
  - instance: n2000-m500
    solver: coupled
    checkpoints: { relative-gap: [5.28, 2.30e-5, 4.83e-6, 2.35e-6, 1.39e-6, 1.02e-6, 7.62e-7, 5.83e-7, 4.72e-7, 3.93e-7] }
  - instance: n500-m2000
    solver: subgradient
    checkpoints: { relative-gap: [2.29, 4.29e-5, 1.58e-5, 9.28e-6, 6.58e-6, 5.70e-6, 4.64e-6, 4.01e-6, 3.60e-6, 3.73e-6] }
  - instance: n500-m2000
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [2.29, 5.63e-1, 9.02e-2, 3.23e-2, 1.51e-2, 6.63e-3, 1.89e-3, 1.44e-4, 6.14e-6, 4.24e-6] }
  - instance: n500-m2000
    solver: chambolle-pock
    checkpoints: { relative-gap: [2.29, 4.77e-4, 2.50e-4, 1.87e-4, 1.49e-4, 1.17e-4, 9.05e-5, 7.90e-5, 6.35e-5, 6.03e-5] }
  - instance: n500-m2000
    solver: tran-dinh
    checkpoints: { relative-gap: [2.29, 4.37e-4, 1.84e-4, 1.21e-4, 9.20e-5, 7.50e-5, 6.34e-5, 5.46e-5, 4.77e-5, 4.23e-5] }
  - instance: n500-m2000
    solver: coupled
    checkpoints: { relative-gap: [2.29, 8.54e-5, 2.06e-5, 8.55e-6, 4.58e-6, 2.77e-6, 1.82e-6, 1.27e-6, 9.21e-7, 6.86e-7] }
  - instance: cpusmall
    solver: subgradient
    checkpoints: { relative-gap: [1.62e5, 3.56e2, 7.61e1, 7.54e1, 3.46e2, 3.44e2, 7.32e1, 7.24e1, 3.36e2, 3.33e2] }
  - instance: cpusmall
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [1.62e5, 1.62e5, 1.62e5, 1.62e5, 1.62e5, 1.62e5, 1.62e5, 1.62e5, 1.62e5, 1.62e5] }
  - instance: cpusmall
    solver: chambolle-pock
    checkpoints: { relative-gap: [1.62e5, 1.64e3, 7.07e2, 3.43e2, 4.45e2, 7.03e2, 4.57e2, 2.86e2, 6.77e2, 6.48e2] }
  - instance: cpusmall
    solver: tran-dinh
    checkpoints: { relative-gap: [1.62e5, 6.99e1, 4.43e1, 1.62e1, 1.36e1, 1.86e1, 1.30e1, 9.40, 1.41e1, 1.36e1] }
  - instance: cpusmall
    solver: coupled
    checkpoints: { relative-gap: [1.62e5, 1.43, 1.14, 9.00e-1, 7.27e-1, 5.97e-1, 4.98e-1, 4.20e-1, 3.60e-1, 3.13e-1] }
  - instance: triazines
    solver: subgradient
    checkpoints: { relative-gap: [2.16e2, 5.02e-1, 7.84e-2, 9.15e-2, 6.76e-2, 8.46e-2, 4.20e-2, 4.92e-2, 3.91e-2, 2.60e-2] }
  - instance: triazines
    solver: nesterov-smoothing
    checkpoints: { relative-gap: [2.16e2, 1.25e1, 5.22, 9.11e-1, 5.03e-1, 2.80e-1, 1.74e-1, 1.19e-1, 7.86e-2, 4.46e-2] }
  - instance: triazines
    solver: chambolle-pock
    checkpoints: { relative-gap: [2.16e2, 1.03e-1, 4.34e-2, 2.97e-2, 2.61e-2, 1.55e-2, 1.54e-2, 1.44e-2, 8.14e-3, 9.77e-3] }
  - instance: triazines
    solver: tran-dinh
    checkpoints: { relative-gap: [2.16e2, 2.21e-2, 9.72e-3, 4.57e-3, 4.05e-3, 3.36e-3, 2.55e-3, 1.99e-3, 1.87e-3, 1.59e-3] }
  - instance: triazines
    solver: coupled
    checkpoints: { relative-gap: [2.16e2, 1.71e-2, 4.48e-3, 1.72e-3, 8.98e-4, 6.66e-4, 4.08e-4, 3.58e-4, 2.63e-4, 1.86e-4] }

claims:
  - name: n1000-m100/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [n1000-m100]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n1000-m100/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    cause: >-
      The paper's points may be further apart than 400 steps. Chambolle-Pock also ends over 10 times above
      the paper's row in the two wide tables, and agrees with it in the two tall ones.
    test:
      near-paper: { instances: [n1000-m100], solvers: [coupled], quantity: relative-gap, from: 400, factor: 3 }
  - name: n1000-m100/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    cause: >-
      The paper's points may be further apart than 400 steps. Chambolle-Pock also ends over 10 times above
      the paper's row in the two wide tables, and agrees with it in the two tall ones.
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
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n100-m1000/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper: { instances: [n100-m1000], solvers: [coupled], quantity: relative-gap, from: 400, factor: 3 }
  - name: n100-m1000/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [n100-m1000]
        solvers: [tran-dinh]
        quantity: relative-gap
        from: 400
        factor: 3
  - name: n2000-m500/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [n2000-m500]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n2000-m500/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    cause: >-
      The paper's points may be further apart than 400 steps. Chambolle-Pock also ends over 10 times above
      the paper's row in the two wide tables, and agrees with it in the two tall ones.
    test:
      near-paper: { instances: [n2000-m500], solvers: [coupled], quantity: relative-gap, from: 400, factor: 3 }
  - name: n2000-m500/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    cause: >-
      The paper's points may be further apart than 400 steps. Chambolle-Pock also ends over 10 times above
      the paper's row in the two wide tables, and agrees with it in the two tall ones.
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
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: n500-m2000/coupled-values
    says: Algorithm 1 has the gaps of the paper's table, within a factor of 3.
    cause: >-
      Both rows fall at the same rate, and ours is about 3 times higher throughout. The level goes with
      mu_0, which the paper does not give.
    test:
      near-paper: { instances: [n500-m2000], solvers: [coupled], quantity: relative-gap, from: 400, factor: 3 }
  - name: n500-m2000/tran-dinh-values
    says: Tran-Dinh's method has the gaps of the paper's table, within a factor of 3.
    test:
      near-paper:
        instances: [n500-m2000]
        solvers: [tran-dinh]
        quantity: relative-gap
        from: 400
        factor: 3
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
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: triazines/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [triazines]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [n1000-m100, n100-m1000, n2000-m500, n500-m2000, cpusmall, triazines]
    show: relative-gap
    columns: 3
