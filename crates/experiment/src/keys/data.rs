//! The `data` and `test_data` of an instance: a set of the manifest, or a user's own file.

use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize};
use smoothbench_datasets::{Base, Decimal, TableReader};

/// A data set.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum DataKey {
    /// A set of `smoothbench data list`, or else a file, relative to the experiment file.
    Name(String),
    /// A file, and how to read it.
    File(OwnFile),
}

/// A file, and what it leaves open.
#[derive(
    Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(deny_unknown_fields)]
pub struct OwnFile {
    /// The path, relative to the experiment file.
    pub file: PathBuf,
    /// CSV: the label's heading, or its number from 1.
    label: Option<Column>,
    /// CSV: the columns to leave out.
    #[serde(default)]
    ignore: Vec<Column>,
    /// CSV: there is a header, even if it looks like numbers.
    #[serde(default)]
    header: bool,
    /// CSV: the decimal mark.
    decimal: Option<Mark>,
    /// LIBSVM: whether indices start at 0; by default only if index 0 occurs.
    zero_based: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "give a column's heading, or its number from 1")]
enum Column {
    Heading(String),
    Number(u64),
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
enum Mark {
    Point,
    Comma,
}

// By hand, because the derived form of an untagged enum reports no cause.
impl<'de> Deserialize<'de> for DataKey {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match serde_yaml::Value::deserialize(deserializer)? {
            serde_yaml::Value::String(name) => Ok(Self::Name(name)),
            keys if keys.is_mapping() => {
                serde_yaml::from_value(keys).map(Self::File).map_err(D::Error::custom)
            }
            _ => Err(D::Error::custom("give a data set's name, a path, or {file: PATH}")),
        }
    }
}

impl DataKey {
    pub fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    /// The key as a file, with its path taken from `folder`.
    pub fn in_folder(&self, folder: &Path) -> OwnFile {
        let own = match self {
            Self::Name(path) => OwnFile { file: path.into(), ..OwnFile::default() },
            Self::File(own) => own.clone(),
        };
        OwnFile { file: folder.join(own.file), ..own }
    }
}

impl OwnFile {
    /// Whether it says nothing of how to read the file.
    pub fn is_plain(&self) -> bool {
        *self == Self { file: self.file.clone(), ..Self::default() }
    }

    /// Whether it says something that only a table of labelled rows can use.
    pub fn names_columns(&self) -> bool {
        self.label.is_some() || !self.ignore.is_empty() || self.zero_based.is_some()
    }

    pub fn reader(&self) -> TableReader {
        let text = |column: &Column| match column {
            Column::Heading(heading) => heading.clone(),
            Column::Number(number) => number.to_string(),
        };
        let mut reader = TableReader::new();
        reader.label = self.label.as_ref().map(text);
        reader.ignore = self.ignore.iter().map(text).collect();
        reader.csv.header = self.header;
        reader.csv.decimal = self.decimal.map(|mark| match mark {
            Mark::Point => Decimal::Point,
            Mark::Comma => Decimal::Comma,
        });
        reader.base =
            self.zero_based.map_or(Base::Detect, |zero| if zero { Base::Zero } else { Base::One });
        reader
    }
}
