# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: absolute-l1
  solver: hops-d
  target: 0.01
  key: 80ad3ea18361ba6c3f4a70e1a0e06c50
  winner:
    stage_length: 5.0
  iterations: 3
- instance: absolute-l1
  solver: hops-d
  target: 0.001
  key: 1e375c28cf41ae6503779f78b9b35b18
  winner:
    stage_length: 10.0
  iterations: 43
- instance: absolute-l1
  solver: hops-d
  target: 0.0001
  key: a3f6ce3d672f08fb8e498b755d231055
  winner:
    stage_length: 10.0
  iterations: 76
- instance: absolute-l1
  solver: hops-d
  target: 0.00001
  key: 66bb8b480334481b2eefdf3371ba3432
  winner:
    stage_length: 10.0
  iterations: 107
- instance: absolute-l1
  solver: hops-d
  target: 1e-6
  key: 072f9ffe3f06abd1b9b813c54b734d02
  winner:
    stage_length: 10.0
  iterations: 142
- instance: absolute-l1
  solver: hops-d
  target: 1e-7
  key: 2bf0b778a9e6737a13ca634683724fc6
  winner:
    stage_length: 10.0
  iterations: 174
- instance: absolute-l1
  solver: hops-d
  target: 1e-8
  key: 7ed918ab1e5ef213c450dada2e2338df
  winner:
    stage_length: 10.0
  iterations: 206
- instance: absolute-l1
  solver: hops-f
  target: 0.01
  key: 15c88004c7dba9d9d7d178f58a04d9bb
  winner:
    stage_length: 5.0
  iterations: 2
- instance: absolute-l1
  solver: hops-f
  target: 0.001
  key: 272f0c2ef11c0a26dccaabcd38210f23
  winner:
    stage_length: 10.0
  iterations: 42
- instance: absolute-l1
  solver: hops-f
  target: 0.0001
  key: 155143266398b96a4b279a1f94f1bffd
  winner:
    stage_length: 10.0
  iterations: 73
- instance: absolute-l1
  solver: hops-f
  target: 0.00001
  key: f73a73433591a8bde50df60c7fb9f71f
  winner:
    stage_length: 10.0
  iterations: 104
- instance: absolute-l1
  solver: hops-f
  target: 1e-6
  key: 4569f56721f644058556398d95343604
  winner:
    stage_length: 10.0
  iterations: 141
- instance: absolute-l1
  solver: hops-f
  target: 1e-7
  key: 4d39a5dfeb3f61d9bc1cc7ce80c375b6
  winner:
    stage_length: 10.0
  iterations: 173
- instance: absolute-l1
  solver: hops-f
  target: 1e-8
  key: 86c36c5b03e17f05343646fb7d9a7d16
  winner:
    stage_length: 10.0
  iterations: 204
- instance: absolute-squared
  solver: hops-d
  target: 0.01
  key: c035a5037896af7018529d7ee062c617
  winner:
    stage_length: 5.0
  iterations: 11
- instance: absolute-squared
  solver: hops-d
  target: 0.001
  key: 557d982b2fffaf5c2ed85cade7833d57
  winner:
    stage_length: 10.0
  iterations: 61
- instance: absolute-squared
  solver: hops-d
  target: 0.0001
  key: 58bc3d2b8ed58cf7511e56d5bc44cd7c
  winner:
    stage_length: 20.0
  iterations: 186
- instance: absolute-squared
  solver: hops-d
  target: 0.00001
  key: 177d99e0dd80af438787bbbb96525be5
  winner:
    stage_length: 50.0
  iterations: 601
- instance: absolute-squared
  solver: hops-d
  target: 1e-6
  key: 274340b7481510949df2848ab1514cb6
  winner:
    stage_length: 100.0
  iterations: 1502
- instance: absolute-squared
  solver: hops-d
  target: 1e-7
  key: 48d0374b9e4d63e3b711d03780810c62
  winner:
    stage_length: 100.0
  iterations: 1810
- instance: absolute-squared
  solver: hops-d
  target: 1e-8
  key: af9f61a0cf2820a8388cd1a975069590
  winner:
    stage_length: 100.0
  iterations: 2212
- instance: absolute-squared
  solver: hops-f
  target: 0.01
  key: 3a9164d2dbb5819f7d5758046f4242d1
  winner:
    stage_length: 5.0
  iterations: 11
- instance: absolute-squared
  solver: hops-f
  target: 0.001
  key: 7e8ad815098db26a1c1b777f2145b673
  winner:
    stage_length: 5.0
  iterations: 36
- instance: absolute-squared
  solver: hops-f
  target: 0.0001
  key: a3cc05605a50a619b92508e31ce33a91
  winner:
    stage_length: 20.0
  iterations: 181
- instance: absolute-squared
  solver: hops-f
  target: 0.00001
  key: a6c9a9ff5182c895f71b2a96d2b0e665
  winner:
    stage_length: 50.0
  iterations: 601
- instance: absolute-squared
  solver: hops-f
  target: 1e-6
  key: 2dd981c473832e8993dc7ffea3c46431
  winner:
    stage_length: 50.0
  iterations: 758
- instance: absolute-squared
  solver: hops-f
  target: 1e-7
  key: a7da6ae4a21f2abe07447808cb57708d
  winner:
    stage_length: 100.0
  iterations: 1808
- instance: absolute-squared
  solver: hops-f
  target: 1e-8
  key: 2bce8a2265b2fc647a32440e049ccef9
  winner:
    stage_length: 100.0
  iterations: 2201
