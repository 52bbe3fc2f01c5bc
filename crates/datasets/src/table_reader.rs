//! Reads a user's table from LIBSVM or CSV, and brings a test file into the same columns.

use smoothbench_linalg::Stored;
use std::path::Path;

use smoothbench_libsvm::{Base, Reader};

use crate::examples::Columns;
use crate::format::is_csv;
use crate::labelled::Labelled;
use crate::{CsvOptions, Error, Examples, Table};

/// Reads LIBSVM and CSV files, told apart by their content and their names. A `.npy` matrix is
/// read as CSV with no header.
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
        self.read_one(path.as_ref(), false)
    }

    /// As [`Self::read`] or [`Self::read_pair`], with the training features apart, in the storage that
    /// multiplies faster. Dense ones are never held in sparse form. The training table keeps only
    /// their shape.
    ///
    /// # Errors
    ///
    /// As those.
    #[doc(hidden)]
    pub fn read_stored(
        &self,
        path: &Path,
        test: Option<&Path>,
    ) -> Result<(Stored, Examples, Option<Examples>), Error> {
        let mut training = self.read_one(path, true)?;
        let test = test.map(|test| self.read_test(&mut training, test)).transpose()?;
        Ok((training.take_features().map_err(|cause| Error::file(path, cause))?, training, test))
    }

    fn read_one(&self, path: &Path, keeps_dense: bool) -> Result<Examples, Error> {
        let names_columns = self.label.is_some() || !self.ignore.is_empty();
        let for_csv = names_columns || self.csv.header || self.csv.decimal.is_some();
        match is_csv(path, for_csv) {
            true if self.base != Base::Detect => Err(Error::file(
                path,
                "this is CSV, which has no indices; leave out the option that says where they start",
            )),
            true => {
                let mut file = Labelled::open(path, self.csv, &self.ignore, &[])?;
                file.keeps_dense = keeps_dense;
                file.training(self.label.as_deref())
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
        let mut training = self.read(training)?;
        self.read_test(&mut training, test.as_ref()).map(|test| (training, test))
    }

    fn read_test(&self, training: &mut Examples, path: &Path) -> Result<Examples, Error> {
        let expected = matches!(training.columns, Columns::Cells { .. });
        if is_csv(path, expected) {
            return Labelled::open(path, self.csv, &self.ignore, &training.headings())?
                .test(training);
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
        Ok(test)
    }

    fn libsvm(&self, path: &Path) -> Result<Examples, Error> {
        let data = Reader::new().base(self.base).read_file(path)?;
        let first = usize::from(!data.zero_based);
        let table = Table { rows: data.rows, labels: data.labels };
        Ok(Examples { table, notes: data.notes, columns: Columns::Indexed { first }, dense: None })
    }
}
