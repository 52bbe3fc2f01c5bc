//! The proximal method of multipliers (Rockafellar, 1976), with Newton steps on each subproblem.
//!
//! g is one more block of f, so the problem is h(z) with z = (Kx, x). For a multiplier v, the
//! subproblem is smooth in x, with the gradient
//!
//! ```text
//! (K', I) u,      u = prox of sigma W h* at v + sigma W z
//! ```
//!
//! where W scales each row. Once that is small, v = u and sigma grows. The derivative of the prox is
//! taken to be diagonal and found by differences, so any function will do. The factorisation
//! removes the conditioning of K, which is what stalls the first-order methods.

mod skyline;

use crate::prelude::*;
use crate::solver::Vectors;
use skyline::Skyline;
use smoothbench_linalg::vector::largest;
use smoothbench_linalg::{map, sum, update};
use smoothbench_smoothers::Step;
use sprs::{CsMat, TriMat};

/// The proximal term, as a share of the penalty on g's block.
const PROXIMAL: f64 = 1e-12;
/// The relative length of a difference.
const PROBE: f64 = 1e-7;
/// A subproblem ends when Newton's decrement is this share of the squared move of the multiplier.
const DECREMENT: f64 = 1e-4;
/// Sigma grows after a subproblem of at most the first number of steps, and falls after one that is
/// cut off at the second.
const STEPS: [u32; 2] = [10, 80];
const GROWTH: f64 = 5.0;
/// Past these, only rounding is left.
const MOST_GROWTH: f64 = 1e20;
const MOST_ROUNDS: u32 = 300;

pub(crate) fn method() -> Method {
    let about = "the method of multipliers with Newton steps, for a small or a banded sum of terms";
    Method::unchecked("multipliers", about, include_str!("mod.rs"), start)
}

/// Vectors of the length of z hold the part of f, and then that of g.
struct Multipliers<'a> {
    subproblem: Subproblem<'a>,
    matrix: CsMat<f64>,
    skyline: Skyline,
    /// z and u, and Newton's direction for z.
    image: Vec<f64>,
    dual: Vec<f64>,
    direction: Vec<f64>,
    curvature: Vec<f64>,
    /// Another z, and its u.
    trial: [Vec<f64>; 2],
    gradient: Vec<f64>,
    /// The best point at the end of a subproblem, and F there.
    best: (Vec<f64>, f64),
    most_sigma: f64,
    /// The steps on this subproblem, and the subproblems before it.
    taken: u32,
    rounds: u32,
}

struct Subproblem<'a> {
    setup: Setup<'a>,
    sigma: f64,
    /// W and v.
    weights: Vec<f64>,
    multiplier: Vec<f64>,
    /// Of the proximal term.
    centre: Vec<f64>,
}

fn start(setup: Setup) -> Started {
    let refusal =
        "multipliers needs a composite problem in a vector that is short, or under a band";
    let cost = setup.problem.factor_cost().ok_or_else(|| Unsupported::new(refusal))?;
    setup.room_for("multipliers", Vectors { primal: 15.0, dual: 10.0 }, 48.0 * cost.entries)?;
    let (rows, x) = (setup.rows(), setup.start());
    let mut entries = TriMat::new((rows, x.len()));
    if !setup.spell_out(&mut |row, column, value| entries.add_triplet(row, column, value)) {
        return Err(Unsupported::new(refusal));
    }
    let matrix = entries.to_csr();
    let weights = weights(setup, &matrix);

    let zeros = || vec![0.0; rows + x.len()];
    let (mut image, mut dual) = (zeros(), zeros());
    setup.apply(x, &mut image[..rows]);
    image[rows..].copy_from_slice(x);
    // A small share of the ratio of u to z, in the problem's own units.
    setup.loss().subgradient(&image[..rows], &mut dual[..rows]);
    let objective = setup.objective(x);
    let ratio = sum(dual.len(), [&dual[..], &weights], |[u, w]| u * u / w) / objective.abs();
    let sigma = if ratio.is_normal() { 1e-2 * ratio } else { 1e-2 };
    Ok(Box::new(Multipliers {
        subproblem: Subproblem { setup, sigma, weights, multiplier: zeros(), centre: x.to_vec() },
        skyline: Skyline::of(&matrix),
        matrix,
        image,
        dual,
        direction: zeros(),
        curvature: zeros(),
        trial: [zeros(), zeros()],
        gradient: x.to_vec(),
        best: (x.to_vec(), objective),
        most_sigma: MOST_GROWTH * sigma,
        taken: 0,
        rounds: 0,
    }))
}

