//! The readers of `.npy`, `.npz` and Matrix Market: what is read is sound, and is written exactly.

#![no_main]

use std::path::Path;

use smoothbench_datasets::{ArrayWriter, Entries, fuzzing};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(array) = fuzzing::array(bytes) else { return };
    match &array.entries {
        Entries::Dense(values) => {
            // The writer refuses a wrong shape, and a value that is not finite.
            let writer = ArrayWriter::new(Path::new("x.npy"), &array.shape).unwrap();
            let back = fuzzing::array(&writer.encode(values).unwrap().0).unwrap();
            assert_eq!(back.digest(), array.digest());
        }
        Entries::Sparse(matrix) => {
            assert!(matrix.is_csr() && array.shape == [matrix.rows(), matrix.cols()]);
            assert!(matrix.data().iter().all(|value| value.is_finite() && *value != 0.0));
        }
    }
});
