# Every key of version 1. This file never changes.
version: 1
sets:
  - name: tiny
    application: A sign from three numbers
    address: https://example.invalid/tiny.txt
    files: [tiny.txt]
    shape: {rows: 2, columns: 4}
    last_column: 3
    bytes: 22
    sha256: 28c1a4bd15acc8ad4058ff84ec9afd264760d8b6cbc687503a814eba4d55eb11
    digest: 2c7dbb37ccbeb99976ca6730be30a64a71f4c4d9480b48432a1180a5428015a8
    converted: true
    licence: none
    credit: nobody
    stand_in:
      model: tiny
      features: {kind: binary, per_row: 1, spread: 0}
      labels: {kind: classes, values: [-1, 1], share: 0.5}
  - name: scene
    generated: true
    shape: {height: 3, width: 2, channels: 1}
    licence: none
    credit: nobody
