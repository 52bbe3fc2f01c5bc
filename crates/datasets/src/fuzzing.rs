//! The parsers on bytes in memory, for the fuzz targets. Not part of the interface.

use std::io::Cursor;
use std::path::Path;

use crate::parsed::stored;
use crate::{ArrayFile, CsvOptions, Error, MatrixFile, Table};

/// Reads CSV or `.npy`, and says whether it has a header of names.
pub fn matrix(bytes: &[u8], options: CsvOptions) -> Result<(MatrixFile, bool), Error> {
    let matrix = MatrixFile::parse(bytes, Path::new("fuzz"), options)?;
    let headed = matrix.dialect.as_ref().is_some_and(|dialect| dialect.names.is_some());
    Ok((matrix, headed))
}

/// Reads `.npy`, `.npz`, Matrix Market or CSV.
pub fn array(bytes: &[u8]) -> Result<ArrayFile, Error> {
    ArrayFile::parse(Cursor::new(bytes), Path::new("fuzz"))
}

/// Reads a parsed table without comparing its digest, which no mutation would get past, and writes
/// it again.
pub fn parsed_table(mut bytes: &[u8], shape: (usize, usize)) -> Option<(Table, Vec<u8>)> {
    let header = stored::read_header(&mut bytes).ok()??;
    let length = bytes.len() as u64;
    let table = stored::read_table(&mut bytes, length, shape, header.facts.values)?;
    let mut written = Vec::new();
    stored::write(&mut written, &header, Some(&table)).expect("a vector takes any bytes");
    Some((table, written))
}
