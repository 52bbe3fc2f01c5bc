# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: pursuit
  solver: barrier-fista
  target: 0.1
  key: 612f17db0b2aac71f9a176fae7facad4
  winner:
    initial_lipschitz: 0.001
  iterations: 58
- instance: pursuit
  solver: barrier-fista
  target: 0.01
  key: b4defb3eba3ff2734df3ac89f975629c
  winner:
    initial_lipschitz: 0.001
  iterations: 430
- instance: pursuit
  solver: barrier-fista
  target: 0.001
  key: 5007c5ea4c5e41c24cdb49c2b2534cd8
  winner:
    initial_lipschitz: 0.001
  iterations: 2580
- instance: pursuit
  solver: barrier-hops
  target: 0.1
  key: 884e269bb071a8a4d5d156176fa595a0
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 41
- instance: pursuit
  solver: barrier-hops
  target: 0.01
  key: 94d6516a4a6dbbb802a6fc655370143c
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 201
- instance: pursuit
  solver: barrier-hops
  target: 0.001
  key: a2765eaceee531673f569faef6619c84
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 709
- instance: pursuit
  solver: quadratic-fista
  target: 0.1
  key: 59b5b89db47aa1ed7ab98c58b71e48d4
  winner:
    initial_lipschitz: 0.001
  iterations: 67
- instance: pursuit
  solver: quadratic-fista
  target: 0.01
  key: 7a0071cddb53a5e74de84138c25f1de2
  winner:
    initial_lipschitz: 0.001
  iterations: 822
- instance: pursuit
  solver: quadratic-fista
  target: 0.001
  key: 445a032882179c22cf33923efab833d3
  winner:
    initial_lipschitz: 0.001
  iterations: 4081
- instance: pursuit
  solver: quadratic-hops
  target: 0.1
  key: 947e078888f48130c2019266e54429fc
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 34
- instance: pursuit
  solver: quadratic-hops
  target: 0.01
  key: 97cca9995febf0ace2925e72736674ee
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 201
- instance: pursuit
  solver: quadratic-hops
  target: 0.001
  key: 47b8532cdc325876387a366b13b78f50
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 701
- instance: qcqp
  solver: barrier-fista
  target: 0.01
  key: 1c1db35bd3e9fe1e5c4fd55bfc3e101e
  winner:
    initial_lipschitz: 1e-9
  iterations: 12
- instance: qcqp
  solver: barrier-fista
  target: 0.0001
  key: bfd2e5c030a11161aa5ffa56e253cff3
  winner:
    initial_lipschitz: 1e-9
  iterations: 26
- instance: qcqp
  solver: barrier-fista
  target: 1e-6
  key: b1df99a8bd8c0e39e48d2b269a1f272d
  winner:
    initial_lipschitz: 1e-9
  iterations: 61
- instance: qcqp
  solver: barrier-hops
  target: 0.01
  key: ea93c89683d59c0f07ee783555fea63e
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 16
- instance: qcqp
  solver: barrier-hops
  target: 0.0001
  key: c1e80776075b763255bf5fda18ea480d
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 38
- instance: qcqp
  solver: barrier-hops
  target: 1e-6
  key: c27d1142f69440445eddcb37a976cb3d
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 60
- instance: qcqp
  solver: quadratic-fista
  target: 0.01
  key: 71dcf93b70f89f3dc2c049f7c7de400b
  winner:
    initial_lipschitz: 1e-9
  iterations: 12
- instance: qcqp
  solver: quadratic-fista
  target: 0.0001
  key: 228d45e82caae65ae3165ef447a9f32f
  winner:
    initial_lipschitz: 1e-9
  iterations: 26
- instance: qcqp
  solver: quadratic-fista
  target: 1e-6
  key: 1c45313726f17c80b421312bb1db8f62
  winner:
    initial_lipschitz: 1e-9
  iterations: 61
- instance: qcqp
  solver: quadratic-hops
  target: 0.01
  key: 0a96dbc427b27192a0acc11ebcde50a9
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 16
- instance: qcqp
  solver: quadratic-hops
  target: 0.0001
  key: 9cbb4d9efdff70e04064150473bc7ef9
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 39
- instance: qcqp
  solver: quadratic-hops
  target: 1e-6
  key: 87ed7d4aa2b2f2e968cc359c0d075005
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 60
