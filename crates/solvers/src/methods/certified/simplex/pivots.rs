//! Going from a vertex to a better one, within a part of the problem.

use super::edges::Edges;
use super::kinks::{Kink, Place, crossed};
use super::part::{Member, Part};
use crate::methods::certified::linear::DENSE_ENTRY;
use smoothbench_linalg::vector::{add_scaled, at_least, clip, scale};
use smoothbench_linalg::{map, sum, with_scratch};

/// A row that stays on its kink may move by this share of the whole image before the edges are
/// taken to have drifted.
const DRIFT: f64 = 1e-7;
/// The most columns whose edges are measured before one is taken.
const TRIALS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Pivot {
    Taken,
    /// No edge descends.
    Optimal,
    /// An edge descends past all the rows of the part.
    Escaped,
    /// Rounding has spoilt the edges.
    Drifted,
}

/// What an edge lets go of: a held row by its place, or a member.
#[derive(Clone, Copy)]
enum Freed {
    Row(usize),
    Member(usize),
}

/// An edge, how fast F falls along it, and its side.
struct Choice {
    freed: Freed,
    descent: f64,
    side: f64,
    edge: Vec<f64>,
}

/// When a slope counts as falling: below minus `share` of its scale.
#[derive(Clone, Copy)]
pub(super) struct Tolerance {
    pub(super) share: f64,
    /// About |u|.
    pub(super) dual_norm: f64,
}

impl Tolerance {
    pub(super) fn of_column(self, l1: f64, norm: f64) -> f64 {
        self.share * (l1 + 1e-3 * norm * self.dual_norm)
    }
}

pub(super) struct Pivots<'a> {
    pub(super) part: Part<'a>,
    pub(super) edges: &'a mut Edges,
    pub(super) x: &'a mut [f64],
    /// The rows on their kinks, and for each row 1 more than its place among them.
    pub(super) held: Vec<usize>,
    places: Vec<u32>,
    /// The members whose weights move, each with its side of 0.
    pub(super) support: Vec<(usize, f64)>,
    /// K'u on the members.
    costs: Vec<f64>,
    kinks: Vec<Kink>,
    tolerance: Tolerance,
    /// The cost of an entry of K, and the cost so far.
    rate: f64,
    pub(super) work: f64,
}

impl<'a> Pivots<'a> {
    /// The first members are the support, with these sides.
    pub(super) fn new(
        mut part: Part<'a>,
        (edges, x): (&'a mut Edges, &'a mut [f64]),
        held: Vec<usize>,
        sides: &[f64],
        (tolerance, rate): (Tolerance, f64),
    ) -> Self {
        let mut places = vec![0; part.rows.len()];
        (1..).zip(&held).for_each(|(place, &row)| places[row] = place);
        part.members[..sides.len()].iter_mut().for_each(|own| own.is_in_support = true);
        let (support, costs) = (sides.iter().copied().enumerate().collect(), part.pull.clone());
        Self {
            part,
            edges,
            x,
            held,
            places,
            support,
            costs,
            kinks: Vec::new(),
            tolerance,
            rate,
            work: 0.0,
        }
    }

    /// How many kinks the last pivot crossed.
    pub(super) fn crossings(&self) -> usize {
        self.kinks.len()
    }

    /// A number for each weight of the support, from its member and its side, as wide as the edges.
    fn gathered(&self, value: impl Fn(usize, f64) -> f64) -> Vec<f64> {
        self.edges.padded(self.support.iter().map(|&(at, side)| value(at, side)))
    }

    /// How fast F falls along the edge of a member that is not in the support, and to which side.
    fn descent_of(&self, at: usize) -> (f64, f64) {
        let (Member { column, l1, .. }, cost) = (self.part.members[at], self.costs[at]);
        let slope = if self.x[column] == 0.0 {
            cost - clip(cost, -l1, l1)
        } else {
            cost + l1.copysign(self.x[column])
        };
        (slope.abs(), -1f64.copysign(slope))
    }

