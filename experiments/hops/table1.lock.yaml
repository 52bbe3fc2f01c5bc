# Written by `smoothbench tune`, and replayed by `smoothbench run`.
version: 1
entries:
- instance: cameraman
  solver: hops-d
  target: 0.001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: 3fa2b0c2ea8c185eb0090eb66222c699
  winner:
    factor: 5.0
    stage_length: 350.0
  iterations: 2827
- instance: cameraman
  solver: hops-d
  target: 0.0001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: c501a22b13743f90225996252a1b3b83
  winner:
    factor: 10.0
    stage_length: 1000.0
  iterations: 6097
- instance: cameraman
  solver: hops-f
  target: 0.001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: 36e10078521948ae2fd37a88beada055
  winner:
    factor: 5.0
    stage_length: 250.0
  iterations: 2025
- instance: cameraman
  solver: hops-f
  target: 0.0001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: d6a8814c0388f4ba23a434237cb0b33e
  winner:
    factor: 5.0
    stage_length: 400.0
  iterations: 4003
- instance: cameraman
  solver: pd-hops
  target: 0.001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: b8c5fcc6880f3823d215448da949ea3c
  winner:
    factor: 4.0
    smoothing_scale: 16.0
  iterations: 9880
- instance: cameraman
  solver: pd-hops
  target: 0.0001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: 6c0a120071c3634732625ccec60874ef
  winner:
    factor: 25.0
    smoothing_scale: 16.0
  iterations: 25110
- instance: cameraman
  solver: pd-tuned
  target: 0.001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: 09a36836e16348534f9d0bcc4437d4d1
  winner:
    step_ratio: 300000.0
  iterations: 889
- instance: cameraman
  solver: pd-tuned
  target: 0.0001
  data: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
  key: 54c4da628e0f8960f29364b6b994c70e
  winner:
    step_ratio: 3000000.0
  iterations: 2020
- instance: cameraman-stand-in
  solver: hops-d
  target: 0.001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: f712b9d2bf1ad8e354afdccbd5d19342
  winner:
    factor: 5.0
    stage_length: 350.0
  iterations: 2817
- instance: cameraman-stand-in
  solver: hops-d
  target: 0.0001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: 14855f902de4f1abc4fd0229d9b886f9
  winner:
    factor: 10.0
    stage_length: 1000.0
  iterations: 6076
- instance: cameraman-stand-in
  solver: hops-f
  target: 0.001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: f629090b3b2f2f3bcdecc2c67f340a21
  winner:
    factor: 5.0
    stage_length: 250.0
  iterations: 2016
- instance: cameraman-stand-in
  solver: hops-f
  target: 0.0001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: b8b0835e759b45c2e5e250e050ea1cd9
  winner:
    factor: 5.0
    stage_length: 400.0
  iterations: 3865
- instance: cameraman-stand-in
  solver: pd-hops
  target: 0.001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: 7a501fb425698aa2ee8071a2468caddd
  winner:
    factor: 4.0
    smoothing_scale: 16.0
  iterations: 9284
- instance: cameraman-stand-in
  solver: pd-hops
  target: 0.0001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: 4ebeb1cfa81732284705e7b0039417c6
  winner:
    factor: 25.0
    smoothing_scale: 16.0
  iterations: 26392
- instance: cameraman-stand-in
  solver: pd-tuned
  target: 0.001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: cb9d619d473794f5ad2084b52eceee08
  winner:
    step_ratio: 300000.0
  iterations: 723
- instance: cameraman-stand-in
  solver: pd-tuned
  target: 0.0001
  data: e8ab36a1021fb06a7ae3c264b1106aa4f040be7c6a92dc660edcb69bd6c38cc9
  key: 9017eb736fc49c495986acbfd34aa8b6
  winner:
    step_ratio: 1000000.0
  iterations: 1713
- instance: low-rank
  solver: hops-d
  target: 0.001
  key: 3a5aa360a148c94eb21aee92a7571d82
  winner:
    factor: 5.0
    stage_length: 10.0
  iterations: 71
- instance: low-rank
  solver: hops-d
  target: 0.0001
  key: 1588fbfefc92722c18e3d16775588b33
  winner:
    factor: 3.0
    stage_length: 10.0
  iterations: 104
- instance: low-rank
  solver: hops-f
  target: 0.001
  key: cdb464f044a77abf226c3155da4f3774
  winner:
    factor: 5.0
    stage_length: 10.0
  iterations: 58
- instance: low-rank
  solver: hops-f
  target: 0.0001
  key: 783b13a9a85c55f3e9136b16743788d7
  winner:
    factor: 5.0
    stage_length: 10.0
  iterations: 81
