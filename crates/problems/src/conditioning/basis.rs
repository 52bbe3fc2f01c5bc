//! Gram-Schmidt on the loose columns, applied only to those that need it.
//!
//! A column that stands well apart from those before it is kept. Another is replaced by a_j - A c,
//! where c is refined until that is at right angles to them. Both c and the sum have 32 digits, so
//! the new column is right to its last place. A penalty counts as one more row of its column.

use smoothbench_linalg::exact::{Wide, add_line};
use smoothbench_linalg::vector::{add_scaled, dot, norm};
use smoothbench_linalg::{Columns, Line, Operand};

/// A column is kept if weights of at most this size, against its own, make what is new in it.
const MOST_AMPLIFICATION: f64 = 300.0;
const ROUNDS: usize = 8;
/// Data that are exact count as rounded at this share of an ordinary rounding, for that of the sums.
const EXACT: f64 = 1e-14;
/// But at no more than this share of the rounding of the column itself, however much cancels.
const MOST_EXACT: f64 = 1e-4;
/// A column that is below this share of the terms that make it has too few right digits.
const RESOLUTION: f64 = 1e-19;

/// A column of the matrix, or the targets, less some of the columns before it.
#[derive(Default)]
pub(crate) struct Member {
    /// The weight of each earlier member's own column in it. Empty if it is kept as it is.
    pub(crate) weights: Vec<Wide>,
    /// Its entries, if it has weights.
    pub(crate) values: Vec<f64>,
    /// Whether nothing is left of it but the rounding of the data.
    pub(crate) is_dependent: bool,
    /// Whether something is left of it, and too little to be computed.
    pub(crate) is_unresolved: bool,
    pub(crate) square: f64,
    /// Its row of the inverse of the Cholesky factor. Empty if it is left out.
    inverse: Vec<f64>,
}

pub(crate) struct Basis<'a> {
    matrix: &'a Columns<'a>,
    rows: usize,
    /// The loose columns, each with the size of its penalty's row.
    loose: &'a [(usize, f64)],
    pub(crate) members: Vec<Member>,
    /// How many more columns may be stored in full.
    room: usize,
}

impl<'a> Basis<'a> {
    /// `centres` has the multiple of the first column to take from each at the start.
    pub(crate) fn new(
        matrix: &'a Columns,
        rows: usize,
        loose: &'a [(usize, f64)],
        centres: &[f64],
    ) -> Self {
        let (columns, count) = (Vec::from_iter(loose.iter().map(|own| own.0)), loose.len());
        let room = (2 * matrix.entries(&columns)).max(20_000_000) / rows;
        let mut gram = vec![0.0; count * count];
        if count > 0 {
            matrix.gram(&columns, Operand::Constant(1.0), &mut gram);
        }
        let mut basis = Self { matrix, rows, loose, members: Vec::new(), room };
        for (at, &(column, ridge)) in loose.iter().enumerate() {
            let products = Vec::from_iter((0..=at).map(|before| gram[before * count + at]));
            let member = basis.reduce(matrix.line(column), ridge, centres[at], Some(&products));
            basis.room -= usize::from(!member.values.is_empty()).min(basis.room);
            basis.members.push(member);
        }
        basis
    }

    /// What the members leave of a line, given its products with their columns and with itself.
    pub(crate) fn reduce(
        &self,
        line: Line,
        ridge: f64,
        centre: f64,
        products: Option<&[f64]>,
    ) -> Member {
        let mut own = Member::default();
        if centre != 0.0 {
            own.weights = vec![Wide::default(); self.members.len()];
            own.weights[0] = (-centre).into();
        }
        for round in 0..ROUNDS {
            let is_changed = !own.weights.is_empty();
            if is_changed {
                own.values = self.combined(line, &own.weights);
                if ridge == 0.0 && self.is_rounding(line, &own) {
                    return Member { is_dependent: true, values: Vec::new(), square: 0.0, ..own };
                }
            }
            let mut overlaps = self.overlaps(line, &own, products.filter(|_| !is_changed));
            own.square = overlaps.pop().unwrap_or_default() + ridge * ridge;
            let (mut along, mut left) = (vec![0.0; overlaps.len()], own.square);
            for row in self.members.iter().map(|member| &member.inverse) {
                let height = dot(row, &overlaps[..row.len()]);
                add_scaled(&mut along[..row.len()], height, row);
                left -= height * height;
            }
            let parts = along.iter().zip(&self.members).map(|(c, member)| c * c * member.square);
            let is_apart = match round {
                0 => left * MOST_AMPLIFICATION.powi(2) > own.square + parts.sum::<f64>(),
                _ => left > 0.9 * own.square,
            };
            if is_apart && (!is_changed || (self.room > 0 && self.is_resolved(&own))) {
                let unit = 1.0 / left.sqrt();
                own.inverse = along.iter().map(|c| -unit * c).chain([unit]).collect();
                return own;
            }
            if is_apart {
                break;
            }
            own.weights.resize(self.members.len(), Wide::default());
            for (at, (member, &c)) in self.members.iter().zip(&along).enumerate() {
                own.weights[at] = own.weights[at].plus(-c, 1.0.into());
                own.weights
                    .iter_mut()
                    .zip(&member.weights)
                    .for_each(|(to, &from)| *to = to.plus(-c, from));
            }
            // Most dependences have round weights, or 0 for most columns, which then leave nothing at all.
            for (weight, &(column, _)) in own.weights.iter_mut().zip(self.loose) {
                let near = if round == 0 { (weight.0 * 1024.0).round() / 1024.0 } else { 0.0 };
                let values = self.matrix.line(column).parts().1;
                if (near - weight.0).powi(2) * dot(values, values) < 1e-18 * own.square {
                    *weight = near.into();
                }
            }
        }
        Member { is_unresolved: true, ..Member::default() }
    }

