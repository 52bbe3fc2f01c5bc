//! Basis pursuit in a box, equations 18 and 19 of Tran-Dinh, Li and Cevher (2014):
//!
//! ```text
//! minimise over x    -<b, x> + max over |y|_inf <= radius of <A'x, y> - |y|_1
//! ```
//!
//! This is the dual of minimising |y|_1 over Ay = b and the box, and F* is minus that minimum. A is
//! Gaussian over sqrt(m), and b is A times a sparse Gaussian signal, which need not lie in the box.

use crate::constrained_dual::{ConstrainedDual, Equation, factorised, inner_products};
use crate::error::require;
use crate::limits::{drawn_size, drawn_work};
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Problem, ProblemError};
use smoothbench_linalg::Operator;
use smoothbench_linalg::vector::{add_scaled, dot, norm, scale};
use smoothbench_smoothers::DeadZone;

/// The interior point is sought in this share of the box.
const INNER_BOX: f64 = 0.99;
const MOST_PROJECTIONS: usize = 20_000;
const MOST_NEWTON_STEPS: usize = 200;
/// y* is solved for until the duality gap is this share of |y|_1.
const GAP: f64 = 1e-11;
/// Rounding can end the solve sooner where y* is very sparse. It must get this far.
const ENOUGH: f64 = 1e-7;
/// A proximal term of this weight over |y|_1 keeps Newton's matrix within double precision.
const DAMPING: f64 = 1e-2;

pub(super) fn family() -> Family {
    let about = "-<b, x> + max over a box of <A'x, y> - |y|_1, the dual of basis pursuit in y";
    Family::new("basis-pursuit", about, include_str!("basis_pursuit.rs"), build)
        .with(Parameter::new("length", Range::Count, "m, the length of y").default(1000.0))
        .with(Parameter::new("nonzeros", Range::Count, "k, if not 0.05 m").optional())
        .with(Parameter::new("measurements", Range::Count, "n, if not 3 k").optional())
        .with(Parameter::new("radius", Range::Within(1e-6, 1e6), "of the box").default(0.5))
}

fn build(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (length, radius) = (settings.count("length"), settings.number("radius"));
    let nonzeros = settings.optional("nonzeros").map_or((length / 20).max(1), |k| k as usize);
    let count = settings.optional("measurements").map_or(3 * nonzeros, |n| n as usize);
    require(nonzeros.max(count) <= length, || {
        format!(
            "`nonzeros` ({nonzeros}) and `measurements` ({count}) must be at most `length` ({length})"
        )
    })?;
    drawn_work([count, count, length])?;
    drawn_size(count, length, 7.0)?;
    let mut draw = Draw::new(seed);
    let (mut rows, mut signal) = (draw.normals(count * length), vec![0.0; length]);
    scale(&mut rows, 1.0 / (length as f64).sqrt());
    draw.places(nonzeros, length).into_iter().for_each(|at| signal[at] = draw.normal());

    let equation = Equation::through(rows, &signal)?;
    let (interior, gauge) = interior(&equation, radius)?;
    let solution = solve(&equation, radius, &interior)?;
    let dual = ConstrainedDual { equation, interior, gauge, solution };
    Problem::from_dual(dual, DeadZone::new(length, -radius, radius, 1.0)?)
}

/// A solution of Ay = b inside the box, and its gauge, by alternating projections. If there is
/// none, the last move is the normal of a plane that parts the two sets.
fn interior(equation: &Equation, radius: f64) -> Result<(Vec<f64>, f64), ProblemError> {
    let mut inside = vec![0.0; equation.operator.rows()];
    for _ in 0..MOST_PROJECTIONS {
        let mut point = inside.clone();
        require(equation.project(&mut point), || "A is too near to rank-deficient".into())?;
        let gauge = point.iter().fold(0.0, |most, y| y.abs().max(most)) / radius;
        if gauge <= 0.5 * (1.0 + INNER_BOX) {
            return Ok((point, gauge));
        }
        let normal: Vec<f64> = point.iter().zip(&inside).map(|(to, from)| to - from).collect();
        let needed = dot(&normal, &point) / normal.iter().map(|entry| entry.abs()).sum::<f64>();
        require(needed <= radius, || {
            format!(
                "the problem is unbounded below: every y with Ay = b has an entry of size \
                 {needed:.4} or more, outside the box. Raise `radius`"
            )
        })?;
        inside = point.iter().map(|y| y.clamp(-INNER_BOX * radius, INNER_BOX * radius)).collect();
    }
    Err(ProblemError::new(
        "the problem may be unbounded below: Ay = b at best grazes the box. Raise `radius`",
    ))
}

