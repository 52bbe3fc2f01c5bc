version: 1
title: Table 1 of the HOPS paper
source: >-
  Y. Xu, Y. Yan, Q. Lin and T. Yang, Homotopy smoothing for non-smooth problems with lower
  complexity than O(1/epsilon), 2016
budget: { iterations: 20000000 }

instances:
  - name: w1a
    label: Linear classification
    problem: regression
    data: w1a
    settings: { loss: hinge, l1: 0.0004037141703673799 } # 1/n
    targets: [1e-4, 1e-5]
    certify: 1e-10
    reconstructed:
      - Every solver starts at 0.
  - name: cameraman
    label: Image denoising
    problem: denoising
    data: cameraman
    settings: { lambda: 20, noise: 0.05 }
    targets: [1e-3, 1e-4]
    reconstructed:
      - Pixels are in [0, 1], the noise is our own draw, and every solver starts at the noisy picture.
  - name: low-rank
    label: Matrix decomposition
    problem: low-rank
    settings: { rows: 100, columns: 100, rank: 10, corrupted: 0.1, noise: 1 }
    targets: [1e-3, 1e-4]
    reconstructed:
      - The matrix is our own draw, its corruption has standard deviation 1, and every solver starts at 0.

solvers:
  - name: pd
    label: PD
    on:
      cameraman: { settings: { step_ratio: 3e3 }, expected_seconds: 4 }
    reconstructed:
      - >-
        The paper tunes the two steps and does not give them. Equal steps give its w1a counts, and are
        used for the matrix too. On the picture they are far slower than the paper's, so sigma/tau is
        3e3, the value in the grid of the tuned row that comes nearest.
  - name: apg-d
    label: APG-D
    on:
      cameraman: { expected_seconds: 600 }
      low-rank: { expected_seconds: 15 }
    reconstructed: &apg
      - One run for each target, with the mu = epsilon/D^2 of Corollary 3.
      - &backtracking Backtracking starts at a thousandth of the worst-case L and doubles it.
  - name: apg-f
    label: APG-F
    on:
      cameraman: { expected_seconds: 40 }
      # The two back ends differ by 6.5%.
      low-rank: { drift: 0.065 }
    reconstructed: *apg
  - name: hops-d
    label: HOPS-D
    tune: &stages
      stage_length: [10, 50, 100, 150, 200, 250, 300, 350, 400, 500, 1000]
      factor: &factors [1.2, 2, 2.5, 3, 3.5, 4, 5, 10, 25]
    tune_iterations: 15000
    on: &short
      low-rank: { tune_iterations: 3000 }
    reconstructed: &hops
      - epsilon_0 is F(x_0), t and b are tuned for each target, and L is carried from stage to stage.
      - *backtracking
  - name: hops-f
    label: HOPS-F
    tune: *stages
    tune_iterations: 15000
    on: *short
    reconstructed: *hops
  - name: pd-hops
    label: PD-HOPS
    tune: { factor: *factors }
    tune_iterations: 15000
    on:
      w1a: { tune: { primal_radius_squared: [300, 1e3, 3e3, 1e4, 3e4] } }
      cameraman: # g is strongly convex, so the radius hardly matters
        settings: { primal_radius_squared: 100 }
        tune: { factor: [2, 4, 10, 25], smoothing_scale: [1, 16] }
        tune_iterations: 40000
        expected_seconds: 15
      low-rank: { tune: { primal_radius_squared: [1, 10, 100, 1e3, 1e4] }, tune_iterations: 1000 }
    reconstructed:
      - >-
        The method needs a bounded primal domain, which these problems lack. Its squared radius is
        tuned with b, except on the picture. The gap is tested every 10 steps, with the dual point scaled
        until it is feasible.
      - >-
        On the picture, mu may also be 16 times epsilon_s/D^2, the largest power of two with which
        stages still end.
      - *backtracking
  - name: adaptive-hops
    label: Adaptive HOPS
    in_paper: false
  - name: pd-tuned
    label: PD, tuned
    in_paper: false
    tune:
      step_ratio: [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7, 3e7, 1e8]
    tune_iterations: 60000
    on:
      cameraman: { tune_iterations: 15000 }
      low-rank: { tune_iterations: 3000 }
  - name: pd-accelerated
    label: PD, accelerated
    in_paper: false
    instances: [cameraman] # the only one whose g is strongly convex
  - name: restarted-pdhg
    label: Restarted PDHG
    in_paper: false

