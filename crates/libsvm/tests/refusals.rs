//! Every input that must be refused, with its place and cause.

use std::io::{self, Read};

use smoothbench_libsvm::{Base, Error, Limits, Reader, decompress};

#[track_caller]
fn assert_refused(reader: Reader, source: impl Read, line: u64, token: &str, cause: &str) {
    let error = reader.read(source, "sample").unwrap_err();
    let message = error.to_string();
    assert!(message.starts_with(&format!("sample, line {line}: `{token}`: ")), "{message}");
    assert!(message.contains(cause), "{message}");
    assert!(matches!(error, Error::Line { remedy, .. } if message.ends_with(remedy)));
}

fn limited(change: impl FnOnce(&mut Limits)) -> Reader {
    let mut limits = Limits::default();
    change(&mut limits);
    Reader::new().limits(limits)
}

#[test]
fn malformed_lines() {
    for (line, token, cause) in [
        ("1 1:1 2:", "2:", "cut off"),
        ("1 1:1 2", "2", "cut off"),
        ("1 1:1 2: 3", "2:", "cut off"),
        ("1:1 2:1", "1:1", "no label"),
        (" qid:1 2:1", "qid:1", "no label"),
        ("1 2:1 2:3", "2:", "duplicate"),
        ("1 2:0 1:1 2:3", "2:", "duplicate"),
        ("1 -2:1", "-2:1", "negative"),
        ("1 1.0:1", "1.0:1", "not a whole number"),
        ("1 :1", ":1", "not a whole number"),
        ("1 4294967297:1", "4294967297:1", "limit of 100000000 columns"),
        ("1 18446744073709551617:1", "18446744073709551617:1", "limit"),
        ("1 100000001:1", "100000001:1", "limit"),
        ("1 1:nan", "1:nan", "value is not finite"),
        ("1 1:-inf", "1:-inf", "value is not finite"),
        ("1 1:1e999", "1:1e999", "value is not finite"),
        ("nan 1:1", "nan", "label is not finite"),
        ("inf 1:1", "inf", "label is not finite"),
        ("1e999 1:1", "1e999", "label is not finite"),
        ("1 1:2,5", "1:2,5", "value is not a number"),
        ("1 1:1_0", "1:1_0", "value is not a number"),
        ("1 1:1e", "1:1e", "value is not a number"),
        ("1 1:2:3", "1:2:3", "value is not a number"),
        ("1 qid:x", "qid:x", "query number is not a number"),
        ("\"1 1:1\"", "\"1", "CSV"),
        ("1 1:1 ,Remarks", ",Remarks", "CSV"),
        ("1 1:1;", "1:1;", "CSV"),
        ("1,2 1:1", "1,2", "multilabel"),
        ("\u{2212}1 1:1", "\\u{2212}1", "label is not a number"),
        ("1\0 \0", "1\\u{0}", "UTF-16"),
    ] {
        // Both at the very end of the file, and where the fast path sees it first.
        for tail in ["", "\n1 1:1 2:1 3:1 4:1 5:1\n"] {
            let text = format!("1 1:1\r\n\n# comment\r{line}{tail}");
            assert_refused(Reader::new(), text.as_bytes(), 4, token, cause);
        }
    }
}

#[test]
fn files_of_another_kind() {
    let reader = Reader::new();
    assert_refused(reader, &b"2 2 2\n1 1:1\n"[..], 1, "2 2 2", "count header");
    assert_refused(reader, &b"\n<!DOCTYPE html>\n<html>"[..], 2, "<!DOCTYPE", "HTML");
    let zip = reader.read(&b"PK\x03\x04rest"[..], "sample").unwrap_err();
    assert!(zip.to_string().contains("zip archive"));
}

#[test]
fn empty_and_missing_files() {
    for text in ["", "\n \n", "# only this", "\u{feff}"] {
        let error = Reader::new().read(text.as_bytes(), "sample").unwrap_err();
        assert!(error.to_string().starts_with("sample: the file is empty"));
    }
    let error = Reader::new().read_file("no/such/file").unwrap_err();
    assert!(error.to_string().starts_with("no/such/file: cannot read"));
}

#[test]
fn index_zero_in_a_one_based_file() {
    let text = &b"1 0:1 1:1 2:1 3:1 4:1 5:1"[..];
    assert_refused(Reader::new().base(Base::One), text, 1, "0:1", "one-based");
}

#[test]
fn lines_are_counted_wherever_a_chunk_ends() {
    for end in ["\n", "\r", "\r\n"] {
        for shift in 0..7 {
            let text = " ".repeat(shift) + &format!("1 1:1{end}").repeat(30_000) + "x";
            assert_refused(Reader::new(), text.as_bytes(), 30_001, "x", "not a number");
        }
    }
}

#[test]
fn the_column_limit_is_exact_in_either_base() {
    let reader = limited(|limits| limits.columns = 5);
    assert_eq!(reader.read(&b"1 5:1"[..], "sample").unwrap().rows.cols(), 5);
    assert_refused(reader, &b"1 6:1 1:1 2:1 3:1 4:1"[..], 1, "6:1", "limit of 5 columns");
    assert_refused(reader, &b"1 0:1\n1 5:1"[..], 2, "5:", "limit of 5 columns");
}

#[test]
fn endless_input_stops_at_a_limit() {
    let reader = limited(|limits| limits.line_bytes = 200_000);
    let shown = "7".repeat(40) + "...";
    assert_refused(reader, b"1\n".chain(io::repeat(b'7')), 2, &shown, "limit of 200000 bytes");

    let reader = limited(|limits| limits.line_bytes = 5);
    assert_refused(reader, &b"1 1:1\n1 1:10\n"[..], 2, "1 1:10", "limit of 5 bytes");

    let bomb = flate2::read::GzEncoder::new(io::repeat(b'\n'), flate2::Compression::fast());
    let error = limited(|limits| limits.text_bytes = 1_000_000).read(bomb, "bomb").unwrap_err();
    assert!(error.to_string().contains("limit of 1000000 bytes"));
}

#[test]
fn an_archive_may_expand_freely_to_64_mib_and_no_further() {
    let mut mebibyte = Vec::new();
    let text = io::repeat(b' ').take(1 << 20);
    bzip2::read::BzEncoder::new(text, bzip2::Compression::fast())
        .read_to_end(&mut mebibyte)
        .unwrap();
    let expand = |count| {
        io::copy(&mut decompress(io::Cursor::new(mebibyte.repeat(count)))?, &mut io::sink())
    };
    assert_eq!(expand(64).unwrap(), 64 << 20);
    assert!(expand(65).unwrap_err().to_string().contains("limit of 500 times its size"));
}
