//! `.npy` files put together byte by byte.

use smoothbench_datasets::{CsvOptions, MatrixFile};

fn read(kind: &str, fortran: &str, shape: &str, data: &[u8]) -> Result<MatrixFile, String> {
    let header = format!("{{'descr': '{kind}', 'fortran_order': {fortran}, 'shape': {shape}}}\n");
    let length = (header.len() as u16).to_le_bytes();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, [b"\x93NUMPY\x01\0", &length[..], header.as_bytes(), data].concat())
        .unwrap();
    MatrixFile::read(&file, CsvOptions::default()).map_err(|error| error.to_string())
}

#[test]
fn types_byte_orders_and_axis_orders() {
    for (fortran, stored) in [("False", [1_i8, 2, 3, 4, 5, -6]), ("True", [1, 4, 2, 5, 3, -6])] {
        for (kind, data) in [
            ("<f8", stored.map(|entry| f64::from(entry).to_le_bytes()).concat()),
            (">f8", stored.map(|entry| f64::from(entry).to_be_bytes()).concat()),
            ("<f4", stored.map(|entry| f32::from(entry).to_le_bytes()).concat()),
            (">f4", stored.map(|entry| f32::from(entry).to_be_bytes()).concat()),
            ("<i8", stored.map(|entry| i64::from(entry).to_le_bytes()).concat()),
            (">i2", stored.map(|entry| i16::from(entry).to_be_bytes()).concat()),
        ] {
            let matrix = read(kind, fortran, "(2, 3)", &data).unwrap();
            assert_eq!((matrix.rows, matrix.values), (2, vec![1., 2., 3., 4., 5., -6.]), "{kind}");
        }
    }
}

#[test]
fn what_is_no_finite_matrix_is_refused() {
    let data = [1.0, f64::NAN].map(f64::to_le_bytes).concat();
    for (kind, shape, message) in [
        ("<f8", "(1, 2)", "entry [0, 1] is NaN"),
        ("<f8", "(2,)", "2 axes"),
        ("<f8", "(0, 2)", "it is 0 x 2"),
        ("<f8", "(2, 2)", "cut off"),
        ("<f8", "(100000, 100000)", "use 1 to"),
        ("<f8", "(99999999999, 99999999999)", "too large"),
        ("<f8", "(0xffffffffff, 0xffffffffff)", "plain digits"),
        ("<f8", "(1, 1)", "more follows its 1 x 1 entries"),
        ("<c16", "(1, 1)", "its type is <c16"),
    ] {
        let error = read(kind, "False", shape, &data).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}
