version: 1
title: Figure 2 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
budget: { iterations: 4000 }
repeats: 1

instances:
  - name: l1-l1
    label: "l1-l1 regression"
    problem: lasso
    settings: { loss: l1, eta: 5 }
    certify_relative: 1e-10
    reconstructed:
      - The data and the start are our own draw, and eta and the number of steps are our choice.
  - name: l2-l1
    label: "l2-l1 regression"
    problem: lasso
    settings: { loss: l2, eta: 1 }
    certify_relative: 1e-10
    reconstructed:
      - The data and the start are our own draw, and eta and the number of steps are our choice.
  - name: maxcut-l2
    label: "MaxCut, squared, η = 0.05"
    problem: maxcut
    settings: { size: 100, penalty: squared, eta: 0.05 }
    budget: { iterations: 2000 }
    certify_relative: 1e-10
    reconstructed:
      - The matrix and the Gaussian start are our own draw.
  - name: maxcut-l1
    label: "MaxCut, l1, η = 1"
    problem: maxcut
    settings: { size: 100, penalty: l1, eta: 1 }
    budget: { iterations: 2000 }
    certify_relative: 1e-10
    reconstructed:
      - The matrix and the Gaussian start are our own draw.
  - name: fault-diagnosis
    label: "Fault diagnosis"
    problem: fault-diagnosis
    settings: { tau: 5, lambda: 5 }
    budget: { iterations: 20000 }
    certify_relative: 1e-9
    reconstructed:
      - The signals, the faults and the start are our own draw, and both weights are 5.
      - >-
        Smoothing methods step by 1/(|H|^2 + lambda/mu). The paper's mu/(|H|^2 + lambda) is too long for mu
        above 1, and far too short for a small mu.
  - name: mpc
    label: "MPC of the quadruple tank"
    problem: mpc
    settings: { lambda: 0.1 }
    certify_relative: 1e-12
    reconstructed:
      - The plant, the horizon of 5, the bounds, lambda, the start and the number of steps are our choice.

solvers:
  - name: subgradient
    label: Subgradient
    tune: { step: [1e-3, 0.01, 0.1, 1, 10, 100] }
    reconstructed:
      - Steps have length c/sqrt(k), with the c that ends lowest.
  - name: stochastic-smoothing
    label: Stochastic smoothing
    instances: [maxcut-l2, maxcut-l1]
    settings: { smoothing: 1e-3 }
    reconstructed:
      - Two samples of three perturbations, under FISTA with the step mu/(3n).
  - name: nesterov-smoothing
    label: Nesterov's smoothing
    on:
      l1-l1: &accuracy { settings: { accuracy: 2e-3 } }
      l2-l1: *accuracy
      maxcut-l2: &fixed { settings: { smoother: entropy, smoothing: 1e-3 } }
      maxcut-l1: *fixed
      fault-diagnosis: { settings: { smoothing: 2e-3 } }
      mpc: *accuracy
  - name: nesterov-undivided
    label: Nesterov's smoothing, mu = 2e-3
    method: nesterov-smoothing
    instances: [l1-l1]
    settings: { smoothing: 2e-3 }
    reconstructed:
      - The text divides mu by L_f^2, but the rows of its tall l1-l1 tables are those of this mu.
  - name: chambolle-pock
    label: Chambolle-Pock
    instances: [l1-l1, l2-l1, fault-diagnosis, mpc]
    reconstructed:
      - A least-squares term is stacked into K, and both steps are 1/|K|. The paper does not run it on MPC.
  - name: tran-dinh
    label: Tran-Dinh
    on:
      maxcut-l2: &entropy { settings: { smoother: entropy } }
      maxcut-l1: *entropy
      fault-diagnosis: &start { tune: { initial_smoothing: [0.01, 0.1, 1, 10, 100] } }
      mpc: *start
    reconstructed:
      - The paper gives no mu_0 for fault diagnosis and MPC, so there it is tuned.
  - name: coupled
    label: Algorithm 1, reconstructed
    on:
      maxcut-l2: *entropy
      maxcut-l1: *entropy
      fault-diagnosis: &hundred { settings: { initial_smoothing: 100 } }
      mpc: *hundred
    reconstructed:
      - The general rule of section 3.2 with a = 2, b = 1e4, beta_0 = 1 and mu_0 = 100 mu*.
      - For fault diagnosis and MPC, mu_0 = 100.
  - name: coupled-printed
    label: Algorithm 1, as printed
    on:
      maxcut-l2: *entropy
      maxcut-l1: *entropy
    reconstructed:
      - beta_0 = 1 and mu_0 = mu*.
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

quick:
  - { instances: [l1-l1, l2-l1, mpc] }
  - { instances: [maxcut-l2, fault-diagnosis], solvers: [coupled] }

