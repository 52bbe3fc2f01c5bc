//! The shape of x and of each term's z, and all that can be wrong with a sum before it is built.

use super::array::{Array, length, squeezed, worded};
use super::kind::Kind;
use super::term::{Link, Shift, Term};
use crate::ProblemError;

/// Each way to write an operator in an experiment file, and what it does.
pub const OPERATORS: [(&str, &str); 5] = [
    ("PATH", "a matrix in a .npy, SciPy .npz, Matrix Market or CSV file"),
    ("{difference: K}", "differences of order K along a vector; on a matrix, along `axis` 0 or 1"),
    ("{convolution: FILE}", "with a kernel of odd sides: the same size, and zero outside"),
    ("{mask: FILE}", "the entrywise product"),
    ("[A, B]", "the product, with B applied first"),
];

const MOST_TERMS: usize = 100;
const MOST_LINKS: usize = 16;
const MOST_ORDER: usize = 16;

/// What is wrong with a sum, and at which key of an experiment file.
#[derive(Clone, Debug)]
pub struct TermFault {
    /// The place of the term, from 0. None for a key beside `terms`.
    pub term: Option<usize>,
    /// The key.
    pub key: &'static str,
    /// What is wrong.
    pub cause: String,
}

impl From<TermFault> for ProblemError {
    fn from(TermFault { term, cause, .. }: TermFault) -> Self {
        Self::new(term.map_or(String::new(), |at| format!("term {}: ", at + 1)) + &cause)
    }
}

