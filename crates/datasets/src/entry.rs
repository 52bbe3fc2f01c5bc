//! One data set of the manifest.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::stand_in::recipe::Recipe;

/// Where a set comes from and how it is recognised.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Entry {
    /// The name by which it is loaded.
    pub name: String,
    /// Its dimensions.
    pub shape: Shape,
    /// The terms of its use.
    pub licence: String,
    /// Who made it.
    pub credit: String,
    /// What is predicted from what.
    pub application: Option<String>,
    /// Where it is downloaded from; `None` for a set that is local only.
    pub address: Option<String>,
    /// Whether it has no file: the seeded draw is the set itself, and stands in for nothing.
    #[serde(default)]
    pub generated: bool,
    /// Whether a user's own file of its name comes first, as it did before the set was known.
    #[serde(default)]
    pub(crate) yields: bool,
    /// The names of its file, the published form first. Default: the set's name.
    #[serde(default)]
    files: Vec<String>,
    /// The file's own width, where its last columns are empty.
    pub(crate) last_column: Option<usize>,
    /// The size of the published file.
    pub(crate) bytes: Option<u64>,
    /// The SHA-256 of the published file.
    pub(crate) sha256: Option<String>,
    /// The digest of the parsed numbers.
    pub(crate) digest: Option<String>,
    /// Whether `digest` is of a converted copy, so that the published file may have another.
    #[serde(default)]
    pub(crate) converted: bool,
    /// How a table's stand-in is made.
    pub(crate) stand_in: Option<Recipe>,
}

/// The dimensions of a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(untagged, deny_unknown_fields)]
#[serde(expecting = "a shape is {rows, columns} or {height, width, channels}")]
pub enum Shape {
    /// Labelled rows.
    Table {
        /// The number of examples.
        rows: usize,
        /// The number of features.
        columns: usize,
    },
    /// A picture.
    Picture {
        /// The number of rows of pixels.
        height: usize,
        /// The number of columns of pixels.
        width: usize,
        /// 1 for grey, 3 for colour.
        channels: usize,
    },
}

impl Entry {
    /// Whether the set is a picture, not a table.
    pub fn is_picture(&self) -> bool {
        matches!(self.shape, Shape::Picture { .. })
    }

    /// The name under which a download is kept.
    pub(crate) fn published_file(&self) -> &str {
        self.files.first().unwrap_or(&self.name)
    }

    /// Every name under which the set is looked for, in order.
    pub(crate) fn file_names(&self) -> impl Iterator<Item = String> {
        let endings: &[&str] = if self.is_picture() { &[] } else { &["", ".bz2", ".gz", ".xz"] };
        let usual = endings.iter().map(|ending| format!("{}{ending}", self.name));
        usual.chain(self.files.iter().cloned()).chain([self.name.clone()])
    }

    /// Finds what the types alone let through.
    pub(crate) fn check(&self) -> Result<(), String> {
        if let Some(name) = self.file_names().find(|name| !is_plain(name)) {
            return Err(format!("`{name}` is not a plain file name; use letters, digits and ._-"));
        }
        let is_hash = |text: &str| {
            text.len() == 64 && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'))
        };
        if let Some(hash) = self.sha256.iter().chain(&self.digest).find(|hash| !is_hash(hash)) {
            return Err(format!("`{hash}` is not 64 lower-case hexadecimal digits"));
        }
        if self.generated && self.address.is_some() {
            return Err("a generated set takes no `address`".to_owned());
        }
        match (self.shape, &self.stand_in) {
            (Shape::Table { .. }, None) if self.generated => {
                Err("a generated table needs the recipe `stand_in`".to_owned())
            }
            (Shape::Table { rows: 1.., columns: columns @ 1.. }, recipe) => {
                if self.last_column > Some(columns) {
                    return Err("`last_column` is past the shape".to_owned());
                }
                recipe.as_ref().map_or(Ok(()), |recipe| recipe.check(columns))
            }
            (Shape::Picture { height: 1.., width: 1.., channels: 1 | 3 }, None) => Ok(()),
            (Shape::Picture { .. }, Some(_)) => Err("a picture takes no `stand_in`".to_owned()),
            (shape, _) => Err(format!("the shape {shape} is impossible")),
        }
    }
}

/// Whether `name`, joined to a folder, stays inside it on every system.
fn is_plain(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphanumeric())
        && name.chars().all(|letter| letter.is_ascii_alphanumeric() || "._-".contains(letter))
}

impl fmt::Display for Shape {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&match *self {
            Self::Table { rows, columns } => format!("{rows} x {columns}"),
            Self::Picture { height, width, channels: 1 } => format!("{height} x {width}"),
            Self::Picture { height, width, channels } => format!("{height} x {width} x {channels}"),
        })
    }
}