    /// The edge along which a member's weight grows at speed 1.
    fn edge_of(&mut self, at: usize) -> Vec<f64> {
        let mut edge = vec![0.0; self.edges.width()];
        let added = match self.part.column(at).parts() {
            (None, values) => {
                self.edges.add(self.held.iter().map(|&row| -values[row]).enumerate(), &mut edge)
            }
            (Some(rows), values) => {
                let place = |row: u32| (self.places[row as usize] as usize).checked_sub(1);
                self.edges.add(
                    rows.iter().zip(values).filter_map(|(&row, value)| Some((place(row)?, -value))),
                    &mut edge,
                )
            }
        };
        self.work += DENSE_ENTRY * (added * (edge.len() + 50)) as f64;
        edge[self.support.len()] = 1.0;
        edge
    }

    /// The steepest edge that is known of.
    fn choose(&mut self) -> Option<Choice> {
        let rows = self.part.by_rows();
        self.costs.copy_from_slice(&self.part.pull);
        let (mut best, mut steepest) = (None, 0.0);
        for (at, (&row, &dual)) in self.held.iter().zip(&self.edges.duals).enumerate() {
            rows.add_to(row, dual, &mut self.costs);
            let [lower, upper] = self.part.slopes(row);
            let excess = dual - clip(dual, lower, upper);
            if excess * excess > steepest * self.edges.squares[at]
                && excess.abs() > self.tolerance.share * (upper - lower)
            {
                (steepest, best) = (excess * excess / self.edges.squares[at], Some((at, excess)));
            }
        }
        let mut best = best.map(|(at, excess)| Choice {
            freed: Freed::Row(at),
            descent: excess.abs(),
            side: excess.signum(),
            edge: self.edges.edge(at).to_vec(),
        });
        for _ in 0..TRIALS {
            let (mut hoped, mut found) = (steepest, None);
            for (at, own) in self.part.members.iter().enumerate().filter(|own| !own.1.is_in_support)
            {
                let (descent, _) = self.descent_of(at);
                // A weight that has been left away from 0 must join the support in any case.
                let steepness =
                    descent * descent * if self.x[own.column] == 0.0 { 1.0 } else { 1e6 };
                if steepness > hoped * own.square
                    && descent > self.tolerance.of_column(own.l1, own.norm)
                {
                    (hoped, found) = (steepness / own.square, Some(at));
                }
            }
            let Some(at) = found else { break };
            let (edge, (descent, side), own) =
                (self.edge_of(at), self.descent_of(at), self.part.members[at]);
            let norms = self.gathered(|at, _| self.part.members[at].norm);
            let square = sum(edge.len(), [&edge[..], &norms], |[d, norm]| (d * norm).powi(2))
                + own.norm.powi(2);
            self.part.members[at].square = square * (1.0 + 1e-12);
            let choice = Choice { freed: Freed::Member(at), descent, side, edge };
            if self.x[own.column] != 0.0 {
                return Some(choice);
            }
            if descent * descent > steepest * square {
                (steepest, best) = (descent * descent / square, Some(choice));
            }
        }
        best
    }

    /// Goes along the steepest edge to the least F on it.
    pub(super) fn pivot(&mut self) -> Pivot {
        self.edges.reserve();
        let Some(Choice { freed, descent, side, edge: mut direction }) = self.choose() else {
            return Pivot::Optimal;
        };
        scale(&mut direction, side);
        let left = match freed {
            Freed::Row(at) => Some(at),
            Freed::Member(at) => {
                let x = self.x[self.part.members[at].column];
                self.support.push((at, if x == 0.0 { side } else { x.signum() }));
                None
            }
        };
        let (step, stop) = match self.advance(&direction, descent * (1.0 - 1e-9), left) {
            Ok(found) => found,
            Err(outcome) => {
                self.support.truncate(self.held.len());
                return outcome;
            }
        };
        for (&(at, _), change) in self.support.iter().zip(&direction) {
            self.x[self.part.members[at].column] += step * change;
            self.part.members[at].is_in_support = true;
        }
        for kink in &self.kinks {
            match kink.place {
                Place::Row(row) => self.part.turn(row, -self.part.sides[row]),
                Place::Weight(at) => self.support[at].1 *= -1.0,
            }
        }
        if let Some(at) = left {
            self.part.turn(self.held[at], side);
            self.places[self.held[at]] = 0;
        }
        self.exchange(left, &direction, stop);
        Pivot::Taken
    }

