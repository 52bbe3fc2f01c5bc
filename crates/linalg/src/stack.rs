//! One operator on top of another.

use crate::Operator;
use crate::operator::lanczos_memory;

/// x -> (top x, bottom x)
pub struct Stacked {
    top: Box<dyn Operator>,
    bottom: Box<dyn Operator>,
}

impl Stacked {
    /// Gives nothing if the two differ in their columns.
    pub fn new(top: Box<dyn Operator>, bottom: Box<dyn Operator>) -> Option<Self> {
        (top.columns() == bottom.columns()).then_some(Self { top, bottom })
    }
}

impl Operator for Stacked {
    fn rows(&self) -> usize {
        self.top.rows() + self.bottom.rows()
    }

    fn columns(&self) -> usize {
        self.top.columns()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        let (top, bottom) = out.split_at_mut(self.top.rows());
        self.top.apply(x, top);
        self.bottom.apply(x, bottom);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        let (top, bottom) = u.split_at(self.top.rows());
        self.top.adjoint(top, out);
        self.bottom.add_adjoint(bottom, out);
    }

    fn entries(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let above = self.top.rows();
        self.top.entries(visit)
            && self.bottom.entries(&mut |row, column, value| visit(above + row, column, value))
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let above = self.top.rows();
        self.top.spell_out(visit)
            && self.bottom.spell_out(&mut |row, column, value| visit(above + row, column, value))
    }

    fn magnitudes(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let above = self.top.rows();
        self.top.magnitudes(visit)
            && self.bottom.magnitudes(&mut |row, column, value| visit(above + row, column, value))
    }

    fn prepare(&self) {
        self.top.prepare();
        self.bottom.prepare();
    }

    fn working_memory(&self) -> f64 {
        lanczos_memory(self) + self.top.working_memory() + self.bottom.working_memory()
    }
}
