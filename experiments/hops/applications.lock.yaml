# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: absolute
  solver: dual-hops
  target: 0.01
  key: d2f9d3bfef87a5dabc73b33c9dbb516c
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 37
- instance: absolute
  solver: dual-hops
  target: 0.0001
  key: 12184f84d9af65d629b56db343772cff
  winner:
    factor: 10.0
    stage_length: 1000.0
  iterations: 850
- instance: absolute
  solver: dual-hops
  target: 1e-6
  key: 27ad809236238330e14026a581ea05c5
  winner:
    factor: 10.0
    stage_length: 1000.0
  iterations: 14387
- instance: absolute
  solver: hops-f
  target: 0.01
  key: 6335cb1626fa4f26376206201ec38c1d
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 7
- instance: absolute
  solver: hops-f
  target: 0.0001
  key: 740c4fefac756fc2a3fbe378b67bc8c1
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 264
- instance: absolute
  solver: hops-f
  target: 1e-6
  key: b682a4bcbb0ea6076009b5cac660d13b
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 721
- instance: absolute
  solver: restarted-subgradient
  target: 0.01
  key: e0d346a179b508089f0c1ad957343ca1
  winner:
    stage_length: 30.0
  iterations: 47
- instance: absolute
  solver: restarted-subgradient
  target: 0.0001
  key: f1a059da4b87a6ab01260cf7c217c6c6
  winner:
    stage_length: 300.0
  iterations: 1802
- instance: absolute
  solver: restarted-subgradient
  target: 1e-6
  key: 6284d4127f414cc2c8911db260e4c086
  winner:
    stage_length: 1000.0
  iterations: 12073
- instance: hinge
  solver: dual-hops
  target: 0.01
  key: 1ea73be77c70e84bf5d91d3ebdbc76a8
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 43
- instance: hinge
  solver: dual-hops
  target: 0.0001
  key: 265da618bc294922aaa78c07ea2ff50e
  winner:
    factor: 2.0
    stage_length: 300.0
  iterations: 1455
- instance: hinge
  solver: dual-hops
  target: 1e-6
  key: 3d5a99c62001721101ad368b6cc8bf26
  winner:
    factor: 4.0
    stage_length: 3000.0
  iterations: 32471
- instance: hinge
  solver: hops-f
  target: 0.01
  key: a70cb30e3910b5e115656d962bb6084e
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 10
- instance: hinge
  solver: hops-f
  target: 0.0001
  key: cfa6a465bf0180629f5fce94b3daa802
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 218
- instance: hinge
  solver: hops-f
  target: 1e-6
  key: 44a9c5698312ce153ccb1256241bd9db
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 448
- instance: hinge
  solver: restarted-subgradient
  target: 0.01
  key: 0cc7d8445318db99f725d68d27db1e5a
  winner:
    stage_length: 100.0
  iterations: 116
- instance: hinge
  solver: restarted-subgradient
  target: 0.0001
  key: 659e0397d03bdfb4dc4c147330919fde
  winner:
    stage_length: 300.0
  iterations: 1508
- instance: hinge
  solver: restarted-subgradient
  target: 1e-6
  key: 6ebfadf7d96f664e2c325d9de18e354f
  winner:
    stage_length: 300.0
  iterations: 3603
- instance: lp
  solver: hops-f
  target: 0.01
  key: 44b1bcc1712c0091473b99526ae79104
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 3
- instance: lp
  solver: hops-f
  target: 0.0001
  key: dbf84cd40a15b9a39b3f984284d492bb
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 9
- instance: lp
  solver: hops-f
  target: 1e-6
  key: f0d6d88d80e25c21d370500f325e4a9d
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 15
- instance: orthant
  solver: hops-f
  target: 0.1
  key: 5a30d230c7395a9557d1062b3c4498ab
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 13
- instance: orthant
  solver: hops-f
  target: 0.01
  key: 1ee831323f539a5e5ba8c965306f6c6d
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 41
- instance: orthant
  solver: hops-f
  target: 0.001
  key: 3dc783368cde001e92fcc985322fad33
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 60
- instance: orthant
  solver: hops-f
  target: 0.0001
  key: 02f6127ecf34efb3121c50998662e1f0
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 81
- instance: orthant
  solver: hops-f
  target: 0.00001
  key: 2acd1fceeca820125f4b1a74f5ffb313
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 101
- instance: orthant
  solver: hops-f
  target: 1e-6
  key: f7320f2b13625f683507f1c5a7f88078
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 119
- instance: orthant
  solver: hops-f
  target: 1e-7
  key: bd2b88fb64a7b6ffe03706e743fac449
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 143
- instance: orthant
  solver: hops-f
  target: 1e-8
  key: 466f1d89bae3338cc41c9ba38cf49dc7
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 168
- instance: orthant
  solver: restarted-subgradient
  target: 0.1
  key: d83b4b582529fedd62d5962bad0ce83b
  winner:
    stage_length: 30.0
  iterations: 66