quick:
  - { instances: [w1a] }
  - instances: [cameraman, low-rank]
    solvers: [pd, hops-d, hops-f, adaptive-hops, pd-tuned, pd-accelerated, restarted-pdhg]
    targets: [1e-3]
  - { instances: [low-rank], solvers: [apg-f, pd-hops], targets: [1e-3] }

# The paper's values, for comparison only. Its seconds are from its own code and machine.
reference:
  - { instance: w1a, solver: pd, target: 1e-4, iterations: 9861, seconds: 1.58 }
  - { instance: w1a, solver: pd, target: 1e-5, iterations: 27215, seconds: 4.33 }
  - { instance: cameraman, solver: pd, target: 1e-3, iterations: 8078, seconds: 22.01 }
  - { instance: cameraman, solver: pd, target: 1e-4, iterations: 34292, seconds: 94.26 }
  - { instance: low-rank, solver: pd, target: 1e-3, iterations: 2523, seconds: 4.02 }
  - { instance: low-rank, solver: pd, target: 1e-4, iterations: 3441, seconds: 5.65 }
  - { instance: w1a, solver: apg-d, target: 1e-4, iterations: 4918, seconds: 2.44 }
  - { instance: w1a, solver: apg-d, target: 1e-5, iterations: 28600, seconds: 11.19 }
  - { instance: cameraman, solver: apg-d, target: 1e-3, iterations: 179204, seconds: 924.37 }
  - { instance: cameraman, solver: apg-d, target: 1e-4, iterations: 1726043, seconds: 9032.69 }
  - { instance: low-rank, solver: apg-d, target: 1e-3, iterations: 1967, seconds: 6.85 }
  - { instance: low-rank, solver: apg-d, target: 1e-4, iterations: 8622, seconds: 30.36 }
  - { instance: w1a, solver: apg-f, target: 1e-4, iterations: 3277, seconds: 1.33 }
  - { instance: w1a, solver: apg-f, target: 1e-5, iterations: 19444, seconds: 7.69 }
  - { instance: cameraman, solver: apg-f, target: 1e-3, iterations: 14150, seconds: 40.9 }
  - { instance: cameraman, solver: apg-f, target: 1e-4, iterations: 91380, seconds: 272.45 }
  - { instance: low-rank, solver: apg-f, target: 1e-3, iterations: 1115, seconds: 3.76 }
  - { instance: low-rank, solver: apg-f, target: 1e-4, iterations: 4151, seconds: 9.16 }
  - { instance: w1a, solver: hops-d, target: 1e-4, iterations: 1012, seconds: 0.44 }
  - { instance: w1a, solver: hops-d, target: 1e-5, iterations: 4101, seconds: 1.67 }
  - { instance: cameraman, solver: hops-d, target: 1e-3, iterations: 3542, seconds: 13.77 }
  - { instance: cameraman, solver: hops-d, target: 1e-4, iterations: 4501, seconds: 17.38 }
  - { instance: low-rank, solver: hops-d, target: 1e-3, iterations: 224, seconds: 1.36 }
  - { instance: low-rank, solver: hops-d, target: 1e-4, iterations: 313, seconds: 1.51 }
  - { instance: w1a, solver: hops-f, target: 1e-4, iterations: 1009, seconds: 0.46 }
  - { instance: w1a, solver: hops-f, target: 1e-5, iterations: 4102, seconds: 1.69 }
  - { instance: cameraman, solver: hops-f, target: 1e-3, iterations: 2206, seconds: 6.99 }
  - { instance: cameraman, solver: hops-f, target: 1e-4, iterations: 3905, seconds: 16.52 }
  - { instance: low-rank, solver: hops-f, target: 1e-3, iterations: 230, seconds: 0.91 }
  - { instance: low-rank, solver: hops-f, target: 1e-4, iterations: 312, seconds: 1.23 }
  - { instance: w1a, solver: pd-hops, target: 1e-4, iterations: 846, seconds: 0.36 }
  - { instance: w1a, solver: pd-hops, target: 1e-5, iterations: 3370, seconds: 1.27 }
  - { instance: cameraman, solver: pd-hops, target: 1e-3, iterations: 2538, seconds: 7.97 }
  - { instance: cameraman, solver: pd-hops, target: 1e-4, iterations: 3605, seconds: 11.39 }
  - { instance: low-rank, solver: pd-hops, target: 1e-3, iterations: 124, seconds: 0.45 }
  - { instance: low-rank, solver: pd-hops, target: 1e-4, iterations: 162, seconds: 0.64 }

