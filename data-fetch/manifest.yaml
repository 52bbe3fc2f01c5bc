# The data sets that smoothbench knows. This file is compiled into the program.
#
# address      where the set is downloaded from; a set without one is local only
# application  what is predicted from what
# files        names of its file, the published form first (default: the set's name)
# bytes        size of the published file
# sha256       SHA-256 of the published file
# digest       SHA-256 of the parsed numbers (`Content::digest`), which white space does not change
# converted    the digest is of a converted copy: a file with the shape and other numbers passes, with a note
# last_column  the file's own width, where its last columns are empty
# stand_in     recipe of the seeded substitute; sets with one `model` share columns and weights
# yields       the name is newer than release 0.1.0, so an experiment's own file of that name comes first
# generated    the set has no file: the seeded draw is the set itself, and its results are `synthetic`
#
# Pin only what was computed from a real copy. Where there was none, the shape is the whole check.
version: 1
sets:
  - name: w1a
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/w1a
    shape: {rows: 2477, columns: 300}
    sha256: 0ae2b1c40f6a99061d1c6f4a1f3b50eea58a2f3b8bf851a337c25c2a65a49d32
    digest: c967570b1cc303666585b0ab78fc6277501f3db05cabe41c61e62a2b94ce6137
    licence: &source-terms Not recorded; see the LIBSVM collection and the source that it credits
    credit: &platt John Platt (1998), through the LIBSVM collection of Chang and Lin
    stand_in: &web
      model: web
      features: {kind: binary, per_row: 11.5, spread: 1}
      labels: {kind: classes, values: [-1, 1], share: 0.03}

  - name: w1a.t
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/w1a.t
    shape: {rows: 47272, columns: 300}
    sha256: c5e489a499286d69c8c2035cb04bc48e2ea1f73e56153c72cc50b29732a9316a
    digest: 793db4ccef042e0d321dd4a6f1e96300fc51aa52b8b177da67396886853071bd
    licence: *source-terms
    credit: *platt
    stand_in: *web

  - name: w8a
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/w8a
    shape: {rows: 49749, columns: 300}
    sha256: 6a9fa8fd5f524303240a5db07d4b3d4a51e8b7b4b20a914105d8e3e8c81640f2
    digest: 05477dd44544348a8c2c9ef77f471c93c2e226cead694612d4352125b8ee66c3
    licence: *source-terms
    credit: *platt
    stand_in: *web

  - name: mushrooms
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/mushrooms
    shape: {rows: 8124, columns: 112}
    sha256: f39a4eb628dc61a7d43760815b061c9e497aa728ce1ad8bde57a09ef6043b538
    digest: 4336ad7e7ab14a17fa133c1c06dc08813153453ff4a109588b90ee85349579a3
    licence: *source-terms
    credit: Jeff Schlimmer (UCI), through the LIBSVM collection
    stand_in:
      model: mushrooms
      features: {kind: binary, per_row: 21, spread: 0}
      labels: {kind: classes, values: [1, 2], share: 0.52}

  - name: heart_scale
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/heart_scale
    shape: {rows: 270, columns: 13}
    digest: dd68f0718f40212c532a1e2d084ec42e324a8d89f420b7b9e5f1e924e9566814
    licence: *source-terms
    credit: The Statlog project, through the LIBSVM collection
    stand_in:
      model: heart
      features: {kind: dense, density: 0.96, scales: [0.24, 1]}
      labels: {kind: classes, values: [-1, 1], share: 0.44}

  - name: abalone
    application: &rings The rings in an abalone's shell, which give its age, from its sex, size and weight
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/abalone
    shape: {rows: 4177, columns: 8}
    digest: d44ede718491de4653437ddeb7428ca0554aaa36c2c121a14c7e6601ee9b96ca
    licence: *source-terms
    credit: &abalone Nash, Sellers, Talbot, Cawthorn and Ford (UCI), through the LIBSVM collection
    stand_in:
      model: abalone
      features: {kind: dense, density: 1, scales: [0.042, 0.83]}
      labels: {kind: real, mean: 9.93, deviation: 3.22}

  - name: abalone_scale
    application: *rings
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/abalone_scale
    shape: {rows: 4177, columns: 8}
    digest: 6176810fcea303dd747f887b12e39bfb84859b2fa07819e9bb1d2e578c26fd78
    licence: *source-terms
    credit: *abalone
    stand_in:
      model: abalone
      features: {kind: dense, density: 0.96, scales: [0.074, 0.83]}
      labels: {kind: real, mean: 9.93, deviation: 3.22}

  - name: mg_scale
    application: A later value of the chaotic Mackey-Glass time series, from six earlier ones
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/mg_scale
    shape: {rows: 1385, columns: 6}
    digest: 5f3eaac23209eb5b34f6de4781192124cc22d4da2bdcccbbfd6b25d9b28a1687
    converted: true
    licence: *source-terms
    credit: Flake and Lawrence (2002), through the LIBSVM collection
    stand_in:
      model: mg
      features: {kind: dense, density: 1, scales: [0.5, 0.5]}
      labels: {kind: real, mean: 0.93, deviation: 0.226}

  - name: cpusmall
    application: &load The share of time that a computer spends in user mode, from counts of its activity
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/cpusmall
    shape: {rows: 8192, columns: 12}
    digest: 3bebe0840fe4663f05a5e2aea6acf63718fd37114a19f7954bc41d8cdeb8d824
    licence: *source-terms
    credit: &delve The Delve project, through the LIBSVM collection
    stand_in:
      model: cpusmall
      features: {kind: dense, density: 0.97, scales: [2.5, 420000]}
      labels: {kind: real, mean: 84, deviation: 18.4}

  - name: cpusmall_scale
    application: *load
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/cpusmall_scale
    shape: {rows: 8192, columns: 12}
    digest: f761b9addfda9071b17cd0fb0ddf9063593af784cf90c091cd4fe067871db3c4
    licence: *source-terms
    credit: *delve
    stand_in:
      model: cpusmall
      features: {kind: dense, density: 1, scales: [0.058, 0.41]}
      labels: {kind: real, mean: 84, deviation: 18.4}

  - name: triazines
    application: How strongly a triazine inhibits an enzyme, from the structure of its molecule
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/triazines
    shape: {rows: 186, columns: 60}
    digest: dc78179b9a91541e2882695e52671a9720cc9a220f5febf6e470d535fbf1b804
    licence: *source-terms
    credit: The UCI repository, through the LIBSVM collection
    stand_in:
      model: triazines
      features: {kind: dense, density: 0.97, scales: [0.059, 0.38]}
      labels: {kind: real, mean: 0.652, deviation: 0.157}

  - name: rcv1_train.binary
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/rcv1_train.binary.bz2
    files: [rcv1_train.binary.bz2]
    shape: {rows: 20242, columns: 47236}
    bytes: 13730096
    licence: &reuters-terms Reuters holds the copyright of the text; see its terms for research use
    credit: &reuters Reuters; Lewis, Yang, Rose and Li (2004), through the LIBSVM collection
    stand_in: &rcv1
      model: rcv1
      features: {kind: text, per_row: 74, spread: 0.8}
      labels: {kind: classes, values: [-1, 1], share: 0.52}

  - name: rcv1_test.binary
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/binary/rcv1_test.binary.bz2
    files: [rcv1_test.binary.bz2]
    shape: {rows: 677399, columns: 47236}
    licence: *reuters-terms
    credit: *reuters
    stand_in: *rcv1

  - name: rcv1_train.binary.head200
    shape: {rows: 200, columns: 47236}
    last_column: 47205
    digest: 35f81e73280d1025168f6299695ddd933c8ead884b7d4e06b2221b9882d338a9
    licence: *reuters-terms
    credit: *reuters
    stand_in:
      model: rcv1
      features: {kind: text, per_row: 97.2, spread: 0.8}
      labels: {kind: classes, values: [-1, 1], share: 0.66}

  - name: rcv1_vw_variant_train1000
    shape: {rows: 1000, columns: 47236}
    last_column: 47117
    digest: 64beb55908eca722c60bff5c2547de45e5fcceaf1ab76eea03f8a78bb47df030
    licence: *reuters-terms
    credit: &vw Reuters text as preprocessed for the tests of Vowpal Wabbit; this is not rcv1
    stand_in: &vw-variant
      model: vw-variant
      features: {kind: text, per_row: 77.7, spread: 0.8}
      labels: {kind: classes, values: [-1, 1], share: 0.46}

  - name: rcv1_vw_variant_test500
    shape: {rows: 500, columns: 47236}
    last_column: 47042
    digest: dedd6bdf1ebe29be788abf4008efe76e840c09108356294eb45ef909da5f9e89
    licence: *reuters-terms
    credit: *vw
    stand_in: *vw-variant

  - name: rcv1sub_train.binary
    yields: true
    shape: {rows: 20242, columns: 47236}
    digest: 055c0225ee763688daea3a53b86c99aae94ea00606fb8a5ccc8a8d4a5f3bc7d2
    licence: *reuters-terms
    credit: &subsets Reuters; the RCV1-v2 subsets of Lewis, Yang, Rose and Li (2004), joined; this is not rcv1
    stand_in: &rcv1sub
      model: rcv1sub
      features: {kind: text, per_row: 75.1, spread: 0.8}
      labels: {kind: classes, values: [-1, 1], share: 0.5}

  - name: rcv1sub_test.binary
    yields: true
    shape: {rows: 3523, columns: 47236}
    last_column: 47235
    digest: 5a3b372bca8487de8e6c0361ff05a4f9a2537310c78f21bd20a5f3e15a849382
    licence: *reuters-terms
    credit: *subsets
    stand_in: *rcv1sub

  - name: news20
    yields: true
    address: https://raw.githubusercontent.com/konstmish/opt_methods/9f4db26835e587d3a39e2443b0bb4e86cef9a79f/opt_methods/datasets/news20.bz2
    files: [news20.bz2]
    shape: {rows: 15935, columns: 62061}
    sha256: 8c79851f6f5fdc5540a0d04a5ab728353c42d26b84e73f93bda301c06c15ffe9
    digest: 0e923affaa591fb3960d6abe7a353f7c845db8df6e58c3e1123e2da01b9692c0
    licence: *source-terms
    credit: Ken Lang (1995), through the LIBSVM collection
    stand_in:
      model: news20
      features: {kind: text, per_row: 79.9, spread: 0.8}
      labels: {kind: real, mean: 10.5, deviation: 5.8}

  - name: reuters.trn
    yields: true
    address: https://raw.githubusercontent.com/X-DataInitiative/tick-datasets/9d959b6e53e17145e93e9849ff1f9f6d2de8ae51/binary/reuters/reuters.trn.bz2
    files: [reuters.trn.bz2]
    shape: {rows: 7770, columns: 8315}
    sha256: e77a3368662c02caebe0d9cbcc97d856019bcfb33a8e9b7c48e0b51ee4cdfb60
    digest: feb82b403b1ae04b030b3cb919b3a6a300df8da3398de260ff3c299334556888
    licence: &tick-terms Not recorded; see the data sets of tick and the source that they credit
    credit: Reuters, as prepared for Léon Bottou's LASVM, through the data sets of tick
    stand_in:
      model: reuters
      features: {kind: text, per_row: 43.7, spread: 0.8}
      labels: {kind: classes, values: [-1, 1], share: 0.07}

  - name: ijcnn1.trn
    yields: true
    address: https://raw.githubusercontent.com/X-DataInitiative/tick-datasets/9d959b6e53e17145e93e9849ff1f9f6d2de8ae51/binary/ijcnn1/ijcnn1.trn.bz2
    files: [ijcnn1.trn.bz2]
    shape: {rows: 49990, columns: 22}
    sha256: b38a4198ce142d43e96fb86d17b87211feec1f909ac344fa057455c69de29de3
    digest: 43ed1e21c313a0d4d0a55df7cd714b9866f2d3d42599c6037675f2c5cccdace6
    licence: *tick-terms
    credit: &ijcnn The IJCNN 2001 challenge, as transformed by Chang and Lin (2001), through the data sets of tick
    stand_in: &ijcnn1
      model: ijcnn1
      features: {kind: dense, density: 0.59, scales: [0.1, 1]}
      labels: {kind: classes, values: [-1, 1], share: 0.1}

  - name: ijcnn1.tst
    yields: true
    address: https://raw.githubusercontent.com/X-DataInitiative/tick-datasets/9d959b6e53e17145e93e9849ff1f9f6d2de8ae51/binary/ijcnn1/ijcnn1.tst.bz2
    files: [ijcnn1.tst.bz2]
    shape: {rows: 91701, columns: 22}
    sha256: acd1db430684fdd3f0c768ecc49aa8e749d0004fc117611220c2aa576a7b6a24
    digest: c9df32b3e1813998f9d5447b73e3e7f2285027bcf704f92520934d8133d2a93f
    licence: *tick-terms
    credit: *ijcnn
    stand_in: *ijcnn1

  - name: YearPredictionMSD
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/YearPredictionMSD.bz2
    files: [YearPredictionMSD.bz2]
    shape: {rows: 463715, columns: 90}
    licence: *source-terms
    credit: &songs Bertin-Mahieux, Ellis, Whitman and Lamere (2011, UCI), through the LIBSVM collection
    stand_in: &years
      model: songs
      features: {kind: dense, density: 1, scales: [4, 2000]}
      labels: {kind: real, mean: 1998, deviation: 11}

  - name: YearPredictionMSD.t
    address: https://www.csie.ntu.edu.tw/~cjlin/libsvmtools/datasets/regression/YearPredictionMSD.t.bz2
    files: [YearPredictionMSD.t.bz2]
    shape: {rows: 51630, columns: 90}
    licence: *source-terms
    credit: *songs
    stand_in: *years

  # A picture's stand-in is a synthetic scene, seeded by the set's name.
  - name: cameraman
    address: https://raw.githubusercontent.com/cszn/DnCNN/e93b27812d3ff523a3a79d19e5e50d233d7a8d0a/testsets/Set12/01.png
    files: [cameraman.png, cameraman.tif]
    shape: {height: 256, width: 256, channels: 1}
    sha256: 079229e13faff0a262a9d3eb9a7fa60868203f9b8545de6fb75aadf6fbca4296
    digest: f7a037706cf3e92f5395d45d977b02a1e16c2372992d93e897264e497fda9c78
    licence: Copyright MIT, reportedly CC BY-NC; publish no picture made from it
    credit: Massachusetts Institute of Technology

  # A video in 8-bit grey levels, converted to a matrix with one frame in each column.
  - name: escalator
    yields: true
    files: [escalator.npy]
    shape: {height: 20800, width: 198, channels: 1}
    digest: f9c3feeb9085dd77f1ec9ae368bde046417f0ff9ec8eb855561c175f402d613e
    licence: Not recorded; see LRSLibrary
    credit: The video `escalator.avi` of LRSLibrary, by Andrews Sobral

  - name: generated-classes
    generated: true
    shape: {rows: 4000, columns: 40}
    licence: &own-terms That of smoothbench
    credit: &own Drawn by smoothbench
    stand_in:
      model: generated-classes
      features: {kind: binary, per_row: 8, spread: 0.5}
      labels: {kind: classes, values: [-1, 1], share: 0.5}

  - name: generated-values
    generated: true
    shape: {rows: 2000, columns: 12}
    licence: *own-terms
    credit: *own
    stand_in:
      model: generated-values
      features: {kind: dense, density: 1, scales: [0.2, 2]}
      labels: {kind: real, mean: 0, deviation: 1}

  - name: generated-scene
    generated: true
    shape: {height: 20, width: 20, channels: 1}
    licence: *own-terms
    credit: *own
