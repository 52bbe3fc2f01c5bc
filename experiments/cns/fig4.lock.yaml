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
  solver: fixed-a-1e-2
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: e889624404b3cdd9fa42cea30d4d807e
  winner:
    keep_momentum: false
    step: 100000.0
  iterations: 8
  score: 4.031684111131197
- instance: cpusmall-l1
  solver: fixed-a-1e-3
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 94cad695d530bd00e0fda8d3dc5acec6
  winner:
    keep_momentum: false
    step: 1000000.0
  iterations: 8
  score: 4.038930443997419
- instance: cpusmall-l1
  solver: fixed-na-1e-2
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: d5503c6ca414f5e09fe9b798b1b215aa
  winner:
    step: 300000.0
  iterations: 8
  score: 4.093040192158109
- instance: cpusmall-l1
  solver: fixed-na-1e-3
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: c0b03f9e0fc56cb35a12284316530d46
  winner:
    step: 3000000.0
  iterations: 8
  score: 4.124939505899875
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
  solver: fixed-a-1e-2
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: dee631d2661daf7aa373802667187f2c
  winner:
    keep_momentum: false
    step: 3000.0
  iterations: 8
  score: 4.295358422406659
- instance: cpusmall-l1-stand-in
  solver: fixed-a-1e-3
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 4fe1d091369b64f42c1d5a8ccfa31ce4
  winner:
    keep_momentum: false
    step: 30000.0
  iterations: 8
  score: 4.289293191477865
- instance: cpusmall-l1-stand-in
  solver: fixed-na-1e-2
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 08e0ac205e6c98ff8baf9739f52a3f50
  winner:
    step: 10000.0
  iterations: 8
  score: 4.3053349481141625
- instance: cpusmall-l1-stand-in
  solver: fixed-na-1e-3
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 1f5c218b6de193d5b410fa479e6e7f51
  winner:
    step: 100000.0
  iterations: 8
  score: 4.31008241411155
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
  solver: fixed-a-1e-2
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: bd83ee42e4474fe1ee2e27a8c31bdd6b
  winner:
    keep_momentum: false
    step: 100.0
  iterations: 8
  score: 0.4783764606779824
- instance: rcv1-l1-stand-in
  solver: fixed-a-1e-3
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: bc2755dcda3773026e067fb6665086d2
  winner:
    keep_momentum: false
    step: 1000.0
  iterations: 8
  score: 0.4792803968151666
- instance: rcv1-l1-stand-in
  solver: fixed-na-1e-2
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: c9b82f83f12df73cd40038a9403afea0
  winner:
    step: 3000.0
  iterations: 8
  score: 0.4697473136312082
- instance: rcv1-l1-stand-in
  solver: fixed-na-1e-3
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 4d0017804955b87a7d109326d382c50c
  winner:
    step: 30000.0
  iterations: 8
  score: 0.46926243924276045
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
  solver: fixed-a-1e-2
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 85471eb899b5f45253941af5b5e8c75b
  winner:
    keep_momentum: false
    step: 300.0
  iterations: 8
  score: 0.16880780593362887
- instance: w8a-l1
  solver: fixed-a-1e-3
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 874a80e1428c2e2f3bd41902364b4e3c
  winner:
    keep_momentum: false
    step: 3000.0
  iterations: 8
  score: 0.18456251134708965
- instance: w8a-l1
  solver: fixed-na-1e-2
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 211d2a9655ab75c37d3176c96ca1a131
  winner:
    step: 30000.0
  iterations: 8
  score: 0.1522504088858026
- instance: w8a-l1
  solver: fixed-na-1e-3
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 0c544c59b85e583d16ddc20dbd659c43
  winner:
    step: 1000000.0
  iterations: 8
  score: 0.14356320309189893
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
  solver: fixed-a-1e-2
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 281736626dbe8cfa89beeb2e64a669b3
  winner:
    keep_momentum: false
    step: 100.0
  iterations: 8
  score: 0.19026134525762392
- instance: w8a-l1-stand-in
  solver: fixed-a-1e-3
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 830121f9e0bdcb927c8241397db62aa5
  winner:
    keep_momentum: false
    step: 1000.0
  iterations: 8
  score: 0.1739740543232939
- instance: w8a-l1-stand-in
  solver: fixed-na-1e-2
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 880f00101c7ac2b6b5e62a1b58e07d99
  winner:
    step: 10000.0
  iterations: 8
  score: 0.1570309721525543
- instance: w8a-l1-stand-in
  solver: fixed-na-1e-3
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: d01c674b0d8bda5983728b3b0d0885ba
  winner:
    step: 300000.0
  iterations: 8
  score: 0.14852196691342856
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
  solver: fixed-a-1e-2
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 83c7003ee7799b57f9d58df5cf60a5f7
  winner:
    keep_momentum: false
    step: 1.0
  iterations: 8
  score: 2.6217188965671827
- instance: year-l1-stand-in
  solver: fixed-a-1e-3
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 3ceff45792ab70ca6aa179bc826f78dc
  winner:
    keep_momentum: false
    step: 10.0
  iterations: 8
  score: 2.639137370229868
- instance: year-l1-stand-in
  solver: fixed-na-1e-2
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: c140cd925b1ee51552373a8c2dfa94fe
  winner:
    step: 1000.0
  iterations: 8
  score: 2.6129345436749567
- instance: year-l1-stand-in
  solver: fixed-na-1e-3
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: e97e2754c8a4e9ca66526e7525603b0d
  winner:
    step: 10000.0
  iterations: 8
  score: 2.612918118426545