/// Rows get unit length after the columns have, and g weighs as much as a whole column.
fn weights(setup: Setup, matrix: &CsMat<f64>) -> Vec<f64> {
    let or_one = |number: f64| if number.is_normal() { number } else { 1.0 };
    let column_squares = |weights: &[f64]| {
        let mut squares = vec![0.0; matrix.cols()];
        matrix.iter().for_each(|(value, (row, at))| squares[at] += weights[row] * value * value);
        Vec::from_iter(squares.into_iter().map(or_one))
    };
    let squares = column_squares(&vec![1.0; matrix.rows()]);
    let mut of_rows =
        Vec::from_iter(matrix.outer_iterator().map(|row| {
            1.0 / or_one(row.iter().map(|(at, value)| value * value / squares[at]).sum())
        }));
    setup.loss().pool_weights(&mut of_rows);
    let mut of_columns = column_squares(&of_rows);
    setup.penalty().pool_weights(&mut of_columns);
    [of_rows, of_columns].concat()
}

impl Subproblem<'_> {
    /// The u of this z.
    fn respond(&self, image: &[f64], dual: &mut [f64]) {
        let rows = self.setup.rows();
        for (function, at) in
            [(self.setup.loss(), 0..rows), (self.setup.penalty(), rows..dual.len())]
        {
            let step = Step { size: self.sigma, weights: self.weights[at.clone()].into() };
            let [from, toward] = [&self.multiplier, image].map(|own| own[at.clone()].into());
            function.ascend(step, from, toward, &mut dual[at]);
        }
    }
}

