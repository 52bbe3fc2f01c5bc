//! The part of the problem that pivots work on: some columns, in the rows that are near their kinks.

use crate::methods::certified::linear::Linear;
use smoothbench_linalg::{Columns, Line, Operand, Rows, Stored};

/// A column of the working set.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) column: usize,
    pub(super) l1: f64,
    /// Its norm without wild entries, and with them.
    pub(super) norm: f64,
    pub(super) whole_norm: f64,
    /// The squared length of its edge when that was last measured.
    pub(super) square: f64,
    pub(super) is_in_support: bool,
}

/// Its rows are numbered from 0. The other rows stay on their sides.
pub(super) struct Part<'a> {
    all: &'a Columns<'a>,
    /// The members in its rows, unless it has every row.
    restricted: Option<Columns<'static>>,
    by_rows: Stored,
    pub(super) members: Vec<Member>,
    /// Of each row: its number in K, Kx - shift, its side of its kink or 0, and its two slopes.
    pub(super) rows: Vec<usize>,
    pub(super) residual: Vec<f64>,
    pub(super) sides: Vec<f64>,
    slopes: [Vec<f64>; 2],
    /// For each member, K'u without the rows that are on their kinks.
    pub(super) pull: Vec<f64>,
}

impl<'a> Part<'a> {
    /// `of_rows` has the residual, the sides and the two slopes of all rows.
    pub(super) fn new(
        (linear, all): (Linear, &'a Columns<'a>),
        set: &[usize],
        rows: Vec<usize>,
        of_rows: [Operand; 4],
        pull: Vec<f64>,
    ) -> Self {
        let restricted = (rows.len() < linear.operator.rows()).then(|| all.restricted(set, &rows));
        let by_rows = match &restricted {
            Some(own) => own.matrix(&Vec::from_iter(0..set.len()), true),
            None => all.matrix(set, true),
        };
        let member = |&column: &usize| {
            let (l1, norm) = (linear.l1.at(column), linear.usual[column]);
            Member {
                column,
                l1,
                norm,
                whole_norm: linear.norms[column],
                square: norm * norm,
                is_in_support: false,
            }
        };
        let [residual, sides, lower, upper] =
            of_rows.map(|own| Vec::from_iter(rows.iter().map(|&row| own.at(row))));
        Self {
            all,
            restricted,
            by_rows,
            members: set.iter().map(member).collect(),
            rows,
            residual,
            sides,
            slopes: [lower, upper],
            pull,
        }
    }

    pub(super) fn is_whole(&self) -> bool {
        self.restricted.is_none()
    }

    pub(super) fn column(&self, member: usize) -> Line<'_> {
        self.restricted
            .as_ref()
            .map_or_else(|| self.all.line(self.members[member].column), |own| own.line(member))
    }

    pub(super) fn by_rows(&self) -> Rows<'_> {
        Rows::new(&*self.by_rows).expect("it is stored by rows")
    }

    /// The lower and the upper slope of a row.
    pub(super) fn slopes(&self, row: usize) -> [f64; 2] {
        [self.slopes[0][row], self.slopes[1][row]]
    }

    /// Puts a row on another side of its kink, or on it.
    pub(super) fn turn(&mut self, row: usize, side: f64) {
        let slope =
            |side: f64| if side == 0.0 { 0.0 } else { self.slopes[usize::from(side > 0.0)][row] };
        let rows = Rows::new(&*self.by_rows).expect("it is stored by rows");
        rows.add_to(row, slope(side) - slope(self.sides[row]), &mut self.pull);
        self.sides[row] = side;
    }
}