- instance: hinge-l1
  solver: hops-d
  target: 0.01
  key: e7c96f1d1060aaac79000f93033d0af6
  winner:
    stage_length: 5.0
  iterations: 13
- instance: hinge-l1
  solver: hops-d
  target: 0.001
  key: 5f1e3c2cccf48f5723d9869288169b6b
  winner:
    stage_length: 20.0
  iterations: 148
- instance: hinge-l1
  solver: hops-d
  target: 0.0001
  key: 869ab8664776691cc4193ab09bcf6cf0
  winner:
    stage_length: 200.0
  iterations: 1601
- instance: hinge-l1
  solver: hops-d
  target: 0.00001
  key: 16a9ca4f89d56d277692ad702857c243
  winner:
    stage_length: 200.0
  iterations: 2201
- instance: hinge-l1
  solver: hops-d
  target: 1e-6
  key: 6ba6a5ac99636ed8772902a5143bff8a
  winner:
    stage_length: 200.0
  iterations: 2803
- instance: hinge-l1
  solver: hops-d
  target: 1e-7
  key: 975125af89cbe831348860df6de3cadd
  winner:
    stage_length: 200.0
  iterations: 3601
- instance: hinge-l1
  solver: hops-d
  target: 1e-8
  key: 20c3321f81147a06bb745f29a4756a55
  winner:
    stage_length: 200.0
  iterations: 4201
- instance: hinge-l1
  solver: hops-f
  target: 0.01
  key: 9515c71f35b0276ea286162c0202e2e6
  winner:
    stage_length: 10.0
  iterations: 11
- instance: hinge-l1
  solver: hops-f
  target: 0.001
  key: f9ce9baa1efd5203711b0aa9c127bae3
  winner:
    stage_length: 20.0
  iterations: 122
- instance: hinge-l1
  solver: hops-f
  target: 0.0001
  key: f08a665dbfc4a632291bfc4d3bad4219
  winner:
    stage_length: 200.0
  iterations: 1601
- instance: hinge-l1
  solver: hops-f
  target: 0.00001
  key: eac3d8f823536703f56416967516ea9f
  winner:
    stage_length: 200.0
  iterations: 2201
- instance: hinge-l1
  solver: hops-f
  target: 1e-6
  key: afcc776b658f86be15a2799078d36aef
  winner:
    stage_length: 200.0
  iterations: 2803
- instance: hinge-l1
  solver: hops-f
  target: 1e-7
  key: 0c058d8776798a6f4b545dbaab74ffb4
  winner:
    stage_length: 200.0
  iterations: 3601
- instance: hinge-l1
  solver: hops-f
  target: 1e-8
  key: 3392c904af5ac535bd566636aa7c6cec
  winner:
    stage_length: 200.0
  iterations: 4201
- instance: hinge-squared
  solver: hops-d
  target: 0.01
  key: 3f07e8653b4d6eb29a4daca4f9eba02a
  winner:
    stage_length: 5.0
  iterations: 11
- instance: hinge-squared
  solver: hops-d
  target: 0.001
  key: 5194b63d274889d3fd941a3441a5d19c
  winner:
    stage_length: 5.0
  iterations: 26
- instance: hinge-squared
  solver: hops-d
  target: 0.0001
  key: e6e5c01b28be559d4ae03f42cf62993c
  winner:
    stage_length: 10.0
  iterations: 81
- instance: hinge-squared
  solver: hops-d
  target: 0.00001
  key: 8f879fcc6275e3804eebb0108d0632c7
  winner:
    stage_length: 20.0
  iterations: 222
- instance: hinge-squared
  solver: hops-d
  target: 1e-6
  key: 4ce27c37dcc2869ddaa0dab4e9e16273
  winner:
    stage_length: 20.0
  iterations: 301
- instance: hinge-squared
  solver: hops-d
  target: 1e-7
  key: e185b8fb4a53d4e0c46ed1be2bd6730d
  winner:
    stage_length: 20.0
  iterations: 421
- instance: hinge-squared
  solver: hops-d
  target: 1e-8
  key: 9899e1a607a7d9ca649545de62ffbc85
  winner:
    stage_length: 50.0
  iterations: 1054
- instance: hinge-squared
  solver: hops-f
  target: 0.01
  key: 4bd57b581add9e4b2bd504ecb524796a
  winner:
    stage_length: 5.0
  iterations: 11
- instance: hinge-squared
  solver: hops-f
  target: 0.001
  key: a44d4d628458dd5d69826f132c4e8416
  winner:
    stage_length: 5.0
  iterations: 26
- instance: hinge-squared
  solver: hops-f
  target: 0.0001
  key: 2ac8c0004cfc274c0ae7ef11066954f2
  winner:
    stage_length: 10.0
  iterations: 81
- instance: hinge-squared
  solver: hops-f
  target: 0.00001
  key: f3a36db61bcece2a44cca060e5bdd1c6
  winner:
    stage_length: 20.0
  iterations: 223
- instance: hinge-squared
  solver: hops-f
  target: 1e-6
  key: d9b7de5bd00bac02fb94eb6c52dbc67a
  winner:
    stage_length: 20.0
  iterations: 286
- instance: hinge-squared
  solver: hops-f
  target: 1e-7
  key: b3478fef1879f7cbcd37f5eb3c67be3e
  winner:
    stage_length: 20.0
  iterations: 361
- instance: hinge-squared
  solver: hops-f
  target: 1e-8
  key: aa3bbcdf73e4dcdccbe51b82a8ef8135
  winner:
    stage_length: 20.0
  iterations: 424
