# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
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
