//! The bytes of a parsed table.
//!
//! A header in YAML, a zero byte, and then, little-endian: the labels (f64) and the CSR row starts
//! (u32), indices (u32) and values (f64). Of a stand-in only the header is kept.

use std::io::{self, BufRead, Read, Write};

use serde::{Deserialize, Serialize};
use sprs::CsMatI;

use crate::{Table, memory};

const VERSION: u32 = 1;
const HEADER_BYTES: u64 = 1 << 16;
const RUN: usize = 1 << 14;

/// What is known of a set without its numbers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Facts {
    pub(crate) digest: String,
    /// The stored values of a table.
    pub(crate) values: usize,
    /// Whether its file counts the columns from 0.
    pub(crate) zero_based: bool,
    pub(crate) notes: Vec<String>,
}

#[derive(Deserialize)]
struct Versioned {
    version: u32,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Header {
    version: u32,
    pub(super) origin: String,
    pub(crate) facts: Facts,
}

impl Header {
    pub(super) fn new(origin: String, facts: Facts) -> Self {
        Self { version: VERSION, origin, facts }
    }
}

/// `None` for a damaged header, and an error for one of a newer version.
pub(crate) fn read_header(source: &mut impl BufRead) -> Result<Option<Header>, String> {
    let mut text = Vec::new();
    if source.take(HEADER_BYTES).read_until(0, &mut text).is_err() || text.pop() != Some(0) {
        return Ok(None);
    }
    match serde_yaml::from_slice(&text) {
        Ok(Versioned { version: VERSION }) => Ok(serde_yaml::from_slice(&text).ok()),
        Ok(Versioned { version }) if version > VERSION => Err(format!(
            "this parsed table has version {version}, newer than version {VERSION} that this build \
             reads: update smoothbench, or remove the file"
        )),
        _ => Ok(None),
    }
}

/// The table in the `length` bytes after the header, if they hold one of this shape.
pub(crate) fn read_table(
    source: &mut impl Read,
    length: u64,
    shape: (usize, usize),
    values: usize,
) -> Option<Table> {
    if u128::from(length) != 12 * (shape.0 as u128 + values as u128) + 4 {
        return None;
    }
    let labels = read_numbers(source, shape.0, f64::from_le_bytes)?;
    let starts = read_numbers(source, shape.0 + 1, u32::from_le_bytes)?;
    let indices = read_numbers(source, values, u32::from_le_bytes)?;
    let values = read_numbers(source, values, f64::from_le_bytes)?;
    Some(Table { rows: CsMatI::try_new(shape, starts, indices, values).ok()?, labels })
}

pub(crate) fn write(
    out: &mut impl Write,
    header: &Header,
    table: Option<&Table>,
) -> io::Result<()> {
    serde_yaml::to_writer(&mut *out, header).map_err(io::Error::other)?;
    out.write_all(&[0])?;
    let Some(Table { rows, labels }) = table else { return Ok(()) };
    write_numbers(out, labels, f64::to_le_bytes)?;
    write_numbers(out, &rows.proper_indptr(), u32::to_le_bytes)?;
    write_numbers(out, rows.indices(), u32::to_le_bytes)?;
    write_numbers(out, rows.data(), f64::to_le_bytes)
}

fn read_numbers<T, const N: usize>(
    source: &mut impl Read,
    count: usize,
    number: impl Fn([u8; N]) -> T,
) -> Option<Vec<T>> {
    let (mut numbers, mut buffer) = (memory::room(count).ok()?, vec![[0; N]; RUN.min(count)]);
    while numbers.len() < count {
        let run = &mut buffer[..RUN.min(count - numbers.len())];
        source.read_exact(run.as_flattened_mut()).ok()?;
        numbers.extend(run.iter().map(|&bytes| number(bytes)));
    }
    Some(numbers)
}

fn write_numbers<T: Copy, const N: usize>(
    out: &mut impl Write,
    numbers: &[T],
    bytes: impl Fn(T) -> [u8; N],
) -> io::Result<()> {
    numbers.iter().try_for_each(|&number| out.write_all(&bytes(number)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Content;

    /// `1 1:0.5 3:3` and `-1 2:0.25`, as version 1 stores them.
    const SAMPLE: &[u8] = include_bytes!("../../tests/samples/version-1.table");

    fn read(mut bytes: &[u8]) -> Option<(Header, Table)> {
        let header = read_header(&mut bytes).ok()??;
        let length = bytes.len() as u64;
        read_table(&mut bytes, length, (2, 3), header.facts.values).map(|table| (header, table))
    }

    #[test]
    fn the_sample_of_version_1_is_read_and_written_byte_for_byte() {
        let (header, table) = read(SAMPLE).unwrap();
        let rows = CsMatI::new((2, 3), vec![0, 2, 3], vec![0, 2, 1], vec![0.5, 3.0, 0.25]);
        assert_eq!(table, Table { rows, labels: vec![1.0, -1.0] });
        let mut written = Vec::new();
        write(&mut written, &header, Some(&table)).unwrap();
        assert_eq!(written, SAMPLE);
        assert_eq!(Content::Table(table).digest(), header.facts.digest);
    }

    #[test]
    fn a_newer_version_is_refused_by_name() {
        let error = read_header(&mut &b"version: 2\nnew_key: 1\n\0"[..]).err().unwrap();
        assert!(error.contains("version 2, newer than version 1"), "{error}");
    }

    #[test]
    fn no_cut_and_no_flipped_bit_gives_other_numbers() {
        let (_, whole) = read(SAMPLE).unwrap();
        for position in 0..SAMPLE.len() {
            assert!(read(&SAMPLE[..position]).is_none());
            for bit in 0..8 {
                let mut bytes = SAMPLE.to_vec();
                bytes[position] ^= 1 << bit;
                let Some((header, table)) = read(&bytes) else { continue };
                assert!(table == whole || Content::Table(table).digest() != header.facts.digest);
            }
        }
    }
}
