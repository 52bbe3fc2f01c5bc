//! The reader: files in, matrices with one base and one width out.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use sprs::CsMatI;

use crate::chunks;
use crate::decode::Text;
use crate::error::Error;
use crate::options::{Base, Limits};
use crate::parser::Parser;
use crate::rows::Rows;

/// The content of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Data {
    /// The features in CSR form. An explicit zero counts for the width and is not stored.
    pub rows: CsMatI<f64, u32>,
    /// One label a row, as written.
    pub labels: Vec<f64>,
    /// Whether the first column was read as index 0, not 1.
    pub zero_based: bool,
    /// What the reader inferred, to be shown to the user.
    pub notes: Vec<String>,
}

/// Reads LIBSVM files, plain or compressed.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reader {
    base: Base,
    limits: Limits,
}

impl Reader {
    /// A reader that detects the base and has the default [`Limits`].
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the index of the first column.
    #[must_use]
    pub fn base(self, base: Base) -> Self {
        Self { base, ..self }
    }

    /// Sets the limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Reads a stream, which messages call `name`.
    ///
    /// # Errors
    ///
    /// If the stream fails, is empty, malformed or a damaged archive, or passes a limit.
    pub fn read(&self, source: impl Read, name: &str) -> Result<Data, Error> {
        self.align([self.parse(source, name, 0)?]).map(|[data]| data)
    }

    /// Reads a file.
    ///
    /// # Errors
    ///
    /// As [`Self::read`], or if the file cannot be opened.
    pub fn read_file(&self, path: impl AsRef<Path>) -> Result<Data, Error> {
        self.align([self.parse_file(path.as_ref())?]).map(|[data]| data)
    }

    /// Reads a training file and its test file, with one base and the width of the wider.
    ///
    /// # Errors
    ///
    /// As [`Self::read_file`], for either file.
    pub fn read_pair(
        &self,
        train: impl AsRef<Path>,
        test: impl AsRef<Path>,
    ) -> Result<(Data, Data), Error> {
        let files = [self.parse_file(train.as_ref())?, self.parse_file(test.as_ref())?];
        self.align(files).map(Into::into)
    }

    fn parse_file(&self, path: &Path) -> Result<Rows, Error> {
        let file = path.display().to_string();
        match File::open(path) {
            Ok(source) => {
                self.parse(&source, &file, source.metadata().map_or(0, |about| about.len()))
            }
            Err(cause) => Err(Error::io(&file, cause)),
        }
    }

    fn parse(&self, source: impl Read, file: &str, expected_bytes: u64) -> Result<Rows, Error> {
        let mut text = Text::open(source, file)?;
        let mut parser = Parser::new(file, self.base, self.limits, expected_bytes);
        match chunks::feed(&mut text, &mut parser, self.limits, file) {
            Ok(()) => parser.finish(),
            Err(error @ Error::Line { .. }) => Err(text.damage_ahead().unwrap_or(error)),
            Err(error) => Err(error),
        }
    }

    fn align<const N: usize>(&self, files: [Rows; N]) -> Result<[Data; N], Error> {
        let mut notes = Vec::new();
        let base = match (self.base, files.iter().find_map(Rows::place_of_zero)) {
            (Base::Detect, Some(place)) => {
                notes.push(format!("{place}: index 0 occurs, so indices are read as zero-based"));
                0
            }
            (Base::Zero, _) => 0,
            _ => 1,
        };
        let mut columns = 0;
        for rows in &files {
            columns = columns.max(rows.width(base, self.limits.columns)?);
        }
        Ok(files.map(|rows| {
            let (rows, labels) = rows.finish(base, columns);
            Data { rows, labels, zero_based: base == 0, notes: notes.clone() }
        }))
    }
}
