version: 1
title: Functions beside their smoothings
source: Y. Chen, Smoothing for nonsmooth optimization, lecture slides, 2023

instances:
  - { name: abs, label: "|x|", problem: elementary, settings: { function: abs } }
  - { name: norm, label: "Euclidean norm of (x, 0)", problem: elementary, settings: { function: norm } }
  - { name: max, label: "max(x, 0)", problem: elementary, settings: { function: max } }

figures:
  - name: functions
    kind: slice
    instances: [abs, norm, max]
    range: [-2, 2]
    columns: 3
    smoothings:
      - { instances: [abs], smoother: quadratic, mu: 1, label: Huber }
      - { instances: [abs], smoother: entropy, mu: 1, label: log-cosh }
      - { instances: [norm], smoother: square-root, mu: 1, label: square root }
      - { instances: [max], smoother: entropy, mu: 1, label: log-sum-exp }
      - { instances: [norm, max], smoother: quadratic, mu: 1, label: Moreau envelope }
  - name: huber
    kind: slice
    title: Huber's function as μ falls
    instance: abs
    range: [-2, 2]
    smoothings:
      - { smoother: quadratic, mu: 2, label: Huber }
      - { smoother: quadratic, mu: 1, label: Huber }
      - { smoother: quadratic, mu: 0.25, label: Huber }
