version: 1
title: Table 2 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum

tables:
  - { kind: data, names: [mg_scale, abalone, cpusmall, triazines] }
