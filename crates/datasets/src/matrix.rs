//! Dense matrices in CSV and `.npy` files.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;

use smoothbench_libsvm::decompress;

use crate::delimited::{Dialect, Grid};
use crate::format::has_extension;
use crate::{CsvOptions, Error, npy};

/// A matrix, and the form of the file that it came from.
#[derive(Clone, Debug)]
pub struct MatrixFile {
    /// The number of rows.
    pub rows: usize,
    /// The number of columns.
    pub columns: usize,
    /// The entries, row by row.
    pub values: Vec<f64>,
    /// What the reader inferred, to be shown to the user.
    pub notes: Vec<String>,
    /// None for `.npy`.
    pub(crate) dialect: Option<Dialect>,
}

impl MatrixFile {
    /// Reads a `.npy` file, known by its first bytes, or else CSV. Either may be compressed.
    ///
    /// # Errors
    ///
    /// If the file is unreadable, malformed or ambiguous, or is no matrix of finite real numbers.
    pub fn read(path: impl AsRef<Path>, options: CsvOptions) -> Result<Self, Error> {
        let path = path.as_ref();
        if has_extension(path, &["npz"]) {
            return Err(Error::file(path, "this is a set of arrays; write one with numpy.save"));
        }
        let file = File::open(path).map_err(|cause| Error::unreadable(path, cause))?;
        Self::parse(file, path, options)
    }

    pub(crate) fn parse(file: impl Read, path: &Path, options: CsvOptions) -> Result<Self, Error> {
        let unreadable = |cause| Error::unreadable(path, cause);
        let (mut rest, mut head) = (decompress(file).map_err(unreadable)?, Vec::new());
        rest.by_ref().take(npy::MAGIC.len() as u64).read_to_end(&mut head).map_err(unreadable)?;
        let source = head.chain(rest);
        let refuse = |cause| Error::file(path, format!("cannot read the array: {cause}"));
        let (values, columns, dialect, notes) = if head == npy::MAGIC {
            let (values, columns) = npy::read(BufReader::new(source)).map_err(refuse)?;
            (values, columns, None, Vec::new())
        } else if has_extension(path, &["npy"]) {
            return Err(refuse("it is not in the .npy format; write it with numpy.save".into()));
        } else {
            let grid = Grid::read(source, path, options, &[], &[])?;
            (grid.values, grid.places.len(), Some(grid.dialect), grid.notes)
        };
        Ok(Self { rows: values.len() / columns, columns, values, notes, dialect })
    }

    /// The extension for files made by [`Self::encode`].
    pub fn extension(&self) -> &'static str {
        match &self.dialect {
            None => "npy",
            Some(Dialect { delimiter: b'\t', .. }) => "tsv",
            Some(_) => "csv",
        }
    }

    /// The bytes of a file like this one that holds `values` exactly: CSV with the same header,
    /// delimiter and decimal mark, or `.npy` of `f64`.
    ///
    /// # Errors
    ///
    /// If the number of values is not this matrix's.
    pub fn encode(&self, values: &[f64]) -> io::Result<Vec<u8>> {
        match &self.dialect {
            _ if values.len() != self.values.len() => Err(io::Error::other("the shapes differ")),
            Some(dialect) => dialect.write(values, self.columns),
            None => npy::encode_npy(values, &[self.rows, self.columns]),
        }
    }
}
