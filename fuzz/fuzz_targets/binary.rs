//! The `.npy` reader and the parsed-table form: what is read is sound, and is written back exactly.

#![no_main]

use smoothbench_datasets::{CsvOptions, fuzzing};

fn bits(numbers: &[f64]) -> Vec<u64> {
    numbers.iter().map(|number| number.to_bits()).collect()
}

fn array(bytes: &[u8]) {
    let Ok((matrix, _)) = fuzzing::matrix(bytes, CsvOptions::default()) else { return };
    assert_eq!(matrix.rows * matrix.columns, matrix.values.len());
    assert!(matrix.values.len() < bytes.len());
    assert!(matrix.values.iter().all(|value| value.is_finite()));
    let written = matrix.encode(&matrix.values).unwrap();
    let (back, _) = fuzzing::matrix(&written, CsvOptions::default()).unwrap();
    assert_eq!((back.columns, bits(&back.values)), (matrix.columns, bits(&matrix.values)));
}

fn table(bytes: &[u8], shape: (usize, usize)) {
    let Some((table, written)) = fuzzing::parsed_table(bytes, shape) else { return };
    let rows = table.rows.outer_iterator();
    let indices: Vec<usize> =
        rows.flat_map(|row| Vec::from_iter(row.iter().map(|(at, _)| at))).collect();
    assert!(indices.len() == table.rows.data().len() && indices.iter().all(|&at| at < shape.1));
    let (back, _) = fuzzing::parsed_table(&written, shape).unwrap();
    assert_eq!(back.rows.proper_indptr(), table.rows.proper_indptr());
    assert_eq!(back.rows.indices(), table.rows.indices());
    assert_eq!(bits(back.rows.data()), bits(table.rows.data()));
    assert_eq!(bits(&back.labels), bits(&table.labels));
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if bytes.starts_with(b"\x93NUMPY") {
        array(bytes);
    } else {
        (1..4).for_each(|rows| table(bytes, (rows, 3)));
    }
});
