# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: basis-pursuit-1
  solver: adaptive-hops
  target: 0.003
  key: e800afc30444a3a9a11e99346fbfa8b0
  winner:
    factor: 2.0
    settled: 0.2
  iterations: 1122
- instance: basis-pursuit-1
  solver: adaptive-hops
  target: 3e-6
  key: 7ecb307539fdcf5477fce030a5d074fe
  winner:
    factor: 10.0
    settled: 0.2
  iterations: 9988
  missed: true
- instance: basis-pursuit-1
  solver: admm
  target: 0.003
  key: 322103814585e595470aa55deae5e013
  winner:
    penalty: 1.0
  iterations: 945
- instance: basis-pursuit-1
  solver: admm
  target: 3e-6
  key: 6da792a058ed88d467f328d16b1304f8
  winner:
    penalty: 1.0
  iterations: 4620
- instance: basis-pursuit-1
  solver: apg-d
  target: 0.003
  key: 3a1ad4a9d9f8232344616a95f6341849
  winner:
    smoothing: 0.0001
  iterations: 2919
- instance: basis-pursuit-1
  solver: apg-d
  target: 3e-6
  key: cc1ddfb123b58e9da9dcd19c41b96a94
  winner:
    smoothing: 0.0001
  iterations: 6664
  missed: true
- instance: basis-pursuit-1
  solver: apg-f
  target: 0.003
  key: bfaf656d6980a63e423684b26d71c384
  winner:
    smoothing: 0.0001
  iterations: 2653
- instance: basis-pursuit-1
  solver: apg-f
  target: 3e-6
  key: cf1ec7fca67a01fe7d4cd3460afa339a
  winner:
    smoothing: 0.0001
  iterations: 9995
  missed: true
- instance: basis-pursuit-1
  solver: barrier-gradient
  target: 0.003
  key: 1ee0a49e618177a6c3349411a5a7adc6
  winner:
    smoothing: 0.1
  iterations: 4979
  missed: true
- instance: basis-pursuit-1
  solver: barrier-gradient
  target: 3e-6
  key: 9d8974aab35a2cea47322e58c2e95e84
  winner:
    smoothing: 0.1
  iterations: 4979
  missed: true
- instance: basis-pursuit-1
  solver: barrier-hops
  target: 0.003
  key: 8f30429026df5202080281344ef4d970
  winner:
    stage_length: 500.0
  iterations: 2370
- instance: basis-pursuit-1
  solver: barrier-hops
  target: 3e-6
  key: 2dd5ef0a44bb8206670e462b2a4a7b2c
  winner:
    stage_length: 500.0
  iterations: 9987
  missed: true
- instance: basis-pursuit-1
  solver: coupled
  target: 0.003
  key: 9e2b23c208d3141bc08397d6e357497b
  winner:
    initial_smoothing: 100.0
  iterations: 1194
- instance: basis-pursuit-1
  solver: coupled
  target: 3e-6
  key: f4fcbf10f4130f7ecf01531f3f8392e5
  winner:
    initial_smoothing: 100.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: coupled-printed
  target: 0.003
  key: 81871888730a659a563acc0aecaf3937
  winner:
    initial_smoothing: 100.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: coupled-printed
  target: 3e-6
  key: 9f9bd596e336f551c8a4c9bcae39a301
  winner:
    initial_smoothing: 100.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: dual-apg
  target: 0.003
  key: 16c5128683a9f38e4b207d32f35bddcb
  winner:
    primal_radius_squared: 1.0
  iterations: 3185
- instance: basis-pursuit-1
  solver: dual-apg
  target: 3e-6
  key: 9bb2bf5ba99be4f813bbd6ee42a4067d
  winner:
    primal_radius_squared: 0.001
  iterations: 6664
  missed: true
- instance: basis-pursuit-1
  solver: dual-hops
  target: 0.003
  key: 2408262f52c7bb69674d9ff949596f40
  winner:
    primal_radius_squared: 1.0
    stage_length: 30.0
  iterations: 1028
- instance: basis-pursuit-1
  solver: dual-hops
  target: 3e-6
  key: e1eb4ec4d66e091cc22e761e1b679a8a
  winner:
    primal_radius_squared: 1.0
    stage_length: 300.0
  iterations: 6657
  missed: true
- instance: basis-pursuit-1
  solver: excessive-gap
  target: 0.003
  key: ca9e3d4484e01d1b0c05c467c4746dad
  winner:
    primal_radius_squared: 100.0
  iterations: 3740
- instance: basis-pursuit-1
  solver: excessive-gap
  target: 3e-6
  key: a48363e897514eb75d49c18c6878b153
  winner:
    primal_radius_squared: 100.0
  iterations: 6667
  missed: true
- instance: basis-pursuit-1
  solver: hops-d
  target: 0.003
  key: ca41f6a03879d92d1ab91a260ce417aa
  winner:
    stage_length: 500.0
  iterations: 2501
- instance: basis-pursuit-1
  solver: hops-d
  target: 3e-6
  key: d96a73b5a311bde86c4289b3f9ff461b
  winner:
    stage_length: 500.0
  iterations: 6660
  missed: true
- instance: basis-pursuit-1
  solver: hops-f
  target: 0.003
  key: 6d8dd06ff76ebc6d7ac8b44c6080bf44
  winner:
    stage_length: 500.0
  iterations: 2501
- instance: basis-pursuit-1
  solver: hops-f
  target: 3e-6
  key: ee21d29bedfde54bafd6885d9ef6bc0f
  winner:
    stage_length: 500.0
  iterations: 9987
  missed: true
- instance: basis-pursuit-1
  solver: nesterov-smoothing
  target: 0.003
  key: bef387c67c2cb069d66d66d3acd37226
  winner:
    smoothing: 0.0001
  iterations: 7604
- instance: basis-pursuit-1
  solver: nesterov-smoothing
  target: 3e-6
  key: 43d3c8594fbe2a34763efb25ce1e9878
  winner:
    smoothing: 0.0001
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: pd
  target: 0.003
  key: 18a7e2385a6b8ed1b32d6a9255acc785
  winner:
    step_ratio: 1.0
  iterations: 859
- instance: basis-pursuit-1
  solver: pd
  target: 3e-6
  key: e11a856388d3fc4bcc1a4e86d0147a07
  winner:
    step_ratio: 10.0
  iterations: 5418
- instance: basis-pursuit-1
  solver: pd-hops
  target: 0.003
  key: 6fdd7c0efb20a788c2b96c722c144427
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 4630
- instance: basis-pursuit-1
  solver: pd-hops
  target: 3e-6
  key: 720293347b633d3fa79b8c3a747f76ab
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 4649
  missed: true
- instance: basis-pursuit-1
  solver: proximity-gradient
  target: 0.003
  key: ded3ef087e2941c8d33406e892b83a60
  winner:
    smoothing: 0.01
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: proximity-gradient
  target: 3e-6
  key: f4352cc311d14a8da6f8bfe813094280
  winner:
    smoothing: 0.01
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: restarted-subgradient
  target: 0.003
  key: f0f309fa795671fb7901affc54a1cb25
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: restarted-subgradient
  target: 3e-6
  key: e3a0cf4e48b480a57a2308fd44d6234c
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: subgradient
  target: 0.003
  key: c5b644a2a1a59b86be3c42e12328dcfc
  winner:
    step: 1.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: subgradient
  target: 3e-6
  key: 94fbf1a66de8bae8c28b0b1764d1f87b
  winner:
    step: 1.0
  iterations: 10000
  missed: true
- instance: basis-pursuit-1
  solver: tran-dinh
  target: 0.003
  key: 9bf5f49a3708a1a8e6a8b9d83d124f61
  winner:
    initial_smoothing: 1.0
  iterations: 4106
- instance: basis-pursuit-1
  solver: tran-dinh
  target: 3e-6
  key: 12d4248884fa47af9bbcb824cdcacf66
  winner:
    initial_smoothing: 1.0
  iterations: 10000
  missed: true
- instance: cone-1
  solver: adaptive-hops
  target: 0.02
  key: 2b2d1127d1f038e45fe190de33ab3c95
  winner:
    factor: 10.0
    settled: 0.05
  iterations: 26
- instance: cone-1
  solver: adaptive-hops
  target: 0.00002
  key: c69b56dc8846f7875be45867861b30a9
  winner:
    factor: 25.0
    settled: 0.2
  iterations: 89
- instance: cone-1
  solver: admm
  target: 0.02
  key: b19af07a794626fbaffbac2b17fa20c3
  winner:
    penalty: 0.1
  iterations: 40
- instance: cone-1
  solver: admm
  target: 0.00002
  key: 38053284a1aba157d3387c0cfe96fd04
  winner:
    penalty: 0.1
  iterations: 118
- instance: cone-1
  solver: apg-d
  target: 0.02
  key: 2e2b628d10e0cc4967866e8aaee52971
  winner:
    smoothing: 1.0
  iterations: 30
- instance: cone-1
  solver: apg-d
  target: 0.00002
  key: 90839fbab612e79d6ba6c029c551e849
  winner:
    smoothing: 1.0
  iterations: 157
- instance: cone-1
  solver: apg-f
  target: 0.02
  key: f0826ba7bcc85b455c21c297bee002a1
  winner:
    smoothing: 0.1
  iterations: 17
- instance: cone-1
  solver: apg-f
  target: 0.00002
  key: 8acd1ef7c4fea7ffee0b5f180b79455e
  winner:
    smoothing: 0.1
  iterations: 125
- instance: cone-1
  solver: apg-p-norm
  target: 0.02
  key: 427ae44e92c7bd9347f30d70edbbe43e
  winner:
    smoothing: 1.0
  iterations: 65
- instance: cone-1
  solver: apg-p-norm
  target: 0.00002
  key: 9f8941e08bd42d040f00e5254e591e1f
  winner:
    smoothing: 1.0
  iterations: 226
- instance: cone-1
  solver: coupled
  target: 0.02
  key: 09972333e95b0cbd0ae1ab9bab75327e
  winner:
    initial_smoothing: 100.0
  iterations: 56
- instance: cone-1
  solver: coupled
  target: 0.00002
  key: a95089210d679bc3d9176ae925e7e7e6
  winner:
    initial_smoothing: 100.0
  iterations: 384
- instance: cone-1
  solver: coupled-printed
  target: 0.02
  key: bcf6421122beafb489ad1adc59be0c3e
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: cone-1
  solver: coupled-printed
  target: 0.00002
  key: a665c2ae6fd662d7ea2ec55cdae1172d
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: cone-1
  solver: dual-apg
  target: 0.02
  key: e0779e2d06f55586af037d2abfaa78f0
  winner:
    primal_radius_squared: 0.1
  iterations: 158
- instance: cone-1
  solver: dual-apg
  target: 0.00002
  key: 6de6e334a25f77b3170a6716e3ba7eff
  winner:
    primal_radius_squared: 0.001
  iterations: 4933
- instance: cone-1
  solver: dual-hops
  target: 0.02
  key: c41516a4ee229f22e9fbf7b95b1805ab
  winner:
    primal_radius_squared: 1000.0
    stage_length: 300.0
  iterations: 158
- instance: cone-1
  solver: dual-hops
  target: 0.00002
  key: cee4db2813999be729aea71e3ff0c7c4
  winner:
    primal_radius_squared: 1.0
    stage_length: 300.0
  iterations: 6657
  missed: true
- instance: cone-1
  solver: excessive-gap
  target: 0.02
  key: 26fddd46b9b6b5b984217a91bd98597b
  winner:
    primal_radius_squared: 0.1
  iterations: 163
- instance: cone-1
  solver: excessive-gap
  target: 0.00002
  key: 3cc420269d12a4ecb15f8ccca6f317b3
  winner:
    primal_radius_squared: 0.001
  iterations: 3689
- instance: cone-1
  solver: hops-d
  target: 0.02
  key: ab090882e6c49adb00162bd4d8e12391
  winner:
    stage_length: 50.0
  iterations: 39
- instance: cone-1
  solver: hops-d
  target: 0.00002
  key: 355eb564b28d1bb1aebbc0c4fd77bca9
  winner:
    stage_length: 20.0
  iterations: 246
- instance: cone-1
  solver: hops-f
  target: 0.02
  key: 2ad2b31a1976649305379012bb5f1596
  winner:
    stage_length: 50.0
  iterations: 29
- instance: cone-1
  solver: hops-f
  target: 0.00002
  key: 5eec995065f21079193175ce3354632a
  winner:
    stage_length: 50.0
  iterations: 102
- instance: cone-1
  solver: hops-p-norm
  target: 0.02
  key: 5b1979b8c7bb8e5c2370a93f654dd02c
  winner:
    stage_length: 50.0
  iterations: 39
- instance: cone-1
  solver: hops-p-norm
  target: 0.00002
  key: 62a400ca88b07144715fdc7ef97639d6
  winner:
    stage_length: 100.0
  iterations: 128
- instance: cone-1
  solver: nesterov-smoothing
  target: 0.02
  key: 024368bdcb31fc0d72fed0996ac6b2b9
  winner:
    smoothing: 1.0
  iterations: 93
- instance: cone-1
  solver: nesterov-smoothing
  target: 0.00002
  key: bfeeb046a04b9dafa16f7ea94ad4003c
  winner:
    smoothing: 1.0
  iterations: 391
- instance: cone-1
  solver: pd
  target: 0.02
  key: f9499c3934226165c68242fb9e8ee638
  winner:
    step_ratio: 1.0
  iterations: 38
- instance: cone-1
  solver: pd
  target: 0.00002
  key: bcda8e934c3fe1f6f56700755a2498a8
  winner:
    step_ratio: 1.0
  iterations: 130
- instance: cone-1
  solver: pd-hops
  target: 0.02
  key: 1dbed2dd7d03b872e6f88f38098b164a
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 37
- instance: cone-1
  solver: pd-hops
  target: 0.00002
  key: ce3047a2143cc8cbdb0b1a0910cd1588
  winner:
    factor: 5.0
    primal_radius_squared: 1.0
  iterations: 108
- instance: cone-1
  solver: proximity-gradient
  target: 0.02
  key: 864825366518e88a5c0a286b1ffb6690
  winner:
    smoothing: 1.0
  iterations: 543
- instance: cone-1
  solver: proximity-gradient
  target: 0.00002
  key: aafe24ab0785b0b2e3af50338cddadd3
  winner:
    smoothing: 1.0
  iterations: 4568
- instance: cone-1
  solver: restarted-subgradient
  target: 0.02
  key: d5cd66818bc4726da8ad1c63561dbd7b
  winner:
    stage_length: 20.0
  iterations: 102
- instance: cone-1
  solver: restarted-subgradient
  target: 0.00002
  key: 4cc50219c9f333bd001de7c65e54fa9a
  winner:
    stage_length: 50.0
  iterations: 752
- instance: cone-1
  solver: subgradient
  target: 0.02
  key: bb03a92956c6070aab1b7cda591aee20
  winner:
    step: 0.1
  iterations: 343
- instance: cone-1
  solver: subgradient
  target: 0.00002
  key: 92b56678ec9261cf1e4a1a3f692fb2dd
  winner:
    step: 0.03
  iterations: 10000
  missed: true
- instance: cone-1
  solver: tran-dinh
  target: 0.02
  key: 803471c9e53e21b3c359720396c54cee
  winner:
    initial_smoothing: 100.0
  iterations: 75
- instance: cone-1
  solver: tran-dinh
  target: 0.00002
  key: b5ffbbc0ea2c9d6267173cd9a2eb7637
  winner:
    initial_smoothing: 100.0
  iterations: 459
