//! A mean of points, kept up as they come.

use smoothbench_linalg::update;

pub(super) struct RunningMean {
    pub(super) point: Vec<f64>,
    count: f64,
    /// The weight of point k is 1 + growth (k - 1).
    growth: f64,
}

impl RunningMean {
    /// Every point has the same weight. It stands at `start` until the first.
    pub(super) fn uniform(start: &[f64]) -> Self {
        Self { point: start.to_vec(), count: 0.0, growth: 0.0 }
    }

    /// Point k has the weight k.
    pub(super) fn rising(start: &[f64]) -> Self {
        Self { growth: 1.0, ..Self::uniform(start) }
    }

    pub(super) fn add(&mut self, new: &[f64]) {
        self.count += 1.0;
        if self.count == 1.0 {
            // A blend with the weight 1 could round to a point outside a box that holds both ends.
            return self.point.copy_from_slice(new);
        }
        let share = (1.0 + self.growth) / (self.count + self.growth);
        update(&mut self.point, [new], move |mean, [new]| mean + share * (new - mean));
    }

    /// The next point starts a new mean.
    pub(super) fn restart(&mut self) {
        self.count = 0.0;
    }
}
