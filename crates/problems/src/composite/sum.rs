//! From a sum of terms to g(x) + f(Kx).

use super::array::{Array, as_picture};
use super::drawn::spoil;
use super::functions::{Piece, penalty};
use super::kind::Kind;
use super::layout::{Layout, TermFault};
use super::operators::{applied, gradient, of_link, stacked, stored};
use super::split::Split;
use super::term::{Shift, Term};
use crate::design::Design;
use crate::error::require;
use crate::fused::VariationKernels;
use crate::interior::{Domains, Interior};
use crate::limits::room_for;
use crate::problem::FactorCost;
use crate::{Problem, ProblemError, View};
use smoothbench_linalg::{Chain, Operator, ScaledIdentity};
use smoothbench_smoothers::{Blocks, Coefficients, ElasticNet};
use std::sync::Arc;

/// The problem of minimising a sum of [`Term`]s.
///
/// Terms of x itself that have a prox together form g, and the others are stacked into f(Kx).
///
/// ```
/// use smoothbench_problems::{Composite, Term};
///
/// let signal = [1.0, 1.0, 4.0];
/// let terms = [Term::squared().shift(signal), Term::l1().weight(2.0).difference(1)];
/// let problem = Composite::new(terms).problem()?;
/// assert_eq!(problem.objective(&[1.0, 1.0, 2.0]), 2.0 + 2.0);
/// # Ok::<(), smoothbench_problems::ProblemError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Composite {
    terms: Vec<Term>,
    shape: Option<Vec<usize>>,
    start: Option<Array>,
}

/// Up to this side a matrix is factorised.
const SHORT_SIDE: usize = 6000;

const REMEDY: &str = "add a `box` with both bounds, or a `squared` term of x with a small weight";

type Links = Vec<Box<dyn Operator>>;

impl Composite {
    /// The sum of these terms.
    pub fn new(terms: impl IntoIterator<Item = Term>) -> Self {
        Self { terms: terms.into_iter().collect(), shape: None, start: None }
    }

    /// Sets the shape of x, which is needed where no operator or shift gives it.
    pub fn shape(self, shape: &[usize]) -> Self {
        Self { shape: Some(shape.to_vec()), ..self }
    }

    /// Starts here, and not at the feasible point nearest to 0.
    pub fn start(self, start: impl Into<Array>) -> Self {
        Self { start: Some(start.into()), ..self }
    }

    fn layout(&self) -> Result<Layout, TermFault> {
        Layout::of(&self.terms, self.shape.as_deref(), self.start.as_ref())
    }

    /// The places of the terms of g and of those of f, if all the shapes agree.
    #[doc(hidden)]
    pub fn split(&self) -> Result<[Vec<usize>; 2], TermFault> {
        let split = self.layout().map(|_| Split::of(&self.terms))?;
        Ok([split.penalty(), split.rest])
    }

