# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: cpusmall
  solver: coupled-tuned
  data: 3bebe0840fe4663f05a5e2aea6acf63718fd37114a19f7954bc41d8cdeb8d824
  key: d0323b9bf57940587675dcad2dcc139e
  winner:
    oracle_factor: 100000.0
  iterations: 3600
- instance: cpusmall
  solver: subgradient
  data: 3bebe0840fe4663f05a5e2aea6acf63718fd37114a19f7954bc41d8cdeb8d824
  key: fe20f9984aebc05775a665ae0a89b94d
  winner:
    step: 1.0
  iterations: 3600
- instance: cpusmall-stand-in
  solver: coupled-tuned
  data: ecbd46e677ca1f11418a9fa1e00aab678ed2238ec69c0fbb8ed1a60c75753f3e
  key: 8c0e4b74fe6bdde8d97e5e85b237bb7e
  winner:
    oracle_factor: 100000.0
  iterations: 3600
- instance: cpusmall-stand-in
  solver: subgradient
  data: ecbd46e677ca1f11418a9fa1e00aab678ed2238ec69c0fbb8ed1a60c75753f3e
  key: aaf623334241b0d527d4ba97d8c5600b
  winner:
    step: 0.1
  iterations: 3600
- instance: n100-m1000
  solver: subgradient
  key: 4675767808792808978d55a0487a4c2b
  winner:
    step: 1.0
  iterations: 3600
- instance: n1000-m100
  solver: subgradient
  key: f63d20aa06e8654adab51bae660bbaef
  winner:
    step: 10.0
  iterations: 3600
- instance: n2000-m500
  solver: subgradient
  key: b0daaaf8de20fa8ac15c91d75d52fee2
  winner:
    step: 10.0
  iterations: 3600
- instance: n500-m2000
  solver: subgradient
  key: dbdd424f10efa633865505a9a8d49f96
  winner:
    step: 1.0
  iterations: 3600
- instance: triazines
  solver: coupled-tuned
  data: dc78179b9a91541e2882695e52671a9720cc9a220f5febf6e470d535fbf1b804
  key: 6e0c93759658717a62ca976c7d6fff23
  winner:
    oracle_factor: 100.0
  iterations: 3600
- instance: triazines
  solver: subgradient
  data: dc78179b9a91541e2882695e52671a9720cc9a220f5febf6e470d535fbf1b804
  key: cfa6bb1d4edd55aa7a546bb682843018
  winner:
    step: 1.0
  iterations: 3600
- instance: triazines-stand-in
  solver: coupled-tuned
  data: f62f585c49213349fac1aae7ea34a7459f58fc3c1389c61b25d5ae343d247bc0
  key: 124e4c124f3c4c241187a045a2948e4c
  winner:
    oracle_factor: 100.0
  iterations: 3600
- instance: triazines-stand-in
  solver: subgradient
  data: f62f585c49213349fac1aae7ea34a7459f58fc3c1389c61b25d5ae343d247bc0
  key: 4d7f170d91a61fcc512eb93ec9ff2d7c
  winner:
    step: 1.0
  iterations: 3600
