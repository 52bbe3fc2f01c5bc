//! A stand-in table, from its features and its labels.

use serde::Deserialize;
use sprs::CsMatI;

use super::features::{Features, Row};
use super::labels::{Labeller, Labels};
use super::random::Random;
use crate::Table;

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

    pub(super) fn table(&self, name: &str, rows: usize, columns: usize) -> Table {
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
