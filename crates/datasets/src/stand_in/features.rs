//! The rows of a stand-in table.
//!
//! Sparse rows draw their columns by Zipf's law, as words in a text do: the column of rank r has a
//! frequency near 1 / (r + 10). Dense rows follow a factor model,
//! a_j = scale_j (offset_j + c loading_j . factors + sqrt(1 - c^2) noise_j).

use serde::Deserialize;

use super::random::{Random, geometric_rise};

const ZIPF_OFFSET: f64 = 10.0;
const FACTORS: usize = 4;
/// c above: the factors explain c^2 of a column's variance.
const COMMON: f64 = 0.8;
/// The share of sparse columns that bear on the label.
const RELEVANT: f64 = 0.3;
/// Weights fade past this rank: what is seen in a few rows only cannot be learned.
const FADING_RANK: f64 = 300.0;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub(super) enum Features {
    /// Sparse ones. A row's length has mean `per_row`; `spread` is 0 if all rows are equally long.
    Binary { per_row: f64, spread: f64 },
    /// Sparse positive values, larger in rare columns, in rows of unit length.
    Text { per_row: f64, spread: f64 },
    /// Correlated columns, with deviations from `scales[0]` to `scales[1]`.
    Dense { density: f64, scales: [f64; 2] },
}

/// One row, and the scratch space for drawing it.
pub(super) struct Row {
    pub(super) pairs: Vec<(u32, f64)>,
    taken: Vec<bool>,
}

/// What all rows of a set, and of its test set, have in common.
pub(super) struct Model {
    features: Features,
    /// The true weight of each column.
    pub(super) weights: Vec<f64>,
    /// Sparse only: the columns from the commonest to the rarest.
    ranking: Vec<u32>,
    /// Dense only.
    columns: Vec<DenseColumn>,
}

struct DenseColumn {
    scale: f64,
    offset: f64,
    loading: [f64; FACTORS],
}

impl Row {
    pub(super) fn new(columns: usize) -> Self {
        Self { pairs: Vec::new(), taken: vec![false; columns] }
    }
}

impl Features {
    pub(super) fn is_possible(self, columns: usize) -> bool {
        match self {
            Self::Binary { per_row, spread } | Self::Text { per_row, spread } => {
                (1.0..=columns as f64).contains(&per_row) && (0.0..=1.0).contains(&spread)
            }
            Self::Dense { density, scales } => {
                (0.01..=1.0).contains(&density) && scales.iter().all(|s| (1e-50..1e50).contains(s))
            }
        }
    }

    pub(super) fn model(self, width: usize, random: &mut Random) -> Model {
        let ranking = random.permutation(width);
        let (mut weights, mut columns) = (vec![0.0; width], Vec::new());
        for (position, &shuffled) in ranking.iter().enumerate() {
            let weight = random.bell();
            if let Self::Dense { scales: [least, most], .. } = self {
                let place = f64::from(shuffled) / (width - 1).max(1) as f64;
                let scale = least * geometric_rise(most / least)(place);
                let direction = [(); FACTORS].map(|()| random.bell());
                let length = direction.iter().map(|x| x * x).sum::<f64>().sqrt();
                let loading = direction.map(|x| COMMON * x / length);
                columns.push(DenseColumn { scale, offset: 0.5 * random.bell(), loading });
                weights[position] = weight / scale;
            } else if random.uniform() < RELEVANT {
                weights[shuffled as usize] = weight / (1.0 + position as f64 / FADING_RANK);
            }
        }
        Model { features: self, weights, ranking, columns }
    }
}

impl Model {
    /// Replaces `row` by a new one, sorted by column.
    pub(super) fn draw(&self, row: &mut Row, random: &mut Random) {
        row.pairs.clear();
        match self.features {
            Features::Binary { per_row, spread } => {
                self.draw_sparse(row, per_row, spread, random);
                row.pairs.iter_mut().for_each(|(_, value)| *value = 1.0);
            }
            Features::Text { per_row, spread } => {
                self.draw_sparse(row, per_row, spread, random);
                let length = row.pairs.iter().map(|(_, value)| value * value).sum::<f64>().sqrt();
                row.pairs.iter_mut().for_each(|(_, value)| *value /= length);
            }
            Features::Dense { density, .. } => self.draw_dense(row, density, random),
        }
    }

    fn draw_sparse(&self, row: &mut Row, per_row: f64, spread: f64, random: &mut Random) {
        let width = self.ranking.len();
        // 3 u^2 has mean 1: many short rows and a few long ones. The last term rounds without bias.
        let u = random.uniform();
        let length = per_row * (1.0 - spread + spread * 3.0 * u * u) + random.uniform();
        let rise = geometric_rise(1.0 + width as f64 / ZIPF_OFFSET);
        while row.pairs.len() < width.min(length as usize) {
            let rarity = random.uniform();
            let rank = (ZIPF_OFFSET * (rise(rarity) - 1.0)) as usize;
            let column = self.ranking[rank.min(width - 1)];
            if !std::mem::replace(&mut row.taken[column as usize], true) {
                row.pairs.push((column, (0.3 + rarity) * random.between(1.0, 3.0)));
            }
        }
        row.pairs.iter().for_each(|&(column, _)| row.taken[column as usize] = false);
        row.pairs.sort_unstable_by_key(|&(column, _)| column);
    }

    fn draw_dense(&self, row: &mut Row, density: f64, random: &mut Random) {
        let factors = [(); FACTORS].map(|()| random.bell());
        for (index, column) in (0..).zip(&self.columns) {
            let common: f64 = column.loading.iter().zip(factors).map(|(a, b)| a * b).sum();
            let own = (1.0 - COMMON * COMMON).sqrt() * random.bell();
            if density == 1.0 || random.uniform() < density {
                row.pairs.push((index, column.scale * (column.offset + common + own)));
            }
        }
    }
}
