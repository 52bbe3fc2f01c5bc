version: 1
solvers:
  - {name: extra, label: An added solver, method: admm, instances: [plain]}