impl Multipliers<'_> {
    /// The size of the derivative of each entry of u, from two differences with scattered signs.
    fn find_curvature(&mut self) {
        let Self { subproblem, image, dual, curvature, trial: [moved, response], .. } = self;
        let (sigma, weights) = (subproblem.sigma, &subproblem.weights[..]);
        map(moved, [&image[..], dual, weights], move |[z, u, w]| z.abs() + u.abs() / (sigma * w));
        let (length, mut bits) = (PROBE * largest(moved, 1e-140), u64::from(self.taken));
        curvature.fill(0.0);
        for _ in 0..2 {
            for (moved, entry) in moved.iter_mut().zip(&*image) {
                bits = bits.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                *moved = entry + if bits >> 63 == 0 { length } else { -length };
            }
            subproblem.respond(moved, response);
            update(curvature, [&response[..], dual], move |total, [new, old]| {
                total + 0.5 * ((new - old) / length).powi(2)
            });
        }
        update(curvature, [weights], move |square, [w]| square.sqrt().min(sigma * w));
    }

    /// Newton's direction for x, and its decrement.
    fn find_direction(&mut self) -> f64 {
        self.find_curvature();
        let Subproblem { setup, sigma, weights, centre, .. } = &self.subproblem;
        let (rows, proximal) = (setup.rows(), PROXIMAL * sigma);
        setup.adjoint(&self.dual[..rows], &mut self.gradient);
        let inputs = [&self.dual[rows..], &weights[rows..], &self.image[rows..], centre];
        update(&mut self.gradient, inputs, move |s, [u, w, x, c]| s + u + proximal * w * (x - c));
        let (of_rows, diagonal) = self.curvature.split_at_mut(rows);
        update(diagonal, [&weights[rows..]], move |own, [w]| own + proximal * w);
        self.skyline.factorise(&self.matrix, of_rows, diagonal);
        let (image, direction) = self.direction.split_at_mut(rows);
        map(direction, [&self.gradient[..]], |[slope]| -slope);
        self.skyline.solve(direction);
        setup.apply(direction, image);
        -dot(direction, &self.gradient)
    }

    /// The length at which the subproblem's slope along the direction is nearly 0.
    fn search(&mut self, decrement: f64) -> f64 {
        let Self { subproblem, image, dual, direction, trial: [moved, response], .. } = self;
        let rows = subproblem.setup.rows();
        let inputs = [&direction[rows..], &subproblem.weights[rows..]];
        let bend =
            PROXIMAL * subproblem.sigma * sum(image.len() - rows, inputs, |[d, w]| w * d * d);
        let (mut short, mut long, mut length) = (0.0, f64::INFINITY, 1.0);
        for _ in 0..60 {
            map(moved, [&image[..], direction], move |[z, d]| z + length * d);
            subproblem.respond(moved, response);
            let rise =
                sum(dual.len(), [&response[..], dual, direction], |[new, u, d]| (new - u) * d);
            let slope = rise + length * bend - decrement;
            if slope.abs() < 1e-2 * decrement || (slope < 0.0 && length > 1e3) {
                return length;
            }
            *(if slope < 0.0 { &mut short } else { &mut long }) = length;
            length = match short > 0.0 {
                true => (0.5 * (short + long)).min(4.0 * short),
                false => 0.25 * long,
            };
        }
        short
    }

    /// Keeps the better of x and its prox, and poses the next subproblem.
    fn advance(&mut self) {
        let Subproblem { setup, sigma, weights, multiplier, centre } = &mut self.subproblem;
        let (rows, [inverses, nearby]) = (setup.rows(), &mut self.trial);
        let (x, inverses, nearby) =
            (&self.image[rows..], &mut inverses[rows..], &mut nearby[rows..]);
        map(inverses, [&weights[rows..]], |[weight]| 1.0 / weight);
        map(&mut self.gradient, [&multiplier[rows..]], |[v]| -v);
        let step = Step { size: 1.0 / *sigma, weights: inverses[..].into() };
        setup.penalty().descend(step, x.into(), self.gradient[..].into(), nearby);
        for point in [nearby, x] {
            let objective = setup.objective(point);
            if objective < self.best.1 {
                self.best.0.copy_from_slice(point);
                self.best.1 = objective;
            }
        }
        centre.copy_from_slice(x);
        multiplier.copy_from_slice(&self.dual);
        if self.taken <= STEPS[0] {
            *sigma *= GROWTH;
        } else if self.taken == STEPS[1] {
            *sigma /= GROWTH.sqrt();
        }
        (self.taken, self.rounds) = (0, self.rounds + 1);
    }
}

impl Solver for Multipliers<'_> {
    fn step(&mut self) {
        if self.outlook() == Outlook::Stuck {
            return;
        }
        self.subproblem.respond(&self.image, &mut self.dual);
        let decrement = self.find_direction();
        if !decrement.is_finite() {
            self.rounds = MOST_ROUNDS;
            return;
        }
        let Subproblem { setup, sigma, ref weights, ref multiplier, .. } = self.subproblem;
        let inputs = [&self.dual[..], multiplier, weights];
        let moved = sum(weights.len(), inputs, |[u, v, w]| (u - v) * (u - v) / w) / sigma;
        let is_solved = decrement <= if self.taken > 0 { DECREMENT * moved } else { 0.0 };
        if is_solved || self.taken == STEPS[1] {
            return self.advance();
        }
        let length = self.search(decrement);
        let (image, x) = self.image.split_at_mut(setup.rows());
        add_scaled(x, length, &self.direction[setup.rows()..]);
        setup.apply(x, image);
        self.taken += 1;
    }

    fn point(&self) -> &[f64] {
        &self.best.0
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.subproblem.multiplier[..self.matrix.rows()])
    }

    fn outlook(&self) -> Outlook {
        match self.taken {
            _ if self.rounds >= MOST_ROUNDS || self.subproblem.sigma > self.most_sigma => {
                Outlook::Stuck
            }
            0 => Outlook::WorthChecking,
            _ => Outlook::Unknown,
        }
    }
}