- instance: orthant
  solver: restarted-subgradient
  target: 0.01
  key: 129d9ac0c30bc34b6498bbff7c3db92b
  winner:
    stage_length: 30.0
  iterations: 184
- instance: orthant
  solver: restarted-subgradient
  target: 0.001
  key: 39e63b1c800cb593f1d68bb6b06bafaa
  winner:
    stage_length: 30.0
  iterations: 302
- instance: orthant
  solver: restarted-subgradient
  target: 0.0001
  key: 758688bdec47c5004bf875e4abc5cd11
  winner:
    stage_length: 100.0
  iterations: 1202
- instance: orthant
  solver: restarted-subgradient
  target: 0.00001
  key: 09a5e93fd84d0f3482d3e969ed3dfcf0
  winner:
    stage_length: 100.0
  iterations: 1518
- instance: orthant
  solver: restarted-subgradient
  target: 1e-6
  key: f9aa01ad0709156e19062c95025c05e0
  winner:
    stage_length: 100.0
  iterations: 1902
- instance: orthant
  solver: restarted-subgradient
  target: 1e-7
  key: 8eac513039256915ee63cb29aace9529
  winner:
    stage_length: 100.0
  iterations: 2202
- instance: orthant
  solver: restarted-subgradient
  target: 1e-8
  key: 4fe0eeab37e6ce524002b0d8c10645fb
  winner:
    stage_length: 100.0
  iterations: 2513
- instance: polyhedron
  solver: hops-f
  target: 0.1
  key: 9db7857befbfd992b7684038c6a7175a
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 15
- instance: polyhedron
  solver: hops-f
  target: 0.01
  key: e3c95a6c9f1b40493edb66337b9a821e
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 32
- instance: polyhedron
  solver: hops-f
  target: 0.001
  key: 40c358c4689cf964ead68554c2cf2c7a
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 52
- instance: polyhedron
  solver: hops-f
  target: 0.0001
  key: 8b17b227ba4efba65f32288984238e47
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 67
- instance: polyhedron
  solver: hops-f
  target: 0.00001
  key: b18caa1776bf74886f38ae875bdc188b
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 82
- instance: polyhedron
  solver: hops-f
  target: 1e-6
  key: 7832d9140a065b02418c90bd9e5b946e
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 94
- instance: polyhedron
  solver: hops-f
  target: 1e-7
  key: 37bf0efd5cfa32adc201bf8a328b5a31
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 104
- instance: polyhedron
  solver: hops-f
  target: 1e-8
  key: dc574072edf73db50d120300c6d7436e
  winner:
    factor: 2.0
    stage_length: 30.0
  iterations: 117
- instance: polyhedron
  solver: restarted-subgradient
  target: 0.1
  key: e562192b8cee05fc09c091e712ae9c21
  winner:
    stage_length: 30.0
  iterations: 72
- instance: polyhedron
  solver: restarted-subgradient
  target: 0.01
  key: 8b4c5bfa98ec7084004242f1604d8aea
  winner:
    stage_length: 30.0
  iterations: 186
- instance: polyhedron
  solver: restarted-subgradient
  target: 0.001
  key: aaa84621ff77845d9e63f3f1239df03a
  winner:
    stage_length: 30.0
  iterations: 333
- instance: polyhedron
  solver: restarted-subgradient
  target: 0.0001
  key: 75f88a3ba2aa5f7193a09b75673104c9
  winner:
    stage_length: 100.0
  iterations: 1206
