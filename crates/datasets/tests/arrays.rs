//! Arrays in every format. `samples/arrays.py` writes the samples with NumPy, SciPy and pandas.

use std::fs;
use std::io::{Cursor, Read, Write};
use std::path::{Path, PathBuf};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use smoothbench_datasets::{ArrayFile, ArrayWriter, Entries, encode_npy};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const MATRIX: [f64; 8] = [1.5, 0.0, 0.0, -2.0, 0.0, 0.0, 3.0, 4.0];

fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/arrays").join(name)
}

fn read(name: &str, bytes: impl AsRef<[u8]>) -> Result<ArrayFile, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, bytes).unwrap();
    ArrayFile::read(&path).map_err(|error| error.to_string())
}

#[track_caller]
fn assert_refused(name: &str, bytes: impl AsRef<[u8]>, cause: &str) {
    let message = read(name, bytes).unwrap_err();
    assert!(message.contains(name) && message.contains(cause), "{message}");
}

/// The shape, and every entry row by row.
fn numbers(array: ArrayFile) -> (Vec<usize>, Vec<f64>) {
    let values = match array.entries {
        Entries::Dense(values) => values,
        Entries::Sparse(matrix) => matrix.to_dense().into_iter().collect(),
    };
    (array.shape, values)
}

fn market(rest: &str) -> String {
    format!("%%MatrixMarket matrix {rest}")
}

fn members(name: &str) -> Vec<(String, Vec<u8>)> {
    let mut zip = ZipArchive::new(fs::File::open(sample(name)).unwrap()).unwrap();
    let count = zip.len();
    let member = |index| {
        let (mut file, mut bytes) = (zip.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut bytes).unwrap();
        (file.name().to_owned(), bytes)
    };
    (0..count).map(member).collect()
}

