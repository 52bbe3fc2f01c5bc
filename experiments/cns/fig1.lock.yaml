# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: cpusmall
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: f32bfa388771793b3d32a2135ff9edca
  winner:
    l1: 0.001
    l2: 0.0001
  iterations: 14
  score: 4.186311522675458
- instance: cpusmall
  solver: cns-a
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: eedd721ba7e94e53f605e18524d63634
  winner:
    keep_momentum: false
    step: 100000.0
  iterations: 8
  score: 4.00382720328256
- instance: cpusmall
  solver: cns-na
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 781b7c229c6c16e8750d9d5d8dd1f620
  winner:
    step: 1000000.0
  iterations: 8
  score: 4.0540303677152645
- instance: cpusmall
  solver: fobos
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: b4bf382dd05c7ec361d60e1817008016
  winner:
    decay: sqrt
    step: 10.0
  iterations: 8
  score: 4.000836835158269
- instance: cpusmall
  solver: poly-sgd
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 926f818498b06ac64819de160a196f8b
  winner:
    decay: linear
    step: 0.01
  iterations: 8
  score: 3.9959351104427707
- instance: cpusmall
  solver: rda
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 32ac5850d34626705f1ad080a70f4edf
  winner:
    decay: linear
    step: 0.001
  iterations: 8
  score: 4.169540140356326
- instance: cpusmall-stand-in
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 96fe706697596fd35607f23ecb674e2e
  winner:
    l1: 0.001
    l2: 0.0001
  iterations: 10
  score: 4.280625634982155
- instance: cpusmall-stand-in
  solver: cns-a
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: d327b0989f6d93dd3911807b9f12f7f8
  winner:
    keep_momentum: false
    step: 10000.0
  iterations: 8
  score: 4.315053277264981
- instance: cpusmall-stand-in
  solver: cns-na
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: eb5a647b8759c44bdedcd76109a4d268
  winner:
    step: 30000.0
  iterations: 8
  score: 4.3107974666786735
- instance: cpusmall-stand-in
  solver: fobos
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 941421136c152069078415ff1df96165
  winner:
    decay: linear
    step: 0.003
  iterations: 8
  score: 4.310676734307976
- instance: cpusmall-stand-in
  solver: poly-sgd
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: eb89d9fd97cd293b6c8137f051dcc713
  winner:
    decay: linear
    step: 0.003
  iterations: 8
  score: 4.306219398759858
- instance: cpusmall-stand-in
  solver: rda
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 000dd023d35befc56860a9b33f02c6b5
  winner:
    decay: linear
    step: 0.001
  iterations: 8
  score: 4.37622096620982
- instance: rcv1-stand-in
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: f2ddafc1b1f324431921dc277236f9eb
  winner:
    l1: 0.0001
    l2: 0.00001
  iterations: 17
  score: 0.16110148214022493
- instance: rcv1-stand-in
  solver: cns-a
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: acdb8aec792eb01bacf681485f40e01e
  winner:
    keep_momentum: false
    step: 300.0
  iterations: 8
  score: 0.4810914364318768
- instance: rcv1-stand-in
  solver: cns-na
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: a68673638e38030b2507b00c705700e1
  winner:
    step: 10000.0
  iterations: 8
  score: 0.46156618380165515
- instance: rcv1-stand-in
  solver: fobos
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: eb0feb97ac34f6778097bd104c4df622
  winner:
    decay: sqrt
    step: 300.0
  iterations: 8
  score: 0.5055020027445761
- instance: rcv1-stand-in
  solver: poly-sgd
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 2f0511ed077da742b55f9d71d3fca583
  winner:
    decay: sqrt
    step: 300.0
  iterations: 8
  score: 0.5059738198945494
- instance: rcv1-stand-in
  solver: rda
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 4e9c83ec49404d9ed22de721b2fda471
  winner:
    decay: linear
    step: 0.003
  iterations: 8
  score: 0.46050480379226766
- instance: w8a
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 659130b19c9d68ab67015b9d6549f634
  winner:
    l1: 0.00001
    l2: 1e-6
  iterations: 23
  score: 0.015251660362372233
- instance: w8a
  solver: cns-a
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: bc6925a7c8ed43a2e002a5b122c41cac
  winner:
    keep_momentum: true
    step: 10.0
  iterations: 8
  score: 0.22951604749787577
- instance: w8a
  solver: cns-na
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 6a91c9610ef951bc087f84411fa00c2f
  winner:
    step: 10000.0
  iterations: 8
  score: 0.17396162836092785
- instance: w8a
  solver: fobos
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 34b2b45ff85bf380beecc0fc5d7f9b32
  winner:
    decay: sqrt
    step: 10.0
  iterations: 8
  score: 0.15861498184720463
- instance: w8a
  solver: poly-sgd
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 8ac17914105c94229af7c2972b645e92
  winner:
    decay: sqrt
    step: 10.0
  iterations: 8
  score: 0.1624001409494182
- instance: w8a
  solver: rda
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: e9ea09bcce75a2cd6c7e7e8d43e6b35a
  winner:
    decay: sqrt
    step: 300.0
  iterations: 8
  score: 0.133218171440447
- instance: w8a-stand-in
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 59cf80172944c18575dbf118774a422c
  winner:
    l1: 0.00001
    l2: 0.00001
  iterations: 23
  score: 0.007839435902972583
- instance: w8a-stand-in
  solver: cns-a
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 8d9248b9fb7719a4e6dbf4d5255c3ea6
  winner:
    keep_momentum: true
    step: 100.0
  iterations: 8
  score: 0.21257865541155158
- instance: w8a-stand-in
  solver: cns-na
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 3f71cc62ba9a859d38408ec8aea176e3
  winner:
    step: 10000.0
  iterations: 8
  score: 0.18633864026772531
- instance: w8a-stand-in
  solver: fobos
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: a6e73a68c3b968745975f723eef05059
  winner:
    decay: sqrt
    step: 30.0
  iterations: 8
  score: 0.16582729795473972
- instance: w8a-stand-in
  solver: poly-sgd
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 4e460e183f965dd60f1f854522bdb639
  winner:
    decay: sqrt
    step: 30.0
  iterations: 8
  score: 0.1717022963199867
- instance: w8a-stand-in
  solver: rda
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: b77a5fb412f63c2e92b0073f21b21fbb
  winner:
    decay: linear
    step: 0.001
  iterations: 8
  score: 0.13509911658844873
- instance: year-stand-in
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: f88f6076e294df6f883d66882fb85c5f
  winner:
    l1: 0.001
    l2: 0.0001
  iterations: 11
  score: 2.5603671196596602
- instance: year-stand-in
  solver: cns-a
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: d48bdd8b2a42d4251649097e20c91c56
  winner:
    keep_momentum: false
    step: 3.0
  iterations: 8
  score: 2.6257420760689625
- instance: year-stand-in
  solver: cns-na
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 8333468b8652f0e9f61c87b0d1e032d9
  winner:
    step: 3000.0
  iterations: 8
  score: 2.6173587194934576
- instance: year-stand-in
  solver: fobos
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 55ae05feafbe9bfa343425db212accd3
  winner:
    decay: linear
    step: 0.001
  iterations: 8
  score: 2.6180470252504273
- instance: year-stand-in
  solver: poly-sgd
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: e78497be89f13694486ab7ec9db88dbc
  winner:
    decay: linear
    step: 0.003
  iterations: 8
  score: 2.6176197799666703
- instance: year-stand-in
  solver: rda
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: b004900ee6faaea6a5ea5cd1d051ae4f
  winner:
    decay: sqrt
    step: 3.0
  iterations: 8
  score: 2.6229441496318326
