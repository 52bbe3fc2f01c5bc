version: 1
title: A sample of version 1
source: No paper
about: It uses the keys of the format, on generated data.
budget: {iterations: 2e4, passes: 1e6, seconds: 600}
repeats: 2
instances:
  - &plain
    name: plain
    label: Low rank
    problem: low-rank
    settings: {rows: 6, columns: 6, rank: 1}
    targets: [1e-1, 1e-2]
    certify: 1e-5
    reconstructed: [The size is ours.]
  - {<<: *plain, name: drawn, seed: 5, tuning_seed: 11, targets: [1e-2]}
  - name: own
    problem: regression
    data: {file: rows.csv, label: y, ignore: [id], header: true, decimal: point}
    settings: {loss: absolute, l1: 0.01}
    certify_relative: 1e-6
    budget: {iterations: 30}
    checkpoints: {count: 4, until: 30}
  - {name: heart, problem: regression, data: heart_scale, settings: {loss: hinge, l1: 0.01}, targets: [1e-2]}
  - {name: abs, problem: elementary, settings: {function: abs}, targets: [0.2]}
solvers:
  - {name: pd, label: PD, in_paper: false, may_miss: true}
  - name: tuned
    method: hops-f
    instances: [plain, drawn, heart]
    settings: {factor: 2}
    tune: {stage_length: [10, 40]}
    tune_iterations: 5000
    reconstructed: [The grid is ours.]
    on:
      drawn: {settings: {stage_length: 20}, tune: {factor: [2, 4]}, tune_iterations: 4000}
      heart: {may_miss: true, expected_seconds: 0.1, drift: 0.1}
  - {name: program, command: [sh, program.sh], depends_on: [rows.csv], timeout: 120, settings: {any: 1}, instances: [abs]}
reference:
  - {instance: plain, solver: pd, target: 1e-2, iterations: 100, seconds: 0.5}
  - {instance: own, solver: pd, checkpoints: {gap: [1, 0.1, 0.01, 0.001]}, final: {objective: 0.5}}
quick:
  - {instances: [plain], solvers: [pd, tuned], targets: [1e-2]}
  - {instances: [own]}
claims:
  - {name: ordering, says: Tuning helps., ours: true, cause: The problem is small., test: {ordering: {instances: [plain], targets: [1e-2], less: [tuned], than: [pd], pairwise: true, or_tied: true, quantity: passes}}}
  - {name: ratio, says: It helps tenfold., cause: The problem is small., test: {ratio: {instances: [plain], of: pd, to: tuned, at_least: 10, at_most: 20}}}
  - {name: speedup, says: The gain grows., test: {growing-speedup: {instances: [plain], of: tuned, over: pd, coarse: 1e-1, fine: 1e-2, measure: passes}}}
  - {name: near, says: It is near the reference., test: {near-paper: {instances: [own], solvers: [pd], quantity: gap, from: 10, to: 30, factor: 100}}}
  - {name: beats, says: It beats the reference., test: {beats-paper: {instances: [plain], targets: [1e-2], solver: tuned}}}
  - {name: optimum, says: The least value is zero., test: {optimum: {instance: abs, value: 0, tolerance: 0.01}}}
  - {name: value, says: The gap is small., test: {value: {instances: [own], solvers: [pd], quantity: gap, at: 20, at_most: 1}}}
  - {name: slope, says: The gap falls., test: {slope: {instances: [own], solvers: [pd], from: 10, to: 30, at_most: 0}}}
  - {name: linear, says: It falls geometrically., test: {linear: {instances: [own], solvers: [pd]}}}
  - {name: exponent, says: The work grows slowly., test: {exponent: {instances: [plain], solvers: [pd], measure: passes, at_most: 2}}}
  - {name: logarithm, says: It grows as a logarithm., test: {linear-in-targets: {instances: [plain], solvers: [tuned]}}}
tables:
  - {title: Work, instances: [plain], solvers: [pd, tuned], targets: [1e-2]}
  - {kind: checkpoints, instances: [own], quantity: gap}
  - {kind: final, columns: [optimum, objective, series.smoothing]}
  - {kind: slopes, instances: [own], from: 10, theory: {pd: -1}}
  - {kind: ranking, instances: [plain, drawn], measure: iterations, level: 1, penalty: 3}
  - {kind: methods, names: [pd]}
  - {kind: data, names: [heart_scale]}
figures:
  - name: curves
    title: Curves
    instance: plain
    solvers: [pd, tuned]
    against: [iterations, passes]
    scale: linear
    split_solvers: true
    columns: 4
    show: [gap, {of: [objective], scale: linear, label: F, solvers: [pd], from: 1, stretch: {pd: [2]}}]
  - {name: rates, kind: rates, instances: [plain], slopes: [{solver: pd, slope: 1, instances: [plain]}]}
  - {name: profile, kind: profile, instances: [plain, drawn], level: 1}
  - {name: slice, kind: slice, instance: abs, range: [-1, 1], coordinate: 0, through: [0], together: true, smoothings: [{smoother: quadratic, mu: 1, label: Huber, instances: [abs]}]}
