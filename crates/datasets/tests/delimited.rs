//! CSV as people save it: each form gives the numbers of the clean file, or is refused by name.

use smoothbench_datasets::{CsvOptions, Decimal, Examples, MatrixFile, TableReader};

const CLEAN: &str = "a,b,y\n1.5,-2,1\n0,4.25,0\n";

fn read_with(reader: &TableReader, name: &str, text: impl AsRef<[u8]>) -> Result<Examples, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), text).unwrap();
    reader.read(folder.path().join(name)).map_err(|error| error.to_string())
}

fn read(text: impl AsRef<[u8]>) -> Result<Examples, String> {
    read_with(&TableReader::new(), "data.csv", text)
}

#[track_caller]
fn assert_clean(read: Result<Examples, String>, form: &str) {
    let table = read.unwrap_or_else(|error| panic!("{form:?}: {error}")).table;
    assert_eq!(table.labels, [1.0, 0.0], "{form:?}");
    assert_eq!(table.rows.shape(), (2, 2), "{form:?}");
    let dense = [0, 1, 2, 3].map(|at| table.rows.get(at / 2, at % 2).copied().unwrap_or(0.0));
    assert_eq!(dense, [1.5, -2.0, 0.0, 4.25], "{form:?}");
}

#[test]
fn every_form_gives_the_same_table_under_any_name() {
    for form in [
        CLEAN,
        "1.5,-2,1\n0,4.25,0",
        "\u{feff}1.5,-2,1\r\n0,4.25,0\r\n",
        "a,b,y\r1.5,-2,1\r\r0,4.25,0\r",
        "My data\n\na,b,y\n1.5,-2,1\n,,\n0,4.25,0\n,,\n",
        "Report,2024\nmade at 12:30\na,b,y\n1.5,-2,1\n0,4.25,0\n",
        "My data,,\n1.5,-2,1\n0,4.25,0\n",
        "sep=;\na;b, in m;y\n1,5;\u{2212}2;1\n0;4,25;0\n",
        "1,5\t-2\t1\n0\t4,25\t0\n",
        "a|b|y\n1.5|-2|1\n0|4.25|0\n",
        "\"a\",\"b\nc\",\"y\"\n\"1,5\", \"-2\" ,1\n0,\"4,25\",0\n",
        "Target, a, b\n1, 15e-1, -2\n0, 0, +4.25\n",
        "# a,b,y\n1.5,-2,1\n# a remark\n0,4.25,0\n",
        ",a,b,y,\n,1.5,-2,1,\n,0,4.25,0,\n",
        ",a,b,y\nfirst,1.5,-2,1\nsecond,0,4.25,0\n",
        ",0,1,2\n0,1.5,-2,1\n1,0,4.25,0\n",
    ] {
        assert_clean(read(form), form);
        assert_clean(read_with(&TableReader::new(), "data", form), form);
    }
    assert_clean(read(" 1.5  -2 1\n 0 4.25  0\n"), "spaces");
    assert_clean(read("1 1:1.5 2:-2\n0 2:4.25\n"), "LIBSVM under the name of CSV");
    assert_clean(read(b"h\xf6he,b,y\n1.5,-2,1\n0,4.25,0\n"), "Latin-1");
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let text: Vec<u8> = format!("\u{feff}{CLEAN}").encode_utf16().flat_map(bytes).collect();
        assert_clean(read_with(&TableReader::new(), "data.txt", text), "UTF-16");
    }
}

