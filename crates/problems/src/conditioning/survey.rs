//! Which columns of a matrix are loose, and what must change before they can be worked with.

use super::basis::{Basis, Member, median, tame_size};
use smoothbench_linalg::vector::norm;
use smoothbench_linalg::{Columns, Line, Operand, Operator, Stored, memory, with_scratch};
use smoothbench_smoothers::{ElasticNet, Function};
use sprs::TriMatI;

/// A column is loose if the row of its penalty is below this share of it.
const LOOSE: f64 = 1e-5;
/// Numbers are centred if their median is this many times their spread, over a sample of rows.
const FAR: f64 = 30.0;
const SAMPLE: usize = 31;
/// The most loose columns that are compared with each other: of a stored matrix, and of one that
/// is not stored or has fewer rows than that.
const MOST_COMPARED: [usize; 2] = [2000, 400];
/// What is assumed of more: that no weight is above this many times what its column alone needs.
const ASSUMED_AMPLIFICATION: f64 = 1e3;

/// A matrix whose multiple is K, and its targets if they may be centred.
#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub(crate) matrix: &'a dyn Operator,
    pub(crate) factor: f64,
    pub(crate) targets: Option<&'a [f64]>,
    /// The norms of the columns of K.
    pub(crate) norms: &'a [f64],
}

#[derive(Default)]
pub(crate) struct Survey {
    /// The loose columns, an intercept first, each with the size of its penalty's row in the matrix.
    pub(crate) loose: Vec<(usize, f64)>,
    /// For each, the largest weight in any x for which Kx has length 1.
    pub(crate) reaches: Vec<f64>,
    /// What takes the place of each. Empty if they are too many to compare.
    pub(crate) members: Vec<Member>,
    /// The other columns to centre, each with the multiple of the intercept to take from it.
    pub(crate) centred: Vec<(usize, f64)>,
    /// What takes the place of the targets.
    pub(crate) targets: Member,
}

impl Survey {
    pub(crate) fn of(subject: Subject, penalty: &dyn Function, loss: &dyn Function) -> Self {
        Self::with(subject, penalty, Some(loss))
    }

    /// Without the loss to weigh a penalty against, only columns that have none are loose.
    pub(crate) fn with(
        subject: Subject,
        penalty: &dyn Function,
        loss: Option<&dyn Function>,
    ) -> Self {
        let Subject { matrix, factor, targets, norms } = subject;
        let mut free = vec![false; norms.len()];
        penalty.mark_free(&mut free);
        let is_live = |at: &usize| (norms[*at] * norms[*at]).is_normal();
        let mut loose = Vec::from_iter(
            (0..norms.len()).filter(|at| free[*at] && is_live(at)).map(|at| (at, 0.0)),
        );
        let sample = Sample::of(matrix);
        let intercept =
            sample.as_ref().and_then(|own| loose.iter().rposition(|&(at, _)| own.is_level(at)));
        intercept.inspect(|&place| loose[..=place].rotate_right(1));
        let sample = sample.filter(|_| intercept.is_some());
        let mut centred = sample.as_ref().map_or_else(Vec::new, |own| own.far_columns(loose[0].0));
        let centre =
            sample.zip(targets).map_or(0.0, |(own, all)| own.centre(loose[0].0, |row| all[row]));

        if let Some(([l1, l2, _], loss)) = penalty.downcast().map(ElasticNet::parts).zip(loss) {
            let [slope, length] = scales(loss, targets.filter(|_| centre != 0.0), factor * centre);
            let (curvature, free_count) = (length / slope, loose.len());
            for at in (0..norms.len()).filter(|at| !free[*at] && is_live(at)) {
                let least = LOOSE * norms[at];
                if l1.at(at) < least * slope && l2.at(at) * curvature < least * least {
                    let ridge = (l1.at(at) / slope).max((l2.at(at) * curvature).sqrt());
                    loose.push((at, ridge.max(1e-100 * least) / factor.abs()));
                }
            }
            // So many columns can fit the rows exactly, and then nothing but their penalties holds them.
            if loose.len() >= matrix.rows() {
                loose.truncate(free_count);
            }
        }
        let assumed = |&(at, _): &(usize, f64)| ASSUMED_AMPLIFICATION / norms[at];
        let mut survey = Self { reaches: loose.iter().map(assumed).collect(), ..Self::default() };
        let is_stored = Columns::new(matrix).is_some();
        let most = MOST_COMPARED[usize::from(!is_stored || loose.len() > matrix.rows())];
        let is_affordable =
            memory::require(16.0 * (loose.len() as f64).powi(2), String::new).is_ok();
        // Of too many to compare, the intercept stays, for the others to be centred by.
        let compared = &loose[..if loose.len() <= most && is_affordable {
            loose.len()
        } else {
            intercept.map_or(0, |_| 1)
        }];
        let spelled = (!is_stored && !compared.is_empty()).then(|| spelled_out(matrix)).flatten();
        if let Some(mut columns) =
            Columns::new(spelled.as_deref().unwrap_or(matrix)).filter(|_| !compared.is_empty())
        {
            columns.fetch(&Vec::from_iter(compared.iter().map(|own| own.0)));
            let mut taken = |column: usize| {
                centred
                    .iter()
                    .position(|own| own.0 == column)
                    .map_or(0.0, |place| centred.remove(place).1)
            };
            let centres = Vec::from_iter(compared.iter().map(|own| taken(own.0)));
            let basis = Basis::new(&columns, matrix.rows(), compared, &centres);
            if compared.len() == loose.len() {
                survey.reaches = basis.reaches().iter().map(|reach| reach / factor.abs()).collect();
            }
            if let Some(targets) = targets.filter(|all| all.iter().any(|&target| target != 0.0)) {
                survey.targets = basis.reduce(Line::full(targets), 0.0, centre, None);
                if survey.targets.is_dependent {
                    survey.targets.values =
                        basis.combined(Line::full(targets), &survey.targets.weights);
                }
            }
            survey.members = basis.members;
        }
        Self { loose, centred, ..survey }
    }

