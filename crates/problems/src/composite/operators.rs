//! The operators of a term. Only a matrix is stored as one.

use super::array::as_picture;
use super::term::Link;
use crate::ProblemError;
use crate::limits::room_for;
use crate::table::{copy_by_rows, room_for_table, signs};

use smoothbench_linalg::{
    ByChannel, Chain, Convolution, Dense, Difference, ImageGradient, Mask, Operand, Operator,
    Stacked, Stored,
};

/// The operator of a link that takes this shape. A matrix is multiplied by `factor`.
pub(super) fn of_link(
    link: &Link,
    shape: &[usize],
    factor: f64,
    notes: &mut Vec<String>,
) -> Result<Box<dyn Operator>, ProblemError> {
    Ok(match link {
        Link::Dense(_) | Link::Sparse(_) | Link::Labelled(..) => {
            let mut matrix = stored(link, notes)?;
            matrix.scale_rows(Operand::Constant(factor));
            matrix.into()
        }
        &Link::Difference { order, axis } => {
            Box::new(Difference::new(shape, axis.unwrap_or(0), order))
        }
        Link::Convolution(kernel) => {
            let width = if shape.len() == 1 { kernel.values().len() } else { kernel.shape()[1] };
            Box::new(Convolution::new(as_picture(shape), kernel.values(), width))
        }
        Link::Mask(mask) => {
            // One that has the shape of a colour picture's pixels holds for all channels.
            let copies = shape.iter().product::<usize>() / mask.values().len();
            let each = mask.values().iter().flat_map(|&weight| std::iter::repeat_n(weight, copies));
            Box::new(Mask::new(each.collect()))
        }
    })
}

/// The matrix of a link that is one.
pub(super) fn stored(link: &Link, notes: &mut Vec<String>) -> Result<Stored, ProblemError> {
    let (rows, columns) = link.sides().expect("it is a matrix");
    let mut matrix = match link {
        Link::Dense(matrix) => {
            room_for(matrix.values().len() as f64, || format!("a {rows} x {columns} matrix"))?;
            Stored::Dense(Dense::from_fn(rows, columns, |row, at| {
                matrix.values()[row * columns + at]
            }))
        }
        Link::Sparse(rows) | Link::Labelled(rows, _) => {
            room_for_table(rows)?;
            Stored::best(copy_by_rows(rows))
        }
        _ => unreachable!("only a matrix has sides"),
    };
    if let Link::Labelled(_, labels) = link {
        matrix.scale_rows(signs(labels.values(), "a hinge or logistic loss", notes)?[..].into());
    }
    Ok(matrix)
}

/// The operators that take an array of this shape to its gradient, in order.
pub(super) fn gradient(shape: &[usize]) -> Vec<Box<dyn Operator>> {
    let shape @ [height, width, channels] = as_picture(shape);
    let by_channel = (channels > 1).then(|| Box::new(ByChannel { shape }) as Box<dyn Operator>);
    by_channel
        .into_iter()
        .chain([Box::new(ImageGradient::new(height, width, channels)) as _])
        .collect()
}

/// What the operators make of `x`, in order.
pub(super) fn applied(operators: &[Box<dyn Operator>], x: &[f64]) -> Vec<f64> {
    operators.iter().fold(x.to_vec(), |x, operator| {
        let mut image = vec![0.0; operator.rows()];
        operator.apply(&x, &mut image);
        image
    })
}

/// One on top of the next. Each is a [`Chain`], so that all can be scaled.
pub(super) fn stacked(mut blocks: Vec<Chain>) -> Box<dyn Operator> {
    if blocks.len() == 1 {
        return Box::new(blocks.remove(0));
    }
    let lower = stacked(blocks.split_off(blocks.len() / 2));
    Box::new(Stacked::new(stacked(blocks), lower).expect("every term takes the same x"))
}