- instance: denoising-1
  solver: adaptive-hops
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 2702f00c8e9efe77ad3b768538259139
  winner:
    factor: 25.0
    settled: 0.2
  iterations: 69
- instance: denoising-1
  solver: adaptive-hops
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 2972843f54cf7e7df2987304347d1bf4
  winner:
    factor: 5.0
    settled: 0.2
  iterations: 864
- instance: denoising-1
  solver: admm
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 9c1d733e9fc7ab77fb1c51d88eea01a4
  winner:
    penalty: 10.0
  iterations: 29
- instance: denoising-1
  solver: admm
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 186988cec271970e2c1245080453d830
  winner:
    penalty: 100.0
  iterations: 451
- instance: denoising-1
  solver: apg-d
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: fbe10fd30608fb845efcdbe9cb069bb2
  winner:
    smoothing: 0.001
  iterations: 275
- instance: denoising-1
  solver: apg-d
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: b3348178b499e4c4f97fe4630aad33c0
  winner:
    smoothing: 0.0001
  iterations: 6664
  missed: true
- instance: denoising-1
  solver: apg-f
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: a59b3ab6b8dff701a2b21027d709e687
  winner:
    smoothing: 0.001
  iterations: 70
- instance: denoising-1
  solver: apg-f
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: d0185b162b4b65a0491d27e01cbbddab
  winner:
    smoothing: 1e-6
  iterations: 8669
- instance: denoising-1
  solver: coupled
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 3076c6cab2c00718b075f0425d38bf99
  winner:
    initial_smoothing: 1.0
  iterations: 43
- instance: denoising-1
  solver: coupled
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 95ab040c01808e52480ec0319e7dc6bc
  winner:
    initial_smoothing: 1.0
  iterations: 1320
- instance: denoising-1
  solver: coupled-printed
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 08ee5d240218cece6882fc7c826800a5
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: denoising-1
  solver: coupled-printed
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: dc398f1d35795801937c39adfbc120de
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: denoising-1
  solver: dual-apg
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 8cd74c4e7f8fdeabe2a25475513165d6
  winner:
    primal_radius_squared: 10.0
  iterations: 40
- instance: denoising-1
  solver: dual-apg
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 0fe9be77c74ab2be898f9e3f05e6577f
  winner:
    primal_radius_squared: 1.0
  iterations: 1108
- instance: denoising-1
  solver: dual-hops
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 3818f8e93df22c64f238098bbcb28cb0
  winner:
    primal_radius_squared: 1000.0
    stage_length: 100.0
  iterations: 41
- instance: denoising-1
  solver: dual-hops
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: a78d5ec60d6d6b5bb00262d3ceb51115
  winner:
    primal_radius_squared: 1.0
    stage_length: 10.0
  iterations: 706
- instance: denoising-1
  solver: excessive-gap
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 8d9cfba222796398f158e2591716687f
  winner:
    primal_radius_squared: 1.0
  iterations: 326
- instance: denoising-1
  solver: excessive-gap
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 14aeb541e95dac1da80b07aae047834c
  winner:
    primal_radius_squared: 1.0
  iterations: 6667
  missed: true
- instance: denoising-1
  solver: hops-d
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: f424214bf5d7025ec2d327c4518fb601
  winner:
    stage_length: 10.0
  iterations: 79
- instance: denoising-1
  solver: hops-d
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: d2fb6599ebea08e5f37a1dd652e37338
  winner:
    stage_length: 100.0
  iterations: 1703
- instance: denoising-1
  solver: hops-f
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 49ca2a2d14b6b4159ddbea395f33a3ef
  winner:
    stage_length: 10.0
  iterations: 74
- instance: denoising-1
  solver: hops-f
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 4b84b791e207c1328b9abc2394d8f812
  winner:
    stage_length: 100.0
  iterations: 1608
- instance: denoising-1
  solver: nesterov-smoothing
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: f3210a26c3c17c59046f5f4e573bcb2a
  winner:
    smoothing: 0.001
  iterations: 184
- instance: denoising-1
  solver: nesterov-smoothing
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: dc9fd5e2b611e36aef682498aa6c1b58
  winner:
    smoothing: 0.00001
  iterations: 10000
  missed: true
- instance: denoising-1
  solver: pd
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 9d2c6324c9a6ad29ae8acad0e55f9146
  winner:
    step_ratio: 100.0
  iterations: 44
- instance: denoising-1
  solver: pd
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 265fc523873c9fdf35b916c956f76ce2
  winner:
    step_ratio: 10000.0
  iterations: 339
- instance: denoising-1
  solver: pd-accelerated
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 69fbe1186e9e7de22069a2915235864c
  winner:
    step_ratio: 10.0
  iterations: 30
- instance: denoising-1
  solver: pd-accelerated
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: a33892d914fc33d5d220ece429492151
  winner:
    step_ratio: 100.0
  iterations: 216
- instance: denoising-1
  solver: pd-hops
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: bfa673ed5ec4efcae0f5a93102d60dec
  winner:
    factor: 2.0
    primal_radius_squared: 10.0
  iterations: 74
- instance: denoising-1
  solver: pd-hops
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 3b788980cc1bcdfb3b52561e6e776e86
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 4242
  missed: true
- instance: denoising-1
  solver: subgradient
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: d53909cf896f55fa775d51533d4ad128
  winner:
    step: 0.1
  iterations: 766
- instance: denoising-1
  solver: subgradient
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: b361fa3ca004db1e70245586108ae58b
  winner:
    step: 0.1
  iterations: 10000
  missed: true
- instance: denoising-1
  solver: tran-dinh
  target: 0.05
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: e6a8f8e0de4bb72898548593aa9cedb9
  winner:
    initial_smoothing: 0.1
  iterations: 88
- instance: denoising-1
  solver: tran-dinh
  target: 0.00005
  data: fc00ba0e114d3caf0eae0ba9f28a83e187feac7f43e66ddb19511e045dd5b4da
  key: 585b498418936fea336a0f30976dd136
  winner:
    initial_smoothing: 0.1
  iterations: 10000
  missed: true
- instance: elementary
  solver: adaptive-hops
  target: 0.001
  key: 184b62422b8c6fad7b2644fcd91b5d82
  winner:
    factor: 2.0
    settled: 0.05
  iterations: 2
- instance: elementary
  solver: adaptive-hops
  target: 1e-6
  key: dd3c80582b0bac8950af3cca7d6c9b65
  winner:
    factor: 2.0
    settled: 0.05
  iterations: 2
- instance: elementary
  solver: admm
  target: 0.001
  key: 25c61cf8b25751ab6947279ecced6d77
  winner:
    penalty: 0.001
  iterations: 1
- instance: elementary
  solver: admm
  target: 1e-6
  key: 71a0f3fd5f835eb1e5e79aa8802a9ae0
  winner:
    penalty: 0.001
  iterations: 3
- instance: elementary
  solver: apg-d
  target: 0.001
  key: 927deb5e8087df94825c24d1dbef0146
  winner:
    smoothing: 0.001
  iterations: 1
- instance: elementary
  solver: apg-d
  target: 1e-6
  key: 28f4d3f54d0d8d523df0d8345976c633
  winner:
    smoothing: 1.0
  iterations: 2
- instance: elementary
  solver: apg-f
  target: 0.001
  key: c339b6d610ac97e02b70f83f26c09268
  winner:
    smoothing: 0.001
  iterations: 1
- instance: elementary
  solver: apg-f
  target: 1e-6
  key: 19dc914959e65a0294ada72715a11319
  winner:
    smoothing: 0.001
  iterations: 3
- instance: elementary
  solver: apg-p-norm
  target: 0.001
  key: 642bfe916350ba680d2b51bd39aac75c
  winner:
    smoothing: 0.001
  iterations: 1
- instance: elementary
  solver: apg-p-norm
  target: 1e-6
  key: e00ef228177c5f72eb5b28c2df0c6af6
  winner:
    smoothing: 1.0
  iterations: 2
- instance: elementary
  solver: barrier-gradient
  target: 0.001
  key: 3c9d0e8f9fe212d39e1755171f5aa305
  winner:
    smoothing: 0.1
  iterations: 3
- instance: elementary
  solver: barrier-gradient
  target: 1e-6
  key: cdcfd191dbbe6bcdb41c6067db976e36
  winner:
    smoothing: 1.0
  iterations: 3
- instance: elementary
  solver: barrier-hops
  target: 0.001
  key: d97fa5aa2fae05128b911ffb05ab768f
  winner:
    stage_length: 5.0
  iterations: 3
- instance: elementary
  solver: barrier-hops
  target: 1e-6
  key: b7677645bd221be9574b343cfb1cb980
  winner:
    stage_length: 5.0
  iterations: 5
- instance: elementary
  solver: coupled
  target: 0.001
  key: 19f4006475dae19aeb67bb9f872383c8
  winner:
    initial_smoothing: 10.0
  iterations: 1
- instance: elementary
  solver: coupled
  target: 1e-6
  key: aa031bd6989bb316684e3c1b8db8d7b9
  winner:
    initial_smoothing: 10.0
  iterations: 1
- instance: elementary
  solver: coupled-printed
  target: 0.001
  key: 65d6506d1b21259437312de65db91c10
  winner:
    initial_smoothing: 10.0
  iterations: 1
- instance: elementary
  solver: coupled-printed
  target: 1e-6
  key: ec98256df98606891b91c8b067f09d7a
  winner:
    initial_smoothing: 10.0
  iterations: 1
- instance: elementary
  solver: dual-apg
  target: 0.001
  key: dfff4932db584cc6d1b40a729c2262d4
  winner:
    primal_radius_squared: 0.01
  iterations: 17
- instance: elementary
  solver: dual-apg
  target: 1e-6
  key: 86bec017709734441f2d86a762de313b
  winner:
    primal_radius_squared: 0.001
  iterations: 95
- instance: elementary
  solver: dual-hops
  target: 0.001
  key: 4aa732226982b963f9d73a91ab979227
  winner:
    primal_radius_squared: 1000.0
    stage_length: 30.0
  iterations: 17
- instance: elementary
  solver: dual-hops
  target: 1e-6
  key: cc475bb4d708957d40065602fa7c6d77
  winner:
    primal_radius_squared: 1.0
    stage_length: 30.0
  iterations: 77
- instance: elementary
  solver: excessive-gap
  target: 0.001
  key: cc916e6f674475745058f51f0dca328b
  winner:
    primal_radius_squared: 1.0
  iterations: 0
- instance: elementary
  solver: excessive-gap
  target: 1e-6
  key: aa24ae191502d4ba76a54c76ab702e2f
  winner:
    primal_radius_squared: 10.0
  iterations: 0
- instance: elementary
  solver: hops-d
  target: 0.001
  key: a637e25ca62f7ac9d03bb29edf1ffef2
  winner:
    stage_length: 5.0
  iterations: 2
- instance: elementary
  solver: hops-d
  target: 1e-6
  key: 1447d2d1b6308a50f02a30785ed49227
  winner:
    stage_length: 5.0
  iterations: 2
- instance: elementary
  solver: hops-f
  target: 0.001
  key: aa842c3e5202cc72475ea23f7458c4aa
  winner:
    stage_length: 5.0
  iterations: 2
- instance: elementary
  solver: hops-f
  target: 1e-6
  key: 61767abe25eee71d0ea2e553766e1443
  winner:
    stage_length: 5.0
  iterations: 2
- instance: elementary
  solver: hops-p-norm
  target: 0.001
  key: 3c67b9830e090187d804c5ba5321b4af
  winner:
    stage_length: 5.0
  iterations: 3
- instance: elementary
  solver: hops-p-norm
  target: 1e-6
  key: 568a87214d14c327cbe391ed802bf53a
  winner:
    stage_length: 5.0
  iterations: 3
- instance: elementary
  solver: nesterov-smoothing
  target: 0.001
  key: 726c974f673a45c8b39adbaba15c8246
  winner:
    smoothing: 1.0
  iterations: 1
- instance: elementary
  solver: nesterov-smoothing
  target: 1e-6
  key: 281558ec7d96db7a2f2d9056408746e3
  winner:
    smoothing: 1.0
  iterations: 2
- instance: elementary
  solver: pd
  target: 0.001
  key: e10c3a1277c6df244de1c277d5685933
  winner:
    step_ratio: 0.0001
  iterations: 1
- instance: elementary
  solver: pd
  target: 1e-6
  key: ef41f83c19e197af0008b711facebfa6
  winner:
    step_ratio: 0.0001
  iterations: 1
- instance: elementary
  solver: pd-hops
  target: 0.001
  key: d434dd34ae3d78be9020259aedf5bb5b
  winner:
    factor: 2.0
    primal_radius_squared: 0.1
  iterations: 2
- instance: elementary
  solver: pd-hops
  target: 1e-6
  key: ba338b522adab777896422435308ff19
  winner:
    factor: 2.0
    primal_radius_squared: 0.1
  iterations: 2
- instance: elementary
  solver: proximity-gradient
  target: 0.001
  key: 748817fd2397e6583ad08f0270c0d374
  winner:
    smoothing: 1.0
  iterations: 1
- instance: elementary
  solver: proximity-gradient
  target: 1e-6
  key: 48a3f71d97dc43344a876f574db95cec
  winner:
    smoothing: 1.0
  iterations: 2
- instance: elementary
  solver: restarted-subgradient
  target: 0.001
  key: 0cff9a4f9423109648cfa203cf032c2e
  winner:
    stage_length: 10.0
  iterations: 14
- instance: elementary
  solver: restarted-subgradient
  target: 1e-6
  key: b6f0f5e5cd8448ffd1d0bbd30356f3dc
  winner:
    stage_length: 10.0
  iterations: 30
- instance: elementary
  solver: subgradient
  target: 0.001
  key: 67fee526e391460b991370fe01cc7984
  winner:
    step: 1.0
  iterations: 1
- instance: elementary
  solver: subgradient
  target: 1e-6
  key: 1a08a24859b62e0efde86f0294e5b419
  winner:
    step: 1.0
  iterations: 1
- instance: elementary
  solver: tran-dinh
  target: 0.001
  key: 73979a9c57a915efab29b2933c35e8f8
  winner:
    initial_smoothing: 1.0
  iterations: 1
- instance: elementary
  solver: tran-dinh
  target: 1e-6
  key: d5517da5ac48c4d21ccef953c9a4d12c
  winner:
    initial_smoothing: 10.0
  iterations: 1
- instance: empirical-loss-1
  solver: adaptive-hops
  target: 0.0006
  key: bcc6d9997ec0677ae5704c0953af21bb
  winner:
    factor: 25.0
    settled: 0.05
  iterations: 28
- instance: empirical-loss-1
  solver: adaptive-hops
  target: 6e-7
  key: 298b9557c85c63b1645cf662cac25d0c
  winner:
    factor: 10.0
    settled: 0.05
  iterations: 496
- instance: empirical-loss-1
  solver: admm
  target: 0.0006
  key: 96ebf91199a73d431cdd7a210f5aedb2
  winner:
    penalty: 1.0
  iterations: 2648
- instance: empirical-loss-1
  solver: admm
  target: 6e-7
  key: 38ee5a69d668dff44ec51617e87905e2
  winner:
    penalty: 1.0
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: apg-d
  target: 0.0006
  key: c0a7ec7311f337d0b437ca90dd0a4273
  winner:
    smoothing: 0.0001
  iterations: 124
- instance: empirical-loss-1
  solver: apg-d
  target: 6e-7
  key: 65ef91175be895b2ea531fd1114b930a
  winner:
    smoothing: 1e-6
  iterations: 6665
  missed: true