/// The positive or the negative part of an entry of y: its distances to 0 and to the radius, and
/// the multipliers of those two bounds.
type Part = [f64; 4];

/// y*, by a primal-dual interior-point method on the parts of y, from a feasible start.
fn solve(equation: &Equation, radius: f64, interior: &[f64]) -> Result<Vec<f64>, ProblemError> {
    const SIGNS: [f64; 2] = [1.0, -1.0];
    let (length, count) = (interior.len(), equation.slope.len());
    let split =
        |y: f64| SIGNS.map(|sign| [0.5 * (radius + sign * y), 0.5 * (radius - sign * y), 2.0, 1.0]);
    let mut parts: Vec<[Part; 2]> = interior.iter().copied().map(split).collect();
    let (mut step, mut image) = (vec![0.0; count], vec![0.0; length]);
    let mut found = None;
    for _ in 0..MOST_NEWTON_STEPS {
        let mut y: Vec<f64> = parts.iter().map(|[plus, minus]| plus[0] - minus[0]).collect();
        let gap: f64 = parts.iter().flatten().map(|[v, s, z, w]| v * z + s * w).sum();
        let size: f64 = y.iter().map(|y| y.abs()).sum();
        equation.residual(&y, &mut step);
        if gap <= ENOUGH * size && norm(&step) <= ENOUGH * norm(&equation.slope) {
            found = Some(y.clone());
        }
        if gap <= GAP * size {
            break;
        }
        let aim = 0.1 * gap / (4 * length) as f64;
        let weight = |[v, s, z, w]: Part| 1.0 / (z / v + w / s + DAMPING / size);
        // Newton's change of a part, where `excess` is the new A'x with the part's sign, less 1.
        // The weights grow huge, so the 1 is taken off before the small change of A'x is added.
        let change = |part @ [v, s, z, w]: Part, excess: f64| {
            let moved = weight(part) * (excess + aim / v - aim / s);
            [moved, -moved, (aim - z * moved) / v - z, (aim + w * moved) / s - w]
        };
        let mut weighted = equation.rows.clone();
        for (at, &[plus, minus]) in parts.iter().enumerate() {
            let both = weight(plus) + weight(minus);
            weighted[at..].iter_mut().step_by(length).for_each(|entry| *entry *= both);
            y[at] += change(plus, image[at] - 1.0)[0] - change(minus, -image[at] - 1.0)[0];
        }
        equation.residual(&y, &mut step);
        let normal = inner_products(&weighted, &equation.rows, length);
        let Ok(factor) = factorised(&normal, count) else { break };
        factor.solve(&mut step);
        equation.operator.apply(&step, &mut y);
        let changes: Vec<[Part; 2]> = (0..length)
            .map(|at| {
                [0, 1]
                    .map(|k| change(parts[at][k], (SIGNS[k] * image[at] - 1.0) - SIGNS[k] * y[at]))
            })
            .collect();
        let (values, changes) =
            (parts.as_flattened_mut().as_flattened_mut(), changes.as_flattened().as_flattened());
        let steepest = values.iter().zip(changes).map(|(value, change)| -change / value);
        let share = 0.95 / steepest.fold(0.95, f64::max);
        add_scaled(values, share, changes);
        add_scaled(&mut image, -share, &y);
    }
    found.ok_or_else(|| ProblemError::new("y* could not be computed: try another seed"))
}