- instance: low-rank
  solver: pd-hops
  target: 0.001
  key: aa78e878b13f98b5a51106209aba27aa
  winner:
    factor: 5.0
    primal_radius_squared: 100.0
  iterations: 58
- instance: low-rank
  solver: pd-hops
  target: 0.0001
  key: fbe3ce073cd29aa5e256bdde56f8b882
  winner:
    factor: 3.0
    primal_radius_squared: 1.0
  iterations: 123
- instance: low-rank
  solver: pd-tuned
  target: 0.001
  key: d555889fb572324b44aadfd489a095e7
  winner:
    step_ratio: 3000.0
  iterations: 23
- instance: low-rank
  solver: pd-tuned
  target: 0.0001
  key: 0bbd8016427fe7df24cd0e8df9a195f7
  winner:
    step_ratio: 3000.0
  iterations: 28
- instance: w1a
  solver: hops-d
  target: 0.0001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: 25a20cb31ed458a60094972a9a3c227b
  winner:
    factor: 25.0
    stage_length: 1000.0
  iterations: 1069
- instance: w1a
  solver: hops-d
  target: 0.00001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: 65cf0c68338cfa7f9681db5263faf104
  winner:
    factor: 25.0
    stage_length: 1000.0
  iterations: 2013
- instance: w1a
  solver: hops-f
  target: 0.0001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: ae0cde74eaf28f13e0ec8f86583d52d5
  winner:
    factor: 25.0
    stage_length: 500.0
  iterations: 843
- instance: w1a
  solver: hops-f
  target: 0.00001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: 7a547378edb22c39d55b492c0c6343e6
  winner:
    factor: 25.0
    stage_length: 1000.0
  iterations: 2006
- instance: w1a
  solver: pd-hops
  target: 0.0001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: a11d5719704aef46f51983296bb9f89c
  winner:
    factor: 10.0
    primal_radius_squared: 1000.0
  iterations: 746
- instance: w1a
  solver: pd-hops
  target: 0.00001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: 715ca4b18357526850139de22413610c
  winner:
    factor: 5.0
    primal_radius_squared: 300.0
  iterations: 2689
- instance: w1a
  solver: pd-tuned
  target: 0.0001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: 51a354fef91d483cd535c72099c5802c
  winner:
    step_ratio: 30.0
  iterations: 7056
- instance: w1a
  solver: pd-tuned
  target: 0.00001
  data: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
  key: 7c472e3cc4e1080cd17fcfa1ecc55e60
  winner:
    step_ratio: 30.0
  iterations: 20452
- instance: w1a-stand-in
  solver: hops-d
  target: 0.0001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: a610861bc139225c19fca2cc7d6ba462
  winner:
    factor: 10.0
    stage_length: 250.0
  iterations: 527
- instance: w1a-stand-in
  solver: hops-d
  target: 0.00001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: 24eeeaedf15bf424dec39d4bea5cee3d
  winner:
    factor: 10.0
    stage_length: 500.0
  iterations: 1508
- instance: w1a-stand-in
  solver: hops-f
  target: 0.0001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: e22d04394d4b0af45927c216b8c53052
  winner:
    factor: 10.0
    stage_length: 250.0
  iterations: 512
- instance: w1a-stand-in
  solver: hops-f
  target: 0.00001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: 4af080fd4c81eca889b01cbd29bb742b
  winner:
    factor: 10.0
    stage_length: 400.0
  iterations: 1212
- instance: w1a-stand-in
  solver: pd-hops
  target: 0.0001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: 179b9db2df9e2f609c7d9e00c0df7abe
  winner:
    factor: 10.0
    primal_radius_squared: 300.0
  iterations: 583
- instance: w1a-stand-in
  solver: pd-hops
  target: 0.00001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: 82f473b8c0a3feacf396c31eab60120b
  winner:
    factor: 10.0
    primal_radius_squared: 1000.0
  iterations: 1804
- instance: w1a-stand-in
  solver: pd-tuned
  target: 0.0001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: d0ee9affdc14d7c03ca783d59ed7b61b
  winner:
    step_ratio: 30.0
  iterations: 5622
- instance: w1a-stand-in
  solver: pd-tuned
  target: 0.00001
  data: 150ad7a834b51a681b9dba50ff63f5c163c4bfad3138e66ea3d535d1e30033c0
  key: 7304bde0a9d8c4d884356c58cfec67cb
  winner:
    step_ratio: 100.0
  iterations: 13958