- instance: empirical-loss-1
  solver: apg-f
  target: 0.0006
  key: e6f0cacfe63d443b4a84188cd5089a64
  winner:
    smoothing: 0.0001
  iterations: 21
- instance: empirical-loss-1
  solver: apg-f
  target: 6e-7
  key: 63bb216920c3aaa1c112ba3dc4d7540d
  winner:
    smoothing: 1e-7
  iterations: 3635
- instance: empirical-loss-1
  solver: apg-p-norm
  target: 0.0006
  key: 5255c19c0427845ec5073a783fbbf39a
  winner:
    smoothing: 0.0001
  iterations: 106
- instance: empirical-loss-1
  solver: apg-p-norm
  target: 6e-7
  key: 2d574552718c6e2838fc7bbf18c1d4bf
  winner:
    smoothing: 1e-6
  iterations: 6665
  missed: true
- instance: empirical-loss-1
  solver: apg-smooth
  target: 0.0006
  key: 8328d80d63119bc9037321d5bbe8006f
  winner:
    accuracy: 0.01
  iterations: 119
- instance: empirical-loss-1
  solver: apg-smooth
  target: 6e-7
  key: 4f70d7654ccd7241b9536883793e450b
  winner:
    accuracy: 0.0001
  iterations: 6664
  missed: true
- instance: empirical-loss-1
  solver: barrier-hops
  target: 0.0006
  key: 32ac7e3470320e7a3571f3e44e55cd2c
  winner:
    stage_length: 5.0
  iterations: 41
- instance: empirical-loss-1
  solver: barrier-hops
  target: 6e-7
  key: 98e015cb6be4b596dccd5fc54e3c97ed
  winner:
    stage_length: 100.0
  iterations: 1510
- instance: empirical-loss-1
  solver: coupled
  target: 0.0006
  key: 1086c47aaf588b02722519235ded2252
  winner:
    initial_smoothing: 0.1
  iterations: 47
- instance: empirical-loss-1
  solver: coupled
  target: 6e-7
  key: 1bdebafd055ebf8b4a45d1f0bfb1eee4
  winner:
    initial_smoothing: 0.1
  iterations: 1176
- instance: empirical-loss-1
  solver: coupled-printed
  target: 0.0006
  key: 55797be069a92b53a3b1d7abb0276cac
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: coupled-printed
  target: 6e-7
  key: e5edc14e8ea198d521a0888269a25810
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: dual-apg
  target: 0.0006
  key: cda4b4017ee0a57527280a274d4356ca
  winner:
    primal_radius_squared: 0.1
  iterations: 6664
  missed: true
- instance: empirical-loss-1
  solver: dual-apg
  target: 6e-7
  key: b3ab76163033ce7964ed847282612819
  winner:
    primal_radius_squared: 0.001
  iterations: 6664
  missed: true
- instance: empirical-loss-1
  solver: dual-hops
  target: 0.0006
  key: 786d5340dfa9d4689fc9cc2df35e4dad
  winner:
    primal_radius_squared: 1.0
    stage_length: 100.0
  iterations: 6660
  missed: true
- instance: empirical-loss-1
  solver: dual-hops
  target: 6e-7
  key: b677461ce589b11187082c621969bd5d
  winner:
    primal_radius_squared: 1.0
    stage_length: 300.0
  iterations: 6657
  missed: true
- instance: empirical-loss-1
  solver: hops-d
  target: 0.0006
  key: 6338d860ae747fbdba9195209d55e6ba
  winner:
    stage_length: 10.0
  iterations: 64
- instance: empirical-loss-1
  solver: hops-d
  target: 6e-7
  key: 007d7160c2f2c747e1683105209f32b9
  winner:
    stage_length: 50.0
  iterations: 759
- instance: empirical-loss-1
  solver: hops-f
  target: 0.0006
  key: 46620fd529f98ecfe914184fa184aa1e
  winner:
    stage_length: 10.0
  iterations: 51
- instance: empirical-loss-1
  solver: hops-f
  target: 6e-7
  key: 0df099f045f5717aa5f66b57990abe81
  winner:
    stage_length: 50.0
  iterations: 751
- instance: empirical-loss-1
  solver: hops-p-norm
  target: 0.0006
  key: 26ec67a7a5625b84226c2f72eb0d63c8
  winner:
    stage_length: 20.0
  iterations: 96
- instance: empirical-loss-1
  solver: hops-p-norm
  target: 6e-7
  key: 4c8fd36d5779490b4a73b1cd2a48ffd3
  winner:
    stage_length: 100.0
  iterations: 1408
- instance: empirical-loss-1
  solver: hops-smooth
  target: 0.0006
  key: afa4ccf4b8c74729e1f5105d2c733124
  winner:
    stage_length: 10.0
  iterations: 49
- instance: empirical-loss-1
  solver: hops-smooth
  target: 6e-7
  key: b67c9114f9723eed942696fad6eb5dbe
  winner:
    stage_length: 50.0
  iterations: 751
- instance: empirical-loss-1
  solver: nesterov-smoothing
  target: 0.0006
  key: df6209221b5b0d53396d6b83b534a3ed
  winner:
    smoothing: 0.0001
  iterations: 193
- instance: empirical-loss-1
  solver: nesterov-smoothing
  target: 6e-7
  key: 905d39a305d38517bca945316b2f1352
  winner:
    smoothing: 1e-6
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: pd
  target: 0.0006
  key: 66b3caf8d22f5d26316934a17b047397
  winner:
    step_ratio: 10.0
  iterations: 2230
- instance: empirical-loss-1
  solver: pd
  target: 6e-7
  key: bce03358082da3ab9d0ff082b21d02b2
  winner:
    step_ratio: 100.0
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: pd-hops
  target: 0.0006
  key: 52f2f91ac888772274e9776d4c1959ec
  winner:
    factor: 5.0
    primal_radius_squared: 10.0
  iterations: 26
- instance: empirical-loss-1
  solver: pd-hops
  target: 6e-7
  key: 5a9b19eeff5fed92fc924eef673bf472
  winner:
    factor: 2.0
    primal_radius_squared: 0.1
  iterations: 4640
  missed: true
- instance: empirical-loss-1
  solver: proximity-gradient
  target: 0.0006
  key: 44ec86f068833d11f4d48dc77ef45dc6
  winner:
    smoothing: 0.01
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: proximity-gradient
  target: 6e-7
  key: 2495076a37efb1f4eee9bccb2261d76e
  winner:
    smoothing: 0.01
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: subgradient
  target: 0.0006
  key: d7eb8c80d430d50a0b75770bdc0c207e
  winner:
    step: 0.3
  iterations: 82
- instance: empirical-loss-1
  solver: subgradient
  target: 6e-7
  key: 4c8df9cc2811d077efdbbb5f77d44429
  winner:
    step: 0.03
  iterations: 10000
  missed: true
- instance: empirical-loss-1
  solver: tran-dinh
  target: 0.0006
  key: ad91821a053b1142f84293048f99e4ef
  winner:
    initial_smoothing: 0.01
  iterations: 68
- instance: empirical-loss-1
  solver: tran-dinh
  target: 6e-7
  key: 4f6b1ac4ddfe41240e187e9ab63e5937
  winner:
    initial_smoothing: 0.001
  iterations: 10000
  missed: true
- instance: fault-diagnosis-1
  solver: adaptive-hops
  target: 4.0
  key: b8b624711993f0cebf8e33abe5d46f4c
  winner:
    factor: 10.0
    settled: 0.2
  iterations: 446
- instance: fault-diagnosis-1
  solver: adaptive-hops
  target: 0.004
  key: 896cff7e9a8f9f0db5421820e683804d
  winner:
    factor: 25.0
    settled: 0.2
  iterations: 2936
- instance: fault-diagnosis-1
  solver: admm
  target: 4.0
  key: 37c04d04094194eea468d741a9483a7a
  winner:
    penalty: 0.001
  iterations: 100
- instance: fault-diagnosis-1
  solver: admm
  target: 0.004
  key: 16f5e8c0d687474569f6c20fc8899301
  winner:
    penalty: 0.1
  iterations: 10000
  missed: true
- instance: fault-diagnosis-1
  solver: apg-d
  target: 4.0
  key: 496a938d78d14daa575397d2f0d0fce7
  winner:
    smoothing: 0.0001
  iterations: 333
- instance: fault-diagnosis-1
  solver: apg-d
  target: 0.004
  key: d66342f6aa44178009739341441a201a
  winner:
    smoothing: 0.0001
  iterations: 1010
- instance: fault-diagnosis-1
  solver: apg-f
  target: 4.0
  key: ee28753a7548ad2be9af041332196f79
  winner:
    smoothing: 0.0001
  iterations: 300
- instance: fault-diagnosis-1
  solver: apg-f
  target: 0.004
  key: 0520809b32bb8793136be8387c5e1f5d
  winner:
    smoothing: 0.0001
  iterations: 1317
- instance: fault-diagnosis-1
  solver: apg-smooth
  target: 4.0
  key: 3c3d1b0dddb14d04ca27147cfad74c8b
  winner:
    accuracy: 0.00001
  iterations: 382
- instance: fault-diagnosis-1
  solver: apg-smooth
  target: 0.004
  key: 557cf6f0d2db6a963b0dd965dc9500b7
  winner:
    accuracy: 0.01
  iterations: 1751
- instance: fault-diagnosis-1
  solver: barrier-hops
  target: 4.0
  key: 0f04a3f1940091d955014df81c4423ea
  winner:
    stage_length: 1000.0
  iterations: 770
- instance: fault-diagnosis-1
  solver: barrier-hops
  target: 0.004
  key: 9c3f0745cbf8e069c0d54d041516c43c
  winner:
    stage_length: 500.0
  iterations: 9003
- instance: fault-diagnosis-1
  solver: coupled
  target: 4.0
  key: ad6bfd2074e98bd619ce3c87a8027278
  winner:
    initial_smoothing: 100.0
  iterations: 325
- instance: fault-diagnosis-1
  solver: coupled
  target: 0.004
  key: c72b2c71923744df24431d6988da0fd4
  winner:
    initial_smoothing: 100.0
  iterations: 1529
- instance: fault-diagnosis-1
  solver: coupled-printed
  target: 4.0
  key: e1eef017fcea69ce2a81259fd863e0c9
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: fault-diagnosis-1
  solver: coupled-printed
  target: 0.004
  key: f4c912bdd0bdb7abd99d74e158b27e15
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: fault-diagnosis-1
  solver: dual-apg
  target: 4.0
  key: 0abe57b91137af778face8d3b4c79b99
  winner:
    primal_radius_squared: 1000.0
  iterations: 23
- instance: fault-diagnosis-1
  solver: dual-apg
  target: 0.004
  key: 899180fbaa11e09384e668711964f630
  winner:
    primal_radius_squared: 100.0
  iterations: 6664
  missed: true
- instance: fault-diagnosis-1
  solver: dual-hops
  target: 4.0
  key: 9599aa8885b0605dfd05efe554de1718
  winner:
    primal_radius_squared: 1000.0
    stage_length: 10.0
  iterations: 1098
- instance: fault-diagnosis-1
  solver: dual-hops
  target: 0.004
  key: ac82612363a83fe4b54d94c0b148a7f9
  winner:
    primal_radius_squared: 1.0
    stage_length: 10.0
  iterations: 6657
  missed: true
- instance: fault-diagnosis-1
  solver: hops-d
  target: 4.0
  key: 1a5f71584ca4ee91ade2e7fac8f44dc1
  winner:
    stage_length: 1000.0
  iterations: 1159
- instance: fault-diagnosis-1
  solver: hops-d
  target: 0.004
  key: f354ac7eb65326f773b8454298cdbf44
  winner:
    stage_length: 200.0
  iterations: 6660
  missed: true
- instance: fault-diagnosis-1
  solver: hops-f
  target: 4.0
  key: 462f9f7463129bc4ada16c01eee98094
  winner:
    stage_length: 1000.0
  iterations: 787
- instance: fault-diagnosis-1
  solver: hops-f
  target: 0.004
  key: 9d2e2a2ba4fb0cd9bb3ac4925a7d24e2
  winner:
    stage_length: 500.0
  iterations: 9010
- instance: fault-diagnosis-1
  solver: hops-smooth
  target: 4.0
  key: cea5d89974deb3daebb070a867acaed1
  winner:
    stage_length: 1000.0
  iterations: 1149
- instance: fault-diagnosis-1
  solver: hops-smooth
  target: 0.004
  key: 77230af59d785aed7f75b0bcaec6a2a0
  winner:
    stage_length: 200.0
  iterations: 6660
  missed: true
- instance: fault-diagnosis-1
  solver: nesterov-smoothing
  target: 4.0
  key: b0cbdd43869646e99c69e55f0822c4d4
  winner:
    smoothing: 0.01
  iterations: 325
- instance: fault-diagnosis-1
  solver: nesterov-smoothing
  target: 0.004
  key: db39f41b3708915042528e7c444fc181
  winner:
    smoothing: 0.0001
  iterations: 1865
- instance: fault-diagnosis-1
  solver: pd
  target: 4.0
  key: 1c7166a0c27f17e1a020ab8ba5f68a3f
  winner:
    step_ratio: 0.0001
  iterations: 19
- instance: fault-diagnosis-1
  solver: pd
  target: 0.004
  key: 075dc26b26b86eca8a5c261657ee0c9a
  winner:
    step_ratio: 10.0
  iterations: 10000
  missed: true
- instance: fault-diagnosis-1
  solver: pd-hops
  target: 4.0
  key: 77d6a35431a54c4e88dae6e1ec30bef8
  winner:
    factor: 5.0
    primal_radius_squared: 10.0
  iterations: 520
- instance: fault-diagnosis-1
  solver: pd-hops
  target: 0.004
  key: b1b2f9d903f0f96199de7ee47b2973fd
  winner:
    factor: 5.0
    primal_radius_squared: 10.0
  iterations: 1710
- instance: fault-diagnosis-1
  solver: subgradient
  target: 4.0
  key: d7aa2fa0019d36e8f54d22a1b826fc3e
  winner:
    step: 10.0
  iterations: 5989
- instance: fault-diagnosis-1
  solver: subgradient
  target: 0.004
  key: e33888778ea45b2fdef2964e0dd241ed
  winner:
    step: 0.3
  iterations: 10000
  missed: true
- instance: fault-diagnosis-1
  solver: tran-dinh
  target: 4.0
  key: 8273ec721920f26e6d66a1c06b20062c
  winner:
    initial_smoothing: 1.0
  iterations: 308
- instance: fault-diagnosis-1
  solver: tran-dinh
  target: 0.004
  key: f49152f36191f807acfc60b9ff461222
  winner:
    initial_smoothing: 1.0
  iterations: 2173
- instance: lasso-1
  solver: adaptive-hops
  target: 0.3
  key: 35d8f8f3e8cb2a0ccb61e52a09100f46
  winner:
    factor: 10.0
    settled: 0.2
  iterations: 524
- instance: lasso-1
  solver: adaptive-hops
  target: 0.0003
  key: 11653fdab65c164b1a4b3414bdc05680
  winner:
    factor: 25.0
    settled: 0.05
  iterations: 9983
  missed: true
- instance: lasso-1
  solver: admm
  target: 0.3
  key: f13fa11fbb7514ca16d3a6d0efe191bb
  winner:
    penalty: 0.1
  iterations: 368
- instance: lasso-1
  solver: admm
  target: 0.0003
  key: 7ac0aaea0768af45e6517c25ef9a43d5
  winner:
    penalty: 0.1
  iterations: 7745
