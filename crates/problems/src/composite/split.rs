//! Which terms form g. They are functions of x itself that have one prox together.

use super::kind::Kind;
use super::term::Term;

/// The places of the terms.
pub(super) struct Split {
    /// The constraint or, without one, the nonsmooth term that gains the most from its prox.
    pub(super) main: Option<usize>,
    /// An l1 penalty beside a box.
    pub(super) l1: Option<usize>,
    /// A squared distance.
    pub(super) ridge: Option<usize>,
    /// The others, which are stacked into f(Kx).
    pub(super) rest: Vec<usize>,
}

impl Split {
    pub(super) fn of(terms: &[Term]) -> Self {
        let mut rest = Vec::from_iter((0..terms.len()).filter(|&at| terms[at].weight > 0.0));
        let mut take = |rank: &dyn Fn(&Term) -> Option<u8>| {
            let ranked = rest.iter().filter(|&&at| terms[at].is_of_x());
            let (_, best) = ranked.filter_map(|&at| Some((rank(&terms[at])?, at))).min()?;
            // K must have a row.
            (rest.len() > 1).then(|| rest.retain(|&at| at != best)).map(|()| best)
        };
        let is_l1 = |term: &Term| term.kind == Kind::L1 && !term.is_shifted();
        // The conjugates of a hinge and of a maximum leave a dual point little room, so both stay in f.
        let main = take(&|term| match term.kind {
            Kind::Box(..) | Kind::Simplex => Some(0),
            Kind::Nuclear => Some(1),
            Kind::Group(_) => Some(2),
            _ if is_l1(term) => Some(3),
            Kind::L1 | Kind::Quantile(_) => Some(4),
            Kind::L2 | Kind::Linf => Some(5),
            _ => None,
        });
        let is_box = main.is_some_and(|at| matches!(terms[at].kind, Kind::Box(..)));
        let l1 = take(&|term| (is_box && is_l1(term)).then_some(0));
        let ridge = take(&|term| (term.kind == Kind::Squared).then_some(0));
        Self { main, l1, ridge, rest }
    }

    /// The terms of g, in their order.
    pub(super) fn penalty(&self) -> Vec<usize> {
        let mut places = Vec::from_iter([self.main, self.l1, self.ridge].into_iter().flatten());
        places.sort_unstable();
        places
    }
}
