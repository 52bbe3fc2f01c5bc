# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: abalone
  solver: admm
  data: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
  key: ac7bb91684dfdc1f97141ddb9c4fbe60
  winner:
    penalty: 0.1
  iterations: 4000
- instance: abalone
  solver: coupled-tuned
  data: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
  key: 7a89bf2c2437501987358f53d437caad
  winner:
    oracle_factor: 10000.0
  iterations: 4000
- instance: abalone
  solver: subgradient
  data: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
  key: 29a283ea765f08ffa96ed61d6229a263
  winner:
    step: 10.0
  iterations: 4000
- instance: abalone-stand-in
  solver: admm
  data: b5177465db9e5383faf1f13e30a30ed0d76ffc4ac144a458931d11f7103b71ad
  key: 974f5b9729c8ddd951c38565e6ed00e8
  winner:
    penalty: 0.1
  iterations: 4000
- instance: abalone-stand-in
  solver: coupled-tuned
  data: b5177465db9e5383faf1f13e30a30ed0d76ffc4ac144a458931d11f7103b71ad
  key: d6af6b6e625f6e6a0fe4250987a2ae12
  winner:
    oracle_factor: 100000.0
  iterations: 4000
- instance: abalone-stand-in
  solver: subgradient
  data: b5177465db9e5383faf1f13e30a30ed0d76ffc4ac144a458931d11f7103b71ad
  key: 801d301c755751498cd527ea706716c5
  winner:
    step: 1.0
  iterations: 4000
- instance: l2-l1
  solver: admm
  key: fb905adf4df42d781fc3ffcb1373e90b
  winner:
    penalty: 0.1
  iterations: 4000
- instance: l2-l1
  solver: subgradient
  key: b2d1d82e3169153d57afbbc5fdc5f8c3
  winner:
    step: 1.0
  iterations: 4000
- instance: mg_scale
  solver: admm
  data: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
  key: 95c008688b9294c2782e83abbdde9612
  winner:
    penalty: 0.1
  iterations: 4000
- instance: mg_scale
  solver: coupled-tuned
  data: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
  key: 63bfa234c4fd2c6ac67ecb4bc1e5f48d
  winner:
    oracle_factor: 1000.0
  iterations: 4000
- instance: mg_scale
  solver: subgradient
  data: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
  key: 5ee298735a39364194f35418e77960c1
  winner:
    step: 0.1
  iterations: 4000
- instance: mg_scale-stand-in
  solver: admm
  data: 69ab6e20a2619c431a5ed0b75e0d1341e50080dc15fa7e9bba78e2505a7e3f5b
  key: 4905e5877cbad18b4c951bf9f161a2b2
  winner:
    penalty: 0.1
  iterations: 4000
- instance: mg_scale-stand-in
  solver: coupled-tuned
  data: 69ab6e20a2619c431a5ed0b75e0d1341e50080dc15fa7e9bba78e2505a7e3f5b
  key: 97143bde32613c5f1b9f85270e2e8bc6
  winner:
    oracle_factor: 100000.0
  iterations: 4000
- instance: mg_scale-stand-in
  solver: subgradient
  data: 69ab6e20a2619c431a5ed0b75e0d1341e50080dc15fa7e9bba78e2505a7e3f5b
  key: 08dd76e2beb67aa117f4945c766e9930
  winner:
    step: 0.1
  iterations: 4000
