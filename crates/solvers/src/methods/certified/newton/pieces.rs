//! A loss as a maximum over a box: a piecewise linear one, which a few squares may follow.

use smoothbench_smoothers::{Blocks, ElasticNet, Function, PiecewiseLinear};

/// The box of a square is this many times as wide as its slope can be at a solution.
const ROOM: f64 = 4.0;

/// The loss with each square as a kink that is to be softened, and 1 over the curvature of each. No
/// square is above `objective` at a solution. None unless the loss has such squares.
pub(super) fn with_squares(
    loss: &dyn Function,
    objective: f64,
) -> Option<(PiecewiseLinear, Vec<f64>)> {
    let (mut parts, mut softness) = ([const { Vec::new() }; 3], Vec::new());
    for (function, range) in loss.downcast::<Blocks>()?.each() {
        if let Some(own) =
            function.downcast().map(PiecewiseLinear::parts).filter(|_| softness.is_empty())
        {
            for (all, own) in parts.iter_mut().zip(own) {
                all.extend((0..range.len()).map(|at| own.at(at)));
            }
            continue;
        }
        let [l1, l2, centre] =
            function.downcast().map(ElasticNet::parts).filter(|_| range.start > 0)?;
        for at in 0..range.len() {
            let most = ROOM * (2.0 * objective * l2.at(at)).sqrt();
            if l1.at(at) > 0.0 || !most.is_normal() {
                return None;
            }
            parts.iter_mut().zip([-most, most, centre.at(at)]).for_each(|(all, own)| all.push(own));
            softness.push(1.0 / l2.at(at));
        }
    }
    let [lower, upper, shift] = parts;
    let is_positive = lower.iter().zip(&upper).all(|(&lower, &upper)| lower <= 0.0 && upper >= 0.0);
    let pieces = PiecewiseLinear::new(lower.len(), lower, upper, shift).ok()?;
    (is_positive && !softness.is_empty()).then_some((pieces, softness))
}
