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
  key: df58e64e2a5ba0a0f86aa986027ecb57
  winner:
    step: 100000.0
  iterations: 8
  score: 4.00382720328256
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
  key: 9d2aea935ce0f3cd83baf25e165686a1
  winner:
    step: 10000.0
  iterations: 8
  score: 4.315053277264981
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
  key: dc3f09379c2eb5927838c1fdbd82af3c
  winner:
    step: 300.0
  iterations: 8
  score: 0.4810914364318768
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
  key: 38ff976aec9dc7cf9fe93b1da7cec19c
  winner:
    step: 10.0
  iterations: 8
  score: 0.2325532296794435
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
  key: d3361c40461083969f0a423f6ea55139
  winner:
    step: 100.0
  iterations: 8
  score: 0.2347262828999954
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
  key: c120d31f059814d4ed471555dd69a490
  winner:
    step: 3.0
  iterations: 8
  score: 2.6257420760689625
