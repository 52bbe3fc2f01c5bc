version: 1
title: Figure 7 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
budget: { iterations: 40000 }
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
  - name: coupled
    label: Algorithm 1, reconstructed
    reconstructed:
      - The general rule of section 3.2 with a = 2, b = 1e4, beta_0 = 1 and mu_0 = 100 mu*.
  - name: floor-1
    label: Algorithm 1-2, ε = 1
    method: coupled
    settings: { accuracy: 1 }
    reconstructed:
      - The paper does not list its values of epsilon.
  - name: floor-1e-1
    label: Algorithm 1-2, ε = 1e-1
    method: coupled
    settings: { accuracy: 1e-1 }
    reconstructed:
      - The paper does not list its values of epsilon.
  - name: floor-1e-2
    label: Algorithm 1-2, ε = 1e-2
    method: coupled
    settings: { accuracy: 1e-2 }
    reconstructed:
      - The paper does not list its values of epsilon.
  - name: floor-1e-3
    label: Algorithm 1-2, ε = 1e-3
    method: coupled
    settings: { accuracy: 1e-3 }
    reconstructed:
      - The paper does not list its values of epsilon.
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

quick:
  - { instances: [l1-l1-correlated], solvers: [floor-1e-1] }

claims:
  - name: within-1
    says: With the floor c = epsilon/L_f^2, the gap comes within epsilon = 1 (Theorem 3.3).
    test:
      value: { instances: [l1-l1-correlated, l2-l1-correlated], solvers: [floor-1], quantity: gap, at_most: 1 }
  - name: within-1e-1
    says: With the floor c = epsilon/L_f^2, the gap comes within epsilon = 1e-1 (Theorem 3.3).
    test:
      value:
        instances: [l1-l1-correlated, l2-l1-correlated]
        solvers: [floor-1e-1]
        quantity: gap
        at_most: 1e-1
  - name: within-1e-2
    says: With the floor c = epsilon/L_f^2, the gap comes within epsilon = 1e-2 (Theorem 3.3).
    test:
      value:
        instances: [l1-l1-correlated, l2-l1-correlated]
        solvers: [floor-1e-2]
        quantity: gap
        at_most: 1e-2
  - name: within-1e-3
    says: With the floor c = epsilon/L_f^2, the gap comes within epsilon = 1e-3 (Theorem 3.3).
    test:
      value:
        instances: [l1-l1-correlated, l2-l1-correlated]
        solvers: [floor-1e-3]
        quantity: gap
        at_most: 1e-3
  - name: no-floor-ends-lowest
    says: With c = 0 the gap goes on falling, below that of every floor.
    cause: >-
      On l2-l1 the residual is not 0 at the optimum, so a small mu does not move the minimiser. A floor then
      costs no accuracy, and keeps the steps long.
    test:
      ordering:
        instances: [l1-l1-correlated, l2-l1-correlated]
        quantity: gap
        less: [coupled]
        than: [floor-1, floor-1e-1, floor-1e-2, floor-1e-3]
        or_tied: true

tables:
  - { kind: checkpoints, title: F - F*, quantity: gap }

figures:
  - name: gaps
    instances: [l1-l1-correlated, l2-l1-correlated]
