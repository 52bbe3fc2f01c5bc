//! A vertex of the whole problem, and the rounds of pivots that improve it.

use super::edges::Edges;
use super::part::Part;
use super::pivots::{Pivot, Pivots, Tolerance};
use crate::methods::certified::linear::Linear;
use crate::search::Search;
use smoothbench_linalg::vector::{at_least, clip, norm};
use smoothbench_linalg::{Columns, Operand, map, sum, sweep};

/// A round takes this many rows for each kink that recent pivots have crossed, and for each weight.
const ROWS_PER_CROSSING: f64 = 500.0;
const ROWS_PER_WEIGHT: f64 = 50.0;
/// Its pivots may cost this many times what its choice of rows and columns does.
const RENEWAL: f64 = 7.0;

pub(super) struct Vertex<'a> {
    linear: Linear<'a>,
    columns: Columns<'a>,
    /// lower and upper
    slopes: [Operand<'a>; 2],
    pub(super) x: Vec<f64>,
    /// Kx - shift, which side of its kink each row is on or 0, and u.
    residual: Vec<f64>,
    sides: Vec<f64>,
    pub(super) dual: Vec<f64>,
    /// The rows on their kinks, and the columns whose weights move, each with its side of 0.
    held: Vec<usize>,
    support: Vec<(usize, f64)>,
    edges: Edges,
    pub(super) tolerance: Tolerance,
    /// How many kinks the recent pivots have crossed, and what the rows of a round are multiplied by.
    crossings: f64,
    pub(super) caution: f64,
    /// The cost so far.
    pub(super) work: f64,
    /// That of a pivot in the last round.
    pub(super) pivot_cost: f64,
}

/// What settling has found.
pub(super) struct Settled {
    pub(super) objective: f64,
    /// The part of it that is due to rows and weights on the wrong side of their kinks.
    pub(super) wrong: f64,
}

