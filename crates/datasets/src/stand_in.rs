//! Seeded substitutes for sets that cannot be had.
//!
//! Tuned settings are keyed on a set's digest, so a stand-in has the same bits on every platform:
//! it uses ChaCha's raw stream and only the operations that IEEE 754 rounds exactly (+, -, *, /
//! and the square root), never a mathematics library's `exp` or `sin`.

mod features;
mod labels;
mod random;
pub(crate) mod recipe;
mod scene;

use crate::{Content, Entry, Shape};

/// The generators of tables, on which a remembered digest depends.
pub(crate) const SOURCE: [&str; 5] = [
    include_str!("stand_in.rs"),
    include_str!("stand_in/features.rs"),
    include_str!("stand_in/labels.rs"),
    include_str!("stand_in/random.rs"),
    include_str!("stand_in/recipe.rs"),
];

/// The set's stand-in, or `None` for a table with no recipe.
pub(crate) fn generate(entry: &Entry) -> Option<Content> {
    Some(match entry.shape {
        Shape::Table { rows, columns } => {
            Content::Table(entry.stand_in.as_ref()?.table(&entry.name, rows, columns))
        }
        Shape::Picture { height, width, channels } => {
            Content::Picture(scene::paint(&entry.name, height, width, channels))
        }
    })
}
