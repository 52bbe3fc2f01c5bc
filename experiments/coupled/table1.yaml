version: 1
title: Table 1 of the coupled-smoothing paper
source: >-
  R. Rahimi Baghbadorani, S. Grammatico and P. Mohajerin Esfahani, Locally linear convergence for nonsmooth
  convex optimization via coupled smoothing and momentum
about: >-
  The rates are those of each method's theory, as its source file declares them. The paper also lists the
  variable smoothing of Bot and Hendrich, which it does not run and which is not implemented.

tables:
  - kind: methods
    names: [subgradient, stochastic-smoothing, chambolle-pock, nesterov-smoothing, tran-dinh, coupled]
