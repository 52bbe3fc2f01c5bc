# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: cpusmall
  solver: coupled-tuned
  data: 3bebe0840fe4663f05a5e2aea6acf63718fd37114a19f7954bc41d8cdeb8d824
  key: c3ea0d61139c6e3623f38d825db74bb9
  winner:
    oracle_factor: 100000.0
  iterations: 3600
- instance: cpusmall
  solver: subgradient
  data: 3bebe0840fe4663f05a5e2aea6acf63718fd37114a19f7954bc41d8cdeb8d824
  key: 4bffb1b696d96dfb44ab50ecc85ff7a3
  winner:
    step: 0.1
  iterations: 3600
- instance: cpusmall-stand-in
  solver: coupled-tuned
  data: ecbd46e677ca1f11418a9fa1e00aab678ed2238ec69c0fbb8ed1a60c75753f3e
  key: 371cf2d32501aca843bfc26e9cd6952f
  winner:
    oracle_factor: 100000.0
  iterations: 3600
- instance: cpusmall-stand-in
  solver: subgradient
  data: ecbd46e677ca1f11418a9fa1e00aab678ed2238ec69c0fbb8ed1a60c75753f3e
  key: 851d0421bcf899dda9e6848fb99e059c
  winner:
    step: 0.1
  iterations: 3600
- instance: n100-m1000
  solver: subgradient
  key: f6e10f54b7feb03bac6f3a26008df768
  winner:
    step: 1.0
  iterations: 3600
- instance: n1000-m100
  solver: subgradient
  key: 15171ae5be6895a7b9c8a44cc44b6106
  winner:
    step: 10.0
  iterations: 3600
- instance: n2000-m500
  solver: subgradient
  key: 76751baae28234a14eeb173c53902fc8
  winner:
    step: 10.0
  iterations: 3600
- instance: n500-m2000
  solver: subgradient
  key: 7b5aea08dcf28d31784c949963995501
  winner:
    step: 1.0
  iterations: 3600
- instance: triazines
  solver: coupled-tuned
  data: dc78179b9a91541e2882695e52671a9720cc9a220f5febf6e470d535fbf1b804
  key: ae9fe2eff7f3fdc4d148e4424254f3b9
  winner:
    oracle_factor: 10000.0
  iterations: 3600
- instance: triazines
  solver: subgradient
  data: dc78179b9a91541e2882695e52671a9720cc9a220f5febf6e470d535fbf1b804
  key: d63b4d1f5d18ae18184c08fcbe238710
  winner:
    step: 10.0
  iterations: 3600
- instance: triazines-stand-in
  solver: coupled-tuned
  data: f62f585c49213349fac1aae7ea34a7459f58fc3c1389c61b25d5ae343d247bc0
  key: cc046e3e7244edf167ccace7d369eb17
  winner:
    oracle_factor: 10000.0
  iterations: 3600
- instance: triazines-stand-in
  solver: subgradient
  data: f62f585c49213349fac1aae7ea34a7459f58fc3c1389c61b25d5ae343d247bc0
  key: f6f7f7e2f4341913fe0d80a70eb74165
  winner:
    step: 0.1
  iterations: 3600