#[test]
fn a_refusal_names_the_place_and_the_cause() {
    for (text, message) in [
        ("a,b,y\r\n\r\n1,2,3\r\n\r\n4,,6\r\n", "line 5, column 2 (`b`): the cell is empty"),
        ("1,2,\n4,5,6\n", "line 1, column 3: the cell is empty"),
        (",2,3\n4,5,6\n", "line 1, column 1: the cell is empty"),
        ("1,NA,3\n4,5,6\n", "line 1, column 2: `NA` is not a finite number"),
        ("nan,nan\n4,5\n", "line 1, column 1: `nan`"),
        ("1,2\n#N/A,5\n", "line 2, column 1: `#N/A`"),
        ("1,2\n3,1e999\n", "line 2, column 2: `1e999`"),
        ("a,b\n1,2\na,b\n3,4\n", "line 3, column 1 (`a`): `a`"),
        ("a,b,y\n1,2,3\n4,5\n", "line 3, column 3 (`y`): the cell is missing"),
        ("a,y\n1,5,3\n", "line 2, column 3: `3` is outside the columns of line 1"),
        ("a;y\n1,5;1\n2.5;0\n", "`2.5` and `1,5` on line 2 differ in their decimal mark"),
        ("a\ty\n1,234\t1\n", "may mark decimals or thousands"),
        ("a;y\n1.234;1\n", "set the option `decimal` to point"),
        ("0,1,target\n1,2,3\n", "set the option `header`"),
        ("y,a,label\n1,2,3\n", "`y` or `label` may be the label"),
        ("a,y\n1,2\n3,\"4\n5,6\n", "line 3: a quote is never closed"),
        ("a,b,y\n", "no row of numbers"),
        ("", "no row of numbers"),
        ("y\n1\n2\n", "one column"),
        ("PK\x03\x04", "workbook"),
        ("1\0,\x002\0", "UTF-16 with no mark"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.contains("data.csv") && error.contains(message), "{text:?}: {error}");
    }
}

#[test]
fn an_open_quote_in_an_ignored_column_swallows_no_rows() {
    let mut reader = TableReader::new();
    reader.ignore = vec!["note".into()];
    let error = read_with(&reader, "data", "a,y,note\n1,2,fine\n3,4,\"open\n5,6,lost").unwrap_err();
    assert!(error.contains("line 3: a quote is never closed"), "{error}");
}

#[test]
fn compressed_text_is_read_under_any_name_and_never_in_part() {
    let mut archive = Vec::new();
    let mut encoder = bzip2::read::BzEncoder::new(CLEAN.as_bytes(), bzip2::Compression::fast());
    std::io::copy(&mut encoder, &mut archive).unwrap();
    for name in ["data.csv.bz2", "data.csv", "data"] {
        assert_clean(read_with(&TableReader::new(), name, &archive), name);
        let cut = read_with(&TableReader::new(), name, &archive[..archive.len() - 3]).unwrap_err();
        assert!(cut.contains("bzip2 archive is truncated"), "{cut}");
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, archive).unwrap();
    let matrix = MatrixFile::read(&file, CsvOptions::default()).unwrap();
    assert_eq!(matrix.values, [1.5, -2.0, 1.0, 0.0, 4.25, 0.0]);
}

