//! The LIBSVM reader: its fast path equals its plain one, and what it reads is written back exactly.

#![no_main]

use smoothbench_libsvm::{Data, Limits, Reader, write};

fn read(bytes: &[u8]) -> Result<Data, smoothbench_libsvm::Error> {
    // Keeps a small archive from taking the time of thousands of other inputs.
    let mut limits = Limits::default();
    limits.text_bytes = 1 << 20;
    Reader::new().limits(limits).read(bytes, "fuzz")
}

fn bits(numbers: &[f64]) -> Vec<u64> {
    numbers.iter().map(|number| number.to_bits()).collect()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let data = read(bytes).ok();

    // Only a pair after a space takes the fast path. A blank first line hides the first bytes by
    // which an archive or UTF-16 is known, and the last lines give the fast path room to look ahead.
    let spaced = [b"\n", bytes, &[b'\n'; 16]].concat();
    let tabbed: Vec<u8> = spaced.iter().map(|&b| if b == b' ' { b'\t' } else { b }).collect();
    let outcome = |text| read(text).map_err(|error| error.to_string().replace("\\t", " "));
    let fast = outcome(&spaced);
    assert_eq!(fast, outcome(&tabbed));
    if let Ok(fast) = fast {
        assert_eq!(data.as_ref().map(|data| &data.rows), Some(&fast.rows));
    }

    let Some(data) = data else { return };
    assert!(data.rows.data().iter().all(|value| value.is_finite() && *value != 0.0));
    let mut text = Vec::new();
    write(&mut text, data.rows.view(), &data.labels).unwrap();
    let back = Reader::new().read(&text[..], "written").unwrap();
    assert_eq!(back.rows, data.rows);
    assert_eq!(bits(&back.labels), bits(&data.labels));
});