impl<'a> Vertex<'a> {
    /// At x, with no row on its kink. A weight other than 0 stays put until an edge moves it.
    pub(super) fn new(linear: Linear<'a>, slopes: [Operand<'a>; 2], x: Vec<f64>) -> Self {
        let rows = linear.operator.rows();
        let dual_norm = sum(rows, slopes, |[lower, upper]| (upper - lower).powi(2)).sqrt() / 2.0;
        let mut columns = Columns::new(linear.operator).expect("K is stored");
        columns.fetch(&linear.in_use(&x));
        Self {
            linear,
            columns,
            slopes,
            x,
            residual: vec![0.0; rows],
            sides: vec![1.0; rows],
            dual: vec![0.0; rows],
            held: Vec::new(),
            support: Vec::new(),
            edges: Edges::new(),
            tolerance: Tolerance { share: 1e-11, dual_norm },
            crossings: rows as f64,
            caution: 1.0,
            pivot_cost: 0.0,
            work: 0.0,
        }
    }

    /// The columns of the support, and their entries.
    pub(super) fn support(&self) -> (usize, f64) {
        let columns = Vec::from_iter(self.support.iter().map(|own| own.0));
        (columns.len(), self.columns.entries(&columns) as f64)
    }

    /// Lets go of every kink, so that the edges are found anew.
    pub(super) fn release(&mut self) {
        self.held.drain(..).for_each(|row| self.sides[row] = 1.0);
        (self.support, self.edges) = (Vec::new(), Edges::new());
    }

    /// Puts the held rows on the kinks of this shift, and recomputes all that pivots update. Rows
    /// and weights take the sides that they are on if `may_turn`.
    pub(super) fn settle(&mut self, shift: Operand, may_turn: bool) -> Settled {
        let used = Vec::from_iter((0..self.x.len()).filter(|&at| self.x[at] != 0.0));
        map(&mut self.residual, [shift], |[shift]| -shift);
        used.iter().for_each(|&at| self.columns.line(at).add_to(self.x[at], &mut self.residual));
        // A few last places are not worth another pass, unless they are to be the answer.
        let size = self.size();
        for _ in 0..2 {
            if self
                .held
                .iter()
                .all(|&row| self.residual[row].abs() <= if may_turn { 1e-14 * size } else { 0.0 })
            {
                break;
            }
            let mut change = vec![0.0; self.edges.width()];
            self.edges
                .add(self.held.iter().map(|&row| -self.residual[row]).enumerate(), &mut change);
            for (&(at, _), change) in self.support.iter().zip(change) {
                let old = self.x[at];
                self.x[at] += change;
                self.columns.line(at).add_to(self.x[at] - old, &mut self.residual);
            }
        }
        let (inputs, turns) = (
            [self.residual[..].into(), self.slopes[0], self.slopes[1]],
            if may_turn { -1.0 } else { 1.0 },
        );
        let [loss, mut wrong] = sweep(
            self.sides.len(),
            inputs,
            [&mut self.sides, &mut self.dual],
            move |[r, lower, upper], [old, _]| {
                let side = if r * old < 0.0 { turns * old } else { old };
                let u =
                    (if side > 0.0 { upper } else { 0.0 }) + (if side < 0.0 { lower } else { 0.0 });
                (
                    [side, u],
                    [at_least(lower * r, upper * r), (upper - lower) * at_least(-r * old, 0.0)],
                )
            },
        );
        for (at, side) in self.support.iter_mut().filter(|(at, side)| self.x[*at] * side < 0.0) {
            wrong += 2.0 * self.linear.l1.at(*at) * self.x[*at].abs();
            *side *= turns;
        }
        // From the dual variables that the pivots have kept, which are right unless a row has turned.
        for _ in 0..1 + usize::from(!may_turn) {
            self.held.iter().zip(&self.edges.duals).for_each(|(&row, &dual)| self.dual[row] = dual);
            let excess = |&(at, side): &(usize, f64)| {
                self.columns.line(at).dot(&self.dual) + side * self.linear.l1.at(at)
            };
            self.edges.balance(&self.edges.padded(self.support.iter().map(excess)));
        }
        self.held.iter().zip(&self.edges.duals).for_each(|(&row, &dual)| self.dual[row] = dual);
        self.work += 2.0 * self.linear.rate * self.support().1 + 3.0 * self.sides.len() as f64;
        let penalty: f64 = used.iter().map(|&at| self.linear.l1.at(at) * self.x[at].abs()).sum();
        Settled { objective: loss + penalty, wrong }
    }

    /// About the length of Kx if nothing cancelled.
    pub(super) fn size(&self) -> f64 {
        norm(&Vec::from_iter(
            self.x
                .iter()
                .zip(self.linear.usual)
                .filter(|own| *own.0 != 0.0)
                .map(|(x, norm)| x * norm),
        ))
    }

    /// Brings the dual variables of the held rows into their boxes.
    pub(super) fn clip_dual(&mut self) {
        for &row in &self.held {
            self.dual[row] = clip(self.dual[row], self.slopes[0].at(row), self.slopes[1].at(row));
        }
    }

    /// x, with 0 for each weight that is only what rounding has left of a 0.
    pub(super) fn point(&self) -> Vec<f64> {
        let least = 4.0 * f64::EPSILON * self.size();
        self.x
            .iter()
            .zip(self.linear.norms)
            .map(|(&x, norm)| if x.abs() * norm <= least { 0.0 } else { x })
            .collect()
    }

    /// How many rows a round needs, at this many crossings for a pivot.
    fn needed(&self, crossings: f64) -> f64 {
        self.caution
            * (ROWS_PER_CROSSING * crossings + ROWS_PER_WEIGHT * (self.support.len() + 25) as f64)
    }

    /// The rows that are nearest to their kinks. None that is nearer than `tied` is left out.
    fn near_rows(&self, tied: f64) -> Vec<usize> {
        let (all, needed) = (self.residual.len(), self.needed(self.crossings));
        if 2.0 * needed < all as f64 {
            let stride = (needed as usize / 200).max(1);
            let mut distances =
                Vec::from_iter(self.residual.iter().step_by(stride).map(|r| r.abs()));
            let width = distances
                .select_nth_unstable_by(needed as usize / stride, f64::total_cmp)
                .1
                .max(tied);
            let near = Vec::from_iter(
                (0..all).filter(|&row| self.residual[row].abs() <= width || self.sides[row] == 0.0),
            );
            if 3 * near.len() < 2 * all {
                return near;
            }
        }
        (0..all).collect()
    }

    /// Pivots on the support and the columns `others`, given K'u from the last settling, until that
    /// has cost a few times what a new choice of rows and columns would.  Returns the last outcome.
    pub(super) fn improve(
        &mut self,
        search: &Search,
        others: &[usize],
        slope: &[f64],
        tied: f64,
    ) -> Pivot {
        let (mut set, sides): (Vec<usize>, Vec<f64>) = self.support.iter().copied().unzip();
        let mut known = set.clone();
        known.sort_unstable();
        set.extend(others.iter().filter(|at| known.binary_search(at).is_err()));
        self.columns.fetch(&set);
        let (rows, entries) = (self.near_rows(tied), self.columns.entries(&set) as f64);
        let share = rows.len() as f64 / self.sides.len() as f64;
        let held = Vec::from_iter(self.held.iter().filter_map(|row| rows.binary_search(row).ok()));
        let of_rows =
            [self.residual[..].into(), self.sides[..].into(), self.slopes[0], self.slopes[1]];
        let mut part = Part::new(
            (self.linear, &self.columns),
            &set,
            rows,
            of_rows,
            set.iter().map(|&at| slope[at]).collect(),
        );
        let mut pull = std::mem::take(&mut part.pull);
        held.iter()
            .zip(&self.edges.duals)
            .for_each(|(&row, dual)| part.by_rows().add_to(row, -dual, &mut pull));
        part.pull = pull;
        let renewal = self.linear.rate * entries * (2.0 + 8.0 * share)
            + 2.0 * self.linear.pass()
            + 5.0 * self.sides.len() as f64;
        let [least, per_crossing] = [self.needed(0.0), self.needed(1.0) - self.needed(0.0)];
        let mut pivots = Pivots::new(
            part,
            (&mut self.edges, &mut self.x),
            held,
            &sides,
            (self.tolerance, self.linear.rate),
        );
        let (mut outcome, mut taken, most) = (Pivot::Taken, 0.0, RENEWAL * renewal);
        while outcome == Pivot::Taken && pivots.work < most && !search.is_stopped() {
            outcome = pivots.pivot();
            if outcome == Pivot::Taken {
                search.count();
                taken += 1.0;
                self.crossings +=
                    (pivots.crossings() as f64 - self.crossings) * f64::max(1.0 / taken, 0.15);
            }
            let could_narrow =
                4.0 * (least + per_crossing * self.crossings) < pivots.part.rows.len() as f64;
            if could_narrow && taken >= 8.0 && pivots.work > 0.5 * renewal {
                break;
            }
        }
        let Pivots { part, held, support, work, .. } = pivots;

        part.rows.iter().zip(&part.sides).for_each(|(&row, &side)| self.sides[row] = side);
        self.held = held.iter().map(|&row| part.rows[row]).collect();
        self.support = support.iter().map(|&(at, side)| (part.members[at].column, side)).collect();
        self.work += work + renewal;
        self.pivot_cost = work / (taken + 1.0);
        outcome
    }
}
