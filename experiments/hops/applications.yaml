version: 1
title: The applications and variants of HOPS
source: >-
  Y. Xu, Y. Yan, Q. Lin and T. Yang, Homotopy smoothing for non-smooth problems with lower
  complexity than O(1/epsilon), 2016
about: >-
  The problems of sections 4.3 and 4.4 under the methods of sections 4 and 5, with two baselines that
  the paper discusses. It runs none of these: every instance is our own draw, started at 0.
budget: { iterations: 500000 }
repeats: 1

instances:
  # These four systems are strictly feasible, so F* = 0, but their solution sets are thinner than the
  # finest target. Otherwise the momentum may carry x inside, and end the run before any rate shows.
  - name: polyhedron
    label: Point in a polyhedron
    problem: polyhedron
    settings: { inequalities: 60, margin: 1e-10 }
    targets: &targets [1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8]
  - name: orthant
    label: Orthant
    problem: cone
    settings: { cone: orthant, cones: 15, size: 4, margin: 1e-10 }
    targets: *targets
  - name: second-order
    label: Second-order cones
    problem: cone
    settings: { cone: second-order, cones: 30, size: 4, margin: 1e-10 }
    targets: *targets
  - name: semidefinite
    label: Semidefinite cones
    problem: cone
    settings: { cone: semidefinite, cones: 8, size: 3, margin: 1e-10 }
    targets: *targets
  # One such system with room inside.
  - name: roomy
    label: Second-order cones, with room
    problem: cone
    settings: { cone: second-order, cones: 20, size: 4, margin: 1e-3 }
    targets: *targets
  - name: hinge
    label: Hinge loss, l-infinity penalty
    problem: empirical-loss
    settings: { loss: hinge, penalty: l-infinity }
    targets: &three [1e-2, 1e-4, 1e-6]
  - name: absolute
    label: Absolute loss, l-infinity penalty
    problem: empirical-loss
    settings: { loss: absolute, penalty: l-infinity }
    targets: *three
  - name: lp
    label: lp regression, p = 1.5
    problem: lp-regression
    settings: { rows: 20, columns: 5 }
    targets: *three
    reconstructed:
      - The dual domain is unbounded. Each term follows its tangent past F(0), which keeps F* and gives a D.
  - name: sparse
    label: Absolute loss, l1 penalty
    problem: empirical-loss
    settings: { loss: absolute, penalty: l1, rows: 20, columns: 40, weight: 0.2 }
    targets: *three
  - name: strong
    label: Hinge loss, squared penalty
    problem: empirical-loss
    settings: { loss: hinge, penalty: squared }
    targets: *three
  - name: smooth
    label: Hinge loss, smooth penalty
    problem: empirical-loss
    settings: { loss: hinge, penalty: smooth }
    targets: *three

solvers:
  - name: apg-f
    label: APG-F
  - name: hops-f
    label: HOPS-F
    tune: &stages { stage_length: [10, 30, 100, 300, 1000, 3000], factor: [2, 4, 10] }
    tune_iterations: 30000
  - name: hops-untuned
    label: HOPS-F, one setting
    method: hops-f
    instances: [polyhedron, orthant, second-order, semidefinite, roomy]
    settings: { stage_length: 100, factor: 2 }

  - name: apg-smooth
    label: APG, smooth g
    instances: [smooth]
  - name: hops-smooth
    label: HOPS, smooth g
    instances: [smooth]
    tune: *stages
    tune_iterations: 30000
  - name: hops-d
    label: HOPS-D
    instances: [sparse]
    tune: *stages
    tune_iterations: 30000
  - name: hops-p-norm
    label: HOPS-D, p = 1.5
    instances: [sparse]
    tune: *stages
    tune_iterations: 30000
  - name: dual-apg
    label: Dual APG
    instances: &learning [hinge, absolute, sparse, strong]
    settings: &radius { primal_radius_squared: 10 }
    may_miss: true
    reconstructed: &dual
      - &guess The primal domain is unbounded, so its squared radius is a guess, 10.
      - The paper outputs a dual point. The primal one is the weighted mean of a stage's minimisers.
  - name: dual-hops
    label: Dual HOPS
    instances: *learning
    settings: *radius
    tune: *stages
    tune_iterations: 100000
    reconstructed: *dual
  - name: excessive-gap
    label: Excessive gap
    in_paper: false
    instances: [polyhedron, orthant, second-order, semidefinite, hinge, absolute, sparse, strong]
    settings: *radius
    may_miss: true
    reconstructed: [*guess]
  - name: excessive-gap-strong
    label: Excessive gap, strong
    in_paper: false
    instances: [strong]
  - name: restarted-subgradient
    label: RSG
    in_paper: false
    instances: [polyhedron, orthant, second-order, semidefinite, hinge, absolute, sparse]
    tune: { stage_length: [10, 30, 100, 300, 1000, 3000, 10000, 30000] }

quick:
  - { targets: [1e-2] }

claims:
  - name: polyhedron-linear
    says: HOPS converges linearly to a point of a polyhedron, with one stage length for every target.
    test:
      linear-in-targets: { instances: [polyhedron], solvers: [hops-untuned] }
  - name: cones-linear
    says: HOPS converges linearly on a strictly feasible cone system, with one stage length for every target.
    test:
      linear-in-targets: { instances: [orthant, second-order, semidefinite], solvers: [hops-untuned] }
  - name: hops-beats-apg
    says: On every application, HOPS needs fewer iterations than APG to reach 1e-6.
    test:
      ordering:
        instances: [polyhedron, orthant, second-order, semidefinite, roomy, hinge, absolute, lp, sparse, strong]
        targets: [1e-6]
        less: [hops-f]
        than: [apg-f]
  - name: smooth-hops-beats-apg
    says: So it does with a smooth g that is used through its gradient.
    test:
      ordering: { instances: [smooth], targets: [1e-6], less: [hops-smooth], than: [apg-smooth] }
  - name: dual-hops-beats-dual-apg
    says: Stages help on the dual problem too, measured at the recovered primal point.
    ours: true
    test:
      ordering: { instances: *learning, targets: [1e-6], less: [dual-hops], than: [dual-apg] }
  - name: excessive-gap-strong-exponent
    says: >-
      For a strongly convex g, the excessive gap technique needs O(1/sqrt(epsilon)) iterations (a fitted
      exponent of at most 0.6).
    ours: true
    test:
      exponent: { instances: [strong], solvers: [excessive-gap-strong], at_most: 0.6 }
  - name: rsg-linear
    says: The restarted subgradient method converges linearly to a point of a polyhedron too.
    ours: true
    test:
      linear-in-targets: { instances: [polyhedron], solvers: [restarted-subgradient] }

tables:
  - title: Feasibility
    instances: [polyhedron, orthant, second-order, semidefinite, roomy]
    targets: [1e-4, 1e-8]
  - { title: Learning with a sharp objective, instances: [hinge, absolute, sparse] }
  - { title: Learning with a curved objective, instances: [lp, strong, smooth] }

figures:
  - name: linear
    instances: [polyhedron, orthant, second-order, semidefinite, roomy]
    solvers: [hops-f, hops-untuned]
    scale: linear
  - { name: feasibility, kind: rates, instances: [polyhedron, orthant, second-order, semidefinite] }
  - { name: learning, instances: [hinge, absolute, lp, sparse, strong, smooth] }
