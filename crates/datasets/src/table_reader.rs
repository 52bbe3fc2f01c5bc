//! Reads a user's table from LIBSVM or CSV, and brings a test file into the same columns.

use std::path::Path;

use smoothbench_libsvm::{Base, Reader};

use crate::examples::Columns;
use crate::format::is_csv;
use crate::labelled::Labelled;
use crate::{CsvOptions, Error, Examples, Table};

/// Reads LIBSVM and CSV files, told apart by their content and their names.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TableReader {
    /// The label's column in a CSV file: a heading, or a number from 1. By default it is the one
    /// headed `label`, `target`, `class`, `response` or `y`, or else the last.
    pub label: Option<String>,
    /// The columns of a CSV file to leave out, each by its heading or number.
    pub ignore: Vec<String>,
    /// The first index of a LIBSVM file.
    pub base: Base,
    /// What a CSV file leaves open.
    pub csv: CsvOptions,
}

impl TableReader {
    /// A reader that works everything out from the file.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a file.
    ///
    /// # Errors
    ///
    /// If it is unreadable, malformed or ambiguous, or an option is for the other format.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Examples, Error> {
        let path = path.as_ref();
        let names_columns = self.label.is_some() || !self.ignore.is_empty();
        let for_csv = names_columns || self.csv.header || self.csv.decimal.is_some();
        match is_csv(path, for_csv) {
            true if self.base != Base::Detect => Err(Error::file(
                path,
                "this is CSV, which has no indices; leave out the option that says where they start",
            )),
            true => {
                Labelled::open(path, self.csv, &self.ignore, &[])?.training(self.label.as_deref())
            }
            false if for_csv => Err(Error::file(
                path,
                "this is LIBSVM; the options `label`, `ignore`, `header` and `decimal` are for CSV",
            )),
            false => self.libsvm(path),
        }
    }

    /// Reads a training file, and a test file in the columns of the first.
    ///
    /// Two LIBSVM files share one base, and the test file is cut or filled with zeros to the
    /// training width. CSV columns are matched by heading if both files have a header.
    ///
    /// # Errors
    ///
    /// As [`Self::read`], or if a CSV test file lacks a column of the training file.
    pub fn read_pair(
        &self,
        training: impl AsRef<Path>,
        test: impl AsRef<Path>,
    ) -> Result<(Examples, Examples), Error> {
        let (mut training, path) = (self.read(training)?, test.as_ref());
        let expected = matches!(training.columns, Columns::Cells { .. });
        if is_csv(path, expected) {
            let test = Labelled::open(path, self.csv, &self.ignore, &training.headings())?
                .test(&training)?;
            return Ok((training, test));
        }
        let mut test = self.libsvm(path)?;
        match (&training.columns, &test.columns) {
            (Columns::Indexed { first: 1 }, Columns::Indexed { first: 0 }) => {
                training.count_from_zero();
            }
            (Columns::Indexed { first: 0 }, Columns::Indexed { first: 1 }) => {
                test.count_from_zero()
            }
            _ => {}
        }
        let (width, own) = (training.table.rows.cols(), test.table.rows.cols());
        if own > width {
            let file = path.display();
            test.notes.push(format!(
                "{file}: of its {own} columns, those past the {width} of training have no weight"
            ));
        }
        if own != width {
            test.reshape(0, width);
        }
        test.columns = training.columns.clone();
        Ok((training, test))
    }

    fn libsvm(&self, path: &Path) -> Result<Examples, Error> {
        let data = Reader::new().base(self.base).read_file(path)?;
        let first = usize::from(!data.zero_based);
        let table = Table { rows: data.rows, labels: data.labels };
        Ok(Examples { table, notes: data.notes, columns: Columns::Indexed { first } })
    }
}
