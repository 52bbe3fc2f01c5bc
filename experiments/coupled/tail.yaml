version: 1
title: The linear tail of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
about: >-
  The smoothing parameter turns geometric after about b steps, which for b = 1e4 is past the end of Figure
  2. These are two of its problems, run for 10 b steps.
budget: { iterations: 100000 }
checkpoints: { count: 11 }
repeats: 1

instances:
  - name: l1-l1
    label: "l1-l1 regression"
    problem: lasso
    settings: { loss: l1, eta: 5 }
    certify_relative: 1e-12
    reconstructed:
      - The data and the start are our own draw, and eta and the number of steps are our choice.
  - name: mpc
    label: "MPC of the quadruple tank"
    problem: mpc
    settings: { lambda: 0.1 }
    certify_relative: 1e-12
    reconstructed:
      - The plant, the horizon of 5, the bounds, lambda, the start and the number of steps are our choice.

solvers:
  - name: tran-dinh
    label: Tran-Dinh
  - name: coupled
    label: Algorithm 1, reconstructed
    on:
      mpc: { settings: { initial_smoothing: 100 } }
    reconstructed:
      - The general rule of section 3.2 with a = 2, b = 1e4, beta_0 = 1 and mu_0 = 100 mu*.
      - For MPC, mu_0 = 100.
  - name: coupled-printed
    label: Algorithm 1, as printed
    reconstructed:
      - beta_0 = 1 and mu_0 = mu*.
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

claims:
  - name: l1-l1/linear-tail
    says: The gap of Algorithm 1 falls geometrically in the end, here after 2 b steps.
    test:
      linear: { instances: [l1-l1], solvers: [coupled], quantity: relative-gap, from: 20000 }
  - name: mpc/linear-tail
    says: The gap of Algorithm 1 falls geometrically in the end, here after 2 b steps.
    cause: >-
      The gap follows mu at first and then falls more slowly than mu. The steps have a finite sum, a risk
      that section 3.2 of the paper names.
    test:
      linear: { instances: [mpc], solvers: [coupled], quantity: relative-gap, from: 20000 }
  - name: printed/linear-tail
    says: So does that of Algorithm 1 with the constants as printed.
    cause: >-
      With b = 1, mu at least halves at every step. The steps are proportional to mu, so they sum to almost
      nothing.
    test:
      linear: { instances: [l1-l1, mpc], solvers: [coupled-printed], quantity: relative-gap, from: 20000 }

tables:
  - { kind: checkpoints, title: Relative gap }

figures:
  - name: gaps
    instances: [l1-l1, mpc]
    show: relative-gap
    scale: linear
