//! The labels of a stand-in table: a linear model with noise.
//!
//! A real label is an affine function of a . w + noise. A class is whether a . w / |a|_1 + noise
//! passes a threshold t. For a >= 0 that boundary is a . (w - t) = 0, so even a rare class can be
//! learned with no intercept.

use serde::Deserialize;

use super::features::{Model, Row};
use super::random::Random;

/// The noise's deviation over the score's.
const NOISE: f64 = 0.3;
/// The rows that set the scale and threshold. They come from the model's seed, so that a training
/// set and its test set are labelled by one rule.
const CALIBRATION_ROWS: usize = 4000;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub(super) enum Labels {
    /// Two classes; `share` of the rows have the second.
    Classes { values: [f64; 2], share: f64 },
    /// Real numbers.
    Real { mean: f64, deviation: f64 },
}

pub(super) struct Labeller<'a> {
    labels: Labels,
    weights: &'a [f64],
    centre: f64,
    deviation: f64,
    threshold: f64,
}

impl Labels {
    pub(super) fn is_possible(self) -> bool {
        match self {
            Self::Classes { values, share } => {
                values.iter().all(|value| value.is_finite()) && (0.0..1.0).contains(&share)
            }
            Self::Real { mean, deviation } => mean.is_finite() && deviation.is_finite(),
        }
    }
}

impl<'a> Labeller<'a> {
    pub(super) fn calibrate(labels: Labels, model: &'a Model, random: &mut Random) -> Self {
        let weights = &model.weights[..];
        let mut labeller = Self { labels, weights, centre: 0.0, deviation: 1.0, threshold: 0.0 };
        let mut row = Row::new(weights.len());
        let mut scores = [(); CALIBRATION_ROWS].map(|()| {
            model.draw(&mut row, random);
            labeller.score(&row)
        });
        let count = CALIBRATION_ROWS as f64;
        let centre = scores.iter().sum::<f64>() / count;
        let variance = scores.iter().map(|x| (x - centre) * (x - centre)).sum::<f64>() / count;
        labeller.centre = centre;
        labeller.deviation = if variance > 0.0 { variance.sqrt() } else { 1.0 };
        if let Labels::Classes { share, .. } = labels {
            scores.iter_mut().for_each(|score| *score = labeller.with_noise(*score, random));
            scores.sort_by(|left, right| right.total_cmp(left));
            labeller.threshold = scores[(share * count) as usize];
        }
        labeller
    }

    pub(super) fn label(&self, row: &Row, random: &mut Random) -> f64 {
        let score = self.with_noise(self.score(row), random);
        match self.labels {
            Labels::Classes { values, .. } => values[usize::from(score > self.threshold)],
            Labels::Real { mean, deviation } => mean + deviation * score,
        }
    }

    fn score(&self, row: &Row) -> f64 {
        let terms = row.pairs.iter().map(|&(column, value)| self.weights[column as usize] * value);
        match self.labels {
            Labels::Classes { .. } if !row.pairs.is_empty() => {
                terms.sum::<f64>() / row.pairs.iter().map(|(_, value)| value.abs()).sum::<f64>()
            }
            _ => terms.sum(),
        }
    }

    /// Adds the noise and scales to mean 0 and variance 1.
    fn with_noise(&self, score: f64, random: &mut Random) -> f64 {
        let standard = (score - self.centre) / self.deviation;
        (standard + NOISE * random.bell()) / (1.0 + NOISE * NOISE).sqrt()
    }
}
