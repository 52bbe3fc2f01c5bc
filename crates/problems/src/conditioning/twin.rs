//! The parts of a linear model in its new variables, and the way back.
//!
//! The new matrix is A T, and the new targets are y - A origin. A dual point means the same in both
//! problems. Where a penalised weight has become a sum of several z, its penalty is a row of the new
//! matrix.

use super::basis::tame_size;
use super::change::{Change, last_place};
use super::survey::Survey;
use crate::ProblemError;
use smoothbench_linalg::exact::{self, add_line};
use smoothbench_linalg::vector::{largest, norm, scale};
use smoothbench_linalg::{Columns, Dense, Operand, Stored, with_scratch};
use smoothbench_smoothers::{Blocks, ElasticNet, Function, PiecewiseLinear};
use sprs::TriMatI;
use std::sync::Arc;

/// Residuals that are smaller than their terms by more than this need more than 32 digits.
const MOST_CANCELLATION: f64 = 1e17;

/// The data of f(Kx) before any rounding: K and the targets of f are `factor` times these.
#[derive(Clone)]
pub(crate) struct Exact {
    pub(crate) matrix: Arc<Stored>,
    pub(crate) factor: f64,
    pub(crate) targets: Option<Arc<[f64]>>,
}

/// g, f and K.
pub(crate) type NewParts = (ElasticNet, Arc<dyn Function>, Stored);

/// What leads from the new variables to the user's.
pub struct Passage {
    exact: Exact,
    change: Change,
    /// f with targets of 0.
    bare_loss: Arc<dyn Function>,
    /// The columns whose l1 penalty is in the first added rows, with the slope of each row.
    stacked: Vec<(usize, f64)>,
    norms: Vec<f64>,
    /// The objective of misfits that are nothing beside the targets, if the model fits those to
    /// within their own rounding.
    exact_fit: Option<f64>,
    /// The columns that the new problem has lost, so that its bounds are not those of the old one.
    pub unresolved: Vec<usize>,
}

/// The row of a penalty: its entries, and its target.
type Row = (Vec<(usize, f64)>, f64);

impl Passage {
    pub(crate) fn new(
        exact: Exact,
        mut survey: Survey,
        norms: Vec<f64>,
        penalty: &ElasticNet,
        loss: &Arc<dyn Function>,
    ) -> Result<(Self, NewParts), ProblemError> {
        let (change, rows) = (Change::of(&survey), exact.matrix.rows());
        let aimed_at = |targets: Vec<f64>| match loss.retargeted(targets) {
            Some(own) => Ok(Arc::from(own)),
            None => Err(ProblemError::new("the data are too large to be centred: scale them down")),
        };
        let bare_loss =
            if exact.targets.is_some() { aimed_at(vec![0.0; rows])? } else { loss.clone() };
        let exact_fit =
            exact.targets.as_ref().filter(|_| survey.targets.is_dependent).and_then(|all| {
                let spread = tame_size(all.windows(2).map(|pair| pair[1] - pair[0]));
                let left = norm(&survey.targets.values) / (rows as f64).sqrt();
                let misfit = 4.0 * left + 5e-13 * spread;
                // Weights that are large enough make any targets a matter of rounding.
                (left <= 1e-9 * spread).then(|| {
                    bare_loss
                        .value(&vec![exact.factor * misfit; rows])
                        .max(bare_loss.value(&vec![-exact.factor * misfit; rows]))
                })
            });
        let unresolved = survey.unresolved();
        let mut targets = std::mem::take(&mut survey.targets.values);
        scale(&mut targets, exact.factor);
        let loss = if targets.is_empty() { loss.clone() } else { aimed_at(targets)? };

        let [mut l1, mut l2, mut centre] =
            penalty.parts().map(|part| Vec::from_iter((0..norms.len()).map(|at| part.at(at))));
        let (mut kinks, mut squares, mut stacked, mut curvatures) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for (place, &(at, ridge)) in survey.loose.iter().enumerate().take(survey.members.len()) {
            let (entries, origin) = change.row(place);
            if ridge == 0.0 || (entries.is_empty() && origin == 0.0) {
                continue;
            }
            let size = ridge * exact.factor.abs();
            let row = |target: f64| -> Row {
                (
                    entries.iter().chain(&[(at, 1.0)]).map(|&(at, t)| (at, size * t)).collect(),
                    size * (target - origin),
                )
            };
            if l1[at] > 0.0 {
                kinks.push(row(0.0));
                stacked.push((at, l1[at] / size));
            }
            if l2[at] > 0.0 {
                squares.push(row(centre[at]));
                curvatures.push(l2[at] / size / size);
            }
            (l1[at], l2[at], centre[at]) = (0.0, 0.0, 0.0);
        }
        let loss = with_penalties(
            loss,
            (&kinks, stacked.iter().map(|own| own.1).collect()),
            (&squares, curvatures),
        )?;
        let matrix = new_matrix(&exact, survey, &[kinks, squares].concat());
        let penalty = ElasticNet::new(norms.len(), l1, l2)?.centred(centre.into())?;
        Ok((
            Self { exact, change, bare_loss, stacked, norms, exact_fit, unresolved },
            (penalty, loss, matrix),
        ))
    }

