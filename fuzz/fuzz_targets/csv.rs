//! The CSV reader: the way a text is saved changes nothing, and written numbers are read back exactly.

#![no_main]

use smoothbench_datasets::{CsvOptions, Decimal, MatrixFile, fuzzing};

type Numbers = (usize, Vec<u64>);

fn numbers(matrix: &MatrixFile) -> Numbers {
    (matrix.columns, matrix.values.iter().map(|value| value.to_bits()).collect())
}

fn read(bytes: &[u8], options: CsvOptions) -> Result<Numbers, String> {
    let (matrix, _) = fuzzing::matrix(bytes, options).map_err(|error| error.to_string())?;
    Ok(numbers(&matrix))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((choice, bytes)) = bytes.split_first() else { return };
    let mut options = CsvOptions::default();
    options.header = choice & 1 == 1;
    options.decimal =
        [None, None, Some(Decimal::Point), Some(Decimal::Comma)][usize::from(choice >> 1 & 3)];
    let Ok((matrix, headed)) = fuzzing::matrix(bytes, options) else { return };
    assert!(matrix.rows > 0 && matrix.rows * matrix.columns == matrix.values.len());
    assert!(matrix.values.iter().all(|value| value.is_finite()));
    let expected = Ok(numbers(&matrix));

    if let Ok(text) = str::from_utf8(bytes)
        && !text.starts_with('\u{feff}')
    {
        let windows = text.replace("\r\n", "\n").replace(['\r', '\n'], "\r\n");
        let marked = format!("\u{feff}{windows}");
        let wide: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(read(marked.as_bytes(), options), expected);
        assert_eq!(read(&wide, options), expected);
    }

    // Names that look like rows of data can make a written file ambiguous.
    let written = matrix.encode(&matrix.values).unwrap();
    if !headed {
        assert_eq!(read(&written, CsvOptions::default()), expected);
    }
});