    /// Whether the matrix and its targets can be worked with as they are.
    pub(crate) fn is_sound(&self) -> bool {
        self.centred.is_empty()
            && self
                .members
                .iter()
                .chain([&self.targets])
                .all(|own| own.values.is_empty() && !own.is_unresolved)
    }

    /// The columns that cancel beyond what 32 digits can follow: all loose ones, if the targets do.
    pub(crate) fn unresolved(&self) -> Vec<usize> {
        let is_unresolved =
            |own: &(&(usize, f64), &Member)| own.1.is_unresolved || self.targets.is_unresolved;
        self.loose.iter().zip(&self.members).filter(is_unresolved).map(|(own, _)| own.0).collect()
    }

    /// The columns that are left out, since others make them up.
    pub(crate) fn dependent(&self) -> impl Iterator<Item = usize> {
        self.loose.iter().zip(&self.members).filter(|own| own.1.is_dependent).map(|(own, _)| own.0)
    }
}

/// How long a dual point is, and how long Kx, as f's slope and value at a constant show them.
fn scales(loss: &dyn Function, targets: Option<&[f64]>, centre: f64) -> [f64; 2] {
    with_scratch([loss.dimension(); 2], |[image, slope]| {
        image.fill(targets.map_or(0.0, |_| centre));
        loss.subgradient(image, slope);
        let usable = |number: f64| number.is_normal().then_some(number);
        let slope = usable(norm(slope)).or(usable(loss.lipschitz())).unwrap_or(1.0);
        [slope, usable(loss.value(image).abs() / slope).unwrap_or(1.0)]
    })
}

fn spelled_out(operator: &dyn Operator) -> Option<Stored> {
    let mut entries = TriMatI::<f64, u32>::new((operator.rows(), operator.columns()));
    let is_small = operator.rows() as f64 * operator.columns() as f64 <= 1e6;
    (is_small
        && operator.spell_out(&mut |row, column, value| entries.add_triplet(row, column, value)))
    .then(|| Stored::best(entries.to_csr()))
}

/// Some rows of a stored matrix, from its first to its last.
struct Sample<'a> {
    matrix: &'a dyn Operator,
    rows: Vec<usize>,
}

impl<'a> Sample<'a> {
    fn of(matrix: &'a dyn Operator) -> Option<Self> {
        let (total, count) = (matrix.rows(), matrix.rows().min(SAMPLE));
        let rows = (0..count).map(|k| (2 * k + 1) * total / (2 * count)).collect();
        smoothbench_linalg::stored_entries(matrix).map(|_| Self { matrix, rows })
    }

    fn entry(&self, row: usize, column: usize) -> f64 {
        let sparse = || self.matrix.compressed_rows()?.get(row, column).copied();
        self.matrix.dense().map(|all| all.get(row, column)).or_else(sparse).unwrap_or(0.0)
    }

    /// Whether a column is a constant other than 0, but for its signs.
    fn is_level(&self, column: usize) -> bool {
        let first = self.entry(self.rows[0], column).abs();
        first > 0.0 && self.rows.iter().all(|&row| self.entry(row, column).abs() == first)
    }

    /// The median of `value` over the intercept if that is far from 0, and otherwise 0.
    fn centre(&self, intercept: usize, value: impl Fn(usize) -> f64) -> f64 {
        let value = |row: usize| value(row) / self.entry(row, intercept);
        let mut values = Vec::from_iter(self.rows.iter().map(|&row| value(row)));
        let middle = median(&mut values);
        values.iter_mut().for_each(|value| *value = (*value - middle).abs());
        let mut spread = median(&mut values);
        if spread == 0.0 && middle != 0.0 {
            // Most rows have one value, and the sample may have missed the others.
            spread = tame_size((0..self.matrix.rows()).map(|row| value(row) - middle));
        }
        if spread > 0.0 && middle.abs() > FAR * spread { middle } else { 0.0 }
    }

    /// The columns to centre, with their centres.
    fn far_columns(&self, intercept: usize) -> Vec<(usize, f64)> {
        let few = Vec::from_iter(self.rows.iter().copied().step_by(self.rows.len().div_ceil(5)));
        let mut columns = match self.matrix.compressed_rows() {
            None => Vec::from_iter(0..self.matrix.columns()),
            Some(all) => {
                let rows = few.iter().filter_map(|&row| all.outer_view(row));
                rows.flat_map(|row| row.into_raw_storage().0).map(|&at| at as usize).collect()
            }
        };
        columns.sort_unstable();
        columns.dedup();
        // A few rows clear most columns. One wild value among them does not.
        columns.retain(|&at| {
            let size = |row: usize| self.entry(row, at).abs();
            let is_near =
                |pair: &&[usize]| (size(pair[0]) - size(pair[1])).abs() < 0.2 * size(pair[0]);
            at != intercept && few.windows(2).filter(is_near).count() + 3 >= few.len()
        });
        let centres =
            columns.into_iter().map(|at| (at, self.centre(intercept, |row| self.entry(row, at))));
        centres.filter(|own| own.1 != 0.0).collect()
    }
}

/// The norms of the columns of a matrix times a factor, if it stores its entries.
pub(crate) fn column_norms(matrix: &dyn Operator, factor: f64) -> Option<Vec<f64>> {
    let mut norms = matrix.column_squares()?;
    smoothbench_linalg::update::<0>(&mut norms, [] as [Operand; 0], move |square, []| {
        factor.abs() * square.sqrt()
    });
    Some(norms)
}
