//! From pixels that keep their channels together to the order that [`ImageGradient`] takes.
//!
//! [`ImageGradient`]: crate::ImageGradient

use crate::Operator;

/// Puts each row of a picture channel by channel.
#[derive(Clone, Copy, Debug)]
pub struct ByChannel {
    /// The height, the width and the channels.
    pub shape: [usize; 3],
}

/// Transposes each run of `outer` x `inner` numbers.
fn transpose_runs(values: &[f64], [outer, inner]: [usize; 2], out: &mut [f64]) {
    assert_eq!(values.len(), out.len());
    for (run, out) in values.chunks_exact(outer * inner).zip(out.chunks_exact_mut(outer * inner)) {
        for (at, line) in out.chunks_exact_mut(outer).enumerate() {
            line.iter_mut().zip(run[at..].iter().step_by(inner)).for_each(|(to, from)| *to = *from);
        }
    }
}

impl Operator for ByChannel {
    fn rows(&self) -> usize {
        self.shape.iter().product()
    }

    fn columns(&self) -> usize {
        self.rows()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        transpose_runs(x, [self.shape[1], self.shape[2]], out);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        transpose_runs(u, [self.shape[2], self.shape[1]], out);
    }

    fn norm(&self) -> f64 {
        1.0
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let [_, width, channels] = self.shape;
        for from in 0..self.rows() {
            let within = from % (width * channels);
            visit(from - within + within % channels * width + within / channels, from, 1.0);
        }
        true
    }

    fn working_memory(&self) -> f64 {
        0.0
    }
}