claims:
  # Section 6, conclusion (i).
  - name: w1a/hops-beats-apg
    says: HOPS needs fewer iterations than APG with the same inner method.
    test:
      ordering: { instances: [w1a], less: [hops-d, hops-f], than: [apg-d, apg-f], pairwise: true }
  - name: w1a/hops-d-gain-grows
    says: The gain of HOPS-D over APG-D is larger at the finer target.
    test:
      growing-speedup: { instances: [w1a], of: hops-d, over: apg-d, coarse: 1e-4, fine: 1e-5 }
  - name: w1a/hops-f-gain-grows
    says: The gain of HOPS-F over APG-F is larger at the finer target.
    test:
      growing-speedup: { instances: [w1a], of: hops-f, over: apg-f, coarse: 1e-4, fine: 1e-5 }
  - name: cameraman/hops-beats-apg
    says: HOPS needs fewer iterations than APG with the same inner method.
    test:
      ordering: { instances: [cameraman], less: [hops-d, hops-f], than: [apg-d, apg-f], pairwise: true }
  - name: cameraman/hops-d-gain-grows
    says: The gain of HOPS-D over APG-D is larger at the finer target.
    test:
      growing-speedup: { instances: [cameraman], of: hops-d, over: apg-d, coarse: 1e-3, fine: 1e-4 }
  - name: cameraman/hops-f-gain-grows
    says: The gain of HOPS-F over APG-F is larger at the finer target.
    test:
      growing-speedup: { instances: [cameraman], of: hops-f, over: apg-f, coarse: 1e-3, fine: 1e-4 }
  - name: low-rank/hops-beats-apg
    says: HOPS needs fewer iterations than APG with the same inner method.
    test:
      ordering: { instances: [low-rank], less: [hops-d, hops-f], than: [apg-d, apg-f], pairwise: true }
  - name: low-rank/hops-d-gain-grows
    says: The gain of HOPS-D over APG-D is larger at the finer target.
    test:
      growing-speedup: { instances: [low-rank], of: hops-d, over: apg-d, coarse: 1e-3, fine: 1e-4 }
  - name: low-rank/hops-f-gain-grows
    says: The gain of HOPS-F over APG-F is larger at the finer target.
    test:
      growing-speedup: { instances: [low-rank], of: hops-f, over: apg-f, coarse: 1e-3, fine: 1e-4 }

  # Conclusion (ii). Iterations are primal updates, as in the paper. Its own table has one
  # exception: HOPS-F is ahead on Cameraman at 1e-3.
  - name: w1a/pd-hops-beats-hops
    says: PD-HOPS needs fewer iterations than HOPS with tuned stages.
    cause: &tuned-stages >-
      HOPS is tuned over 99 pairs (t, b) for each target, and its best stage length beats stages that wait
      for a certified gap. The radius that PD-HOPS needs is a reconstruction.
    test:
      ordering: { instances: [w1a], less: [pd-hops], than: [hops-d, hops-f] }
  - name: cameraman/pd-hops-beats-hops
    says: PD-HOPS needs fewer iterations than HOPS with tuned stages.
    cause: >-
      D^2 overstates the error of smoothing on this picture, so the test on the gap ends each stage
      before its slow modes have converged, and they are dearer to remove at a smaller mu.
    test:
      ordering: { instances: [cameraman], less: [pd-hops], than: [hops-d, hops-f] }
  - name: low-rank/pd-hops-beats-hops
    says: PD-HOPS needs fewer iterations than HOPS with tuned stages.
    cause: *tuned-stages
    test:
      ordering: { instances: [low-rank], less: [pd-hops], than: [hops-d, hops-f] }

  # Conclusion (iii). The paper says that it tuned PD's two steps, so both forms of PD are tested.
  - name: w1a/hops-beats-pd
    says: HOPS and PD-HOPS need fewer iterations than PD.
    test:
      ordering: { instances: [w1a], less: [hops-d, hops-f, pd-hops], than: [pd] }
  - name: w1a/hops-beats-tuned-pd
    says: HOPS and PD-HOPS need fewer iterations than PD with tuned steps.
    test:
      ordering: { instances: [w1a], less: [hops-d, hops-f, pd-hops], than: [pd-tuned] }
  - name: cameraman/hops-beats-pd
    says: HOPS and PD-HOPS need fewer iterations than PD.
    cause: It fails only for PD-HOPS, whose stages end too early on this picture.
    test:
      ordering: { instances: [cameraman], less: [hops-d, hops-f, pd-hops], than: [pd] }
  - name: cameraman/hops-beats-tuned-pd
    says: HOPS and PD-HOPS need fewer iterations than PD with tuned steps.
    cause: &weak-baseline The paper's PD counts are far above those of PD with a widely tuned ratio of steps.
    test:
      ordering: { instances: [cameraman], less: [hops-d, hops-f, pd-hops], than: [pd-tuned] }
  - name: low-rank/hops-beats-pd
    says: HOPS and PD-HOPS need fewer iterations than PD.
    test:
      ordering: { instances: [low-rank], less: [hops-d, hops-f, pd-hops], than: [pd] }
  - name: low-rank/hops-beats-tuned-pd
    says: HOPS and PD-HOPS need fewer iterations than PD with tuned steps.
    cause: *weak-baseline
    test:
      ordering: { instances: [low-rank], less: [hops-d, hops-f, pd-hops], than: [pd-tuned] }

  # Table 1. Only w1a is the paper's own data: the other two instances are random draws.
  - name: w1a/pd-counts
    says: PD needs the iterations of Table 1, within a factor of 1.5.
    test:
      near-paper: { instances: [w1a], solvers: [pd], factor: 1.5 }
  - name: w1a/apg-d-counts
    says: APG-D needs the iterations of Table 1, within a factor of 2.
    test:
      near-paper: { instances: [w1a], solvers: [apg-d], factor: 2 }
  - name: w1a/apg-f-counts
    says: APG-F needs the iterations of Table 1, within a factor of 1.5.
    test:
      near-paper: { instances: [w1a], solvers: [apg-f], factor: 1.5 }
  - name: w1a/hops-d-counts
    says: HOPS-D needs the iterations of Table 1, within a factor of 1.5.
    cause: &fewer >-
      Ours needs fewer at 1e-5, which it reaches just after two stages with t and b from the paper's own
      grid. The paper does not give its epsilon_0 or D.
    test:
      near-paper: { instances: [w1a], solvers: [hops-d], factor: 1.5 }
  - name: w1a/hops-f-counts
    says: HOPS-F needs the iterations of Table 1, within a factor of 1.5.
    cause: *fewer
    test:
      near-paper: { instances: [w1a], solvers: [hops-f], factor: 1.5 }
  - name: w1a/pd-hops-counts
    says: PD-HOPS needs the iterations of Table 1, within a factor of 2.
    test:
      near-paper: { instances: [w1a], solvers: [pd-hops], factor: 2 }

  # Ours.
  - name: w1a/optimum
    says: F* agrees with the optimum from an independent solver.
    ours: true
    test:
      optimum: { instance: w1a, value: 0.155665139417, tolerance: 1e-9 }
  - name: restarted-pdhg-beats-table-1
    says: Restarted PDHG, with one setting, needs fewer iterations than the paper's best in every column.
    ours: true
    test:
      beats-paper: { instances: [w1a, cameraman, low-rank], solver: restarted-pdhg }
  - name: adaptive-hops-near-tuned
    says: Adaptive HOPS, with one setting, needs at most 1.5 times the iterations of HOPS-F tuned for each column.
    ours: true
    test:
      ratio: { instances: [w1a, cameraman, low-rank], of: adaptive-hops, to: hops-f, at_most: 1.5 }

tables:
  - title: Work until F - F* is at most ε

figures:
  - { name: w1a-iterations, instance: w1a, against: [iterations] }
  - { name: w1a-seconds, instance: w1a, against: [seconds] }
  - { name: cameraman-iterations, instance: cameraman, against: [iterations] }
  - { name: cameraman-seconds, instance: cameraman, against: [seconds] }
  - { name: low-rank-iterations, instance: low-rank, against: [iterations] }
  - { name: low-rank-seconds, instance: low-rank, against: [seconds] }