    /// The problem. Its points go row by row.
    ///
    /// # Errors
    /// If two sizes disagree, a number is out of range, the start is infeasible, no dual point can
    /// be made feasible, or memory is short.
    pub fn problem(&self) -> Result<Problem, ProblemError> {
        let (layout, split) = (self.layout()?, Split::of(&self.terms));
        let (shape, mut notes) = (&layout.shape[..], Vec::new());
        let length: usize = shape.iter().product();
        room_for((8 * length * self.terms.len()) as f64, || {
            format!("a sum over {length} unknowns")
        })?;
        let mut part = |at: usize, is_alone| self.part(at, &layout, is_alone, &mut notes);

        let mut pieces = [None, None, None];
        for (piece, at) in pieces.iter_mut().zip([split.main, split.l1, split.ridge]) {
            *piece = at.map(|at| part(at, false)).transpose()?.map(|(piece, _)| piece);
        }
        let mut domains = Domains::of_penalty(match pieces.each_ref().map(Option::as_ref) {
            [None, _, None] => Some(0.0),
            [Some(Piece { kind: Kind::Box(_, f64::INFINITY), .. }), None, None] => Some(-1.0),
            [Some(Piece { kind: Kind::Box(f64::NEG_INFINITY, _), .. }), None, None] => Some(1.0),
            _ => None,
        });
        let g = penalty(pieces, shape)?;

        let first = &self.terms[split.rest[0]];
        let net = g
            .downcast::<ElasticNet>()
            .filter(|_| split.rest.len() == 1 && first.is_stored())
            .cloned();
        // The factor in a lone matrix, and its targets before that.
        let (mut folded, mut targets) = (1.0, None);
        let problem = if split.rest.len() == 1 && !first.kind.is_smooth() {
            let (piece, mut links) = part(split.rest[0], true)?;
            let (centre, is_plain) =
                (piece.dual_centre(), first.links.is_empty() && !first.is_shifted());
            let (rows, factor) = (piece.length, piece.factor());
            (folded, targets) = (factor, net.as_ref().and_then(|_| piece.targets()));
            let f = piece.unit(shape)?;
            domains.push(rows, centre / factor, first.kind);
            let operator: Box<dyn Operator> = match links.len() {
                0 => Box::new(ScaledIdentity::new(length, factor)),
                1 if factor == 1.0 || first.is_stored() => links.remove(0),
                _ => Box::new(Chain::new(links, factor)),
            };
            let kernels = (first.kind == Kind::TotalVariation && is_plain)
                .then(|| VariationKernels::new(as_picture(shape), factor, true));
            Problem::from_shared(g.into(), f.into(), operator.into())?.with_fused(kernels.flatten())
        } else {
            let (mut f, mut blocks) = (Blocks::new(), Vec::new());
            for &at in &split.rest {
                let (piece, mut links) = part(at, false)?;
                domains.push(piece.length, piece.dual_centre(), piece.kind);
                targets = net.as_ref().and_then(|_| piece.targets());
                f = f.push(piece.function(shape)?, self.terms[at].kind.is_smooth());
                links.extend(
                    links.is_empty().then(|| Box::new(ScaledIdentity::new(length, 1.0)) as _),
                );
                blocks.push(links);
            }
            let operator = match &mut blocks[..] {
                [only] if only.len() == 1 => only.remove(0),
                _ => stacked(blocks.into_iter().map(|links| Chain::new(links, 1.0)).collect()),
            };
            Problem::from_shared(g.into(), Arc::new(f), operator.into())?.with_smooth_blocks()
        };

        // Newton's method keeps the dual point of a linear model feasible, as in the built-in family.
        let is_linear_model = split.rest.len() == 1
            && split.main.is_none()
            && first.is_stored()
            && matches!(first.kind, Kind::L1 | Kind::L2 | Kind::Hinge | Kind::Quantile(_))
            && length.min(problem.operator().rows()) <= SHORT_SIDE;
        let cost = (shape.len() == 1).then(|| {
            let rows = |at: usize| layout.shapes[at][self.terms[at].links.len()].iter().product();
            FactorCost::of(split.rest.iter().map(|&at| (&self.terms[at], rows(at))), length)
        });
        let finish = |problem: Problem| {
            let is_whole = problem.loss().dimension() == domains.rows();
            let interior = Interior::new(domains).filter(|_| !is_linear_model && is_whole);
            problem.with_factor_cost(cost.flatten()).with_interior(interior, REMEDY)
        };
        let problem = match net.filter(|_| !Design::is_sound(&problem, targets.is_some())) {
            Some(net) => {
                let loss = problem.into_loss();
                let mut design = Design::new(
                    stored(&first.links[0], &mut Vec::new())?,
                    folded,
                    targets.as_deref(),
                    loss,
                    &net,
                )?;
                design.problem(net, true, finish)?.with_smooth_blocks()
            }
            None => finish(problem)?,
        };
        notes.dedup();
        let problem = self.started(problem, &split)?.with_notes(notes).with_shape(shape);
        Ok(match shape.len() {
            1 => problem,
            _ => {
                let (shape, signed) = (as_picture(shape), shape.len() == 2);
                let view = move |x: &[f64]| View { name: "x", shape, signed, values: x.to_vec() };
                problem.with_views(move |x| vec![view(x)])
            }
        })
    }

    /// A term as a piece and its operators. The one matrix of a term that is alone in f is multiplied
    /// by the piece's factor.
    fn part(
        &self,
        at: usize,
        layout: &Layout,
        is_alone: bool,
        notes: &mut Vec<String>,
    ) -> Result<(Piece, Links), ProblemError> {
        let (term, shapes) = (&self.terms[at], &layout.shapes[at]);
        let length: usize = shapes[term.links.len()].iter().product();
        let weight = if term.mean { term.weight / length as f64 } else { term.weight };
        let mut piece = Piece { kind: term.kind, length, weight, shift: 0.0.into() };
        let factor = if is_alone && term.is_stored() { piece.factor() } else { 1.0 };
        let each =
            term.links.iter().zip(shapes).map(|(link, shape)| of_link(link, shape, factor, notes));
        let mut links: Links = each.collect::<Result<_, _>>()?;
        piece.shift = match &term.shift {
            &Shift::Constant(shift) => shift.into(),
            Shift::Given(shift) => shift.values().to_vec().into(),
            &Shift::Observed { ref truth, noise, outliers, seed } => {
                let mut seen = applied(&links, truth.values());
                smoothbench_linalg::vector::scale(&mut seen, 1.0 / factor);
                spoil(&mut seen, noise, outliers, seed);
                seen.into()
            }
        };
        if term.kind == Kind::TotalVariation {
            let gradient = gradient(&layout.shape);
            piece.shift = match piece.shift {
                Coefficients::Each(values) => applied(&gradient, &values).into(),
                _ => 0.0.into(),
            };
            piece.length *= 2;
            links.extend(gradient);
        }
        Ok((piece, links))
    }

    fn started(&self, problem: Problem, split: &Split) -> Result<Problem, ProblemError> {
        let length = problem.start().len();
        let start = match (&self.start, split.main.map(|at| self.terms[at].kind)) {
            (Some(start), _) => start.values().to_vec(),
            (None, Some(Kind::Box(lower, upper))) => vec![0f64.clamp(lower, upper); length],
            (None, Some(Kind::Simplex)) => vec![1.0 / length as f64; length],
            _ => return Ok(problem),
        };
        let problem = problem.starting_at(start)?;
        let is_feasible = problem.penalty().value(problem.start()).is_finite();
        require(is_feasible, || "the start does not keep the constraint".into()).map(|()| problem)
    }
}