claims:
  - name: l1-l1/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [l1-l1]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, nesterov-undivided, chambolle-pock, tran-dinh]
        or_tied: true
  - name: l2-l1/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    cause: >-
      The residual is not 0 at the optimum, so the loss is smooth there. A method whose steps do not shrink
      then converges linearly, and the steps of Algorithm 1 shrink with mu.
    test:
      ordering:
        instances: [l2-l1]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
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
  - name: fault-diagnosis/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [fault-diagnosis]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, chambolle-pock, tran-dinh]
        or_tied: true
  - name: mpc/ends-lowest
    says: Algorithm 1 ends no higher than any other method of the paper.
    test:
      ordering:
        instances: [mpc]
        quantity: relative-gap
        less: [coupled]
        than: [subgradient, nesterov-smoothing, tran-dinh]
        or_tied: true
  - name: printed/ends-lowest
    says: Algorithm 1, with the constants as printed, ends lower than Tran-Dinh's method.
    cause: >-
      With b = 1, mu at least halves at every step. The steps are proportional to mu, so they sum to almost
      nothing.
    test:
      ordering:
        instances: [l1-l1, maxcut-l2, fault-diagnosis, l2-l1, maxcut-l1, mpc]
        quantity: relative-gap
        less: [coupled-printed]
        than: [tran-dinh]
        or_tied: true
  - name: l1-l1/quadratic-transient
    says: The gap of Algorithm 1 falls as 1/k^2 at first (a slope within 0.5 of -2).
    test:
      slope: { instances: [l1-l1], solvers: [coupled], quantity: relative-gap, at_least: -2.5, at_most: -1.5 }
  - name: l2-l1/quadratic-transient
    says: The gap of Algorithm 1 falls as 1/k^2 at first (a slope within 0.5 of -2).
    test:
      slope: { instances: [l2-l1], solvers: [coupled], quantity: relative-gap, at_least: -2.5, at_most: -1.5 }
  - name: mpc/quadratic-transient
    says: The gap of Algorithm 1 falls as 1/k^2 at first (a slope within 0.5 of -2).
    test:
      slope: { instances: [mpc], solvers: [coupled], quantity: relative-gap, at_least: -2.5, at_most: -1.5 }
  - name: tran-dinh-rate
    says: The gap of Tran-Dinh's method falls as 1/k (a slope within 0.5 of -1).
    cause: On l2-l1 the loss is smooth at the optimum, and the gap falls faster than the bound.
    test:
      slope:
        instances: [l1-l1, l2-l1]
        solvers: [tran-dinh]
        quantity: relative-gap
        at_least: -1.5
        at_most: -0.5
  - name: linear-tail
    says: The gap of Algorithm 1 goes on to fall geometrically, here over the second half of the run.
    cause: >-
      With b = 1e4, mu itself is still falling as 1/k^2 when the run ends. The experiment coupled/tail runs
      on.
    test:
      linear: { instances: [l1-l1, mpc], solvers: [coupled], quantity: relative-gap, from: 2000 }
  - name: mpc/chambolle-pock-cannot
    says: Chambolle-Pock cannot be applied to the MPC problem (it does not get within 1e-3 of F*).
    cause: The least-squares term and the differences stack into one K, and the bounds are g.
    test:
      value: { instances: [mpc], solvers: [chambolle-pock], quantity: gap, at_least: 1e-3 }
  - name: l1-l1/five-times-closer
    says: The reconstructed rule ends at least 5 times closer to F* than Tran-Dinh's method.
    ours: true
    test:
      ratio: { instances: [l1-l1], quantity: relative-gap, of: tran-dinh, to: coupled, at_least: 5 }
  - name: l1-l1/printed-stalls
    says: The rule as printed stalls, so that its gap has no slope.
    ours: true
    test:
      slope: { instances: [l1-l1], solvers: [coupled-printed], quantity: relative-gap, at_least: -0.01 }
  - name: fault-diagnosis/faults-found
    says: Algorithm 1 finds the three injected faults.
    ours: true
    test:
      value: { instances: [fault-diagnosis], solvers: [coupled], quantity: series.faults_found, at_least: 3 }
  - name: fault-diagnosis/no-false-alarm
    says: It flags no other.
    ours: true
    test:
      value: { instances: [fault-diagnosis], solvers: [coupled], quantity: series.false_alarms, at_most: 0 }
  - name: mpc/optimum
    says: F* agrees with the optimum from an independent model.
    ours: true
    test:
      optimum: { instance: mpc, value: 3.643346, tolerance: 1e-6 }

tables:
  - { kind: checkpoints, title: Relative gap }
  - kind: final
    title: The diagnosis
    instances: [fault-diagnosis]
    columns: [relative-gap, series.faults_found, series.false_alarms, seconds-per-step]

figures:
  - name: gaps
    instances: [l1-l1, maxcut-l2, fault-diagnosis, l2-l1, maxcut-l1, mpc]
    show: relative-gap
    columns: 3
