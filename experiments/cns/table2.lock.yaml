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
- instance: cpusmall-l1
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 729fd51cd29ddf7108202b4fa04890fa
  winner:
    l1: 0.001
  iterations: 16
  score: 4.186168799102653
- instance: cpusmall-l1
  solver: cns-a
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 17f648e02c925fdb43b631dc86a23476
  winner:
    keep_momentum: false
    step: 100000.0
  iterations: 8
  score: 3.9795297776888887
- instance: cpusmall-l1
  solver: cns-na
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: c5f8e09d38a23cef27c38a5daebdb0f1
  winner:
    step: 300000.0
  iterations: 8
  score: 4.222487541692934
- instance: cpusmall-l1
  solver: fobos
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 4e2974dea31df8ea6ac88be07932357d
  winner:
    step: 10.0
  iterations: 8
  score: 3.9728976583897024
- instance: cpusmall-l1
  solver: poly-sgd
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 8111ef768fd37ecb89204225589cdfc7
  winner:
    step: 30.0
  iterations: 8
  score: 4.035309860084944
- instance: cpusmall-l1
  solver: rda
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 4092a607b3de4697018341f02180650b
  winner:
    step: 10.0
  iterations: 8
  score: 4.3474092769369985
- instance: cpusmall-l1-stand-in
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: bffd199ef010a1738ca3c7efd56804a0
  winner:
    l1: 0.001
  iterations: 7
  score: 4.280840096196135
- instance: cpusmall-l1-stand-in
  solver: cns-a
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 3fb6c6c69c022887587ab89160761dc5
  winner:
    keep_momentum: false
    step: 10000.0
  iterations: 8
  score: 4.304600297451444
- instance: cpusmall-l1-stand-in
  solver: cns-na
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 83a09f0d0549f39ec4f1b904e84c85af
  winner:
    step: 30000.0
  iterations: 8
  score: 4.306850037498179
- instance: cpusmall-l1-stand-in
  solver: fobos
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 636be9bcbf64a6136031dda1c44c0f77
  winner:
    step: 10.0
  iterations: 8
  score: 4.296287545850601
- instance: cpusmall-l1-stand-in
  solver: poly-sgd
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 228296cdfae6f6287a791f5b6ed35bd6
  winner:
    step: 10.0
  iterations: 8
  score: 4.288861040878216
- instance: cpusmall-l1-stand-in
  solver: rda
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 53587ab0a91c69e19690e42cd7b01ee8
  winner:
    step: 10.0
  iterations: 8
  score: 4.324664296104463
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
- instance: rcv1-l1-stand-in
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: f6adc1876c37531b5367f8f341b8df0b
  winner:
    l1: 0.0001
  iterations: 500
  score: 0.16100266791097592
- instance: rcv1-l1-stand-in
  solver: cns-a
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: e8974876b12cc02cca6ef59c25bcc0e9
  winner:
    keep_momentum: false
    step: 300.0
  iterations: 8
  score: 0.47351663595091803
- instance: rcv1-l1-stand-in
  solver: cns-na
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: ed3c18741307a868d0c5ec514bdf6220
  winner:
    step: 10000.0
  iterations: 8
  score: 0.45794175342787985
- instance: rcv1-l1-stand-in
  solver: fobos
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: afb494baf10634fc37dc421b5613471a
  winner:
    step: 300.0
  iterations: 8
  score: 0.482658038642174
- instance: rcv1-l1-stand-in
  solver: poly-sgd
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 1bc0e229e87109fcf5e389e66008da76
  winner:
    step: 300.0
  iterations: 8
  score: 0.48787841021850104
- instance: rcv1-l1-stand-in
  solver: rda
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: d1be8897444ee4a0aaf900b297e2e33f
  winner:
    step: 3000.0
  iterations: 8
  score: 0.4329534480442901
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
- instance: w8a-l1
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: ebf625a0014252e026b0fea827b1fccd
  winner:
    l1: 1e-6
  iterations: 26
  score: 0.015226547361761694
- instance: w8a-l1
  solver: cns-a
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: a9910adfb38ab9fc58eaad6fbedd73d6
  winner:
    keep_momentum: true
    step: 300.0
  iterations: 8
  score: 0.18445549594383287
- instance: w8a-l1
  solver: cns-na
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 4155d1d32b4013558a9dcf625b6a1d45
  winner:
    step: 10000.0
  iterations: 8
  score: 0.17104406158484106
- instance: w8a-l1
  solver: fobos
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 24ea65deee46737098e022b328966b55
  winner:
    step: 10.0
  iterations: 8
  score: 0.15686172258449096
- instance: w8a-l1
  solver: poly-sgd
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: bd30949655d71e45fc7fb69d314dfaea
  winner:
    step: 10.0
  iterations: 8
  score: 0.16837432760111834
- instance: w8a-l1
  solver: rda
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: cd28cd932a8268da5685fb0b42baa24a
  winner:
    step: 300.0
  iterations: 8
  score: 0.13150061554142822
- instance: w8a-l1-stand-in
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: fb05cb422582029297985f1d1d1ebac0
  winner:
    l1: 0.00001
  iterations: 30
  score: 0.00861836825792488
- instance: w8a-l1-stand-in
  solver: cns-a
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 87cb827ddd4cc4d3560b9f05ca0bb37a
  winner:
    keep_momentum: true
    step: 100.0
  iterations: 8
  score: 0.19998221890393128
- instance: w8a-l1-stand-in
  solver: cns-na
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: db6583f131b7b3ab985944812b587f97
  winner:
    step: 10000.0
  iterations: 8
  score: 0.16746100527738553
- instance: w8a-l1-stand-in
  solver: fobos
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: dde973a11ecd56bd31f387278de2138d
  winner:
    step: 30.0
  iterations: 8
  score: 0.16027549986716824
- instance: w8a-l1-stand-in
  solver: poly-sgd
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: d71204d298acae6ec4a30675fa5ea2ea
  winner:
    step: 30.0
  iterations: 8
  score: 0.17558656809699646
- instance: w8a-l1-stand-in
  solver: rda
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 0ee8e592248280041b80f2ba966dde82
  winner:
    step: 300.0
  iterations: 8
  score: 0.13557909416633102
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
- instance: year-l1-stand-in
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: f75fa58476ffa81f2338530cc383e188
  winner:
    l1: 0.001
  iterations: 8
  score: 2.560473471697207
- instance: year-l1-stand-in
  solver: cns-a
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: ac5379a048f5a0ba64f9fbe6068e8fc8
  winner:
    keep_momentum: false
    step: 30.0
  iterations: 8
  score: 2.6447483441247575
- instance: year-l1-stand-in
  solver: cns-na
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: c9fb942c981af4ae8bf4f60cc9a8e881
  winner:
    step: 3000.0
  iterations: 8
  score: 2.6130194506141673
- instance: year-l1-stand-in
  solver: fobos
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 3ec00d6b0c41e3f3f63e5bbcb291cda3
  winner:
    step: 1.0
  iterations: 8
  score: 2.614783046410009
- instance: year-l1-stand-in
  solver: poly-sgd
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 829efde819b22896f2dd8510cd97126e
  winner:
    step: 1.0
  iterations: 8
  score: 2.6132926481415346
- instance: year-l1-stand-in
  solver: rda
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 9b147e1b9f04bdc9c2eacffcdc7d497a
  winner:
    step: 3.0
  iterations: 8
  score: 2.6191336804759344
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