- instance: lasso-1
  solver: apg-d
  target: 0.3
  key: 59cf79d453d080ff8db6469aec9006c3
  winner:
    smoothing: 0.01
  iterations: 2250
- instance: lasso-1
  solver: apg-d
  target: 0.0003
  key: eb81fb9b1f9168f5283ec952a79fc802
  winner:
    smoothing: 0.01
  iterations: 6664
  missed: true
- instance: lasso-1
  solver: apg-f
  target: 0.3
  key: 196259d210b7b37613c00c75feaabd7d
  winner:
    smoothing: 0.01
  iterations: 1658
- instance: lasso-1
  solver: apg-f
  target: 0.0003
  key: 6f9c303191745292e4fb3e283c5bed94
  winner:
    smoothing: 0.001
  iterations: 9995
  missed: true
- instance: lasso-1
  solver: apg-p-norm
  target: 0.3
  key: d4293b1cf7a5166bbdabc566c35658d4
  winner:
    smoothing: 0.01
  iterations: 2695
- instance: lasso-1
  solver: apg-p-norm
  target: 0.0003
  key: d5d6f17ce1e3118b53b36b425cf62cce
  winner:
    smoothing: 0.01
  iterations: 6664
  missed: true
- instance: lasso-1
  solver: barrier-hops
  target: 0.3
  key: 101b49beba27d49caf45235b263355b0
  winner:
    stage_length: 100.0
  iterations: 701
- instance: lasso-1
  solver: barrier-hops
  target: 0.0003
  key: fcce63df84dfa943787f905a697c1e5e
  winner:
    stage_length: 500.0
  iterations: 9986
  missed: true
- instance: lasso-1
  solver: cns-a
  target: 0.3
  key: a67f564848a439b3872df0608ca56a2a
  winner:
    gamma: 1.0
    step: 30.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: cns-a
  target: 0.0003
  key: 7a25689e8a2a64b934ee8c6a2195af66
  winner:
    gamma: 1.0
    step: 30.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: cns-na
  target: 0.3
  key: 4f09d16182467c9097a14de68e2a9401
  winner:
    gamma: 1.0
    step: 1000.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: cns-na
  target: 0.0003
  key: b4a89106520f8c6cd70e248b24dce939
  winner:
    gamma: 1.0
    step: 1000.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: coupled
  target: 0.3
  key: 3de0fa351f9f37d9b26bce1a37b7f10a
  winner:
    initial_smoothing: 1000.0
  iterations: 261
- instance: lasso-1
  solver: coupled
  target: 0.0003
  key: eb8d40010d6144cbb79e69aa26f803dd
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: coupled-printed
  target: 0.3
  key: f7933999707af1bed152f83f0417867e
  winner:
    initial_smoothing: 1000.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: coupled-printed
  target: 0.0003
  key: fdb1e63ac1b4727ba61608fee7884c12
  winner:
    initial_smoothing: 1000.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: dual-apg
  target: 0.3
  key: dd3df818e9887af4022df836b28bb4a7
  winner:
    primal_radius_squared: 10.0
  iterations: 756
- instance: lasso-1
  solver: dual-apg
  target: 0.0003
  key: 106a50cf370ca935340453cdf555360e
  winner:
    primal_radius_squared: 0.1
  iterations: 6664
  missed: true
- instance: lasso-1
  solver: dual-hops
  target: 0.3
  key: f2a445cc904bdb5bdd806cb4b11ffa1d
  winner:
    primal_radius_squared: 1000.0
    stage_length: 300.0
  iterations: 858
- instance: lasso-1
  solver: dual-hops
  target: 0.0003
  key: 2bdb1890b1535d67c04a5bfb24457170
  winner:
    primal_radius_squared: 1.0
    stage_length: 100.0
  iterations: 6658
  missed: true
- instance: lasso-1
  solver: excessive-gap
  target: 0.3
  key: 0eac5c7efd6330b8b3ae65009d0d35d5
  winner:
    primal_radius_squared: 10.0
  iterations: 1023
- instance: lasso-1
  solver: excessive-gap
  target: 0.0003
  key: 0d1b5dc991a896f5f00de31b339061c5
  winner:
    primal_radius_squared: 10.0
  iterations: 6667
  missed: true
- instance: lasso-1
  solver: fobos
  target: 0.3
  key: 6034f1412b56f31f99859b2b950da549
  winner:
    decay: sqrt
    step: 0.01
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: fobos
  target: 0.0003
  key: 4a8862e9e29a7a5953d269a45ca2468b
  winner:
    decay: sqrt
    step: 0.01
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: hops-d
  target: 0.3
  key: 7574c5e04fcf822f1099780d7e8ae237
  winner:
    stage_length: 100.0
  iterations: 719
- instance: lasso-1
  solver: hops-d
  target: 0.0003
  key: a08beb5aa924968a186b39bc47c59a17
  winner:
    stage_length: 200.0
  iterations: 6653
  missed: true
- instance: lasso-1
  solver: hops-f
  target: 0.3
  key: dd94258607a98a700685b870a9365279
  winner:
    stage_length: 50.0
  iterations: 510
- instance: lasso-1
  solver: hops-f
  target: 0.0003
  key: 284713ec589070a13535162706dbb357
  winner:
    stage_length: 200.0
  iterations: 9971
  missed: true
- instance: lasso-1
  solver: hops-p-norm
  target: 0.3
  key: 14dd63b3f1ec56788702ed4a17201257
  winner:
    stage_length: 100.0
  iterations: 783
- instance: lasso-1
  solver: hops-p-norm
  target: 0.0003
  key: c19f61c03ec6b419c4bc2919c9f7ad9b
  winner:
    stage_length: 500.0
  iterations: 6660
  missed: true
- instance: lasso-1
  solver: nesterov-smoothing
  target: 0.3
  key: f2b31b7af41fa08f7062030ae353f01a
  winner:
    smoothing: 0.01
  iterations: 1848
- instance: lasso-1
  solver: nesterov-smoothing
  target: 0.0003
  key: 0ec1bc80749b251d507688610b002080
  winner:
    smoothing: 0.001
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: pd
  target: 0.3
  key: ea90a2267f8aff55f0556f587585ffeb
  winner:
    step_ratio: 1.0
  iterations: 401
- instance: lasso-1
  solver: pd
  target: 0.0003
  key: da3d0834a7462aa7b8429c22775a8cf9
  winner:
    step_ratio: 1.0
  iterations: 6821
- instance: lasso-1
  solver: pd-hops
  target: 0.3
  key: 5abae8875788bb521834bb22abfc65c8
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 843
- instance: lasso-1
  solver: pd-hops
  target: 0.0003
  key: 86dab2a1f770ba52f259c96619119927
  winner:
    factor: 5.0
    primal_radius_squared: 10.0
  iterations: 4643
  missed: true
- instance: lasso-1
  solver: poly-sgd
  target: 0.3
  key: 26eeb4fa3a5efa3d4cf22be4a0235c4a
  winner:
    decay: sqrt
    step: 0.01
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: poly-sgd
  target: 0.0003
  key: 3bc1459f352abeb63302f8329ee3f389
  winner:
    decay: sqrt
    step: 0.01
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: rda
  target: 0.3
  key: 0026e06a6c16ca96e037507bba544cb1
  winner:
    decay: sqrt
    step: 0.01
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: rda
  target: 0.0003
  key: d93c3bf6af2c309eebddfc51409d6ddf
  winner:
    decay: sqrt
    step: 0.01
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: restarted-subgradient
  target: 0.3
  key: 0f028dd19607fd6d671b27d8f3eeebd1
  winner:
    stage_length: 1000.0
  iterations: 7006
- instance: lasso-1
  solver: restarted-subgradient
  target: 0.0003
  key: 45165b163c10436c3ddf0949e493d934
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: subgradient
  target: 0.3
  key: 77d05f003140fc8f5221393e7f2ffd02
  winner:
    step: 3.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: subgradient
  target: 0.0003
  key: 253aa8f365fe71895536107ded3e799b
  winner:
    step: 3.0
  iterations: 10000
  missed: true
- instance: lasso-1
  solver: tran-dinh
  target: 0.3
  key: 48be9c7f1300bf66fe99bd0187f496aa
  winner:
    initial_smoothing: 10.0
  iterations: 780
- instance: lasso-1
  solver: tran-dinh
  target: 0.0003
  key: 01aa29b0d6585d70bf26a08cad91a8a3
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: lasso-data-1
  solver: adaptive-hops
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 5b14472cf96542e072f35d3352273f26
  winner:
    factor: 25.0
    settled: 0.05
  iterations: 21
- instance: lasso-data-1
  solver: adaptive-hops
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 68ac414c66ecd9e2e3b617021199b608
  winner:
    factor: 5.0
    settled: 0.2
  iterations: 85
- instance: lasso-data-1
  solver: admm
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: e7a7116dbd220ef63b113966b609b224
  winner:
    penalty: 0.01
  iterations: 54
- instance: lasso-data-1
  solver: admm
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: fe2eb50a9f69c193391bfeea0e6900da
  winner:
    penalty: 0.01
  iterations: 123
- instance: lasso-data-1
  solver: apg-d
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 3e9136cf9b33a577efefcfd0ab27af05
  winner:
    smoothing: 0.1
  iterations: 31
- instance: lasso-data-1
  solver: apg-d
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 2f81194b6dfc236d860e5cc40bfb590c
  winner:
    smoothing: 0.01
  iterations: 100
- instance: lasso-data-1
  solver: apg-f
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: fa6f8e613dd6c1778d0e79286903a2f8
  winner:
    smoothing: 1.0
  iterations: 21
- instance: lasso-data-1
  solver: apg-f
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: cd870bdbdffd122d80dfd01ad4fb40d4
  winner:
    smoothing: 1.0
  iterations: 83
- instance: lasso-data-1
  solver: apg-p-norm
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 138b67dc74dc63ce475cbfd562836146
  winner:
    smoothing: 0.1
  iterations: 39
- instance: lasso-data-1
  solver: apg-p-norm
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 9ab19dfb8e35b53beaf4a418f0ff5019
  winner:
    smoothing: 0.1
  iterations: 133
- instance: lasso-data-1
  solver: barrier-hops
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 9e25c9b6fb94127fb0b4d227d84b60be
  winner:
    stage_length: 5.0
  iterations: 32
- instance: lasso-data-1
  solver: barrier-hops
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 34fe1fb06c729f772a52adc37bc23597
  winner:
    stage_length: 10.0
  iterations: 107
- instance: lasso-data-1
  solver: coupled
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 3047b4e5055d803f96ad5ed458ca2edc
  winner:
    initial_smoothing: 1000.0
  iterations: 41
- instance: lasso-data-1
  solver: coupled
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 476958073ecaa063ad1cc36516c2f9dc
  winner:
    initial_smoothing: 10000.0
  iterations: 409
- instance: lasso-data-1
  solver: coupled-printed
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 921a7bf4fa8910bc21c2dfbf7235a95c
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: lasso-data-1
  solver: coupled-printed
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 9ad8453935aaafb788fa6416d1504f1d
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: lasso-data-1
  solver: dual-apg
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: ec1832003a81cced54fc053725ea931e
  winner:
    primal_radius_squared: 1.0
  iterations: 56
- instance: lasso-data-1
  solver: dual-apg
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 6fc3ea6ee80e9e56304da97669c748fe
  winner:
    primal_radius_squared: 0.1
  iterations: 4413
- instance: lasso-data-1
  solver: dual-hops
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 031cb30eda77f2460e902ad1fbe70348
  winner:
    primal_radius_squared: 1000.0
    stage_length: 100.0
  iterations: 83
- instance: lasso-data-1
  solver: dual-hops
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 9362bd3d132ced2059e88a28ea5fd829
  winner:
    primal_radius_squared: 1000.0
    stage_length: 300.0
  iterations: 423
- instance: lasso-data-1
  solver: excessive-gap
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 60374f159f4a3d9e1e20e83b5284d028
  winner:
    primal_radius_squared: 100.0
  iterations: 67
- instance: lasso-data-1
  solver: excessive-gap
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 7c3c37a96e408b664edafaffda86f789
  winner:
    primal_radius_squared: 1000.0
  iterations: 368
- instance: lasso-data-1
  solver: hops-d
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: fd62bcb874f1e31d123ee5065ec7c9f1
  winner:
    stage_length: 10.0
  iterations: 31
- instance: lasso-data-1
  solver: hops-d
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 9e20c8ecdd402f471a9b6483358b8d71
  winner:
    stage_length: 20.0
  iterations: 88
- instance: lasso-data-1
  solver: hops-f
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 96ccaeed2f3ce93a50712fec08d6947d
  winner:
    stage_length: 10.0
  iterations: 28
- instance: lasso-data-1
  solver: hops-f
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 7f24fc4ad0a03f1ddb96f216c17d8848
  winner:
    stage_length: 20.0
  iterations: 71
- instance: lasso-data-1
  solver: hops-p-norm
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: b0232829b3d2d25440279ee328741f4c
  winner:
    stage_length: 10.0
  iterations: 46
- instance: lasso-data-1
  solver: hops-p-norm
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: fc2d362c3dc7cb9bebc0b6efdaa5bcbe
  winner:
    stage_length: 20.0
  iterations: 124
- instance: lasso-data-1
  solver: nesterov-smoothing
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 049a0b0c9174fdfabaec4d24bd5c9314
  winner:
    smoothing: 1.0
  iterations: 125
- instance: lasso-data-1
  solver: nesterov-smoothing
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: edcedb79958f561e641e5218496a73c1
  winner:
    smoothing: 1.0
  iterations: 473
- instance: lasso-data-1
  solver: pd
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: e6c15d25dc6f3d9d0a4d123781a1fc8d
  winner:
    step_ratio: 0.1
  iterations: 29
- instance: lasso-data-1
  solver: pd
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 959f4594dc742df5a9845a89dd3bbb36
  winner:
    step_ratio: 0.1
  iterations: 73
- instance: lasso-data-1
  solver: pd-hops
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: b547671765dce7bf9419263a6314a683
  winner:
    factor: 5.0
    primal_radius_squared: 1000.0
  iterations: 26
- instance: lasso-data-1
  solver: pd-hops
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 05fe3a325148d0627adb87a8da968226
  winner:
    factor: 5.0
    primal_radius_squared: 1000.0
  iterations: 56
- instance: lasso-data-1
  solver: restarted-subgradient
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 099e993a332198be2a2d47b7825ef862
  winner:
    stage_length: 100.0
  iterations: 268
- instance: lasso-data-1
  solver: restarted-subgradient
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 698dbd435d466d82531196e7d1e29688
  winner:
    stage_length: 500.0
  iterations: 4536
- instance: lasso-data-1
  solver: subgradient
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 1bbeb2b4581cc822120ce1b27975a203
  winner:
    step: 0.3
  iterations: 301
- instance: lasso-data-1
  solver: subgradient
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: a87847a67531fdc1ce909a418dc45f79
  winner:
    step: 0.1
  iterations: 10000
  missed: true
- instance: lasso-data-1
  solver: tran-dinh
  target: 0.03
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 1ee78f7e69b3b7cf9407871d2e950808
  winner:
    initial_smoothing: 100.0
  iterations: 39
- instance: lasso-data-1
  solver: tran-dinh
  target: 0.00003
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 17a047825f4d44d767fc7dfe8178fc86
  winner:
    initial_smoothing: 1000.0
  iterations: 237
- instance: low-rank-1
  solver: adaptive-hops
  target: 0.0007
  key: 3ca348862ffa81b9fd24c5baf2e09a0a
  winner:
    factor: 5.0
    settled: 0.05
  iterations: 78
