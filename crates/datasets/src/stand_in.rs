//! Seeded substitutes for sets that cannot be had.
//!
//! Tuned settings are keyed on a set's digest, so a stand-in has the same bits on every platform:
//! it uses ChaCha's raw stream and only the operations that IEEE 754 rounds exactly (+, -, *, /
//! and the square root), never a mathematics library's `exp` or `sin`.

mod features;
mod labels;
mod random;
mod scene;

use serde::Deserialize;
use sprs::CsMatI;

use self::features::{Features, Row};
use self::labels::{Labeller, Labels};
use self::random::Random;
use crate::{Content, Entry, Shape, Table};

/// The generators of tables, on which a remembered digest depends.
pub(crate) const SOURCE: [&str; 4] = [
    include_str!("stand_in.rs"),
    include_str!("stand_in/features.rs"),
    include_str!("stand_in/labels.rs"),
    include_str!("stand_in/random.rs"),
];

/// How a table's stand-in is made.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Recipe {
    /// Seeds the columns and the true weights, which a training set and its test set share.
    model: String,
    features: Features,
    labels: Labels,
}

impl Recipe {
    pub(crate) fn check(&self, columns: usize) -> Result<(), String> {
        if self.features.is_possible(columns) && self.labels.is_possible() {
            return Ok(());
        }
        Err(format!("a number of the stand-in is out of range: {self:?}"))
    }

    fn table(&self, name: &str, rows: usize, columns: usize) -> Table {
        let mut random = Random::new("model", &self.model);
        let model = self.features.model(columns, &mut random);
        let labeller = Labeller::calibrate(self.labels, &model, &mut random);

        let mut random = Random::new("rows", name);
        let (mut starts, mut indices, mut values) = (vec![0], Vec::new(), Vec::new());
        let mut labels = Vec::with_capacity(rows);
        let mut row = Row::new(columns);
        for _ in 0..rows {
            model.draw(&mut row, &mut random);
            labels.push(labeller.label(&row, &mut random));
            indices.extend(row.pairs.iter().map(|&(index, _)| index));
            values.extend(row.pairs.iter().map(|&(_, value)| value));
            starts.push(indices.len() as u32);
        }
        indices.shrink_to_fit();
        values.shrink_to_fit();
        Table { rows: CsMatI::new((rows, columns), starts, indices, values), labels }
    }
}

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