#[test]
fn malformed_libsvm_is_not_taken_for_csv() {
    for (text, message) in [("1,2 1:1\n", "multilabel"), ("1 1:2,5\n", "`1:2,5`")] {
        let error = read_with(&TableReader::new(), "data", text).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn options_settle_what_the_file_leaves_open() {
    let mut reader = TableReader::new();
    reader.ignore = vec!["name".into()];
    reader.csv.header = true;
    reader.csv.decimal = Some(Decimal::Point);
    let text = "name;sick;2023;2024\nAda;1;1.500;-2\nBo;0;0;4.250\n";
    for label in ["sick", "SICK", "2"] {
        reader.label = Some(label.into());
        assert_clean(read_with(&reader, "data", text), label);
    }
    assert_eq!(read_with(&reader, "data", text).unwrap().column_name(1), "2024");
    reader.label = Some("ill".into());
    assert!(read_with(&reader, "data", text).unwrap_err().contains("are sick, 2023, 2024"));
    assert!(read_with(&reader, "data", CLEAN).unwrap_err().contains("no column `name`"));
}

#[test]
fn a_test_file_is_matched_in_any_case_and_its_other_columns_may_hold_anything() {
    let folder = tempfile::tempdir().unwrap();
    let [training, test] = ["train.csv", "test.csv"].map(|name| folder.path().join(name));
    std::fs::write(&training, "größe,b,y\n1,2,3\n").unwrap();
    std::fs::write(&test, "Y,Remarks,B,GRÖSSE\n1,checked,-2,1.5\n0,,4.25,0\n").unwrap();
    let (_, test) = TableReader::new().read_pair(training, test).unwrap();
    assert!(test.notes.concat().contains("training file lacks are left out"));
    assert_clean(Ok(test), "test");
}

#[test]
fn what_is_inferred_is_said() {
    let notes = read("Title\n;a;b\n7;1,5;2\n").unwrap().notes.join("\n");
    for part in ["(`Title`) is skipped", "row names", "decimal mark", "the last column `b`"] {
        assert!(notes.contains(part), "{notes}");
    }
}

#[test]
fn a_matrix_is_written_in_its_own_form_and_read_back_exactly() {
    let values = [0.1 + 0.2, -5e-324, f64::MAX, 1.0 / 3.0, -0.0, 1e21];
    let npy = smoothbench_datasets::encode_npy(&[1.0; 6], &[2, 3]).unwrap();
    for (source, start) in [
        (&b"a;b;c\n1,5;2;3\n4;5;6\n"[..], &b"a;b;c\n0,3"[..]),
        (b"1 2 3\n4 5 6\n", b"0.30000000000000004 "),
        (&npy, b"\x93NUMPY"),
    ] {
        let file = tempfile::NamedTempFile::new().unwrap();
        let read = |bytes: &[u8]| {
            std::fs::write(&file, bytes).unwrap();
            MatrixFile::read(&file, CsvOptions::default()).unwrap()
        };
        let written = read(source).encode(&values).unwrap();
        assert!(written.starts_with(start));
        let back = read(&written);
        assert_eq!((back.rows, back.columns), (2, 3));
        assert!(back.values.iter().map(|value| value.to_bits()).eq(values.map(f64::to_bits)));
    }
}

#[test]
fn any_text_is_read_whole_or_refused() {
    use rand_chacha::rand_core::{Rng, SeedableRng};
    let pieces =
        ["1", "0", "2.5", ",", ",", ";", "\n", "\n", "\"", " ", "\t", "# ", "y", "é", "\u{feff}"];
    let (mut random, mut accepted) = (rand_chacha::ChaCha8Rng::seed_from_u64(1), 0);
    for _ in 0..3000 {
        let mut below = |count: usize| random.next_u32() as usize % count;
        let text: String = (0..below(14)).map(|_| pieces[below(pieces.len())]).collect();
        if let Ok(Examples { table, .. }) = read(&text) {
            assert!(table.rows.rows() == table.labels.len() && table.rows.cols() > 0, "{text:?}");
            accepted += 1;
        }
    }
    assert!(accepted > 20, "{accepted}");
}

#[test]
fn a_long_file_is_read_in_pieces_with_its_quotes_and_line_numbers_whole() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut reader) =
        (folder.path().join("long.csv"), smoothbench_datasets::TableReader::new());
    reader.ignore = vec!["note".into()];
    // Most line ends are inside a quote, so some piece ends there.
    let row = |at: usize| format!("{at},\"{}\",{}\r\n", "a word\r\n".repeat(9), at % 7);
    let text = format!("x,note,y\r\n{}", (0..40_000).map(row).collect::<String>());
    std::fs::write(&path, &text).unwrap();
    let (stored, examples, _) = reader.read_stored(&path, None).unwrap();
    let matrix = stored.dense().unwrap();
    assert_eq!(examples.table.labels, Vec::from_iter((0..40_000).map(|at| f64::from(at % 7))));
    assert!((0..40_000).all(|at| matrix.get(at, 0) == at as f64));
    std::fs::write(&path, text + "oops,,1\r\n").unwrap();
    let error = reader.read(&path).unwrap_err().to_string();
    assert!(error.contains("line 400002, column 1"), "{error}");
}
