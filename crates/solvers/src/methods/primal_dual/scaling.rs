//! Diagonal scaling of K, as step weights: ten passes of Ruiz (2001), which even out the largest
//! entries of rows and columns, then one of Pock and Chambolle (2011), which evens out their sums.
//!
//! Scaling column j by d_j is the same as multiplying its step by d_j^2, so the problem itself is
//! left as it is. Coordinates that a prox couples share one weight.

use crate::Setup;
use smoothbench_linalg::{Operand, largest_eigenvalue, map, update};

const RUIZ_PASSES: usize = 10;
/// The coordinate of an empty row or column is a problem of its own, and any step is stable there.
/// Left at factor 1 it would creep, and its drift would mislead the restarts and the primal weight.
/// So its factor grows by this much in each pass.
const DECOUPLED_GROWTH: f64 = 4.0;

pub(super) struct Scaling {
    /// The weights of x and of u, or none for an operator without stored entries.
    weights: Option<[Vec<f64>; 2]>,
    /// The norm of the scaled K.
    pub(super) norm: f64,
}

impl Scaling {
    pub(super) fn none(setup: Setup) -> Self {
        Self { weights: None, norm: setup.operator_norm() }
    }

    pub(super) fn diagonal(setup: Setup) -> Self {
        setup.problem.operator().prepare();
        let mut factors = [setup.start().len(), setup.rows()].map(|length| vec![1.0; length]);
        for pass in 0..=RUIZ_PASSES {
            let mut sizes = factors.each_ref().map(|side| vec![0.0; side.len()]);
            let stored = setup.problem.operator().magnitudes(&mut |row, column, value| {
                let entry = (factors[0][column] * value * factors[1][row]).abs();
                for (side, at) in sizes.iter_mut().zip([column, row]) {
                    side[at] =
                        if pass < RUIZ_PASSES { entry.max(side[at]) } else { side[at] + entry };
                }
            });
            if !stored {
                return Self::none(setup);
            }
            for (side, function) in [setup.penalty(), setup.loss()].into_iter().enumerate() {
                // An empty row or column asks for an infinite step, which holds back no pooled one.
                map_in_place(&mut sizes[side], |size| 1.0 / size.sqrt());
                function.pool_weights(&mut sizes[side]);
                update(&mut factors[side], [&sizes[side][..]], |factor, [change]| {
                    factor * if change.is_finite() { change } else { DECOUPLED_GROWTH }
                });
            }
        }
        let (mut scaled, mut image) = (factors[0].clone(), factors[1].clone());
        let square = largest_eigenvalue(scaled.len(), 1e-5, |x, out| {
            map(&mut scaled, [x, &factors[0]], |[x, factor]| x * factor);
            setup.apply(&scaled, &mut image);
            update(&mut image, [&factors[1][..]], |z, [factor]| z * factor * factor);
            setup.adjoint(&image, out);
            update(out, [&factors[0][..]], |x, [factor]| x * factor);
        });
        factors.iter_mut().for_each(|side| map_in_place(side, |factor| factor * factor));
        Self { weights: Some(factors), norm: if square > 0.0 { square.sqrt() } else { 1.0 } }
    }

    /// The step weights of x and of u.
    pub(super) fn weights(&self) -> [Operand<'_>; 2] {
        match &self.weights {
            Some(weights) => weights.each_ref().map(|side| Operand::Each(side)),
            None => [Operand::Constant(1.0); 2],
        }
    }
}

fn map_in_place(values: &mut [f64], change: impl Fn(f64) -> f64) {
    values.iter_mut().for_each(|value| *value = change(*value));
}
