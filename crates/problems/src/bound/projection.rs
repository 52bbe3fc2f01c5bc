//! Moving a dual point until some entries of K'u have the values that they must.

use smoothbench_linalg::vector::{add_scaled, dot};
use smoothbench_linalg::{Operator, map, update, with_scratch};

/// The largest entry of `excess` over its column's norm. `weights` are 1 / |K_j|^2, or 0 for a
/// column that is not looked at.
pub(crate) fn imbalance(weights: &[f64], excess: &[f64]) -> f64 {
    excess
        .iter()
        .zip(weights)
        .map(|(excess, weight)| excess * excess * weight)
        .fold(0.0, f64::max)
        .sqrt()
}

/// u -= R K y, where at most `most` conjugate gradients solve K'RK y = `excess` over the columns
/// that have a weight, to the imbalance `allowed`. `metric` multiplies by R.
pub(crate) fn project(
    operator: &dyn Operator,
    (weights, metric): (&[f64], impl Fn(&mut [f64])),
    (most, allowed): (usize, f64),
    u: &mut [f64],
    excess: &mut [f64],
) {
    with_scratch([excess.len(), excess.len(), u.len()], |[direction, change, image]| {
        direction.fill(0.0);
        let mut last = f64::INFINITY;
        for _ in 0..most {
            map(change, [&*excess, weights], |[excess, weight]| excess * weight);
            let size = dot(change, excess);
            update(direction, [&*change], move |old, [new]| new + size / last * old);
            operator.apply(direction, image);
            metric(image);
            operator.adjoint(image, change);
            let step = size / dot(direction, change);
            if !(step > 0.0 && step.is_finite()) {
                return;
            }
            add_scaled(u, -step, image);
            add_scaled(excess, -step, change);
            if imbalance(weights, excess) <= allowed {
                return;
            }
            last = size;
        }
    });
}
