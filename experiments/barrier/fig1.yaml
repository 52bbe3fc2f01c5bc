version: 1
title: Figure 1 of the barrier-smoothing paper
source: Q. Tran-Dinh, Y.-H. Li and V. Cevher, Barrier smoothing for nonsmooth convex minimization, 2014
about: >-
  The objective between the smoothed value and the upper estimate of Lemma 2.1 or equation 3, on one QCQP with
  n = 100 at three norms of A.
budget: { iterations: 1000 }
repeats: 1

instances:
  - &qcqp
    name: norm-10
    label: "|A| = 10"
    problem: qcqp
    seed: 1
    settings: { rows: 334, norm: 10, start: gaussian }
    certify: 1e-8
    reconstructed:
      - B = HH'/m + 0.1 I and Q = GG' with Gaussian H and G. The number of steps is our choice.
      - x_0 is Gaussian. From x_0 = 0 the three norms give the same values, because c scales with A.
  - { <<: *qcqp, name: norm-1, label: "|A| = 1", settings: { rows: 334, norm: 1, start: gaussian } }
  - { <<: *qcqp, name: norm-0.1, label: "|A| = 0.1", settings: { rows: 334, norm: 0.1, start: gaussian } }

solvers:
  - name: barrier-gradient
    label: Barrier
    settings: { smoothing: 1e-2 }
  - name: proximity-gradient
    label: Proximity, |y|²/2
    settings: { smoothing: 1e-2 }
  - name: proximity-ellipsoidal
    label: Proximity, y'By/2
    method: proximity-gradient
    settings: { smoothing: 1e-2, smoother: ellipsoidal }

quick:
  - { instances: [norm-1], solvers: [proximity-ellipsoidal] }

claims:
  - name: barrier-ends-lowest
    says: The barrier method does better than proximity smoothing with either prox function.
    test:
      ordering:
        instances: &all [norm-10, norm-1, norm-0.1]
        quantity: gap
        less: [barrier-gradient]
        than: [proximity-gradient, proximity-ellipsoidal]
  - name: second-prox-is-tight
    says: With the prox function y'By/2, the estimates lie close to f (closer than under the other two smoothings).
    test:
      ordering:
        instances: *all
        quantity: series.estimate_width
        less: [proximity-ellipsoidal]
        than: [barrier-gradient, proximity-gradient]

tables:
  - kind: final
    columns: [optimum, series.lower_estimate, objective, series.upper_estimate, series.estimate_width, gap]

figures:
  - name: bounds
    instances: *all
    split_solvers: true
    columns: 3
    show: [{ of: [objective, series.lower_estimate, series.upper_estimate], scale: linear, label: f }]
  - name: widths
    instances: *all
    columns: 3
    scale: linear
    show: [{ of: [series.estimate_width], label: upper - lower estimate }]
  - name: gaps
    instances: *all
    columns: 3
    scale: linear