fn zipped(members: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A sample with one of its arrays replaced.
fn edited(name: &str, array: &str, values: &[f64]) -> Vec<u8> {
    let mut members = members(name);
    let member = members.iter_mut().find(|member| member.0 == format!("{array}.npy")).unwrap();
    member.1 = encode_npy(values, &[values.len()]).unwrap();
    zipped(&members)
}

#[test]
fn every_format_gives_the_same_matrix_under_any_name() {
    let dense = ["one.npz", "savetxt.txt", "pandas.csv", "array.mtx"];
    let sparse = ["csr.npz", "csc.npz", "coo.npz", "dia.npz", "bsr.npz", "coordinate.mtx"];
    // From Python's hashlib, over the words that `struct.pack` gives.
    let digests = [
        "4319238c90ff4933fa0e80674f1c9cc3e217d79481f125b1d0149f09cb138f74",
        "06ccb4a00334c34cebcb21ea844c3a63c31296595ea99a388e55deec78749e29",
    ];
    for (names, digest) in [&dense[..], &sparse].into_iter().zip(digests) {
        for name in names {
            let array = read("misnamed.csv", fs::read(sample(name)).unwrap()).unwrap();
            assert_eq!(array.digest(), digest, "{name}");
            assert_eq!(numbers(array), (vec![2, 4], MATRIX.to_vec()), "{name}");
        }
    }
}

#[test]
fn other_shapes_and_types_are_read() {
    let read = |name| numbers(ArrayFile::read(&sample(name)).unwrap());
    assert_eq!(read("cube.npy"), (vec![2, 3, 4], (0..24).map(f64::from).collect()));
    assert_eq!(read("number.npy"), (vec![1], vec![2.5]));
    assert_eq!(read("vector.npz"), (vec![4], MATRIX[..4].to_vec()));
    assert_eq!(read("bool.npz").1, MATRIX.map(|value| f64::from(value != 0.0)));
}

#[test]
fn a_symmetry_fills_the_other_triangle() {
    for (text, expected) in [
        ("coordinate real symmetric\n2 2 2\n1 1 5\n2 1 1D1", [5, 10, 10, 0]),
        ("coordinate integer symmetric\n2 2 1\n1 2 7", [0, 7, 7, 0]),
        ("coordinate pattern symmetric\n2 2 2\n2 1\n2 2", [0, 1, 1, 1]),
        ("coordinate real skew-symmetric\n2 2 1\n2 1 3", [0, -3, 3, 0]),
        ("array real symmetric\n2 2\n1\n2\n3", [1, 2, 2, 3]),
        ("array integer skew-symmetric\n2 2\n4", [0, -4, 4, 0]),
    ] {
        let untidy = market(text).to_uppercase().replace('\n', " \r\n\r\n% note\r\n\t");
        let mut packed = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
        write!(packed, "\u{feff}{untidy}").unwrap();
        for bytes in [market(text).into_bytes(), packed.finish().unwrap()] {
            assert_eq!(numbers(read("a", bytes).unwrap()).1, expected.map(f64::from), "{text}");
        }
    }
}

#[test]
fn bad_matrix_market_is_refused_with_its_line() {
    for (text, cause) in [
        ("coordinate complex general\n1 1 1\n1 1 1 1", "line 1: `complex` is not read"),
        ("coordinate real general\n", "ends before the line with its size"),
        ("coordinate real general\n2 2 2\n1 1 1", "ends after 1 of the 2 entries"),
        ("coordinate real general\n2 2 1\n1 1 1\n\n2 2 1", "line 5 is past the 1 entries"),
        ("coordinate real general\n2 2 1\n0 1 1", "line 3: the row `0` is not one of 1 to 2"),
        ("coordinate real general\n2 2 1\n1 3 1", "line 3: the column `3`"),
        ("coordinate real general\n2 2 1\n1 1 nan", "line 3: `nan` is not a finite"),
        ("coordinate real general\n2 2 1\n1 1 1 1", "line 3: `1 1 1 1` is no entry"),
        ("coordinate real general\n2 2 2\n1 2 1e308\n1 2 1e308", "[1, 2] sum to inf"),
        ("coordinate integer general\n2 2 1\n1 1 0.5", "line 3: `0.5` is no integer"),
        ("coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1", "line 4 is above the diagonal"),
        ("coordinate real symmetric\n2 3 0", "line 2: it is 2 x 3"),
        ("coordinate real skew-symmetric\n2 2 1\n1 1 1", "line 3: a skew-symmetric"),
        ("coordinate real general\n100000001 1 0", "sides of 1 to 100000000"),
        ("coordinate real general\n1 1 18446744073709551615", "limit of 268435456"),
        ("array real general\n4294967296 4294967296", "use 1 to 268435456 entries"),
        ("array real general\n16384 16384\n1", "ends after 1 of the 268435456"),
    ] {
        assert_refused("a.txt", market(text), cause);
    }
    assert_refused("a.mtx", "2 2 1\n1 1 5\n", "line 1: `2 2 1` is no banner");
}

#[test]
fn bad_numpy_files_are_refused_with_their_entry() {
    let npy = |values: &[f64], shape: &[usize]| encode_npy(values, shape).unwrap();
    let named = |name: &str| (name.to_owned(), npy(&[1.0], &[1]));
    for (bytes, cause) in [
        (npy(&[0.0, 0.0, f64::NAN, 0.0], &[2, 1, 2]), "entry [1, 0, 0] is NaN"),
        (npy(&[0.0], &[1, 1, 1, 1]), "1 to 3 axes"),
        (npy(&[], &[0]), "use 1 to"),
        (b"1,2\n".to_vec(), "not in NumPy's format"),
        (zipped(&[]), "no array"),
        (zipped(&[named("a.npy"), named("b.npy")]), "2 arrays (`a`, `b`)"),
        (zipped(&[named("xl/workbook.xml")]), "workbook"),
        (edited("csr.npz", "indices", &[3.0, 0.0, 0.0, 4.0, 2.0]), "[1, 4] is outside its 2 x 4"),
        (edited("csr.npz", "indices", &[3.0, -1.0]), "entry 1 of `indices` is -1"),
        (edited("csr.npz", "indices", &[3.0]), "`indices` has 1 entries, and should have 5"),
        (edited("csr.npz", "indptr", &[0.0, 6.0, 5.0]), "`indptr` does not rise"),
        (edited("csr.npz", "indptr", &[0.0, 3.0, 4.0]), "`indptr` does not rise"),
        (edited("csc.npz", "data", &[1.0, f64::INFINITY, 1.0, 1.0]), "entry [1, 2] is inf"),
        (edited("coo.npz", "shape", &[4e9, 4.0]), "sides of 1 to 100000000"),
        (edited("bsr.npz", "shape", &[3.0, 4.0]), "blocks of 2 x 2 do not tile 3 x 4"),
        (edited("dia.npz", "offsets", &[0.0]), "`offsets` has 1 entries"),
    ] {
        assert_refused("a.npz", bytes, cause);
    }
}

#[test]
fn an_archive_is_held_to_its_checksum_and_its_limit() {
    let mut bytes = fs::read(sample("csc.npz")).unwrap();
    let at = bytes.windows(4).position(|word| word == 1.5_f32.to_le_bytes()).unwrap();
    bytes[at] = 1;
    assert_refused("a.npz", bytes, "checksum");

    let zeros = encode_npy(&vec![0.0; 9 << 20], &[9 << 20]).unwrap();
    assert_refused("a.npz", zipped(&[("a.npy".into(), zeros)]), "limit of 500 times");
}

#[test]
fn text_names_no_option_and_guesses_no_header_in_silence() {
    assert_refused("a.csv", "0,1\n0.5,2.0\n", "header=False");
    assert_refused(
        "a.csv",
        "1,x\n3,4\n",
        "leave the column out; if the line names columns, remove",
    );
    assert_refused("a.csv", "1.234;2\n3;4\n", "write commas between cells, and no thousands");
    assert_refused("a.csv", "1,234\t2\n3\t4\n", "write decimal points, and no thousands");
    for (text, shape, note) in [
        ("0\n0.5\n", [2, 1], "the 0 on line 1 is read as data"),
        ("0,1,2\n3,4,5\n", [2, 3], "line 1 is read as data; if the line names columns, remove it"),
        ("1\n\n\"\"\n2\n", [2, 1], "empty cells are skipped, the first on line 3"),
        ("P1\n1\n2\n", [2, 1], "`P1` is skipped as a heading"),
    ] {
        let array = read("a.csv", text).unwrap();
        assert!(array.shape == shape && array.notes[0].contains(note), "{array:?}");
    }
}

fn written(name: &str, shape: &[usize], values: &[f64]) -> (Vec<u8>, Vec<String>) {
    ArrayWriter::new(Path::new(name), shape).unwrap().encode(values).unwrap()
}

#[test]
fn written_numbers_are_read_back_exactly() {
    assert_eq!(written("x", &[2], &[1.0, -0.25]).0, b"1.0\n-0.25\n");
    assert_eq!(written("x.TSV", &[1, 2], &[1.0, -0.25]).0, b"1.0\t-0.25\n");
    let values = [0.0, 1.0, 0.1 + 0.2, 5e-324, f64::MIN, 1.234];
    for (name, shape) in [("x.npy", &[1, 2, 3][..]), ("x.csv", &[3, 2]), ("x.tsv", &[6, 1])] {
        let back = read(name, written(name, shape, &values).0).unwrap();
        assert_eq!(numbers(back), (shape.to_vec(), values.to_vec()));
    }
}

#[test]
fn pictures_have_16_bits_and_say_when_they_clip() {
    let values = [-0.5, 0.0, 1.0 / 65535.0, 0.2, 1.0, 7.0];
    let (grey, colour) = (&[2, 3][..], &[1, 2, 3][..]);
    for (name, shape) in [("x.png", grey), ("x.pgm", grey), ("x.tif", colour), ("x.ppm", colour)] {
        let (bytes, notes) = written(name, shape, &values);
        assert!(notes.len() == 1 && notes[0].contains("clipped (2 of 6)"), "{notes:?}");
        let clipped = values.map(|value| value.clamp(0.0, 1.0));
        assert_eq!(numbers(read("x", bytes).unwrap()), (shape.to_vec(), clipped.to_vec()));
        assert!(written(name, shape, &clipped).1.is_empty());
    }
}

#[test]
fn what_cannot_be_written_is_refused() {
    for (name, shape, cause) in [
        ("x.csv", &[2, 2, 3][..], "end the name in .npy"),
        ("x.png", &[4], "a picture has 2 axes"),
        ("x.png", &[2, 2, 2], "1 or 3 channels"),
        ("x.pgm", &[2, 2, 3], "use .ppm"),
        ("x.mtx", &[2, 2], "end the name in"),
        ("x.npy", &[usize::MAX, 2], "too many"),
        ("x.npy", &[], "1 to 3 axes"),
    ] {
        let message = ArrayWriter::new(Path::new(name), shape).unwrap_err().to_string();
        assert!(message.starts_with(name) && message.contains(cause), "{message}");
    }
    let writer = ArrayWriter::new(Path::new("x.csv"), &[2]).unwrap();
    assert!(writer.encode(&[1.0]).unwrap_err().to_string().contains("there are 1 values"));
    assert!(writer.encode(&[1.0, f64::NAN]).unwrap_err().to_string().contains("[1] is NaN"));
}

fn mutate(bytes: &mut Vec<u8>, random: &mut ChaCha8Rng) {
    let mut below = |bound: usize| random.next_u32() as usize % bound;
    let at = below(bytes.len());
    match below(8) {
        0 => bytes.truncate(at),
        1 => drop(bytes.remove(at)),
        2 => bytes.insert(at, b"0129 \n-,"[below(8)]),
        3 => bytes[at..].iter_mut().take(4).for_each(|byte| *byte = 0xff),
        4 => bytes[at] = b"01239"[below(5)],
        _ => bytes[at] ^= 1 << below(3),
    }
}

#[test]
fn a_damaged_file_is_refused_or_gives_a_sound_array() {
    let mut names: Vec<_> =
        fs::read_dir(sample("")).unwrap().map(|file| file.unwrap().file_name()).collect();
    names.sort();
    let (mut random, mut accepted) = (ChaCha8Rng::seed_from_u64(1), 0);
    for name in names.iter().map(|name| name.to_str().unwrap()) {
        let original = ArrayFile::read(&sample(name)).unwrap().digest();
        for round in 0..300 {
            let mut bytes = fs::read(sample(name)).unwrap();
            // Damage under a fresh checksum gets past the archive, to the arrays.
            let inside = name.ends_with(".npz") && round % 2 == 0;
            if inside {
                let mut members = members(name);
                let index = round / 2 % members.len();
                mutate(&mut members[index].1, &mut random);
                bytes = zipped(&members);
            } else {
                mutate(&mut bytes, &mut random);
            }
            let Ok(array) = read(name, bytes) else { continue };
            accepted += 1;
            if name.ends_with(".npz") && !inside {
                assert_eq!(array.digest(), original, "{name}, round {round}");
            }
            let (values, size) = match &array.entries {
                Entries::Dense(values) => (&values[..], values.len()),
                Entries::Sparse(matrix) => (matrix.data(), matrix.rows() * matrix.cols()),
            };
            assert_eq!(size, array.shape.iter().product::<usize>(), "{name}, round {round}");
            assert!(values.iter().all(|value| value.is_finite()), "{name}, round {round}");
        }
    }
    assert!(accepted > 100, "{accepted}");
}