- instance: low-rank-1
  solver: adaptive-hops
  target: 7e-7
  key: 7a7dac15ea2f8437bf62e053db851584
  winner:
    factor: 25.0
    settled: 0.05
  iterations: 1393
- instance: low-rank-1
  solver: admm
  target: 0.0007
  key: 75efbd31c8a127f9ed2c85179c1adac0
  winner:
    penalty: 100.0
  iterations: 71
- instance: low-rank-1
  solver: admm
  target: 7e-7
  key: 1dae043964cdd82067534617706b43df
  winner:
    penalty: 100.0
  iterations: 379
- instance: low-rank-1
  solver: apg-d
  target: 0.0007
  key: 3bdcd8cd41a3f6965006ccdad894e058
  winner:
    smoothing: 0.0001
  iterations: 825
- instance: low-rank-1
  solver: apg-d
  target: 7e-7
  key: ff2c129bb7e6aa41eae3b262555a905e
  winner:
    smoothing: 0.00001
  iterations: 6664
  missed: true
- instance: low-rank-1
  solver: apg-f
  target: 0.0007
  key: f5c2d9422ec35b6b02b671be0b7df7a9
  winner:
    smoothing: 0.0001
  iterations: 185
- instance: low-rank-1
  solver: apg-f
  target: 7e-7
  key: 3ad8429fda600f51cffd94eb5a524927
  winner:
    smoothing: 1e-7
  iterations: 9995
  missed: true
- instance: low-rank-1
  solver: barrier-hops
  target: 0.0007
  key: cc77cc31706b016dc2c5c4e448266be1
  winner:
    stage_length: 20.0
  iterations: 202
- instance: low-rank-1
  solver: barrier-hops
  target: 7e-7
  key: 05b820de60808e691034821be46d7cda
  winner:
    stage_length: 20.0
  iterations: 9972
  missed: true
- instance: low-rank-1
  solver: coupled
  target: 0.0007
  key: 2a8428737eeaa48f39a38cdd83ae5ae2
  winner:
    initial_smoothing: 0.1
  iterations: 58
- instance: low-rank-1
  solver: coupled
  target: 7e-7
  key: f95aa7ea342f8cff414b91815a4f1968
  winner:
    initial_smoothing: 0.1
  iterations: 1835
- instance: low-rank-1
  solver: coupled-printed
  target: 0.0007
  key: 9a2e2520a817df62e56290188853e6af
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: low-rank-1
  solver: coupled-printed
  target: 7e-7
  key: 8bf4ca64a1697f64b3bcd503e2ff4f00
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: low-rank-1
  solver: dual-apg
  target: 0.0007
  key: a5d0490db072a0fe694acc49372f795b
  winner:
    primal_radius_squared: 0.1
  iterations: 985
- instance: low-rank-1
  solver: dual-apg
  target: 7e-7
  key: 79b50394f8a6dd0699859c3e232ef690
  winner:
    primal_radius_squared: 0.001
  iterations: 6664
  missed: true
- instance: low-rank-1
  solver: dual-hops
  target: 0.0007
  key: 1acca8b016cd936529a5fba62b36413a
  winner:
    primal_radius_squared: 1.0
    stage_length: 300.0
  iterations: 2004
- instance: low-rank-1
  solver: dual-hops
  target: 7e-7
  key: 9c7f47098774645a51186b9d6ef1af54
  winner:
    primal_radius_squared: 1.0
    stage_length: 100.0
  iterations: 6656
  missed: true
- instance: low-rank-1
  solver: excessive-gap
  target: 0.0007
  key: 392a4d167244cb7667d06e9dea996929
  winner:
    primal_radius_squared: 0.1
  iterations: 603
- instance: low-rank-1
  solver: excessive-gap
  target: 7e-7
  key: 43d7672aae62b9d62b59562872bebd6b
  winner:
    primal_radius_squared: 0.01
  iterations: 6667
  missed: true
- instance: low-rank-1
  solver: hops-d
  target: 0.0007
  key: ec6bac523d06395daaf5e13c5abb0c0f
  winner:
    stage_length: 20.0
  iterations: 181
- instance: low-rank-1
  solver: hops-d
  target: 7e-7
  key: ccd6ea08eb7aa207caaa41191a20804f
  winner:
    stage_length: 50.0
  iterations: 6647
  missed: true
- instance: low-rank-1
  solver: hops-f
  target: 0.0007
  key: c3327eeae698185b40ab264d7f09ac0c
  winner:
    stage_length: 20.0
  iterations: 181
- instance: low-rank-1
  solver: hops-f
  target: 7e-7
  key: bee71fe9eca01c52fe19e6222ce10980
  winner:
    stage_length: 50.0
  iterations: 9971
  missed: true
- instance: low-rank-1
  solver: nesterov-smoothing
  target: 0.0007
  key: ab46265b75187bd368248677e6f90031
  winner:
    smoothing: 0.0001
  iterations: 262
- instance: low-rank-1
  solver: nesterov-smoothing
  target: 7e-7
  key: d179724b0bcb404878cd8966b1cc29c7
  winner:
    smoothing: 1e-6
  iterations: 10000
  missed: true
- instance: low-rank-1
  solver: pd
  target: 0.0007
  key: 5ca7ce7fc8c0695b867c66abfbe31b14
  winner:
    step_ratio: 100.0
  iterations: 169
- instance: low-rank-1
  solver: pd
  target: 7e-7
  key: 269367e5807360d45e4a9126df5a6d82
  winner:
    step_ratio: 100.0
  iterations: 1176
- instance: low-rank-1
  solver: pd-hops
  target: 0.0007
  key: f7a666ea3cec00bca4157ff1f7f5d73e
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 141
- instance: low-rank-1
  solver: pd-hops
  target: 7e-7
  key: 161be509a120779b2210bca41317e642
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 4638
  missed: true
- instance: low-rank-1
  solver: restarted-subgradient
  target: 0.0007
  key: a04dd5e642aa188619bff954e11364e8
  winner:
    stage_length: 200.0
  iterations: 1640
- instance: low-rank-1
  solver: restarted-subgradient
  target: 7e-7
  key: 67a46267d1433c67ae4b43e37975e9ca
  winner:
    stage_length: 100.0
  iterations: 10000
  missed: true
- instance: low-rank-1
  solver: subgradient
  target: 0.0007
  key: a9d956724e25fc2209064965b87ea151
  winner:
    step: 0.1
  iterations: 10000
  missed: true
- instance: low-rank-1
  solver: subgradient
  target: 7e-7
  key: 9ea5f7441cc6f5fad550cd6ca73dfdf6
  winner:
    step: 0.1
  iterations: 10000
  missed: true
- instance: low-rank-1
  solver: tran-dinh
  target: 0.0007
  key: 8a2152cf9d3b2b1847c660f37f7c3aa6
  winner:
    initial_smoothing: 0.01
  iterations: 162
- instance: low-rank-1
  solver: tran-dinh
  target: 7e-7
  key: 1d7da676cbcc1f65d6e090c1bf4b359f
  winner:
    initial_smoothing: 0.001
  iterations: 10000
  missed: true
- instance: lp-regression-1
  solver: adaptive-hops
  target: 0.03
  key: b03c9ae7acb58ba74f2fdd32f1e9335c
  winner:
    factor: 25.0
    settled: 0.05
  iterations: 9
- instance: lp-regression-1
  solver: adaptive-hops
  target: 0.00003
  key: d311612446f5e576ff3a86ec58fea51f
  winner:
    factor: 10.0
    settled: 0.05
  iterations: 34
- instance: lp-regression-1
  solver: admm
  target: 0.03
  key: cd914d22320af16be663362cdfe81e31
  winner:
    penalty: 1.0
  iterations: 13
- instance: lp-regression-1
  solver: admm
  target: 0.00003
  key: 804f7535d110c6afc5d75b25e63b7370
  winner:
    penalty: 1.0
  iterations: 29
- instance: lp-regression-1
  solver: apg-d
  target: 0.03
  key: 93bd61f681c5e98332b1ee8dd64084dd
  winner:
    smoothing: 0.001
  iterations: 11
- instance: lp-regression-1
  solver: apg-d
  target: 0.00003
  key: 3b44d8a4e95a5e19f961c9a53bec78f2
  winner:
    smoothing: 0.001
  iterations: 83
- instance: lp-regression-1
  solver: apg-f
  target: 0.03
  key: 84992afa8147badc4ea6cded65e2a6bc
  winner:
    smoothing: 0.001
  iterations: 8
- instance: lp-regression-1
  solver: apg-f
  target: 0.00003
  key: 39bac063f799df271259036623d18b5e
  winner:
    smoothing: 0.001
  iterations: 41
- instance: lp-regression-1
  solver: apg-p-norm
  target: 0.03
  key: a48c84767ef67ecf75da84b3800653ce
  winner:
    smoothing: 0.1
  iterations: 16
- instance: lp-regression-1
  solver: apg-p-norm
  target: 0.00003
  key: 1b3cd1d46394658d6bdb513852d1dd93
  winner:
    smoothing: 0.001
  iterations: 161
- instance: lp-regression-1
  solver: coupled
  target: 0.03
  key: 30ef1a624423ee77e470e7107894fb4e
  winner:
    initial_smoothing: 10.0
  iterations: 14
- instance: lp-regression-1
  solver: coupled
  target: 0.00003
  key: d40b8f127a5656b6bfedd59808cf24be
  winner:
    initial_smoothing: 10.0
  iterations: 296
- instance: lp-regression-1
  solver: coupled-printed
  target: 0.03
  key: dd5db35f9dd8da56898d0313ad38e1fd
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: lp-regression-1
  solver: coupled-printed
  target: 0.00003
  key: 28b7a8ac774635388652fbab73bb4d59
  winner:
    initial_smoothing: 1000.0
  iterations: 10000
  missed: true
- instance: lp-regression-1
  solver: dual-apg
  target: 0.03
  key: aa009e4bfad049a45f1c8110252812b0
  winner:
    primal_radius_squared: 0.1
  iterations: 62
- instance: lp-regression-1
  solver: dual-apg
  target: 0.00003
  key: 0ba1698860a9a0f04818945e62272643
  winner:
    primal_radius_squared: 0.001
  iterations: 1811
- instance: lp-regression-1
  solver: dual-hops
  target: 0.03
  key: cc48b06590026271e9da8895b3f0f9c3
  winner:
    primal_radius_squared: 1.0
    stage_length: 30.0
  iterations: 112
- instance: lp-regression-1
  solver: dual-hops
  target: 0.00003
  key: 4c6065e5827fbd027089faa9bdeb17d9
  winner:
    primal_radius_squared: 1.0
    stage_length: 300.0
  iterations: 2852
- instance: lp-regression-1
  solver: excessive-gap
  target: 0.03
  key: fbda1c6f21ce0ee5b4e090c682184729
  winner:
    primal_radius_squared: 100.0
  iterations: 33
- instance: lp-regression-1
  solver: excessive-gap
  target: 0.00003
  key: cf08c5f8ed6887ee4af0446da0c9389d
  winner:
    primal_radius_squared: 100.0
  iterations: 1097
- instance: lp-regression-1
  solver: hops-d
  target: 0.03
  key: fec7cdb031a27e59f2c9eb7e92f2ba38
  winner:
    stage_length: 10.0
  iterations: 17
- instance: lp-regression-1
  solver: hops-d
  target: 0.00003
  key: f1b8f595981e4205652cf749b1f23c4a
  winner:
    stage_length: 10.0
  iterations: 54
- instance: lp-regression-1
  solver: hops-f
  target: 0.03
  key: be9d4a1ef3df43a451d1fe3187c782ea
  winner:
    stage_length: 10.0
  iterations: 8
- instance: lp-regression-1
  solver: hops-f
  target: 0.00003
  key: 8f284ee264efae9a69b2b84e9429a2e6
  winner:
    stage_length: 10.0
  iterations: 47
- instance: lp-regression-1
  solver: hops-p-norm
  target: 0.03
  key: 2343352bfe0dc041042cdf166476c797
  winner:
    stage_length: 20.0
  iterations: 20
- instance: lp-regression-1
  solver: hops-p-norm
  target: 0.00003
  key: a37ab1cb23ae647059925f52234d2b54
  winner:
    stage_length: 20.0
  iterations: 69
- instance: lp-regression-1
  solver: nesterov-smoothing
  target: 0.03
  key: 15f16f592f48b88c47d3fa3c60d10478
  winner:
    smoothing: 0.1
  iterations: 36
- instance: lp-regression-1
  solver: nesterov-smoothing
  target: 0.00003
  key: 3a971a66c579cab3e9c131f163d8994e
  winner:
    smoothing: 0.001
  iterations: 2098
- instance: lp-regression-1
  solver: pd
  target: 0.03
  key: 5ea1a7b4fc43a6862330e65483fa56bd
  winner:
    step_ratio: 100.0
  iterations: 12
- instance: lp-regression-1
  solver: pd
  target: 0.00003
  key: 157d92bef1102ac7a6c0a5de09ed52e3
  winner:
    step_ratio: 100.0
  iterations: 29
- instance: lp-regression-1
  solver: pd-hops
  target: 0.03
  key: f499172b9c742e42f6f1d5c219b7431b
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 7
- instance: lp-regression-1
  solver: pd-hops
  target: 0.00003
  key: d145ebf78639e941752be1f2f9701286
  winner:
    factor: 5.0
    primal_radius_squared: 1.0
  iterations: 26
- instance: lp-regression-1
  solver: proximity-gradient
  target: 0.03
  key: 636cb7beb181dc7a5932697f79d6fcc1
  winner:
    smoothing: 0.1
  iterations: 106
- instance: lp-regression-1
  solver: proximity-gradient
  target: 0.00003
  key: 9d737067ab97b7db76d14ba429f0f829
  winner:
    smoothing: 0.01
  iterations: 10000
  missed: true
- instance: lp-regression-1
  solver: restarted-subgradient
  target: 0.03
  key: 1fb36e0f6088ba3168bfbf4e2edb9868
  winner:
    stage_length: 1000.0
  iterations: 2154
- instance: lp-regression-1
  solver: restarted-subgradient
  target: 0.00003
  key: db3ac1ca27589cecbfab4dcd12c60c7d
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: lp-regression-1
  solver: subgradient
  target: 0.03
  key: 2f6f933014dfb70345aca18b16d35144
  winner:
    step: 0.1
  iterations: 42
- instance: lp-regression-1
  solver: subgradient
  target: 0.00003
  key: dfbefeec39d4bf346cf8526a9aa7623e
  winner:
    step: 0.03
  iterations: 1276
- instance: lp-regression-1
  solver: tran-dinh
  target: 0.03
  key: 7fa2a81e01e1696d6f8d2a84acd2f08e
  winner:
    initial_smoothing: 10.0
  iterations: 33
- instance: lp-regression-1
  solver: tran-dinh
  target: 0.00003
  key: 8898b658b5e0873a22bc4027e5b81a65
  winner:
    initial_smoothing: 1.0
  iterations: 621
- instance: maxcut-1
  solver: adaptive-hops
  target: 0.04
  key: a203364e9a438d37a51f0f8a098ef628
  winner:
    factor: 25.0
    settled: 0.2
  iterations: 8
- instance: maxcut-1
  solver: adaptive-hops
  target: 0.00004
  key: 8eb852d605264413b4a61cf93b1b67bd
  winner:
    factor: 5.0
    settled: 0.2
  iterations: 53
- instance: maxcut-1
  solver: admm
  target: 0.04
  key: 21854d6417aeed455d384f3dd9f1433c
  winner:
    penalty: 0.1
  iterations: 11
