//! Every form that must read the same as a clean file.

use std::io::{Read, Write};

use smoothbench_libsvm::{Base, Data, Reader};
use sprs::CsMatI;

const CLEAN: &str = "1 1:0.5 3:3\n-1 2:0.01\n";
/// `CLEAN` as compressed by liblzma.
const XZ: &[u8] = include_bytes!("clean.xz");

fn read(bytes: impl AsRef<[u8]>) -> Data {
    Reader::new().read(bytes.as_ref(), "sample").unwrap()
}

#[track_caller]
fn assert_clean(data: &Data) {
    assert_eq!(data.rows, CsMatI::new((2, 3), vec![0, 2, 3], vec![0, 2, 1], vec![0.5, 3.0, 0.01]));
    assert_eq!(data.labels, [1.0, -1.0]);
}

fn gzip(text: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::none());
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

fn bzip2(text: &[u8]) -> Vec<u8> {
    let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

fn utf16(order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}# é\r\n{CLEAN}").encode_utf16().flat_map(order).collect()
}

#[test]
fn spellings_of_one_file() {
    let forms: [&[u8]; _] = [
        CLEAN.as_bytes(),
        b"1 1:0.5 3:3\r\n-1 2:0.01\r\n",
        b"1 1:0.5 3:3\r-1 2:0.01\r",
        b"1 1:0.5 3:3\n-1 2:0.01",
        b"\n\n1 1:0.5 3:3\n \t\n\r\n-1 2:0.01\n\n",
        b"1\t1:0.5\t3:3\n-1\t2:0.01\t\n",
        b"  1  1:0.5   3:3 \n -1 2:0.01  \n",
        b"# a 1:2\n1 1:0.5 3:3 # 4:4 \xff\xe9\r-1 2:0.01#5:5\n#",
        b"\xef\xbb\xbf1 1:0.5 3:3\n-1 2:0.01\n",
        b"\xef\xbb\xbf1 1:0.5 3:3\n\xef\xbb\xbf-1 2:0.01\n",
        b"1 qid:3 1:0.5 3:3\n-1 qid:4 2:0.01\n",
        b"+1 1:.5 3:3.\n-1.0 2:1E-2\n",
        b"+01e0 01:+5e-1 +3:03\n-1 000000000002:0.010\n",
        b"1 3:3 1:0.5\n-1 2:0.01\n",
        b"1 1:0.5 2:0 3:3\n-1 1:-0.0 2:0.01 3:0\n",
    ];
    for form in forms {
        // The fast path needs 16 bytes ahead, so the padded copy is the one that goes through it.
        for data in [read(form), read([form, &[b'\n'; 16]].concat())] {
            assert_clean(&data);
            assert!(data.notes.is_empty() && !data.zero_based);
        }
    }
}

#[test]
fn encodings_and_archives_are_known_by_their_first_bytes() {
    let (head, tail) = CLEAN.as_bytes().split_at(7);
    for bytes in [
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        gzip(CLEAN.as_bytes()),
        gzip(&utf16(u16::to_le_bytes)),
        [gzip(head), gzip(tail)].concat(),
        bzip2(CLEAN.as_bytes()),
        [bzip2(head), bzip2(tail)].concat(),
        XZ.to_vec(),
    ] {
        assert_clean(&read(&bytes));
        let trickle = bytes[..1].chain(&bytes[1..]);
        assert_clean(&Reader::new().read(trickle, "pipe").unwrap());
    }
    assert_eq!(read(XZ.repeat(2)).labels.len(), 4);
}

#[test]
fn no_damaged_archive_reads_as_other_data() {
    for archive in [gzip(CLEAN.as_bytes()), bzip2(CLEAN.as_bytes()), XZ.to_vec()] {
        for position in 3..archive.len() {
            let cut = Reader::new().read(&archive[..position], "cut").unwrap_err().to_string();
            assert!(cut.contains("archive is truncated or corrupt"), "{position}: {cut}");

            let mut flipped = archive.clone();
            flipped[position] ^= 0x10;
            match Reader::new().read(&flipped[..], "flipped") {
                Ok(data) => assert_clean(&data),
                Err(error) => assert!(error.to_string().contains("corrupt"), "{error}"),
            }
        }
    }
}

#[test]
fn damage_early_in_a_long_archive_is_blamed_on_the_archive() {
    let mut archive = gzip(CLEAN.repeat(20_000).as_bytes());
    archive[100] = b'x';
    let error = Reader::new().read(&archive[..], "long").unwrap_err().to_string();
    assert!(error.contains("gzip archive is truncated or corrupt"), "{error}");
}

#[test]
fn a_label_alone_is_a_zero_row() {
    let data = read("2\n4 2:1\n2 # nothing\n");
    assert_eq!(data.rows, CsMatI::new((3, 2), vec![0, 0, 1, 1], vec![1], vec![1.0]));
    assert_eq!(data.labels, [2.0, 4.0, 2.0]);
}

#[test]
fn a_subnormal_value_is_kept() {
    assert_eq!(read("1 1:1e-320").rows.data(), [1e-320]);
}

#[test]
fn an_explicit_zero_counts_for_the_width() {
    assert_eq!(read("1 1:2 3:0").rows, CsMatI::new((1, 3), vec![0, 1], vec![0], vec![2.0]));
}

#[test]
fn index_zero_makes_the_file_zero_based_with_a_note() {
    let data = read("1 2:3 0:0.5\n-1 1:0.01\n");
    assert_clean(&data);
    assert!(data.zero_based);
    assert_eq!(data.notes, ["sample, line 1: index 0 occurs, so indices are read as zero-based"]);
}

#[test]
fn the_base_can_be_set() {
    let data = Reader::new().base(Base::Zero).read(CLEAN.as_bytes(), "sample").unwrap();
    assert_eq!((data.rows.cols(), data.rows.indices()), (4, &[1, 3, 2][..]));
}

#[test]
fn a_pair_shares_base_and_width() {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["train", "test"].map(|name| folder.path().join(name));
    for (train, test, width, indices) in [
        ("1 5:1", "1 2:1", 5, [4, 1]),
        ("1 2:1", "1 5:1", 5, [1, 4]),
        ("1 0:1", "1 2:1", 3, [0, 2]),
        ("1 2:1", "1 0:1", 3, [2, 0]),
    ] {
        std::fs::write(&paths[0], train).unwrap();
        std::fs::write(&paths[1], test).unwrap();
        let (train, test) = Reader::new().read_pair(&paths[0], &paths[1]).unwrap();
        assert_eq!([train.rows.cols(), test.rows.cols()], [width; 2]);
        assert_eq!([train.rows.indices()[0], test.rows.indices()[0]], indices);
    }
}

#[test]
fn a_line_may_span_many_chunks() {
    let pairs: String = (1..=50_000).map(|index| format!(" {index}:{index}")).collect();
    let data = read(format!("1{pairs}\r2{pairs}"));
    assert_eq!(data.rows.shape(), (2, 50_000));
    assert_eq!(data.rows.data().iter().sum::<f64>(), 50_000.0 * 50_001.0);
}
