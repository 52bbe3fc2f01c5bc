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
  solver: fixed-a-1e-2
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: e0258a2a1395cbd5db5120784595b699
  winner:
    keep_momentum: true
    step: 100000.0
  iterations: 8
  score: 4.091606781848949
- instance: cpusmall
  solver: fixed-a-1e-3
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: 4352d653d4c48ad1ca604bc2e916cd60
  winner:
    keep_momentum: false
    step: 1000000.0
  iterations: 8
  score: 4.17275549400155
- instance: cpusmall
  solver: fixed-na-1e-2
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: fb9c373abcd34d70466a54fd3887a72a
  winner:
    step: 100000.0
  iterations: 8
  score: 4.946163679886398
- instance: cpusmall
  solver: fixed-na-1e-3
  data: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
  key: f7743ecb4685b618bec82230c62d280b
  winner:
    step: 1000000.0
  iterations: 8
  score: 4.887285084134425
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
  solver: fixed-a-1e-2
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 20bcc2b9e20c12114afcbd81da9a9405
  winner:
    keep_momentum: false
    step: 3000.0
  iterations: 8
  score: 4.311123529295125
- instance: cpusmall-stand-in
  solver: fixed-a-1e-3
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: be0cb2b19ec558e24b42228fc871540b
  winner:
    keep_momentum: false
    step: 30000.0
  iterations: 8
  score: 4.313381272136031
- instance: cpusmall-stand-in
  solver: fixed-na-1e-2
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: 3de108ed1d6201eb0f82ac6397b8a428
  winner:
    step: 10000.0
  iterations: 8
  score: 4.324998050228887
- instance: cpusmall-stand-in
  solver: fixed-na-1e-3
  data: 2d72a09a327f475cd6716902cf66c3871e0d1be21649a45883e7f2bf69a7e236
  key: b41afe5ff35bb685d9a0b5d9762e6b8e
  winner:
    step: 100000.0
  iterations: 8
  score: 4.320875055180961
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
  solver: fixed-a-1e-2
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 4127ecf23792d373a2be91b64adbc073
  winner:
    keep_momentum: false
    step: 100.0
  iterations: 8
  score: 0.4939358691731289
- instance: rcv1-stand-in
  solver: fixed-a-1e-3
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 5583ee0ebf4f0af61b8138aaed72353d
  winner:
    keep_momentum: false
    step: 1000.0
  iterations: 8
  score: 0.49786660954308415
- instance: rcv1-stand-in
  solver: fixed-na-1e-2
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: b64ce91a6a279efc9fd3ed8a975fdd35
  winner:
    step: 3000.0
  iterations: 8
  score: 0.4872897547701407
- instance: rcv1-stand-in
  solver: fixed-na-1e-3
  data: f20b4c7240fd203e88d137cdbd6e7cd0
  key: 5cffa3bdbd78150e9e8c58b7be2d809c
  winner:
    step: 30000.0
  iterations: 8
  score: 0.4857381777682639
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
  solver: fixed-a-1e-2
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 26bb4a9ebecc085495ccf3c85022c758
  winner:
    keep_momentum: false
    step: 10.0
  iterations: 8
  score: 0.21553269726389312
- instance: w8a
  solver: fixed-a-1e-3
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 98d93082f09893179a097a5c954975e3
  winner:
    keep_momentum: false
    step: 3000.0
  iterations: 8
  score: 0.19299408624186193
- instance: w8a
  solver: fixed-na-1e-2
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: 78317cb9cf923b5382e2e8087a55ae49
  winner:
    step: 30000.0
  iterations: 8
  score: 0.15285007851818902
- instance: w8a
  solver: fixed-na-1e-3
  data: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
  key: c01928ab723fef193642dee5bf10366e
  winner:
    step: 300000.0
  iterations: 8
  score: 0.15032110450151256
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
  solver: fixed-a-1e-2
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: cee9470bc25229df42e319d0a3e96980
  winner:
    keep_momentum: false
    step: 100.0
  iterations: 8
  score: 0.20240461160479345
- instance: w8a-stand-in
  solver: fixed-a-1e-3
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 97be7fc9d0d8c12f46bae34a56cff65c
  winner:
    keep_momentum: false
    step: 3000.0
  iterations: 8
  score: 0.17181604280970278
- instance: w8a-stand-in
  solver: fixed-na-1e-2
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: abe222be978dde2cf2751c2d97a695a3
  winner:
    step: 10000.0
  iterations: 8
  score: 0.1613512709606818
- instance: w8a-stand-in
  solver: fixed-na-1e-3
  data: cb179aaecd0bcef21feca8fe8aa726dedb776043edd5193dad78fa42cf8aa232
  key: 66300ce42c50b0b37e6b9cd849511d8f
  winner:
    step: 100000.0
  iterations: 8
  score: 0.15834147689391614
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
  solver: fixed-a-1e-2
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 7ee4caf19598544d8c5c2cf5e2dcfaf0
  winner:
    keep_momentum: false
    step: 3.0
  iterations: 8
  score: 2.630032793142665
- instance: year-stand-in
  solver: fixed-a-1e-3
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 2f716c7c6b0d26a185016918bee3c18b
  winner:
    keep_momentum: false
    step: 30.0
  iterations: 8
  score: 2.626004130176062
- instance: year-stand-in
  solver: fixed-na-1e-2
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 18254fd07e45a43b80dd3e3cb6d127fb
  winner:
    step: 1000.0
  iterations: 8
  score: 2.617404525513462
- instance: year-stand-in
  solver: fixed-na-1e-3
  data: 1a16f75c4740f56851fcc2c8cad70212
  key: 21c82ce5e0ca67c4d9229962926ebd67
  winner:
    step: 10000.0
  iterations: 8
  score: 2.6175616286175742