    fn is_resolved(&self, own: &Member) -> bool {
        let size = |(weight, &(column, _)): (&Wide, &(usize, f64))| {
            weight.0.abs() * norm(self.matrix.line(column).parts().1)
        };
        RESOLUTION * own.weights.iter().zip(self.loose).map(size).sum::<f64>() <= own.square.sqrt()
    }

    /// The line plus the members' own columns times these weights, rounded once.
    pub(crate) fn combined(&self, line: Line, weights: &[Wide]) -> Vec<f64> {
        let (mut high, mut low) = (vec![0.0; self.rows], vec![0.0; self.rows]);
        line.add_to(1.0, &mut high);
        for (&weight, &(column, _)) in weights.iter().zip(self.loose) {
            add_line(self.matrix.line(column), weight, &mut high, &mut low);
        }
        high
    }

    /// The inner products of `own` with each member, and last with itself.
    fn overlaps(&self, line: Line, own: &Member, products: Option<&[f64]>) -> Vec<f64> {
        let line = if own.weights.is_empty() { line } else { Line::full(&own.values) };
        let of_penalties = |other: &Member| {
            let both = own.weights.iter().zip(&other.weights).zip(self.loose);
            both.map(|((a, b), (_, ridge))| (ridge * a.0) * (ridge * b.0)).sum::<f64>()
        };
        let with = |(at, member): (usize, &Member)| {
            let (column, ridge) = self.loose[at];
            let of_data = match products {
                _ if member.inverse.is_empty() => return 0.0,
                _ if !member.weights.is_empty() => line.dot(&member.values),
                Some(products) => products[at],
                None => self.matrix.line(column).dot(line.parts().1),
            };
            of_data
                + of_penalties(member)
                + own.weights.get(at).map_or(0.0, |w| ridge * ridge * w.0)
        };
        let values = line.parts().1;
        self.members
            .iter()
            .enumerate()
            .map(with)
            .chain([dot(values, values) + of_penalties(own)])
            .collect()
    }

    /// Whether a member is, row by row, within the rounding of the numbers that it is made from.
    /// Whole numbers below 2^53 have none, nor have numbers that all leave their last two bits 0.
    fn is_rounding(&self, line: Line, own: &Member) -> bool {
        if own.values.iter().all(|&value| value == 0.0) {
            return true;
        }
        let (mut sizes, length) = (vec![0.0; self.rows], norm(line.parts().1));
        let lines = self
            .loose
            .iter()
            .zip(&own.weights)
            .map(|(own, w)| (self.matrix.line(own.0), w.0.abs()));
        for (line, weight) in lines.chain([(line, 1.0)]).filter(|(_, weight)| *weight > 0.0) {
            let is_whole =
                |value: &f64| value.abs() < 2f64.powi(53) && *value == *value as i64 as f64;
            let (values, is_short) =
                (line.parts().1, |value: &f64| value.to_bits().is_multiple_of(4));
            let weight = if values.iter().all(is_whole) || values.iter().all(is_short) {
                (EXACT * weight).min(MOST_EXACT * length / norm(values))
            } else {
                weight
            };
            line.each(|row, value| sizes[row] += weight * value.abs());
        }
        let mut used = Vec::from_iter(sizes.iter().copied().filter(|&size| size > 0.0));
        let (count, usual) = (used.len() as f64, median(&mut used));
        let shares =
            || own.values.iter().zip(&sizes).map(|(value, size)| value.abs() / size.max(usual));
        shares().all(|share| share <= 16.0 * f64::EPSILON)
            && shares().sum::<f64>() <= count * f64::EPSILON
    }

    /// For each loose column, the largest weight in any x for which Ax has length 1. A dependent
    /// column is not needed, and gets 0.
    pub(crate) fn reaches(&self) -> Vec<f64> {
        let mut squares = vec![0.0; self.members.len()];
        for member in &self.members {
            squares.iter_mut().zip(&member.inverse).for_each(|(sum, entry)| *sum += entry * entry);
        }
        let mut reaches = vec![0.0; squares.len()];
        for (at, member) in self.members.iter().enumerate().filter(|own| !own.1.is_dependent) {
            let own = if member.inverse.is_empty() { f64::INFINITY } else { squares[at].sqrt() };
            reaches[at] += own;
            reaches
                .iter_mut()
                .zip(&member.weights)
                .for_each(|(sum, weight)| *sum += own * weight.0.abs());
        }
        reaches
    }
}

/// The upper median, or 0 of no numbers.
pub(crate) fn median(numbers: &mut [f64]) -> f64 {
    if numbers.is_empty() {
        return 0.0;
    }
    *numbers.select_nth_unstable_by(numbers.len() / 2, f64::total_cmp).1
}

/// The lower quartile of the sizes that are not 0, or 0 of none. Wild ones do not move it.
pub(crate) fn tame_size(numbers: impl Iterator<Item = f64>) -> f64 {
    let mut sizes = Vec::from_iter(numbers.map(f64::abs).filter(|&size| size > 0.0));
    match sizes.len() {
        0 => 0.0,
        count => *sizes.select_nth_unstable_by((count - 1) / 4, f64::total_cmp).1,
    }
}
