//! One data set of an instance, from the manifest or from a user's file.

use super::terms::Terms;
use smoothbench_datasets::{Content, MatrixFile, PictureFile, Shape, Source};
use smoothbench_experiment::OwnFile;
use smoothbench_files::digest;
use smoothbench_problems::Input;
use smoothbench_results::SetRecord;

pub(crate) enum Set {
    Listed(Box<Source>),
    Own { name: String, content: Content },
    Matrix(MatrixFile),
    Terms(Box<Terms>),
}

impl Set {
    /// Reads the file of a family that takes this `input`, and its test file if it has one. Gives
    /// the readers' notes too.
    pub(crate) fn read(
        input: Input,
        own: &OwnFile,
        test: Option<&OwnFile>,
    ) -> Result<(Vec<Self>, Vec<String>), Box<dyn std::error::Error>> {
        let named = |own: &OwnFile, content| {
            let name = own.file.file_name().unwrap_or_default().to_string_lossy().into_owned();
            Self::Own { name, content }
        };
        Ok(match (input, test) {
            (Input::Table, None) => {
                let read = own.reader().read(&own.file)?;
                (vec![named(own, Content::Table(read.table))], read.notes)
            }
            (Input::Table, Some(test)) if test.is_plain() => {
                let (first, second) = own.reader().read_pair(&own.file, &test.file)?;
                let [training, held_out] = [first.table, second.table].map(Content::Table);
                let notes = [first.notes, second.notes].concat();
                (vec![named(own, training), named(test, held_out)], notes)
            }
            (Input::Table, Some(_)) => {
                return Err("`test_data` is read as `data` is: give it only a path".into());
            }
            (_, Some(_)) => return Err("only a table has a test set".into()),
            (Input::Picture, None) if own.is_plain() => {
                let read = PictureFile::read(&own.file)?;
                (vec![named(own, Content::Picture(read.picture))], read.notes)
            }
            (Input::Matrix, None) if !own.names_columns() => {
                let read = MatrixFile::read(&own.file, own.reader().csv)?;
                let notes = read.notes.clone();
                (vec![Self::Matrix(read)], notes)
            }
            _ => return Err("this problem reads no table, so `data` names no columns".into()),
        })
    }

    pub(crate) fn digest(&self) -> String {
        match self {
            Self::Listed(source) => source.digest().to_owned(),
            Self::Own { content, .. } => content.digest(),
            Self::Terms(terms) => terms.digest(),
            Self::Matrix(matrix) => {
                let bytes: Vec<u8> = matrix.values.iter().flat_map(|v| v.to_le_bytes()).collect();
                digest::of_parts([&(matrix.columns as u64).to_le_bytes()[..], &bytes])
            }
        }
    }

    /// The name of the set that has a stand-in, and why.
    pub(crate) fn stand_in(&self) -> Option<(&str, &str)> {
        match self {
            Self::Listed(source) => Some((source.name(), source.stand_in()?)),
            Self::Terms(terms) => {
                terms.stand_in.as_ref().map(|(name, reason)| (&**name, &**reason))
            }
            _ => None,
        }
    }

    /// Whether it holds nothing but seeded draws.
    pub(crate) fn is_generated(&self) -> bool {
        match self {
            Self::Listed(source) => source.is_generated(),
            Self::Terms(terms) => terms.is_generated,
            _ => false,
        }
    }

    /// Its size, if it is a table.
    pub(crate) fn record(&self) -> Option<SetRecord> {
        let (name, shape, values) = match self {
            Self::Listed(source) => (source.name(), source.shape(), source.values()),
            Self::Own { name, content: content @ Content::Table(table) } => {
                (name.as_str(), content.shape(), table.rows.nnz())
            }
            _ => return None,
        };
        let Shape::Table { rows, columns } = shape else { return None };
        Some(SetRecord { name: name.into(), rows, columns, values })
    }

    pub(crate) fn content(&self) -> Result<Content, String> {
        match self {
            Self::Listed(source) => source.content().map_err(|error| error.to_string()),
            Self::Own { content, .. } => Ok(content.clone()),
            _ => Err("this is neither a table nor a picture".into()),
        }
    }
}
