//! A loaded data set, and the digest that identifies its numbers.

use sha2::{Digest, Sha256};

use crate::parsed::Facts;
use crate::{Picture, Shape, Table};

/// A set of the manifest, real or a stand-in.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dataset {
    /// Its name in the manifest.
    pub name: String,
    /// Its numbers.
    pub content: Content,
    /// For a stand-in, why the real set could not be had.
    pub stand_in: Option<String>,
    /// [`Content::digest`] of the numbers.
    pub digest: String,
    /// What the reader inferred, to be shown to the user.
    pub notes: Vec<String>,
}

/// The numbers of a data set.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// Labelled rows.
    Table(Table),
    /// A picture.
    Picture(Picture),
}

impl Content {
    /// A SHA-256 in hexadecimal of the numbers, whatever file they came from.
    ///
    /// It covers, little-endian: for a table, `table`, rows and columns (u64), labels (f64), and
    /// the CSR row starts (u32), indices (u32) and values (f64); for a picture, `picture`, height,
    /// width and channels (u64), and pixels (f64).
    pub fn digest(&self) -> String {
        let mut hash = Sha256::new();
        let size = |size: usize| (size as u64).to_le_bytes();
        // Adding zero turns -0 into 0.
        let real = |number: f64| (number + 0.0).to_le_bytes();
        match self {
            Self::Table(Table { rows, labels }) => {
                hash.update("table");
                absorb(&mut hash, &[rows.rows(), rows.cols()], size);
                absorb(&mut hash, labels, real);
                absorb(&mut hash, &rows.proper_indptr(), u32::to_le_bytes);
                absorb(&mut hash, rows.indices(), u32::to_le_bytes);
                absorb(&mut hash, rows.data(), real);
            }
            Self::Picture(picture) => {
                hash.update("picture");
                absorb(&mut hash, &[picture.height, picture.width, picture.channels], size);
                absorb(&mut hash, &picture.pixels, real);
            }
        }
        hexadecimal(hash)
    }

    /// The content's dimensions.
    pub fn shape(&self) -> Shape {
        match self {
            Self::Table(Table { rows, .. }) => {
                Shape::Table { rows: rows.rows(), columns: rows.cols() }
            }
            &Self::Picture(Picture { height, width, channels, .. }) => {
                Shape::Picture { height, width, channels }
            }
        }
    }
}

/// A set's numbers, just parsed or generated.
pub(crate) struct Loaded {
    pub(crate) facts: Facts,
    pub(crate) content: Content,
}

impl Loaded {
    pub(crate) fn new(content: Content) -> Self {
        let values = if let Content::Table(table) = &content { table.rows.nnz() } else { 0 };
        let facts = Facts { digest: content.digest(), values, zero_based: false, notes: vec![] };
        Self { facts, content }
    }
}

fn absorb<T: Copy, const N: usize>(hash: &mut Sha256, items: &[T], bytes: impl Fn(T) -> [u8; N]) {
    for run in items.chunks(4096) {
        hash.update(run.iter().map(|&item| bytes(item)).collect::<Vec<_>>().as_flattened());
    }
}

pub(crate) fn hexadecimal(hash: Sha256) -> String {
    hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}