    /// f(Kx), from residuals that are rounded once.
    pub(crate) fn loss(&self, x: &[f64]) -> f64 {
        let Exact { matrix, factor, targets } = &self.exact;
        with_scratch([matrix.rows()], |[residual]| {
            let targets = targets.as_deref().map_or(Operand::Constant(0.0), Operand::Each);
            exact::residual(&***matrix, x, targets, residual);
            let size =
                smoothbench_linalg::sum(x.len(), [x, &self.norms], |[x, norm]| x.abs() * norm);
            if size > MOST_CANCELLATION * factor.abs() * norm(residual) {
                exact::slow_residual(&***matrix, x, targets, residual);
            }
            scale(residual, *factor);
            self.bare_loss.value(residual)
        })
    }

    /// The new variables of a point.
    pub fn forward(&self, x: &[f64]) -> Vec<f64> {
        self.change.forward(x)
    }

    /// The user's weights. Given the new problem's dual point, those that it shows to be 0 are so.
    pub fn back(&self, z: &[f64], dual: Option<&[f64]>) -> Vec<f64> {
        let added = dual.and_then(|dual| dual.get(self.exact.matrix.rows()..)).unwrap_or_default();
        let zeros =
            self.stacked.iter().zip(added).filter(|((_, slope), u)| u.abs() < 0.999 * slope);
        self.change.back(z, &Vec::from_iter(zeros.map(|(own, _)| own.0)))
    }

    /// Searches the doubles near `x` for weights that stand for `z` better.
    pub fn refine(&self, x: &mut [f64], z: &[f64]) {
        self.change.refine(x, z);
    }

    /// The columns in which the last place of the weight counts most.
    pub fn coarsest(&self, x: &[f64]) -> Vec<usize> {
        let steps =
            Vec::from_iter(x.iter().zip(&self.norms).map(|(x, norm)| last_place(*x) * norm));
        let most = largest(&steps, 0.0);
        (0..x.len()).filter(|&at| steps[at] >= 0.01 * most).collect()
    }

    /// An objective that is 0 but for rounding, if the model fits the targets to within theirs.
    pub(crate) fn exact_fit(&self) -> Option<f64> {
        self.exact_fit
    }
}