- instance: maxcut-1
  solver: admm
  target: 0.00004
  key: dd9c57410700fef5b5995c616eab9f74
  winner:
    penalty: 1.0
  iterations: 73
- instance: maxcut-1
  solver: apg-d
  target: 0.04
  key: 2ff225aff6015105b9321b54faa0f78a
  winner:
    smoothing: 0.1
  iterations: 38
- instance: maxcut-1
  solver: apg-d
  target: 0.00004
  key: 48b283e4fb3a05cf1b59fe37e6091fc1
  winner:
    smoothing: 0.001
  iterations: 6665
  missed: true
- instance: maxcut-1
  solver: apg-f
  target: 0.04
  key: 9629a3808ef84725772f5ac0f73f6fc0
  winner:
    smoothing: 0.001
  iterations: 12
- instance: maxcut-1
  solver: apg-f
  target: 0.00004
  key: fc4c6dbe79e4512d617a5eaed6000957
  winner:
    smoothing: 0.0001
  iterations: 771
- instance: maxcut-1
  solver: coupled
  target: 0.04
  key: f92105bddc6ae9d6daada9a7e15b2c5b
  winner:
    initial_smoothing: 10.0
  iterations: 18
- instance: maxcut-1
  solver: coupled
  target: 0.00004
  key: cf2af3be34982275724c21ebad62f8d5
  winner:
    initial_smoothing: 100.0
  iterations: 665
- instance: maxcut-1
  solver: coupled-printed
  target: 0.04
  key: 0f32fefd3ec90b31a4d32c469b89d497
  winner:
    initial_smoothing: 1000.0
  iterations: 8
- instance: maxcut-1
  solver: coupled-printed
  target: 0.00004
  key: af8e9b9399cabe2558d47e12ddec2441
  winner:
    initial_smoothing: 1000.0
  iterations: 10000
  missed: true
- instance: maxcut-1
  solver: dual-apg
  target: 0.04
  key: e3fbbfd56482346070353b4d75021ed7
  winner:
    primal_radius_squared: 100.0
  iterations: 10
- instance: maxcut-1
  solver: dual-apg
  target: 0.00004
  key: f52eb49ef1dce5a8cec42efb96f606db
  winner:
    primal_radius_squared: 10.0
  iterations: 157
- instance: maxcut-1
  solver: dual-hops
  target: 0.04
  key: 63f5f128fd5c706c61f341b2c22e20b4
  winner:
    primal_radius_squared: 1000.0
    stage_length: 10.0
  iterations: 31
- instance: maxcut-1
  solver: dual-hops
  target: 0.00004
  key: c036142e7d72ab1cb1bfbb2eaf0df6c9
  winner:
    primal_radius_squared: 1000.0
    stage_length: 10.0
  iterations: 115
- instance: maxcut-1
  solver: excessive-gap
  target: 0.04
  key: 35667d8fe3232aa280fa4d6d567fae87
  winner:
    primal_radius_squared: 100.0
  iterations: 83
- instance: maxcut-1
  solver: excessive-gap
  target: 0.00004
  key: 62f68ed9e61bb39871ba9ab706319603
  winner:
    primal_radius_squared: 100.0
  iterations: 6667
  missed: true
- instance: maxcut-1
  solver: hops-d
  target: 0.04
  key: 62656fb87e5410ec99c468b6d0735098
  winner:
    stage_length: 5.0
  iterations: 31
- instance: maxcut-1
  solver: hops-d
  target: 0.00004
  key: d8915e254dfdbc764f9eb32bee4942aa
  winner:
    stage_length: 5.0
  iterations: 95
- instance: maxcut-1
  solver: hops-f
  target: 0.04
  key: e8128393d6e974cd2c6106d8849cb676
  winner:
    stage_length: 5.0
  iterations: 31
- instance: maxcut-1
  solver: hops-f
  target: 0.00004
  key: 66d6def151e9519dcda3c847978c169e
  winner:
    stage_length: 5.0
  iterations: 87
- instance: maxcut-1
  solver: nesterov-smoothing
  target: 0.04
  key: 4da75da96e8742c0db92245c95819a49
  winner:
    smoothing: 0.1
  iterations: 36
- instance: maxcut-1
  solver: nesterov-smoothing
  target: 0.00004
  key: 1dbf08c413e1c68298de2acd9b2801db
  winner:
    smoothing: 0.001
  iterations: 10000
  missed: true
- instance: maxcut-1
  solver: pd
  target: 0.04
  key: 9fdbc61e0005e5649d1afd42fbeac811
  winner:
    step_ratio: 0.01
  iterations: 10
- instance: maxcut-1
  solver: pd
  target: 0.00004
  key: 3751f663920b3f22ffaaaf746917f715
  winner:
    step_ratio: 0.1
  iterations: 119
- instance: maxcut-1
  solver: pd-accelerated
  target: 0.04
  key: c140a53441303b9952689fb57314169e
  winner:
    step_ratio: 0.0001
  iterations: 9
- instance: maxcut-1
  solver: pd-accelerated
  target: 0.00004
  key: d19dfc0e875585599c76398f63d7a6f8
  winner:
    step_ratio: 0.0001
  iterations: 47
- instance: maxcut-1
  solver: pd-hops
  target: 0.04
  key: 67f901409aaea045f50dfb6c6b618e18
  winner:
    factor: 5.0
    primal_radius_squared: 1000.0
  iterations: 21
- instance: maxcut-1
  solver: pd-hops
  target: 0.00004
  key: 3333238a9381c23f0e4cbd37c0d0c2e3
  winner:
    factor: 5.0
    primal_radius_squared: 1000.0
  iterations: 68
- instance: maxcut-1
  solver: stochastic-smoothing
  target: 0.04
  key: 310e0ef4bc508c2266e526c4016dd62b
  winner:
    smoothing: 0.1
  iterations: 203
- instance: maxcut-1
  solver: stochastic-smoothing
  target: 0.00004
  key: f635ee432e7917846e02e1bc7274e86c
  winner:
    smoothing: 0.01
  iterations: 10000
  missed: true
- instance: maxcut-1
  solver: subgradient
  target: 0.04
  key: 08655ea5518808af1f357c1ac82c7896
  winner:
    step: 3.0
  iterations: 38
- instance: maxcut-1
  solver: subgradient
  target: 0.00004
  key: 77f5941e42e4e399d575929bd7b49989
  winner:
    step: 1.0
  iterations: 10000
  missed: true
- instance: maxcut-1
  solver: tran-dinh
  target: 0.04
  key: 2c5d237fc67420eff5ef82f0ef418be9
  winner:
    initial_smoothing: 10.0
  iterations: 18
- instance: maxcut-1
  solver: tran-dinh
  target: 0.00004
  key: 54d83a85b6623614c31e521630d3749b
  winner:
    initial_smoothing: 1.0
  iterations: 1691
- instance: mpc-1
  solver: adaptive-hops
  target: 0.02
  key: 195c89ee20cd326bb0eded2c9ba98432
  winner:
    factor: 10.0
    settled: 0.2
  iterations: 57
- instance: mpc-1
  solver: adaptive-hops
  target: 0.00002
  key: 2b427ed602b084fd551072ac8605540c
  winner:
    factor: 5.0
    settled: 0.05
  iterations: 646
- instance: mpc-1
  solver: admm
  target: 0.02
  key: ade7b44e8c3d284cd309e812afdcb360
  winner:
    penalty: 1.0
  iterations: 39
- instance: mpc-1
  solver: admm
  target: 0.00002
  key: 72df661041795c489bd37aadec31bbf9
  winner:
    penalty: 1.0
  iterations: 165
- instance: mpc-1
  solver: apg-d
  target: 0.02
  key: 40fd81222a5884c813aeb98fb40deef6
  winner:
    smoothing: 0.1
  iterations: 29
- instance: mpc-1
  solver: apg-d
  target: 0.00002
  key: a2f6a5d685bc8b5f6260bcee8a314b71
  winner:
    smoothing: 0.0001
  iterations: 6664
  missed: true
- instance: mpc-1
  solver: apg-f
  target: 0.02
  key: 212f9e8f4e9662416868471f18f690b1
  winner:
    smoothing: 0.1
  iterations: 33
- instance: mpc-1
  solver: apg-f
  target: 0.00002
  key: 421dde61f83ff226030e2d1ef0f3c256
  winner:
    smoothing: 0.00001
  iterations: 3366
- instance: mpc-1
  solver: apg-smooth
  target: 0.02
  key: a34cfc8c6c65d2aaed2424875bbfea4c
  winner:
    accuracy: 0.1
  iterations: 68
- instance: mpc-1
  solver: apg-smooth
  target: 0.00002
  key: 8c363ba7dfeb7f9599e8b5e38da5c77d
  winner:
    accuracy: 0.001
  iterations: 6664
  missed: true
- instance: mpc-1
  solver: barrier-hops
  target: 0.02
  key: a6e3ff124bba60756e87d24556a11edc
  winner:
    stage_length: 10.0
  iterations: 89
- instance: mpc-1
  solver: barrier-hops
  target: 0.00002
  key: f32cd3b0a73ff7e398804b073949c1ee
  winner:
    stage_length: 100.0
  iterations: 1932
- instance: mpc-1
  solver: coupled
  target: 0.02
  key: 9412c4bbedf71d4621e89cf0162edc1a
  winner:
    initial_smoothing: 10.0
  iterations: 33
- instance: mpc-1
  solver: coupled
  target: 0.00002
  key: bea79f3062e2e99cc639de17eb7115b3
  winner:
    initial_smoothing: 10.0
  iterations: 825
- instance: mpc-1
  solver: coupled-printed
  target: 0.02
  key: 92b0069f3b350449ae7cb0d6c98b6a0b
  winner:
    initial_smoothing: 1000.0
  iterations: 10000
  missed: true
- instance: mpc-1
  solver: coupled-printed
  target: 0.00002
  key: f0bd8d2863846996bb38062cf09ea5a3
  winner:
    initial_smoothing: 1000.0
  iterations: 10000
  missed: true
- instance: mpc-1
  solver: dual-apg
  target: 0.02
  key: 506c177f111696f06e52d017891e9dbf
  winner:
    primal_radius_squared: 10.0
  iterations: 183
- instance: mpc-1
  solver: dual-apg
  target: 0.00002
  key: 3876db7d76ae9be2ed140ba384ee1bba
  winner:
    primal_radius_squared: 0.1
  iterations: 6664
  missed: true
- instance: mpc-1
  solver: dual-hops
  target: 0.02
  key: e0adca04d4999c5d4d12ae168d0262b0
  winner:
    primal_radius_squared: 1000.0
    stage_length: 100.0
  iterations: 141
- instance: mpc-1
  solver: dual-hops
  target: 0.00002
  key: ddf0723d2e475a30508026b83b824d47
  winner:
    primal_radius_squared: 1.0
    stage_length: 30.0
  iterations: 6657
  missed: true
- instance: mpc-1
  solver: hops-d
  target: 0.02
  key: 3c4b4a1a4473e14357e1cfee77118475
  winner:
    stage_length: 10.0
  iterations: 83
- instance: mpc-1
  solver: hops-d
  target: 0.00002
  key: 159d4fa85c4d5325746159def7db527f
  winner:
    stage_length: 50.0
  iterations: 935
- instance: mpc-1
  solver: hops-f
  target: 0.02
  key: bb9948e905af30616c1bc0bdd92fcd88
  winner:
    stage_length: 10.0
  iterations: 76
- instance: mpc-1
  solver: hops-f
  target: 0.00002
  key: e4e7fc23c2819e4ac5e9cd9e09c2f695
  winner:
    stage_length: 50.0
  iterations: 937
- instance: mpc-1
  solver: hops-smooth
  target: 0.02
  key: da0138b17e0276fa7fd08214a96b0e6c
  winner:
    stage_length: 10.0
  iterations: 75
- instance: mpc-1
  solver: hops-smooth
  target: 0.00002
  key: 95666d3d137e34dc101aad3ae56e3c33
  winner:
    stage_length: 50.0
  iterations: 925
- instance: mpc-1
  solver: nesterov-smoothing
  target: 0.02
  key: 1967b39c0c5623ec53c90e09e4e960b1
  winner:
    smoothing: 0.1
  iterations: 49
- instance: mpc-1
  solver: nesterov-smoothing
  target: 0.00002
  key: dfa0419c5fc5219a9f7d64a3a2b4fd32
  winner:
    smoothing: 0.0001
  iterations: 10000
  missed: true
- instance: mpc-1
  solver: pd
  target: 0.02
  key: 743ea60909ffb986dc75eeef5e1b7f6e
  winner:
    step_ratio: 0.1
  iterations: 33
- instance: mpc-1
  solver: pd
  target: 0.00002
  key: 4276a1924e6f545eeadc54e78acecfc2
  winner:
    step_ratio: 0.1
  iterations: 154
- instance: mpc-1
  solver: pd-hops
  target: 0.02
  key: 7ded0038b5e18f2150cf740e32aaf750
  winner:
    factor: 5.0
    primal_radius_squared: 10.0
  iterations: 45
- instance: mpc-1
  solver: pd-hops
  target: 0.00002
  key: c63d5930b10a17df84ccb5219b8189fc
  winner:
    factor: 5.0
    primal_radius_squared: 1000.0
  iterations: 1397
- instance: mpc-1
  solver: subgradient
  target: 0.02
  key: 2d3cdbce510b90ee499626df6eb4b43a
  winner:
    step: 1.0
  iterations: 211
- instance: mpc-1
  solver: subgradient
  target: 0.00002
  key: cecc55345a479fb87be1d40602794cc8
  winner:
    step: 0.3
  iterations: 10000
  missed: true
- instance: mpc-1
  solver: tran-dinh
  target: 0.02
  key: e2b60c9a1b3b9a0dcf500372830adb55
  winner:
    initial_smoothing: 1.0
  iterations: 43
- instance: mpc-1
  solver: tran-dinh
  target: 0.00002
  key: d2a5c9adc827586de3fc519779dc006b
  winner:
    initial_smoothing: 0.1
  iterations: 8078
- instance: polyhedron-1
  solver: adaptive-hops
  target: 0.02
  key: 93d9d2a7c869bace02c5845a4c68c92e
  winner:
    factor: 2.0
    settled: 0.2
  iterations: 30
- instance: polyhedron-1
  solver: adaptive-hops
  target: 0.00002
  key: 818a041e505d6010b38879a2e29b133b
  winner:
    factor: 2.0
    settled: 0.2
  iterations: 112
- instance: polyhedron-1
  solver: admm
  target: 0.02
  key: 8faf75fc628f353f775be3ebd3d6253b
  winner:
    penalty: 0.001
  iterations: 54
- instance: polyhedron-1
  solver: admm
  target: 0.00002
  key: 0c10ad39759a434fdc670f84236cf02a
  winner:
    penalty: 0.1
  iterations: 297
- instance: polyhedron-1
  solver: apg-d
  target: 0.02
  key: 17228a9c926a78aefd906974752eca70
  winner:
    smoothing: 1.0
  iterations: 40
- instance: polyhedron-1
  solver: apg-d
  target: 0.00002
  key: d93da7f6357926f0a9482320301ac5cf
  winner:
    smoothing: 1.0
  iterations: 174
- instance: polyhedron-1
  solver: apg-f
  target: 0.02
  key: 30a0380b07826edefd494e75e2e9e0c6
  winner:
    smoothing: 1.0
  iterations: 31
- instance: polyhedron-1
  solver: apg-f
  target: 0.00002
  key: aac2095f5e602b37e4b55371937e9351
  winner:
    smoothing: 1.0
  iterations: 163