- instance: polyhedron
  solver: restarted-subgradient
  target: 0.00001
  key: d9c971c6feda2e238c972f3e093e8d2a
  winner:
    stage_length: 100.0
  iterations: 1516
- instance: polyhedron
  solver: restarted-subgradient
  target: 1e-6
  key: d3b3859223a8de87a4aeecb3852d9cef
  winner:
    stage_length: 100.0
  iterations: 1902
- instance: polyhedron
  solver: restarted-subgradient
  target: 1e-7
  key: 8b2d3f67919346a8547e5a11dd9795ea
  winner:
    stage_length: 100.0
  iterations: 2206
- instance: polyhedron
  solver: restarted-subgradient
  target: 1e-8
  key: b3c750757adad84bffb07d52d9a27dd9
  winner:
    stage_length: 100.0
  iterations: 2512
- instance: roomy
  solver: hops-f
  target: 0.1
  key: dd6956b3ced9cdc06f584a223b0729f2
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 15
- instance: roomy
  solver: hops-f
  target: 0.01
  key: 5fe11ee66d07a5d299a7866c149e2886
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 43
- instance: roomy
  solver: hops-f
  target: 0.001
  key: 527e1c820c301a3601442ebf13d66611
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 99
- instance: roomy
  solver: hops-f
  target: 0.0001
  key: dc97c59c476d0959afd0a1b98a6eb447
  winner:
    factor: 10.0
    stage_length: 300.0
  iterations: 121
- instance: roomy
  solver: hops-f
  target: 0.00001
  key: 0004f0d05c73caaeb6fad5a250fedfcd
  winner:
    factor: 10.0
    stage_length: 300.0
  iterations: 126
- instance: roomy
  solver: hops-f
  target: 1e-6
  key: 95a53854718e0487930b6006449411c9
  winner:
    factor: 10.0
    stage_length: 300.0
  iterations: 126
- instance: roomy
  solver: hops-f
  target: 1e-7
  key: cc9b3dedd8734356d5b82ff967fd0c08
  winner:
    factor: 10.0
    stage_length: 300.0
  iterations: 126
- instance: roomy
  solver: hops-f
  target: 1e-8
  key: fea2a716eec1716eb1969163a5c0d6ab
  winner:
    factor: 10.0
    stage_length: 300.0
  iterations: 126
- instance: second-order
  solver: hops-f
  target: 0.1
  key: 83b61a5a280f05685c9000c80d63e078
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 10
- instance: second-order
  solver: hops-f
  target: 0.01
  key: 23b0829c4aca8b3d979d58627ade1936
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 19
- instance: second-order
  solver: hops-f
  target: 0.001
  key: b14ef50e9e471ec517bbfe39711ac739
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 28
- instance: second-order
  solver: hops-f
  target: 0.0001
  key: 9b0993a2546c36338983b8b37b37a8ab
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 35
- instance: second-order
  solver: hops-f
  target: 0.00001
  key: 07181839440765c30c9c3217199d7643
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 40
- instance: second-order
  solver: hops-f
  target: 1e-6
  key: ae5f575c39709b0a9e55cb2aecb9af7d
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 47
- instance: second-order
  solver: hops-f
  target: 1e-7
  key: f42811cb9d99463c09a63a808da3d658
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 57
- instance: second-order
  solver: hops-f
  target: 1e-8
  key: 1bde13a8bccc033bb0711fe2d23a3f5a
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 64
- instance: second-order
  solver: restarted-subgradient
  target: 0.1
  key: 9d83410f1a3d516b88eb4bc02aeeefba
  winner:
    stage_length: 30.0
  iterations: 92
- instance: second-order
  solver: restarted-subgradient
  target: 0.01
  key: 8e9b8041b1aebf21ebc02411b16f2017
  winner:
    stage_length: 30.0
  iterations: 182
- instance: second-order
  solver: restarted-subgradient
  target: 0.001
  key: 294a77c4a2822c6b009cbf0220500e26
  winner:
    stage_length: 30.0
  iterations: 272
- instance: second-order
  solver: restarted-subgradient
  target: 0.0001
  key: 0f402742f2a5e4642baebd8054ee8f3e
  winner:
    stage_length: 30.0
  iterations: 362