/// The loss, followed by absolute values with these slopes and squares with these curvatures.
fn with_penalties(
    loss: Arc<dyn Function>,
    (kinks, slopes): (&[Row], Vec<f64>),
    (squares, curvatures): (&[Row], Vec<f64>),
) -> Result<Arc<dyn Function>, ProblemError> {
    let targets = |rows: &[Row]| Vec::from_iter(rows.iter().map(|row| row.1));
    if kinks.is_empty() && squares.is_empty() {
        return Ok(loss);
    }
    if let Some([lower, upper, shift]) =
        loss.downcast().map(PiecewiseLinear::parts).filter(|_| squares.is_empty())
    {
        let joined = |first: Operand, rest: Vec<f64>| {
            Vec::from_iter((0..loss.dimension()).map(|at| first.at(at)).chain(rest))
        };
        let lower = joined(lower, slopes.iter().map(|slope| -slope).collect());
        return Ok(Arc::new(PiecewiseLinear::new(
            lower.len(),
            lower,
            joined(upper, slopes),
            joined(shift, targets(kinks)),
        )?));
    }
    let mut all = Blocks::new().push(loss, false);
    if !kinks.is_empty() {
        all = all.then(PiecewiseLinear::absolute(kinks.len(), slopes, targets(kinks))?);
    }
    if !squares.is_empty() {
        all = all.then(
            ElasticNet::new(squares.len(), 0.0, curvatures)?.centred(targets(squares).into())?,
        );
    }
    Ok(Arc::new(all))
}

/// factor A T, with the rows of the penalties under it.
fn new_matrix(exact: &Exact, survey: Survey, penalties: &[Row]) -> Stored {
    let (rows, width) = (exact.matrix.rows(), exact.matrix.columns());
    // A column that is left out is all zeros.
    let mut replaced: Vec<Option<Vec<f64>>> = vec![None; width];
    for (&(at, _), member) in survey.loose.iter().zip(survey.members) {
        replaced[at] = (member.is_dependent || member.is_unresolved || !member.values.is_empty())
            .then_some(member.values);
    }
    let mut centres = vec![0.0; width];
    survey.centred.iter().for_each(|&(at, centre)| centres[at] = centre);
    let mut added = vec![Vec::new(); width];
    for (row, (entries, _)) in (rows..).zip(penalties) {
        entries.iter().for_each(|&(at, value)| added[at].push((row, value)));
    }
    let is_changed = Vec::from_iter(
        (0..width).map(|at| replaced[at].is_some() || centres[at] != 0.0 || !added[at].is_empty()),
    );
    let changed = Vec::from_iter((0..width).filter(|&at| is_changed[at]));
    let mut columns = Columns::new(&**exact.matrix).expect("it is stored");
    columns.fetch(&Vec::from_iter(survey.loose.first().map(|own| own.0)));
    if columns.is_sparse() {
        columns.fetch(&changed);
    }
    // Writes a column, whose old entries `out` holds already.
    let mut write = |at: usize, out: &mut [f64]| {
        let own = &mut out[..rows];
        match replaced[at].take() {
            Some(values) if values.is_empty() => own.fill(0.0),
            Some(values) => own.copy_from_slice(&values),
            None if centres[at] != 0.0 => with_scratch([rows], |[low]| {
                low.fill(0.0);
                add_line(columns.line(survey.loose[0].0), (-centres[at]).into(), own, low);
            }),
            None => {}
        }
        scale(own, exact.factor);
        added[at].iter().for_each(|&(row, value)| out[row] = value);
    };
    let height = rows + penalties.len();
    if let Some(dense) = exact.matrix.dense() {
        return Stored::Dense(Dense::by_columns(height, width, |at, out| {
            dense.copy_column(at, &mut out[..rows]);
            write(at, out);
        }));
    }
    let mut entries = TriMatI::<f64, u32>::new((height, width));
    exact.matrix.entries(&mut |row, at, value| {
        if !is_changed[at] {
            entries.add_triplet(row, at, exact.factor * value);
        }
    });
    let mut out = vec![0.0; height];
    for at in changed {
        out.fill(0.0);
        columns.line(at).add_to(1.0, &mut out[..rows]);
        write(at, &mut out);
        (0..height)
            .filter(|&row| out[row] != 0.0)
            .for_each(|row| entries.add_triplet(row, at, out[row]));
    }
    Stored::best(entries.to_csr())
}