- instance: polyhedron-1
  solver: apg-p-norm
  target: 0.02
  key: 7bec10cda7c27dbc204501311ee42ee4
  winner:
    smoothing: 1.0
  iterations: 61
- instance: polyhedron-1
  solver: apg-p-norm
  target: 0.00002
  key: 73464caea2cd0e31a032b32a0f3719c7
  winner:
    smoothing: 1.0
  iterations: 320
- instance: polyhedron-1
  solver: coupled
  target: 0.02
  key: 3871ad7086392f812045eb8a7a42b58e
  winner:
    initial_smoothing: 100.0
  iterations: 41
- instance: polyhedron-1
  solver: coupled
  target: 0.00002
  key: 744d2d0cfdd1ea6ba55ef91a840abe69
  winner:
    initial_smoothing: 100.0
  iterations: 267
- instance: polyhedron-1
  solver: coupled-printed
  target: 0.02
  key: 21291a8d493b9103b43e8a255b070e08
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: polyhedron-1
  solver: coupled-printed
  target: 0.00002
  key: b5731bf06d6a33491fa961ae79671977
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: polyhedron-1
  solver: dual-apg
  target: 0.02
  key: bdba5b9a766748b7dc801056cfc46fe6
  winner:
    primal_radius_squared: 0.1
  iterations: 124
- instance: polyhedron-1
  solver: dual-apg
  target: 0.00002
  key: 89be32119fbabdfe4dfe1bc468d29d4c
  winner:
    primal_radius_squared: 0.001
  iterations: 4305
- instance: polyhedron-1
  solver: dual-hops
  target: 0.02
  key: b380224647bb6c4064dc8d2aad49ed91
  winner:
    primal_radius_squared: 1000.0
    stage_length: 300.0
  iterations: 124
- instance: polyhedron-1
  solver: dual-hops
  target: 0.00002
  key: 925e4244a59214af27cb72b5e50a92be
  winner:
    primal_radius_squared: 1000.0
    stage_length: 100.0
  iterations: 6657
  missed: true
- instance: polyhedron-1
  solver: excessive-gap
  target: 0.02
  key: 63c39a2d37a7bf5afc5faa505be62547
  winner:
    primal_radius_squared: 1.0
  iterations: 113
- instance: polyhedron-1
  solver: excessive-gap
  target: 0.00002
  key: 6cd3e00c8c1ba039e238fc1ce2e2fa15
  winner:
    primal_radius_squared: 0.01
  iterations: 4189
- instance: polyhedron-1
  solver: hops-d
  target: 0.02
  key: d23ccb91c2cf11ba9da863b6fd901ee2
  winner:
    stage_length: 10.0
  iterations: 25
- instance: polyhedron-1
  solver: hops-d
  target: 0.00002
  key: ba190b40dcba3adb453177ac7133fe9e
  winner:
    stage_length: 10.0
  iterations: 85
- instance: polyhedron-1
  solver: hops-f
  target: 0.02
  key: b5bf8fd74df9a4e3f3105ee9d1320ea8
  winner:
    stage_length: 10.0
  iterations: 25
- instance: polyhedron-1
  solver: hops-f
  target: 0.00002
  key: 9b81c61996c9487ff48d3faf4573a6bb
  winner:
    stage_length: 20.0
  iterations: 70
- instance: polyhedron-1
  solver: hops-p-norm
  target: 0.02
  key: 1fd689005108863df9ff659e9e296fdb
  winner:
    stage_length: 20.0
  iterations: 48
- instance: polyhedron-1
  solver: hops-p-norm
  target: 0.00002
  key: 122a597f096a53c20a29fedefa55737b
  winner:
    stage_length: 20.0
  iterations: 180
- instance: polyhedron-1
  solver: nesterov-smoothing
  target: 0.02
  key: d5b45f8b31b0d74c11cbdf7ad18c6621
  winner:
    smoothing: 1.0
  iterations: 90
- instance: polyhedron-1
  solver: nesterov-smoothing
  target: 0.00002
  key: 1aecb18e083b98cb7b1560e5f2081c71
  winner:
    smoothing: 1.0
  iterations: 323
- instance: polyhedron-1
  solver: pd
  target: 0.02
  key: 951e2265c2fd5f0f1c4392e266046136
  winner:
    step_ratio: 10.0
  iterations: 57
- instance: polyhedron-1
  solver: pd
  target: 0.00002
  key: 46116c7b90f2571b75e8feaae32f105f
  winner:
    step_ratio: 10.0
  iterations: 218
- instance: polyhedron-1
  solver: pd-hops
  target: 0.02
  key: a0b4ed9821cb6eb5d810085a531940d2
  winner:
    factor: 2.0
    primal_radius_squared: 0.1
  iterations: 25
- instance: polyhedron-1
  solver: pd-hops
  target: 0.00002
  key: 7c6630ae15afb6fb05f8a87bf10a329e
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 100
- instance: polyhedron-1
  solver: proximity-gradient
  target: 0.02
  key: 440110c1ddf1a3ca2f5b9c379c483be2
  winner:
    smoothing: 1.0
  iterations: 159
- instance: polyhedron-1
  solver: proximity-gradient
  target: 0.00002
  key: 08c802494c2123a3025b9e6827b94da6
  winner:
    smoothing: 1.0
  iterations: 556
- instance: polyhedron-1
  solver: restarted-subgradient
  target: 0.02
  key: 5f73e8ff2d6e5c33c225013a0d50f1b5
  winner:
    stage_length: 50.0
  iterations: 253
- instance: polyhedron-1
  solver: restarted-subgradient
  target: 0.00002
  key: d91cfa908df05d76469f82ba355307ad
  winner:
    stage_length: 50.0
  iterations: 753
- instance: polyhedron-1
  solver: subgradient
  target: 0.02
  key: 4adf6d2d8041d22f0716e72c1bef6d9f
  winner:
    step: 0.1
  iterations: 458
- instance: polyhedron-1
  solver: subgradient
  target: 0.00002
  key: 43cf7642cea607fb589d7223e75890dc
  winner:
    step: 0.03
  iterations: 10000
  missed: true
- instance: polyhedron-1
  solver: tran-dinh
  target: 0.02
  key: 4f0c0a1bc38b4e87995df6b7afeedce5
  winner:
    initial_smoothing: 100.0
  iterations: 74
- instance: polyhedron-1
  solver: tran-dinh
  target: 0.00002
  key: 78fd2a0aca2865aa1d550d6e7d742b7e
  winner:
    initial_smoothing: 100.0
  iterations: 311
- instance: qcqp-1
  solver: adaptive-hops
  target: 0.002
  key: f35896e5ce39c0b802dd345dfa84a488
  winner:
    factor: 25.0
    settled: 0.05
  iterations: 23
- instance: qcqp-1
  solver: adaptive-hops
  target: 2e-6
  key: d0ffa498fd54dbcfb4176d58c9d21d09
  winner:
    factor: 2.0
    settled: 0.2
  iterations: 105
- instance: qcqp-1
  solver: admm
  target: 0.002
  key: 640f54dba2cac41f1ed2e9add1881465
  winner:
    penalty: 0.1
  iterations: 25
- instance: qcqp-1
  solver: admm
  target: 2e-6
  key: d5be3c9c4c2a1d4f879ed8e7b83e0db2
  winner:
    penalty: 0.1
  iterations: 77
- instance: qcqp-1
  solver: apg-d
  target: 0.002
  key: 4acc25086ab71f38174ae9eb2a3642d6
  winner:
    smoothing: 0.01
  iterations: 26
- instance: qcqp-1
  solver: apg-d
  target: 2e-6
  key: 77763d918a620857b949700edc7e38fd
  winner:
    smoothing: 0.001
  iterations: 100
- instance: qcqp-1
  solver: apg-f
  target: 0.002
  key: 87fb307f1477d8ee5bb8ab6de826f79d
  winner:
    smoothing: 0.01
  iterations: 27
- instance: qcqp-1
  solver: apg-f
  target: 2e-6
  key: e976181fe28681cc3d7877215d71dbba
  winner:
    smoothing: 0.001
  iterations: 98
- instance: qcqp-1
  solver: barrier-gradient
  target: 0.002
  key: 862198c80276d0101ed239a8a659f154
  winner:
    smoothing: 0.1
  iterations: 198
- instance: qcqp-1
  solver: barrier-gradient
  target: 2e-6
  key: 877a04cba302ab997e178cd4bc3f5b99
  winner:
    smoothing: 0.001
  iterations: 774
- instance: qcqp-1
  solver: barrier-hops
  target: 0.002
  key: c1d0ad70fc0537b5961a7753bde3e75b
  winner:
    stage_length: 10.0
  iterations: 45
- instance: qcqp-1
  solver: barrier-hops
  target: 2e-6
  key: 58013f7d4152816f3d4a2d409f7a0d74
  winner:
    stage_length: 10.0
  iterations: 103
- instance: qcqp-1
  solver: coupled
  target: 0.002
  key: bdfc58bbd1bbab5592ab9979e3cd082a
  winner:
    initial_smoothing: 100.0
  iterations: 98
- instance: qcqp-1
  solver: coupled
  target: 2e-6
  key: 470084f313b6bfd8c349d1b612c96c11
  winner:
    initial_smoothing: 100.0
  iterations: 1183
- instance: qcqp-1
  solver: coupled-printed
  target: 0.002
  key: 71ed075ac13bc2c3497706d93a14d314
  winner:
    initial_smoothing: 100.0
  iterations: 10000
  missed: true
- instance: qcqp-1
  solver: coupled-printed
  target: 2e-6
  key: 94924e4c23d6798473f650f67c18609c
  winner:
    initial_smoothing: 100.0
  iterations: 10000
  missed: true
- instance: qcqp-1
  solver: dual-apg
  target: 0.002
  key: c219de3dac26e6b6807424a33048c26b
  winner:
    primal_radius_squared: 10.0
  iterations: 533
- instance: qcqp-1
  solver: dual-apg
  target: 2e-6
  key: fceafda98321ee1fbc3f9e4c3cc2de00
  winner:
    primal_radius_squared: 0.1
  iterations: 6664
  missed: true
- instance: qcqp-1
  solver: dual-hops
  target: 0.002
  key: 37ad9d2950486460f479ba27ff57d8ed
  winner:
    primal_radius_squared: 1000.0
    stage_length: 100.0
  iterations: 229
- instance: qcqp-1
  solver: dual-hops
  target: 2e-6
  key: 8b98e85c64ece7ca6fca2c96d83e7a72
  winner:
    primal_radius_squared: 1000.0
    stage_length: 300.0
  iterations: 2637
- instance: qcqp-1
  solver: excessive-gap
  target: 0.002
  key: 4a6a1d01528637643b1ddf3680abd9b9
  winner:
    primal_radius_squared: 1000.0
  iterations: 298
- instance: qcqp-1
  solver: excessive-gap
  target: 2e-6
  key: 9b73222b5158d79857ffb030d4351213
  winner:
    primal_radius_squared: 1000.0
  iterations: 6667
  missed: true
- instance: qcqp-1
  solver: hops-d
  target: 0.002
  key: 09f83a61360c58e59b6328f3483a14d6
  winner:
    stage_length: 20.0
  iterations: 62
- instance: qcqp-1
  solver: hops-d
  target: 2e-6
  key: 11768308c4f651ef22fc3ec5b0f64586
  winner:
    stage_length: 10.0
  iterations: 147
- instance: qcqp-1
  solver: hops-f
  target: 0.002
  key: fd2cb53f0e09399ba7ca1c8de10b0e51
  winner:
    stage_length: 10.0
  iterations: 51
- instance: qcqp-1
  solver: hops-f
  target: 2e-6
  key: 793fd4500ab5ad5df23ab3acabf2b616
  winner:
    stage_length: 10.0
  iterations: 129
- instance: qcqp-1
  solver: nesterov-smoothing
  target: 0.002
  key: acc4c3a7f2013fbd1483075b476c63da
  winner:
    smoothing: 0.01
  iterations: 571
- instance: qcqp-1
  solver: nesterov-smoothing
  target: 2e-6
  key: a9cee1bf51db92c368842fd9d9f791f1
  winner:
    smoothing: 0.001
  iterations: 10000
  missed: true
- instance: qcqp-1
  solver: pd
  target: 0.002
  key: a77d6bb3b332545fb870b0a9484759b1
  winner:
    step_ratio: 0.01
  iterations: 25
- instance: qcqp-1
  solver: pd
  target: 2e-6
  key: b65079e8bde61f1d5ae78798306d4915
  winner:
    step_ratio: 0.01
  iterations: 77
- instance: qcqp-1
  solver: pd-hops
  target: 0.002
  key: 731cb68886eb57bc71451b60f0782b6b
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 45
- instance: qcqp-1
  solver: pd-hops
  target: 2e-6
  key: 3c47fa81ed2b9fa690db47806975b89d
  winner:
    factor: 5.0
    primal_radius_squared: 1.0
  iterations: 80
- instance: qcqp-1
  solver: proximity-gradient
  target: 0.002
  key: e69d72c33b0a79f634d7dbf31f4979f9
  winner:
    smoothing: 0.1
  iterations: 10000
  missed: true
- instance: qcqp-1
  solver: proximity-gradient
  target: 2e-6
  key: 6ccc6fb31a04df483c7dd88b829ba930
  winner:
    smoothing: 0.1
  iterations: 10000
  missed: true
- instance: qcqp-1
  solver: restarted-subgradient
  target: 0.002
  key: b3ae6a85381056c42dc0bdbfae20057a
  winner:
    stage_length: 1000.0
  iterations: 3822
- instance: qcqp-1
  solver: restarted-subgradient
  target: 2e-6
  key: 17056f0eef857a19e7aa2ea5ae47088c
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: qcqp-1
  solver: subgradient
  target: 0.002
  key: 770183f9bd14902f529704038fe68dbf
  winner:
    step: 1.0
  iterations: 78
- instance: qcqp-1
  solver: subgradient
  target: 2e-6
  key: df99595964723b9d0815ca166df5bb2f
  winner:
    step: 0.3
  iterations: 806
- instance: qcqp-1
  solver: tran-dinh
  target: 0.002
  key: de41360b3f121c39253fdee2284056c5
  winner:
    initial_smoothing: 10.0
  iterations: 128
- instance: qcqp-1
  solver: tran-dinh
  target: 2e-6
  key: b9461c05dec6c84d8c6a52176d84bb3f
  winner:
    initial_smoothing: 10.0
  iterations: 4122
- instance: regression-1
  solver: adaptive-hops
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 6531cae211ee907901daa6be19d04a01
  winner:
    factor: 2.0
    settled: 0.2
  iterations: 450
- instance: regression-1
  solver: adaptive-hops
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: df036ae6a5bbfcc9f76304cef72e38db
  winner:
    factor: 5.0
    settled: 0.05
  iterations: 6562
- instance: regression-1
  solver: admm
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: e97a6487a6d7ef681fa072b04dc02cf0
  winner:
    penalty: 10.0
  iterations: 1004
- instance: regression-1
  solver: admm
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: d5b84fddbaffc84b8ed8453531f02710
  winner:
    penalty: 100.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: apg-d
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 270ab75488001d4e8c4e02cee2ebd0b5
  winner:
    smoothing: 0.0001
  iterations: 737
- instance: regression-1
  solver: apg-d
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: af22ea15d33abeff430b2ef43e646b37
  winner:
    smoothing: 0.00001
  iterations: 6665
  missed: true
- instance: regression-1
  solver: apg-f
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 996dc8c297f7647c2522c32c74aa41d3
  winner:
    smoothing: 0.0001
  iterations: 535
