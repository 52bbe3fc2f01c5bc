//! Anderson's extrapolation (1965), which Bertrand and Massias (2021) apply to coordinate descent.

use smoothbench_linalg::factor::Cholesky;
use smoothbench_linalg::vector::{add_scaled, dot};

/// The affine combination of the later iterates whose steps, combined alike, are shortest.
pub(super) fn extrapolated(iterates: &[Vec<f64>]) -> Vec<f64> {
    let step = |pair: &[Vec<f64>]| {
        Vec::from_iter(pair[1].iter().zip(&pair[0]).map(|(new, old)| new - old))
    };
    let steps = Vec::from_iter(iterates.windows(2).map(step));
    let (mut factor, mut shares) = (Cholesky::new(steps.len()), vec![1.0; steps.len()]);
    factor.factorise(|matrix| {
        for (at, row) in matrix.chunks_exact_mut(steps.len()).enumerate() {
            (at..steps.len()).for_each(|other| row[other] = dot(&steps[at], &steps[other]));
        }
    });
    factor.solve(&mut shares);
    // As a change of the last iterate, which keeps the digits that all of them share.
    let (total, mut point, mut before) =
        (shares.iter().sum::<f64>(), iterates[steps.len()].clone(), 0.0);
    for (share, step) in shares.iter().zip(&steps) {
        add_scaled(&mut point, -before / total, step);
        before += share;
    }
    point
}
