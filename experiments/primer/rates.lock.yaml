# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: l1-l1
  solver: subgradient-tuned
  target: 1.0
  key: 637c60ebfa7d9beee04c00297e87a241
  winner:
    step: 1.0
  iterations: 163
- instance: l1-l1
  solver: subgradient-tuned
  target: 0.3
  key: d82f3a911435a29e2783ab629af431d0
  winner:
    step: 0.3
  iterations: 319
- instance: l1-l1
  solver: subgradient-tuned
  target: 0.1
  key: 663978866165d2b2438aa0af847ba511
  winner:
    step: 0.3
  iterations: 525
- instance: l1-l1
  solver: subgradient-tuned
  target: 0.03
  key: ceb77f7e2806752c9c46f1e15cde9816
  winner:
    step: 0.1
  iterations: 2654
- instance: l1-l1
  solver: subgradient-tuned
  target: 0.01
  key: e83ba48e2a3be7de9b9e3e1aaccc287e
  winner:
    step: 0.1
  iterations: 3211
