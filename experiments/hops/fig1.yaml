version: 1
title: Figure 1 of the HOPS paper
source: >-
  Y. Xu, Y. Yan, Q. Lin and T. Yang, Homotopy smoothing for non-smooth problems with lower
  complexity than O(1/epsilon), 2016
about: For F(x) = |x|^p the distance to the solution is F^(1/p), so the error bound has theta = 1/p.

instances:
  - { name: p1, label: "|x|, θ = 1", problem: elementary, settings: { function: power, exponent: 1 } }
  - { name: p1-5, label: "|x|^1.5, θ = 2/3", problem: elementary, settings: { function: power, exponent: 1.5 } }
  - { name: p2, label: "|x|^2, θ = 1/2", problem: elementary, settings: { function: power, exponent: 2 } }

figures:
  - name: sharpness
    kind: slice
    title: Local sharpness and the exponent θ
    instances: [p1, p1-5, p2]
    range: [-0.5, 0.5]
    together: true