- instance: regression-1
  solver: apg-f
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 1f6be2585a0ab0ed8142cd7242a44f28
  winner:
    smoothing: 1e-6
  iterations: 9997
  missed: true
- instance: regression-1
  solver: apg-p-norm
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 47b82de918d94fe1d77549edd571fe41
  winner:
    smoothing: 0.0001
  iterations: 655
- instance: regression-1
  solver: apg-p-norm
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 10acddfadc9d2b90d8d2a2d26b9babad
  winner:
    smoothing: 0.00001
  iterations: 6665
  missed: true
- instance: regression-1
  solver: barrier-hops
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: f99693941adaf65447c5cb878591d807
  winner:
    stage_length: 100.0
  iterations: 411
- instance: regression-1
  solver: barrier-hops
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: dd9d31a09215c34e3417b497824be472
  winner:
    stage_length: 500.0
  iterations: 9989
  missed: true
- instance: regression-1
  solver: cns-a
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 68817c2e9d550b6c6e9ec732402e8756
  winner:
    gamma: 1.0
    step: 1.0
  iterations: 337
- instance: regression-1
  solver: cns-a
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: b45896af653e03f2e34df25657ff5643
  winner:
    gamma: 1.0
    step: 0.3
  iterations: 10000
  missed: true
- instance: regression-1
  solver: cns-na
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: d37e50a6648d388e4bf2654de645b106
  winner:
    gamma: 1.0
    step: 100.0
  iterations: 1717
- instance: regression-1
  solver: cns-na
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 3a02bfb4f89a2fabc5e9050d53fc7c45
  winner:
    gamma: 1.0
    step: 100.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: coupled
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 33a473735900ab710d6e097ac07bd478
  winner:
    initial_smoothing: 10.0
  iterations: 715
- instance: regression-1
  solver: coupled
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: a23936b4b44d5aa4b8b353f962bac89d
  winner:
    initial_smoothing: 100.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: coupled-printed
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 6a17f36aa087d3fca5239ccab2fb540e
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: coupled-printed
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: f2f9d2e3608069714a28a0ac90d20790
  winner:
    initial_smoothing: 10.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: dual-apg
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: d325930117c128ef01d4a86841067004
  winner:
    primal_radius_squared: 1.0
  iterations: 2744
- instance: regression-1
  solver: dual-apg
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 26d6544720d2036bac6b44b71f2cd56c
  winner:
    primal_radius_squared: 0.001
  iterations: 6664
  missed: true
- instance: regression-1
  solver: dual-hops
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 919ad1b21376de4cf06f72f25b2c0fef
  winner:
    primal_radius_squared: 1.0
    stage_length: 10.0
  iterations: 2965
- instance: regression-1
  solver: dual-hops
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: b7013f098a0ed64eb207d5ee8765b7ec
  winner:
    primal_radius_squared: 1.0
    stage_length: 300.0
  iterations: 6657
  missed: true
- instance: regression-1
  solver: excessive-gap
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 7c1ebf6b08f859e8a8489793ab437fbe
  winner:
    primal_radius_squared: 10.0
  iterations: 1716
- instance: regression-1
  solver: excessive-gap
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 4134141a8dcfe058c88d924a54b5398b
  winner:
    primal_radius_squared: 10.0
  iterations: 6667
  missed: true
- instance: regression-1
  solver: fobos
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: bc04a6f64c8f1283a61aa2f559938a12
  winner:
    decay: sqrt
    step: 1.0
  iterations: 3945
- instance: regression-1
  solver: fobos
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: b5bd86ae9f6faec846128f500a52f15d
  winner:
    decay: sqrt
    step: 0.1
  iterations: 10001
  missed: true
- instance: regression-1
  solver: hops-d
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: ab198086094f01efeae465dd5ed82dc7
  winner:
    stage_length: 100.0
  iterations: 401
- instance: regression-1
  solver: hops-d
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: fffddc485da104b2a2a98ab78daedc25
  winner:
    stage_length: 500.0
  iterations: 6516
- instance: regression-1
  solver: hops-f
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 5df687f896264d247a3c41e2995e9dc3
  winner:
    stage_length: 100.0
  iterations: 401
- instance: regression-1
  solver: hops-f
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: c0324c62b28c2173d61b4c15de81072b
  winner:
    stage_length: 500.0
  iterations: 6514
- instance: regression-1
  solver: hops-p-norm
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 99bfd3e5c7d85bb8dd0ce6306eae2fba
  winner:
    stage_length: 200.0
  iterations: 801
- instance: regression-1
  solver: hops-p-norm
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 8600590f9a89bbc0266393b5f713077d
  winner:
    stage_length: 500.0
  iterations: 6661
  missed: true
- instance: regression-1
  solver: nesterov-smoothing
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: de7cf9c9e77f97421ebff9dc3188941b
  winner:
    smoothing: 0.0001
  iterations: 2074
- instance: regression-1
  solver: nesterov-smoothing
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 702f783bec079e1a626e012416027ceb
  winner:
    smoothing: 0.00001
  iterations: 10000
  missed: true
- instance: regression-1
  solver: pd
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 85af6ffebbf2edf0a515d1ff06253a81
  winner:
    step_ratio: 100.0
  iterations: 731
- instance: regression-1
  solver: pd
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: fc33e27ba054f582cbd2fe3b82b89c2f
  winner:
    step_ratio: 10.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: pd-hops
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: e8fe3d0b5745723c2bf819c55da6dc09
  winner:
    factor: 2.0
    primal_radius_squared: 0.1
  iterations: 470
- instance: regression-1
  solver: pd-hops
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: cd10b77d71af97395bd93ec4ecc8d831
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 4644
  missed: true
- instance: regression-1
  solver: poly-sgd
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 706ba87f22e70a9ff54dfba30b648e0b
  winner:
    decay: sqrt
    step: 1.0
  iterations: 5933
- instance: regression-1
  solver: poly-sgd
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: c552d0969d64a11fee0b4950bdc1ae8a
  winner:
    decay: sqrt
    step: 1.0
  iterations: 10001
  missed: true
- instance: regression-1
  solver: rda
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 8e57cd922b31b6bfb8a4a71c10cc6425
  winner:
    decay: sqrt
    step: 1.0
  iterations: 10001
  missed: true
- instance: regression-1
  solver: rda
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 7ff3ecd1da8bbab4c7dfab94320193a8
  winner:
    decay: sqrt
    step: 1.0
  iterations: 10001
  missed: true
- instance: regression-1
  solver: restarted-subgradient
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: d16ebfb336c159932ba90d53467aecbd
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: restarted-subgradient
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 967f3e7c11e88bc415720a34376f4623
  winner:
    stage_length: 1000.0
  iterations: 10000
  missed: true
- instance: regression-1
  solver: subgradient
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: d6c3c76097def3c8a39252daab709cbb
  winner:
    step: 0.3
  iterations: 2493
- instance: regression-1
  solver: subgradient
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 326c06704710ebe1170799fda7367926
  winner:
    step: 0.1
  iterations: 10000
  missed: true
- instance: regression-1
  solver: tran-dinh
  target: 0.0002
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: 65655af0b12d6cbf6969358c9ca982b1
  winner:
    initial_smoothing: 0.1
  iterations: 1131
- instance: regression-1
  solver: tran-dinh
  target: 2e-7
  data: ee285265234e52dd69797fb88945af914a77f41673a97ec9d00498d341c14d83
  key: ba96eba25439f77f2d51de54e49fdfb4
  winner:
    initial_smoothing: 0.1
  iterations: 10000
  missed: true
- instance: risk-1
  solver: adaptive-hops
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: ab4a26d1fcdb5f0062d3430a5b20fb8f
  winner:
    factor: 10.0
    settled: 0.2
  iterations: 59
- instance: risk-1
  solver: adaptive-hops
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 35618047acbc8dd894733a7e9b5a8d2a
  winner:
    factor: 5.0
    settled: 0.05
  iterations: 878
- instance: risk-1
  solver: admm
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 3e4940fe8fea20b7fa65c9e6f5c1316f
  winner:
    penalty: 100.0
  iterations: 142
- instance: risk-1
  solver: admm
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 6efb4f0346ae3f89957240c93020f44e
  winner:
    penalty: 100.0
  iterations: 779
- instance: risk-1
  solver: apg-d
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 646d8db9e83faef254618f3423ff63fd
  winner:
    smoothing: 0.0001
  iterations: 160
- instance: risk-1
  solver: apg-d
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: acecf0fd7092cbcac285d93c6b370710
  winner:
    smoothing: 1e-6
  iterations: 6665
  missed: true
- instance: risk-1
  solver: apg-f
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: e2a300540a6a67121e10f39449ad248f
  winner:
    smoothing: 0.00001
  iterations: 65
- instance: risk-1
  solver: apg-f
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: bb1574b7e627b35a06ff37c01e900855
  winner:
    smoothing: 1e-7
  iterations: 5414
- instance: risk-1
  solver: barrier-hops
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 0f08c15c948fa1865798925cce6619c5
  winner:
    stage_length: 10.0
  iterations: 62
- instance: risk-1
  solver: barrier-hops
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: bea341dd3f0e95900627aad08ca4276f
  winner:
    stage_length: 200.0
  iterations: 3007
- instance: risk-1
  solver: cns-a
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: f2008891ac4900fe29420a022d13273d
  winner:
    gamma: 0.01
    step: 1.0
  iterations: 37
- instance: risk-1
  solver: cns-a
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 52bb2cb717f2e421fd3477bde449e4ca
  winner:
    gamma: 0.01
    step: 1.0
  iterations: 7356
- instance: risk-1
  solver: cns-na
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: b2cfa3d064596b47dce77c7c4e8ddd05
  winner:
    gamma: 0.01
    step: 100.0
  iterations: 36
- instance: risk-1
  solver: cns-na
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: b58fdf82099f235381f55c495ea74261
  winner:
    gamma: 0.01
    step: 100.0
  iterations: 10000
  missed: true
- instance: risk-1
  solver: coupled
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 3d9575402f7b46e3249265097b0f48a7
  winner:
    initial_smoothing: 0.1
  iterations: 169
- instance: risk-1
  solver: coupled
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 1e7c5a877fdf5f8b20a154da034c73d4
  winner:
    initial_smoothing: 1.0
  iterations: 4808
- instance: risk-1
  solver: coupled-printed
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 3d1a7105a2c0688d96b07ccd72f8ab98
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: risk-1
  solver: coupled-printed
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: a66ed18efd5413cfd091c5ed6eb98dbf
  winner:
    initial_smoothing: 10000.0
  iterations: 10000
  missed: true
- instance: risk-1
  solver: dual-apg
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: e06a126fc01215d4142904c1cce80e00
  winner:
    primal_radius_squared: 10000.0
  iterations: 152
- instance: risk-1
  solver: dual-apg
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 086dcc07010205c1748654d2282b7152
  winner:
    primal_radius_squared: 10.0
  iterations: 4528
- instance: risk-1
  solver: dual-hops
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 46133eb83d982f05af74031365522e2a
  winner:
    primal_radius_squared: 1.0
    stage_length: 10.0
  iterations: 138
- instance: risk-1
  solver: dual-hops
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: e403d3b7e906b20ae3c885b67db4c5fe
  winner:
    primal_radius_squared: 1.0
    stage_length: 30.0
  iterations: 876
- instance: risk-1
  solver: excessive-gap
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: cca9e6ab2b70fcb3d57acac62d5101aa
  winner:
    primal_radius_squared: 10.0
  iterations: 804
- instance: risk-1
  solver: excessive-gap
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: acca891a737358571db30987a38aff91
  winner:
    primal_radius_squared: 10.0
  iterations: 6667
  missed: true
- instance: risk-1
  solver: fobos
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: c97c6fa49953a79459e1200e1389f77a
  winner:
    decay: linear
    step: 1.0
  iterations: 350
- instance: risk-1
  solver: fobos
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 538ad47f6a835e9666355f129256daa3
  winner:
    decay: linear
    step: 1.0
  iterations: 10001
  missed: true
- instance: risk-1
  solver: hops-d
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 8dc3b1c6456a8ec826bf604b7a4e5dc9
  winner:
    stage_length: 20.0
  iterations: 104
- instance: risk-1
  solver: hops-d
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: a5334aa24a9c71b1123d6feafe8630a7
  winner:
    stage_length: 100.0
  iterations: 1411
- instance: risk-1
  solver: hops-f
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 22507ff2bd87e0c0022380993b47a4f6
  winner:
    stage_length: 20.0
  iterations: 101
- instance: risk-1
  solver: hops-f
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 9dd7a371b3226467c2e4991512c94c95
  winner:
    stage_length: 100.0
  iterations: 1406
- instance: risk-1
  solver: nesterov-smoothing
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: f3e52b693dabc70c6764a57a191e1431
  winner:
    smoothing: 0.0001
  iterations: 477
- instance: risk-1
  solver: nesterov-smoothing
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 93004b91273eddfd4cf41d12b67910e8
  winner:
    smoothing: 1e-6
  iterations: 10000
  missed: true
- instance: risk-1
  solver: pd
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 27a1e66fb0c4c699473f3589d3152324
  winner:
    step_ratio: 10.0
  iterations: 110
- instance: risk-1
  solver: pd
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 66daeaffd27a11d0a66e7d5e57907b76
  winner:
    step_ratio: 100.0
  iterations: 963
- instance: risk-1
  solver: pd-accelerated
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: ad499c1cb0e0b6da13e3b2dd48db316f
  winner:
    step_ratio: 1.0
  iterations: 112
- instance: risk-1
  solver: pd-accelerated
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 8cb92642ed638c11c4e79b44c1ddeba6
  winner:
    step_ratio: 1.0
  iterations: 2277
- instance: risk-1
  solver: pd-hops
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 6d16d8ebbf6e303e845a1746b48351e4
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 331
- instance: risk-1
  solver: pd-hops
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 43a960e2c4cd971ef99848aab53b847d
  winner:
    factor: 5.0
    primal_radius_squared: 0.1
  iterations: 4643
  missed: true
- instance: risk-1
  solver: poly-sgd
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: eb3a19ff1ce49e024a48005a0152f823
  winner:
    decay: linear
    step: 1.0
  iterations: 338
- instance: risk-1
  solver: poly-sgd
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 6b7ffae254b5f08e78090f672eaf3921
  winner:
    decay: linear
    step: 1.0
  iterations: 10001
  missed: true
- instance: risk-1
  solver: rda
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 5f6f4f075caac64ad99e82cfad62418a
  winner:
    decay: linear
    step: 0.001
  iterations: 376
- instance: risk-1
  solver: rda
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: d36593448b643447368db3d2cfde71eb
  winner:
    decay: linear
    step: 1.0
  iterations: 10001
  missed: true
- instance: risk-1
  solver: subgradient
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: b85067d18b4b31483ccfe235a584b470
  winner:
    step: 0.3
  iterations: 145
- instance: risk-1
  solver: subgradient
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 071041ed33e08ae770fbda80c714b720
  winner:
    step: 0.1
  iterations: 10000
  missed: true
- instance: risk-1
  solver: tran-dinh
  target: 0.0006
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 65c3e8633f46079fc6874cf00cc7c037
  winner:
    initial_smoothing: 0.01
  iterations: 243
- instance: risk-1
  solver: tran-dinh
  target: 6e-7
  data: ef4523083322fb3886da9ed41b2aa012b3293c64853aa5a1d05d16626a679c09
  key: 1265489242ba95a28bec8507721d6c3c
  winner:
    initial_smoothing: 0.01
  iterations: 10000
  missed: true
