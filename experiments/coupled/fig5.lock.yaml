# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: abalone
  solver: admm
  data: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
  key: 6b2c7e17ccaee86371331ea32889e43d
  winner:
    penalty: 0.1
  iterations: 4000
- instance: abalone
  solver: coupled-tuned
  data: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
  key: b95511662073ff63f1318ceae4b07388
  winner:
    oracle_factor: 10000.0
  iterations: 4000
- instance: abalone
  solver: subgradient
  data: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
  key: 63143ff138d23663d4b48b2a844f36d0
  winner:
    step: 10.0
  iterations: 4000
- instance: abalone-stand-in
  solver: admm
  data: b5177465db9e5383faf1f13e30a30ed0d76ffc4ac144a458931d11f7103b71ad
  key: 112cebcd6330e7ded8fa42ea95c302cf
  winner:
    penalty: 0.1
  iterations: 4000
- instance: abalone-stand-in
  solver: coupled-tuned
  data: b5177465db9e5383faf1f13e30a30ed0d76ffc4ac144a458931d11f7103b71ad
  key: dda640f2da915676258fbc5c765d1889
  winner:
    oracle_factor: 1000.0
  iterations: 4000
- instance: abalone-stand-in
  solver: subgradient
  data: b5177465db9e5383faf1f13e30a30ed0d76ffc4ac144a458931d11f7103b71ad
  key: 2bdebf6ebbab44a02c9bd25509019f7b
  winner:
    step: 1.0
  iterations: 4000
- instance: l1-l1
  solver: admm
  key: 0d8531f5588991d4e0cfe33b3fb8007b
  winner:
    penalty: 1.0
  iterations: 4000
- instance: l1-l1
  solver: subgradient
  key: 6d500f1db9b526d01970adce4abd5cff
  winner:
    step: 1.0
  iterations: 4000
- instance: mg_scale
  solver: admm
  data: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
  key: 8a9ee507e3506d6e58f3a869f60067e0
  winner:
    penalty: 10.0
  iterations: 4000
- instance: mg_scale
  solver: coupled-tuned
  data: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
  key: b3bfa3d831d1acf84b2c90aee5da139b
  winner:
    oracle_factor: 100.0
  iterations: 4000
- instance: mg_scale
  solver: subgradient
  data: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
  key: d8bb2be773386d85aa6989b210856271
  winner:
    step: 0.1
  iterations: 4000
- instance: mg_scale-stand-in
  solver: admm
  data: 69ab6e20a2619c431a5ed0b75e0d1341e50080dc15fa7e9bba78e2505a7e3f5b
  key: d9e8806105f304563f4677e99337ab24
  winner:
    penalty: 10.0
  iterations: 4000
- instance: mg_scale-stand-in
  solver: coupled-tuned
  data: 69ab6e20a2619c431a5ed0b75e0d1341e50080dc15fa7e9bba78e2505a7e3f5b
  key: cc75ef8f08154026f443edc31decb4ad
  winner:
    oracle_factor: 100.0
  iterations: 4000
- instance: mg_scale-stand-in
  solver: subgradient
  data: 69ab6e20a2619c431a5ed0b75e0d1341e50080dc15fa7e9bba78e2505a7e3f5b
  key: 7245f32d61c43a726dfdc3eddc0bc1ff
  winner:
    step: 0.1
  iterations: 4000
