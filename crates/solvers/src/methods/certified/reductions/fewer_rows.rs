//! The reduction of very tall problems of Portnoy and Koenker (1997), for a piecewise linear loss.
//!
//! The fit to a sample of (n p)^(2/3) rows shows which side of its kink most rows end on. Those of
//! each side are added into one row, and the rest are solved for. A row that turns out to be on the
//! other side joins them.

use crate::Unsupported;
use crate::methods::certified::linear::Linear;
use crate::search::attempts::{Nested, Turn};
use crate::search::ending::Ending;
use crate::search::{Aim, Search};
use crate::solver::Vectors;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use smoothbench_linalg::vector::scale;
use smoothbench_linalg::{Operand, Stored, exact, update, with_scratch};
use smoothbench_problems::Problem;
use smoothbench_smoothers::{ElasticNet, PiecewiseLinear};

/// The reduction pays while it keeps at most one row in this many.
const LEAST_SAVING: usize = 5;
const LEAST_ROWS: usize = 5000;
const VECTORS: Vectors = Vectors { primal: 4.0, dual: 5.0 };

struct Tall<'a> {
    linear: Linear<'a>,
    penalty: &'a ElasticNet,
    slopes: [f64; 2],
    shift: Operand<'a>,
    /// The rows of a sample.
    count: usize,
}

/// The sum of some rows and of their shifts, divided by its weight in the loss.
struct Merged {
    row: Vec<f64>,
    shift: f64,
    weight: f64,
}

/// Whether the problem is one to reduce.
pub(crate) fn applies(problem: &Problem) -> bool {
    Tall::of(problem).is_some()
}

impl<'a> Tall<'a> {
    fn of(problem: &'a Problem) -> Option<Self> {
        let [Operand::Constant(lower), Operand::Constant(upper), shift] =
            problem.loss().downcast().map(PiecewiseLinear::parts)?
        else {
            return None;
        };
        let (rows, columns) = (problem.operator().rows(), problem.operator().columns());
        let count = ((rows as f64 * columns as f64).powf(2.0 / 3.0)) as usize;
        let linear =
            (rows >= LEAST_ROWS.max(LEAST_SAVING * count)).then(|| Linear::of(problem))??;
        Some(Self {
            linear,
            penalty: problem.penalty().downcast()?,
            slopes: [lower, upper],
            shift,
            count,
        })
    }

    /// The problem of these rows, each with this weight, and of the merged ones.
    fn part(
        &self,
        chosen: &[usize],
        more: &[Merged],
        weight: f64,
        start: &[f64],
    ) -> Result<Problem, Unsupported> {
        let shifts = Vec::from_iter(
            chosen.iter().map(|&row| self.shift.at(row)).chain(more.iter().map(|own| own.shift)),
        );
        let matrix = Stored::of_rows(
            self.linear.operator,
            chosen,
            &Vec::from_iter(more.iter().map(|own| own.row.clone())),
        );
        // Slopes that are listed keep the part from being reduced in its turn.
        let weights = || chosen.iter().map(|_| weight).chain(more.iter().map(|own| own.weight));
        let [lower, upper] =
            self.slopes.map(|slope| Vec::from_iter(weights().map(|weight| weight * slope)));
        let loss = PiecewiseLinear::new(shifts.len(), lower, upper, shifts)
            .map_err(|cause| Unsupported::new(cause.to_string()))?;
        let problem = Problem::new(self.penalty.clone(), loss, matrix.expect("K is stored").into());
        problem
            .and_then(|own| own.starting_at(start.to_vec()))
            .map_err(|cause| Unsupported::new(cause.to_string()))
    }