/// A key of a term, and what is wrong with it.
type Fault = (&'static str, String);

pub(super) struct Layout {
    /// Of x.
    pub(super) shape: Vec<usize>,
    /// For each term, the shape that each of its operators takes, and last that of z.
    pub(super) shapes: Vec<Vec<Vec<usize>>>,
}

impl Layout {
    pub(super) fn of(
        terms: &[Term],
        shape: Option<&[usize]>,
        start: Option<&Array>,
    ) -> Result<Self, TermFault> {
        let beside = |key, cause| TermFault { term: None, key, cause };
        let within = |at, (key, cause)| TermFault { term: Some(at), key, cause };
        if terms.len() > MOST_TERMS {
            return Err(beside("terms", format!("there may be at most {MOST_TERMS} terms")));
        }
        terms
            .iter()
            .enumerate()
            .try_for_each(|(at, term)| check(term).map_err(|e| within(at, e)))?;
        if let Some(at) = (0..terms.len()).filter(|&at| terms[at].kind.is_constraint()).nth(1) {
            let cause = "there may be one constraint at most: state the other as a penalty";
            return Err(within(at, ("function", cause.into())));
        }
        if terms.iter().all(|term| term.kind.is_constraint() || term.weight == 0.0) {
            let cause = "there is nothing to minimise: add a term with a weight above 0";
            return Err(beside("terms", cause.into()));
        }
        // The first that has the most axes, since a matrix takes any x as a vector.
        let given = terms.iter().filter_map(implied).chain(start.map(|own| squeezed(own.shape())));
        let shape =
            shape.map(<[_]>::to_vec).or(given.rev().max_by_key(Vec::len)).ok_or_else(|| {
                beside("terms", "no operator or shift gives the size of x: add `shape`".into())
            })?;
        length(&shape).map_err(|cause| beside("shape", cause))?;
        if let Some(start) = start.filter(|start| !start.fits(&shape)) {
            let [own, x] = [start.shape(), &shape].map(worded);
            return Err(beside("start", format!("the start is {own}, but x is {x}")));
        }
        let each = |(at, term)| shapes(term, &shape).map_err(|fault| within(at, fault));
        Ok(Self { shapes: terms.iter().enumerate().map(each).collect::<Result<_, _>>()?, shape })
    }
}

/// What needs no shape.
fn check(term: &Term) -> Result<(), Fault> {
    term.kind.fault().map_or(Ok(()), Err)?;
    if !(term.weight >= 0.0 && term.weight.is_finite()) {
        return Err((
            "weight",
            format!("`weight` must be finite and at least 0, not {}", term.weight),
        ));
    }
    if term.kind.is_constraint() && (!term.links.is_empty() || term.is_shifted()) {
        let cause = "a constraint is on x itself, with no operator or shift: use a penalty for \
                     that, such as `hinge` or `l1` with a large weight";
        return Err((if term.links.is_empty() { "shift" } else { "operator" }, cause.into()));
    }
    if term.links.len() > MOST_LINKS {
        return Err(("operator", format!("a product may have at most {MOST_LINKS} operators")));
    }
    let finite = |key, values: &[f64]| match smoothbench_linalg::vector::norm(values).is_finite() {
        true => Ok(()),
        false => {
            Err((key, format!("the {key} has a number that is not finite, or too large to square")))
        }
    };
    term.links.iter().try_for_each(|link| match link {
        Link::Dense(own) | Link::Convolution(own) | Link::Mask(own) => {
            finite("operator", own.values())
        }
        Link::Sparse(rows) | Link::Labelled(rows, _) => finite("operator", rows.data()),
        Link::Difference { .. } => Ok(()),
    })?;
    match &term.shift {
        Shift::Constant(shift) => finite("shift", &[*shift]),
        Shift::Given(own) | Shift::Observed { truth: own, .. } => finite("shift", own.values()),
    }
}

/// The shape that a term shows x to have.
fn implied(term: &Term) -> Option<Vec<usize>> {
    let mut shape = match &term.shift {
        Shift::Observed { truth, .. } => return Some(squeezed(truth.shape())),
        Shift::Given(shift) => Some(squeezed(shift.shape())),
        Shift::Constant(_) => None,
    };
    for link in term.links.iter().rev() {
        match link {
            Link::Convolution(_) => {}
            Link::Mask(mask) => {
                shape = shape.into_iter().chain([squeezed(mask.shape())]).max_by_key(Vec::len);
            }
            &Link::Difference { order, axis } => {
                let side = shape.as_mut().and_then(|own| own.get_mut(axis.unwrap_or(0)));
                side.into_iter().for_each(|side| *side = side.saturating_add(order));
            }
            matrix => shape = matrix.sides().map(|(_, columns)| vec![columns]),
        }
    }
    shape
}

fn shapes(term: &Term, x: &[usize]) -> Result<Vec<Vec<usize>>, Fault> {
    let mut shapes = vec![x.to_vec()];
    for (at, link) in term.links.iter().enumerate() {
        let name = if at == 0 { "x" } else { "what it applies to" };
        shapes.push(after(link, &shapes[at], name).map_err(|cause| ("operator", cause))?);
    }
    let z = &shapes[term.links.len()];
    let (entries, name) =
        (z.iter().product::<usize>(), if term.links.is_empty() { "x" } else { "z" });
    let is = |shape| format!("{name} is {}", worded(shape));
    Err(match (&term.shift, term.kind) {
        (Shift::Given(shift), _) if !shift.fits(z) => {
            let other = if term.links.is_empty() {
                is(z)
            } else {
                format!("the operator gives {}", worded(z))
            };
            ("shift", format!("the shift is {}, but {other}", worded(shift.shape())))
        }
        (Shift::Observed { truth, .. }, _) if !truth.fits(x) => (
            "shift",
            format!("what is observed is {}, but x is {}", worded(truth.shape()), worded(x)),
        ),
        (_, Kind::Group(size)) if !entries.is_multiple_of(size) => {
            ("size", format!("{name} has {entries} entries, which do not make groups of {size}"))
        }
        (_, Kind::Nuclear | Kind::TotalVariation) if entries != x.iter().product::<usize>() => (
            "operator",
            format!("this function needs the shape of x, {}, but {}", worded(x), is(z)),
        ),
        (_, Kind::Nuclear) if x.len() != 2 => {
            ("function", format!("`nuclear` needs a `shape` with two axes, and x is {}", worded(x)))
        }
        _ => return Ok(shapes),
    })
}

/// The shape that an operator makes of this one, which a message calls `name`.
fn after(link: &Link, shape: &[usize], name: &str) -> Result<Vec<usize>, String> {
    let (entries, is) = (shape.iter().product::<usize>(), format!("{name} is {}", worded(shape)));
    match link {
        Link::Dense(matrix) if matrix.shape().len() > 2 => {
            Err(format!("a matrix has two axes, and this array is {}", worded(matrix.shape())))
        }
        Link::Labelled(rows, labels) if rows.rows() != labels.values().len() => {
            Err(format!("{} rows have {} labels", rows.rows(), labels.values().len()))
        }
        Link::Mask(mask) if mask.fits(shape) => Ok(shape.to_vec()),
        Link::Mask(mask) if shape.len() == 3 && mask.shape() == &shape[..2] => Ok(shape.to_vec()),
        Link::Mask(mask) => Err(format!("the mask is {}, but {is}", worded(mask.shape()))),
        Link::Convolution(kernel) => {
            let own = worded(kernel.shape());
            let is_line = squeezed(kernel.shape()).len() == 1;
            if kernel.shape().iter().any(|side| side % 2 == 0) {
                Err(format!(
                    "the sides of a kernel must be odd, and it is {own}: pad it with zeros"
                ))
            } else if if shape.len() == 1 { is_line } else { kernel.shape().len() == 2 } {
                Ok(shape.to_vec())
            } else {
                Err(format!(
                    "the kernel is {own}, but {is}: a vector takes a vector, and a picture a matrix"
                ))
            }
        }
        &Link::Difference { order, axis } => {
            let Some(axis) = axis.or((shape.len() == 1).then_some(0)) else {
                return Err(format!("{is}, so a difference needs `axis`: 0 is down, and 1 across"));
            };
            let mut shorter = shape.to_vec();
            match shorter.get_mut(axis) {
                None => return Err(format!("{is}, which has no axis {axis}: they count from 0")),
                Some(_) if !(1..=MOST_ORDER).contains(&order) => {
                    return Err(format!(
                        "the order of a difference is 1 to {MOST_ORDER}, not {order}"
                    ));
                }
                Some(side) if *side > order => *side -= order,
                Some(_) => {
                    return Err(format!("{is}, too short for a difference of order {order}"));
                }
            }
            Ok(shorter)
        }
        matrix => match matrix.sides().expect("the other links are matrices") {
            (rows, columns) if columns != entries || rows == 0 => {
                Err(format!("the matrix is {rows} x {columns}, but {name} has {entries} entries"))
            }
            (rows, _) => Ok(if rows == entries { shape.to_vec() } else { vec![rows] }),
        },
    }
}
