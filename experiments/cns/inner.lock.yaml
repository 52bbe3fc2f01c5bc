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
  solver: miso
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 297ca8cd30771270d13f010f7e707098
  winner:
    step: 10000.0
  iterations: 8
  score: 4.0539521491960935
- instance: cpusmall
  solver: saga
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 6ca65db373403a28792d40ea8a0611af
  winner:
    step: 300000.0
  iterations: 8
  score: 4.090412957530669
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
  solver: miso
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: f1e7edd265bf458ee2cb236a588cf2a0
  winner:
    step: 300.0
  iterations: 8
  score: 4.3460595761051035
- instance: cpusmall-stand-in
  solver: saga
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 63deb5171e417b9b1fa642bcd60e9f78
  winner:
    step: 30000.0
  iterations: 8
  score: 4.3036349705177015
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
  solver: miso
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 010e8a1e14899a433621616e1bd32d7a
  winner:
    step: 10000.0
  iterations: 8
  score: 0.1408647997323949
- instance: w8a
  solver: saga
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 25f53b17423a233563ab09372d12a35b
  winner:
    step: 300000.0
  iterations: 8
  score: 0.12636301038593117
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
  solver: miso
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 2c03f65503fc0d344f2c8a3d91ba8044
  winner:
    step: 3000.0
  iterations: 8
  score: 0.1320730896559281
- instance: w8a-stand-in
  solver: saga
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 892cfa04b932f15beef192a9335394cd
  winner:
    step: 100000.0
  iterations: 8
  score: 0.1310561814770924