    /// Finds the kinks that the direction crosses, and moves the residual. Returns the step, and
    /// the kink that it ends at.
    fn advance(
        &mut self,
        direction: &[f64],
        descent: f64,
        left: Option<usize>,
    ) -> Result<(f64, Place), Pivot> {
        let Self { part, support, kinks, x, held, .. } = self;
        with_scratch([part.rows.len(); 2], |[image, nearness]| {
            image.fill(0.0);
            kinks.clear();
            let sizes = support
                .iter()
                .zip(direction)
                .map(|(own, change)| change.abs() * part.members[own.0].norm);
            let (size, mut entries) = (sizes.fold(0.0, at_least), 0);
            for (place, (&(at, side), change)) in support.iter().zip(direction).enumerate() {
                let (Member { column, l1, whole_norm, .. }, line) =
                    (part.members[at], part.column(at));
                // An entry that should be 0 may hold what rounding has left of it.
                if change.abs() * whole_norm <= 1e-15 * size {
                    continue;
                }
                line.add_to(*change, image);
                entries += line.parts().1.len() + 20;
                if change * side < 0.0 && l1 > 0.0 {
                    let nearness = change.abs() / (x[column] * side).max(1e-150);
                    kinks.push(Kink {
                        nearness,
                        gain: 2.0 * l1 * change.abs(),
                        place: Place::Weight(place),
                    });
                }
            }
            let of_edges = direction.len() * (2 * direction.len() + 200) + 20 * part.members.len();
            self.work += self.rate * entries as f64
                + 1.5 * image.len() as f64
                + DENSE_ENTRY * of_edges as f64
                + 1e3;
            if held
                .iter()
                .enumerate()
                .any(|(at, &row)| Some(at) != left && image[row].abs() > DRIFT * size)
            {
                return Err(Pivot::Drifted);
            }
            map(nearness, [&*image, &part.residual, &part.sides], |[speed, r, side]| {
                -speed * side / at_least(r * side, 1e-150)
            });
            let gain = |row: usize| (part.slopes(row)[1] - part.slopes(row)[0]) * image[row].abs();
            crossed(kinks, nearness, gain, descent);
            let last =
                kinks.pop().ok_or(if part.is_whole() { Pivot::Drifted } else { Pivot::Escaped })?;
            add_scaled(&mut part.residual, 1.0 / last.nearness, image);
            Ok((1.0 / last.nearness, last.place))
        })
    }

    /// Holds the kink `stop` in place of the one that was left.
    fn exchange(&mut self, left: Option<usize>, direction: &[f64], stop: Place) {
        let normal = match stop {
            Place::Row(row) => {
                self.part.turn(row, 0.0);
                self.costs.fill(0.0);
                self.part.by_rows().add_to(row, 1.0, &mut self.costs);
                self.gathered(|at, _| self.costs[at])
            }
            Place::Weight(place) => self.gathered(|at, _| f64::from(at == self.support[place].0)),
        };
        let slopes = self.gathered(|at, side| self.part.pull[at] + side * self.part.members[at].l1);
        let norms = self.gathered(|at, _| self.part.members[at].norm);
        self.edges.exchange(left, direction, &normal, &slopes, &norms);
        let own = left.unwrap_or(self.held.len());
        self.held.resize(self.support.len(), 0);
        match stop {
            Place::Row(row) => (self.held[own], self.part.residual[row]) = (row, 0.0),
            Place::Weight(place) => {
                let member = &mut self.part.members[self.support.swap_remove(place).0];
                (self.x[member.column], member.is_in_support, member.square) =
                    (0.0, false, self.edges.squares[own]);
                self.edges.remove(own, place);
                self.held.swap_remove(own);
            }
        }
        if let Some(&row) = self.held.get(own) {
            self.places[row] = own as u32 + 1;
        }
    }
}