    /// The rows on one side, as one.
    fn merged(&self, sides: &[i8], side: i8, chosen: &mut [f64]) -> Merged {
        chosen.iter_mut().zip(sides).for_each(|(chosen, &own)| *chosen = f64::from(own == side));
        let mut row = vec![0.0; self.linear.norms.len()];
        self.linear.operator.adjoint(chosen, &mut row);
        let count = sides.iter().filter(|&&own| own == side).count();
        let shift = match self.shift {
            Operand::Constant(shift) => shift * count as f64,
            Operand::Each(all) => exact::dot(chosen, all)[0],
        };
        let weight = count.next_power_of_two() as f64;
        scale(&mut row, 1.0 / weight);
        Merged { row, shift: shift / weight, weight }
    }

    fn residual(&self, x: &[f64], out: &mut [f64]) {
        self.linear.operator.apply(x, out);
        update(out, [self.shift], |z, [shift]| z - shift);
    }
}

pub(crate) fn run(search: &mut Search, solve: Nested) -> Turn {
    let tall =
        Tall::of(search.problem).ok_or_else(|| Unsupported::new("the problem is not tall"))?;
    search.room_for("reducing the rows", VECTORS, 4.0 * tall.linear.entries)?;
    let (rows, mut count, mut rng) =
        (tall.linear.operator.rows(), tall.count, ChaCha8Rng::seed_from_u64(0));
    let (mut residual, mut sides) = (smoothbench_linalg::zeros(rows), vec![0i8; rows]);
    let mut x = search.best.point.clone();
    while 2 * count <= rows {
        let sample = Vec::from_iter(
            (0..count).map(|k| rng.random_range(k * rows / count..(k + 1) * rows / count)),
        );
        let part = tall.part(&sample, &[], rows as f64 / count as f64, &x)?;
        let mut inner = search.nested(&part, Aim { relative: 1e-5, absolute: 0.0 })?;
        solve(&mut inner)?;
        x = inner.best.point;
        tall.residual(&x, &mut residual);
        // The sample's residuals give the width of a band that holds as many rows as it does.
        let mut distances = Vec::from_iter(sample.iter().map(|&row| residual[row].abs()));
        let place = count * count / rows + x.len();
        let width = *distances.select_nth_unstable_by(place.min(count - 1), f64::total_cmp).1;
        sides
            .iter_mut()
            .zip(&residual)
            .for_each(|(side, &r)| *side = i8::from(r > width) - i8::from(r < -width));
        loop {
            let kept = Vec::from_iter((0..rows).filter(|&row| sides[row] == 0));
            if 2 * kept.len() > rows || search.is_stopped() {
                count = rows;
                break;
            }
            let merged = [-1, 1].map(|side| tall.merged(&sides, side, &mut residual));
            let part = tall.part(&kept, &merged, 1.0, &x)?;
            let mut inner = search.nested(&part, search.aim.times(0.5))?;
            solve(&mut inner)?;
            search.credit(&inner.best);
            let found = &inner.best.point;
            tall.residual(found, &mut residual);
            let wrong = Vec::from_iter(
                (0..rows).filter(|&row| residual[row] * f64::from(sides[row]) < 0.0),
            );

            if wrong.len() > kept.len() {
                count *= 2;
                break;
            }
            x.clone_from(found);
            if wrong.is_empty() {
                let (own, rest) = inner.dual.split_at(kept.len());
                let [below, above] = [0, 1].map(|side| rest[side] / merged[side].weight);
                residual
                    .iter_mut()
                    .zip(&sides)
                    .for_each(|(u, &side)| *u = if side < 0 { below } else { above });
                kept.iter().zip(own).for_each(|(&row, &u)| residual[row] = u);
                let ending = with_scratch([x.len()], |[slope]| {
                    search.review((&x, inner.best.objective), &residual, 100.0, slope)
                });
                search.is_exact = inner.is_exact && ending == Some(Ending::Reached);
                return Ok(ending.unwrap_or(Ending::Spent));
            }
            wrong.iter().for_each(|&row| sides[row] = 0);
        }
    }
    search.score(&x);
    Ok(if search.is_stopped() { Ending::Stopped } else { Ending::Spent })
}