- instance: second-order
  solver: restarted-subgradient
  target: 0.00001
  key: eda82f7bba9805cd350d22ab00b7846b
  winner:
    stage_length: 30.0
  iterations: 482
- instance: second-order
  solver: restarted-subgradient
  target: 1e-6
  key: 6e1b7a62f489f4c7fee9fbf7f0f43ac9
  winner:
    stage_length: 30.0
  iterations: 572
- instance: second-order
  solver: restarted-subgradient
  target: 1e-7
  key: 37c545643088789009c5ed2961cd516a
  winner:
    stage_length: 30.0
  iterations: 662
- instance: second-order
  solver: restarted-subgradient
  target: 1e-8
  key: e4f553f3e1dd7deaf6be7ed328c7154a
  winner:
    stage_length: 30.0
  iterations: 782
- instance: semidefinite
  solver: hops-f
  target: 0.1
  key: 1f143bb612ae733a627f7790f4762899
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 18
- instance: semidefinite
  solver: hops-f
  target: 0.01
  key: 871c90d2a0990d2c3947cb7dfef483f8
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 36
- instance: semidefinite
  solver: hops-f
  target: 0.001
  key: a42e52471bfee5d22495803eebda7f33
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 108
- instance: semidefinite
  solver: hops-f
  target: 0.0001
  key: 2270d5d576ef40f22aa93302cd84ef5c
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 147
- instance: semidefinite
  solver: hops-f
  target: 0.00001
  key: 5327e664397462bf9576cddbf567f640
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 162
- instance: semidefinite
  solver: hops-f
  target: 1e-6
  key: c61b85dd5e5603e616ba193966a278ac
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 260
- instance: semidefinite
  solver: hops-f
  target: 1e-7
  key: ba2ddacb64162f923bf94891d76e5289
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 324
- instance: semidefinite
  solver: hops-f
  target: 1e-8
  key: 3e5c6b6cf30ebf76f3d5d34e7b8200a0
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 349
- instance: semidefinite
  solver: restarted-subgradient
  target: 0.1
  key: 9d26c0ccec3ad14c84c080dc845b27d1
  winner:
    stage_length: 30.0
  iterations: 92
- instance: semidefinite
  solver: restarted-subgradient
  target: 0.01
  key: 50cd41bbc6fbb799f6307343c7b616fd
  winner:
    stage_length: 30.0
  iterations: 184
- instance: semidefinite
  solver: restarted-subgradient
  target: 0.001
  key: 1489804bbb364326b97db006ed49815d
  winner:
    stage_length: 100.0
  iterations: 902
- instance: semidefinite
  solver: restarted-subgradient
  target: 0.0001
  key: f3ff848f4a99410893a281c29b53cccb
  winner:
    stage_length: 100.0
  iterations: 1284
- instance: semidefinite
  solver: restarted-subgradient
  target: 0.00001
  key: de1cef79d8ca9ceefb9d905a40bd1fbb
  winner:
    stage_length: 100.0
  iterations: 1602
- instance: semidefinite
  solver: restarted-subgradient
  target: 1e-6
  key: 9f62b1f578b14cf337088cd5b48d0d3a
  winner:
    stage_length: 100.0
  iterations: 1918
- instance: semidefinite
  solver: restarted-subgradient
  target: 1e-7
  key: f55a25018edbc7d28a090e1bef6013ab
  winner:
    stage_length: 100.0
  iterations: 2274
- instance: semidefinite
  solver: restarted-subgradient
  target: 1e-8
  key: 9fec272bc09a27ded74a13afca275de3
  winner:
    stage_length: 100.0
  iterations: 2602
- instance: smooth
  solver: hops-f
  target: 0.01
  key: 447d56e739b097a29d7092ab5591813a
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 8
- instance: smooth
  solver: hops-f
  target: 0.0001
  key: e00a1e3d3772b3df3483faa95fe76567
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 61
- instance: smooth
  solver: hops-f
  target: 1e-6
  key: de8f8f6803dc01a943d10edc579524a3
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 401
- instance: smooth
  solver: hops-smooth
  target: 0.01
  key: 59e39c4a20ecac0a95b0721c127584d6
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 7
- instance: smooth
  solver: hops-smooth
  target: 0.0001
  key: a3fe67b86df76cd406325e34b0589a1d
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 74
- instance: smooth
  solver: hops-smooth
  target: 1e-6
  key: 2e7a9a678fd023c6fc633eee34270c33
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 401
- instance: sparse
  solver: dual-hops
  target: 0.01
  key: b74feaaf1bd9eba7dbb47d5179ad1e6d
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 69
- instance: sparse
  solver: dual-hops
  target: 0.0001
  key: 4a1a37e5c293a544cd7f35e86f536afb
  winner:
    factor: 4.0
    stage_length: 1000.0
  iterations: 720
- instance: sparse
  solver: dual-hops
  target: 1e-6
  key: a4b4d75e671dd6a2464aeaac37fd4403
  winner:
    factor: 2.0
    stage_length: 100.0
  iterations: 7449
- instance: sparse
  solver: hops-d
  target: 0.01
  key: b0b7b388cb368f687d6aac5e6180ca7e
  winner:
    factor: 4.0
    stage_length: 30.0
  iterations: 78
- instance: sparse
  solver: hops-d
  target: 0.0001
  key: 839e807150b86478f77ad7d261d84e9e
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 501
- instance: sparse
  solver: hops-d
  target: 1e-6
  key: 53a19b1fa7c3a7f0d412234d98533154
  winner:
    factor: 2.0
    stage_length: 300.0
  iterations: 4810
- instance: sparse
  solver: hops-f
  target: 0.01
  key: 02c10d7a6a9e3c57719239f044abd993
  winner:
    factor: 4.0
    stage_length: 30.0
  iterations: 61
- instance: sparse
  solver: hops-f
  target: 0.0001
  key: 25bf41627e57b22c678a3c0184727032
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 308
- instance: sparse
  solver: hops-f
  target: 1e-6
  key: 388760928d6dea09621b81e733db1e5b
  winner:
    factor: 2.0
    stage_length: 300.0
  iterations: 4810
- instance: sparse
  solver: hops-p-norm
  target: 0.01
  key: 826b789cf5f329ebf97a01ff3e1b2918
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 103
- instance: sparse
  solver: hops-p-norm
  target: 0.0001
  key: 802c6b26c86ddfbd3278105c6d13f90e
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 506
- instance: sparse
  solver: hops-p-norm
  target: 1e-6
  key: 459a53a220667ab6f1c9e0c8220e8d12
  winner:
    factor: 4.0
    stage_length: 1000.0
  iterations: 8008
- instance: sparse
  solver: restarted-subgradient
  target: 0.01
  key: bad379e82fd8d5c308758cfbbd218c5a
  winner:
    stage_length: 300.0
  iterations: 1153
- instance: sparse
  solver: restarted-subgradient
  target: 0.0001
  key: 4dbee1946bfff7567699a6e1db2c16c8
  winner:
    stage_length: 1000.0
  iterations: 11003
- instance: sparse
  solver: restarted-subgradient
  target: 1e-6
  key: 107fea67b797dcf21a4699a934143a1d
  winner:
    stage_length: 10000.0
  iterations: 160008
- instance: strong
  solver: dual-hops
  target: 0.01
  key: ba2868f67ed1da4e72a69ebcf7ab042f
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 11
- instance: strong
  solver: dual-hops
  target: 0.0001
  key: c4f6f5776fd0b4fb537a697fcd26cdd3
  winner:
    factor: 4.0
    stage_length: 10.0
  iterations: 61
- instance: strong
  solver: dual-hops
  target: 1e-6
  key: 536db483dad093ee7471f244ffeffe39
  winner:
    factor: 10.0
    stage_length: 100.0
  iterations: 515
- instance: strong
  solver: hops-f
  target: 0.01
  key: 7f83d4cf921c6846464ccf8b319e2838
  winner:
    factor: 10.0
    stage_length: 10.0
  iterations: 3
- instance: strong
  solver: hops-f
  target: 0.0001
  key: 849daf6670514837335c1299d3f1cd5b
  winner:
    factor: 10.0
    stage_length: 30.0
  iterations: 95
- instance: strong
  solver: hops-f
  target: 1e-6
  key: 96e9110455731fd8d711dca7b6bcf617
  winner:
    factor: 4.0
    stage_length: 100.0
  iterations: 704
