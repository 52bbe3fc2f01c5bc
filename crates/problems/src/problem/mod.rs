//! The model F(x) = g(x) + f(Kx).

use crate::bound::Sizes;
use crate::bound::query::Parts;
use crate::conditioning::twin::Passage;
use crate::constrained_dual::{ConstrainedDual, Equation, transposed};
use crate::error::require;
use crate::interior::Interior;
use crate::{Fused, ProblemError, View};
use smoothbench_linalg::memory::{self, NUMBER};
use smoothbench_linalg::{ByChannel, Operator, largest_eigenvalue, stored_entries, with_scratch};
use smoothbench_smoothers::{Blocks, ElasticNet, Function, Tilted};
use std::sync::{Arc, OnceLock};

mod certificate;

/// Up to this many entries, a linear model is tested for having a minimum when it is made.
const TESTED_AT_ONCE: usize = 5_000;

pub(crate) type Names = dyn Fn(usize) -> String + Send + Sync;
type Measure = dyn Fn(&[f64], &mut dyn FnMut(&'static str, f64)) + Send + Sync;
type Views = dyn Fn(&[f64]) -> Vec<View> + Send + Sync;

/// What sets the step of a smoothing method.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Smoothness {
    /// The Lipschitz constant of the smooth term's gradient.
    pub smooth_term: f64,
    /// The norm of the rows of K that are left to the nonsmooth term.
    pub nonsmooth_norm: f64,
}

/// The cost of forming and factorising K'WK.
#[derive(Clone, Copy, Debug)]
pub struct FactorCost {
    /// About the most entries of K and of the factor.
    pub entries: f64,
    /// Its time, in first-order steps.
    pub steps: f64,
}

/// The same problem in variables that double precision can work with.
pub struct Twin {
    /// The problem in those variables. Its first rows are the original's.
    pub problem: Problem,
    /// The way between the two.
    pub passage: Passage,
}

/// minimise g(x) + f(Kx), from a starting point.
pub struct Problem {
    penalty: Arc<dyn Function>,
    loss: Arc<dyn Function>,
    operator: Arc<dyn Operator>,
    start: Vec<f64>,
    fused: Option<Box<dyn Fused>>,
    norm: OnceLock<f64>,
    /// About |K|, where that is too dear to find.
    rough_norm: OnceLock<f64>,
    sizes: OnceLock<Option<Sizes>>,
    start_objective: OnceLock<f64>,
    twin: Option<Box<Twin>>,
    column_names: Option<Arc<Names>>,
    smoothness: OnceLock<Smoothness>,
    /// Whether the smoothness is to be found from the blocks of f.
    has_smooth_blocks: bool,
    /// With what to change if it finds no point.
    interior: Option<(Interior, &'static str)>,
    factor_cost: Option<FactorCost>,
    /// Of x, and whether a point keeps each channel of a row together.
    shape: (Vec<usize>, Option<ByChannel>),
    measure: Option<Box<Measure>>,
    views: Option<Box<Views>>,
    dual: Option<ConstrainedDual>,
    notes: Vec<String>,
}

impl Problem {
    /// The problem with g = `penalty`, f = `loss` and K = `operator`, started at 0.
    ///
    /// # Errors
    /// If the sizes do not fit, one is zero, or memory is too short to score a point.
    pub fn new(
        penalty: impl Function,
        loss: impl Function,
        operator: Box<dyn Operator>,
    ) -> Result<Self, ProblemError> {
        Self::from_shared(Arc::new(penalty), Arc::new(loss), operator.into())
    }

    /// The same g and K under another loss, from the same start.
    ///
    /// # Errors
    /// As [`Self::new`].
    #[doc(hidden)]
    pub fn with_loss(&self, loss: Box<dyn Function>) -> Result<Self, ProblemError> {
        Self::from_shared(self.penalty.clone(), loss.into(), self.operator.clone())?
            .starting_at(self.start.clone())
    }

    /// The same f with this g and K, started at 0.
    ///
    /// # Errors
    /// As [`Self::new`].
    #[doc(hidden)]
    pub fn with_columns(
        &self,
        penalty: impl Function,
        operator: Box<dyn Operator>,
    ) -> Result<Self, ProblemError> {
        Self::from_shared(Arc::new(penalty), self.loss.clone(), operator.into())
    }

    pub(crate) fn from_shared(
        penalty: Arc<dyn Function>,
        loss: Arc<dyn Function>,
        operator: Arc<dyn Operator>,
    ) -> Result<Self, ProblemError> {
        let (rows, columns) = (operator.rows(), operator.columns());
        require(rows > 0 && columns > 0, || format!("the matrix is empty: {rows} x {columns}"))?;
        require((loss.dimension(), penalty.dimension()) == (rows, columns), || {
            let (loss, penalty) = (loss.dimension(), penalty.dimension());
            format!("K is {rows} x {columns}, but f takes {loss} numbers and g takes {penalty}")
        })?;
        let bytes = 2.0 * NUMBER * columns as f64 + working_memory(&*penalty, &*loss, &*operator);
        memory::require(bytes, || format!("a problem with a {rows} x {columns} operator"))?;
        let shape = (vec![columns], None);

        Ok(Self {
            penalty,
            loss,
            operator,
            start: vec![0.0; columns],
            fused: None,
            norm: OnceLock::new(),
            rough_norm: OnceLock::new(),
            sizes: OnceLock::new(),
            start_objective: OnceLock::new(),
            twin: None,
            column_names: None,
            smoothness: OnceLock::new(),
            has_smooth_blocks: false,
            interior: None,
            factor_cost: None,
            shape,
            measure: None,
            views: None,
            dual: None,
            notes: Vec::new(),
        })
    }

    /// The same problem from another point.
    ///
    /// # Errors
    /// If the point has the wrong length or a number that is not finite.
    pub fn starting_at(self, start: Vec<f64>) -> Result<Self, ProblemError> {
        let (given, wanted) = (start.len(), self.start.len());
        require(given == wanted, || format!("the start has {given} entries, not {wanted}"))?;
        require(start.iter().all(|entry| entry.is_finite()), || "the start is not finite".into())?;
        Ok(Self { start, start_objective: OnceLock::new(), ..self })
    }

    pub(crate) fn into_loss(self) -> Arc<dyn Function> {
        self.loss
    }

    pub(crate) fn with_sizes(self, sizes: Sizes) -> Self {
        Self { sizes: Some(sizes).into(), ..self }
    }

    pub(crate) fn with_twin(self, twin: Twin) -> Self {
        Self { twin: Some(Box::new(twin)), ..self }
    }

    /// The problem in better variables, if it is a linear model that needs them.
    #[doc(hidden)]
    pub fn twin(&self) -> Option<&Twin> {
        self.twin.as_deref()
    }

    pub(crate) fn with_column_names(self, column_names: Option<Arc<Names>>) -> Self {
        Self { column_names, ..self }
    }

    /// Some columns as a phrase: by their names, or else by their numbers from 1.
    #[doc(hidden)]
    pub fn name_columns(&self, columns: &[usize]) -> String {
        const MOST: usize = 8;
        let name = |&at: &usize| {
            self.column_names
                .as_ref()
                .map_or_else(|| (at + 1).to_string(), |name| format!("`{}`", name(at)))
        };
        let mut names = Vec::from_iter(columns.iter().take(MOST).map(name));
        names.extend((columns.len() > MOST).then(|| format!("{} more", columns.len() - MOST)));
        match &names[..] {
            [] => "no column".into(),
            [only] => format!("column {only}"),
            [first @ .., last] => format!("columns {} and {last}", first.join(", ")),
        }
    }

    pub(crate) fn with_fused(self, fused: Option<impl Fused + 'static>) -> Self {
        Self { fused: fused.map(|own| Box::new(own) as _), ..self }
    }

    pub(crate) fn with_smoothness(self, smoothness: Smoothness) -> Self {
        Self { smoothness: smoothness.into(), ..self }
    }

    /// The same problem, whose smooth blocks, if f has any, set the steps of smoothing methods.
    pub(crate) fn with_smooth_blocks(self) -> Self {
        Self { has_smooth_blocks: true, ..self }
    }

    pub(crate) fn with_interior(
        self,
        interior: Option<Interior>,
        remedy: &'static str,
    ) -> Result<Self, ProblemError> {
        let problem = Self { interior: interior.map(|own| (own, remedy)), ..self };
        // On a large matrix the search costs more than a solve, which nearly always makes it needless.
        let is_due = problem.interior.as_ref().is_some_and(|own| own.0.repairs)
            || stored_entries(problem.operator()).is_none_or(|entries| entries <= TESTED_AT_ONCE);
        match is_due.then(|| problem.missing_minimum()).flatten() {
            Some(cause) => Err(ProblemError::new(cause)),
            None => Ok(problem),
        }
    }

    /// Why there may be no minimum, if so.
    #[doc(hidden)]
    pub fn missing_minimum(&self) -> Option<String> {
        let (_, remedy) =
            self.interior.as_ref().filter(|own| !own.0.has_a_point(self.parts(), self.sizes()))?;
        Some(format!("no feasible dual point was found, so there may be no minimum: {remedy}"))
    }

    /// What to change if no certificate is found, where a dual point is hard to make feasible.
    #[doc(hidden)]
    pub fn remedy(&self) -> Option<&'static str> {
        self.twin().map_or(self, |twin| &twin.problem).interior.as_ref().map(|own| own.1)
    }

    pub(crate) fn with_factor_cost(self, factor_cost: Option<FactorCost>) -> Self {
        Self { factor_cost, ..self }
    }

    /// Known for a sum of terms in a vector, if a factorisation is within reach.
    #[doc(hidden)]
    pub fn factor_cost(&self) -> Option<FactorCost> {
        self.factor_cost
    }

    pub(crate) fn with_shape(self, shape: &[usize]) -> Self {
        Self { shape: (shape.to_vec(), None), ..self }
    }

    pub(crate) fn by_channel(self, order: ByChannel) -> Self {
        let axes = if order.shape[2] > 1 { 3 } else { 2 };
        Self { shape: (order.shape[..axes].to_vec(), Some(order)), ..self }
    }

    /// The shape of x.
    #[doc(hidden)]
    pub fn shape(&self) -> Vec<usize> {
        self.shape.0.clone()
    }

    /// The entries of a point in the order of [`Self::shape`].
    #[doc(hidden)]
    pub fn row_by_row(&self, point: &[f64]) -> Vec<f64> {
        let mut values = point.to_vec();
        self.shape.1.inspect(|order| order.adjoint(point, &mut values));
        values
    }

    /// The same problem with more to say about a point than its objective. `measure` reports the
    /// same names every time. It runs off the clock, and no solver sees it.
    #[must_use]
    pub fn measuring(
        self,
        measure: impl Fn(&[f64], &mut dyn FnMut(&'static str, f64)) + Send + Sync + 'static,
    ) -> Self {
        Self { measure: Some(Box::new(measure)), ..self }
    }

    /// Reports the problem's own measures of `x`, by name.
    pub fn measure(&self, x: &[f64], record: &mut dyn FnMut(&'static str, f64)) {
        if let Some(measure) = &self.measure {
            measure(x, record);
        }
    }

    pub(crate) fn with_views(
        self,
        views: impl Fn(&[f64]) -> Vec<View> + Send + Sync + 'static,
    ) -> Self {
        Self { views: Some(Box::new(views)), ..self }
    }

    /// Pictures of the data and of `x`, if the problem's family has any.
    pub fn views(&self, x: &[f64]) -> Vec<View> {
        self.views.as_ref().map_or_else(Vec::new, |views| views(x))
    }

    /// The problem with this dual and f = `loss`.
    pub(crate) fn from_dual(
        dual: ConstrainedDual,
        loss: impl Function,
    ) -> Result<Self, ProblemError> {
        let Equation { rows, slope, .. } = &dual.equation;
        let linear = Tilted::new(ElasticNet::new(slope.len(), 0.0, 0.0)?, slope.clone())?;
        let operator = Box::new(transposed(rows, loss.dimension()));
        Ok(Self { dual: Some(dual), ..Self::new(linear, loss, operator)? })
    }

    /// Reports how near `u` is to the dual solution, if the family knows that.
    pub fn measure_dual(&self, u: &[f64], record: &mut dyn FnMut(&'static str, f64)) {
        if let Some(dual) = &self.dual {
            dual.measure(u, record);
        }
    }

    /// A feasible point made from `u`, for a family whose dual is a constrained problem in its own
    /// right, as a QCQP or basis pursuit is. Its value is [`Self::lower_bound`].
    pub fn feasible_dual(&self, u: &[f64]) -> Option<Vec<f64>> {
        let (dual, mut point) = (self.dual.as_ref()?, u.to_vec());
        dual.repair(self.loss(), &mut point);
        Some(point)
    }

    /// What sets the step of a smoothing method.
    #[doc(hidden)]
    pub fn smoothness(&self) -> Smoothness {
        *self.smoothness.get_or_init(|| {
            let blocks = self.loss().downcast::<Blocks>().filter(|_| self.has_smooth_blocks);
            let blocks = Vec::from_iter(blocks.into_iter().flat_map(Blocks::curvatures));
            // The largest eigenvalue of K'WK, where W is one number on each block.
            let top = |weight: fn(Option<f64>) -> f64| {
                if blocks.iter().all(|own| weight(own.1) == 0.0) {
                    return 0.0;
                }
                if let [(_, only)] = blocks[..] {
                    return weight(only) * self.operator_norm().powi(2);
                }
                let mut image = vec![0.0; self.operator.rows()];
                largest_eigenvalue(self.start.len(), 1e-11, |x, out| {
                    self.operator.apply(x, &mut image);
                    for (rows, own) in &blocks {
                        smoothbench_linalg::vector::scale(&mut image[rows.clone()], weight(*own));
                    }
                    self.operator.adjoint(&image, out);
                })
            };
            if blocks.iter().all(|(_, curvature)| curvature.is_none()) {
                return Smoothness { smooth_term: 0.0, nonsmooth_norm: self.operator_norm() };
            }
            Smoothness {
                smooth_term: top(|own| own.unwrap_or(0.0)),
                nonsmooth_norm: top(|own| own.is_none().into()).sqrt(),
            }
        })
    }

    /// The Lipschitz constant of the gradient of f(Kx), if f is smooth.
    #[doc(hidden)]
    pub fn gradient_lipschitz(&self) -> Option<f64> {
        let own = self.loss.smoothness()?;
        Some(if self.has_smooth_blocks {
            self.smoothness().smooth_term
        } else {
            own * self.operator_norm().powi(2)
        })
    }

    pub(crate) fn with_notes(self, notes: Vec<String>) -> Self {
        Self { notes, ..self }
    }

    /// The same problem, computed from its parts alone.
    #[doc(hidden)]
    #[must_use]
    pub fn unfused(self) -> Self {
        Self { fused: None, ..self }
    }

    /// g
    pub fn penalty(&self) -> &dyn Function {
        &*self.penalty
    }

    /// f
    pub fn loss(&self) -> &dyn Function {
        &*self.loss
    }

    /// K
    pub fn operator(&self) -> &dyn Operator {
        &*self.operator
    }

    /// The fused kernels, if it has them.
    #[doc(hidden)]
    pub fn fused(&self) -> Option<&dyn Fused> {
        self.fused.as_deref()
    }

    /// The point from which every solver starts.
    pub fn start(&self) -> &[f64] {
        &self.start
    }

    /// What a user should know about how the data were read, such as a mapping of labels.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// |K|, computed on the first call.
    pub fn operator_norm(&self) -> f64 {
        *self.norm.get_or_init(|| self.operator.norm())
    }

    /// About the most bytes that |K|, an objective, a bound and the proxes have yet to allocate.
    #[doc(hidden)]
    pub fn working_memory(&self) -> f64 {
        working_memory(self.penalty(), self.loss(), self.operator())
    }

    /// F(x)
    pub fn objective(&self, x: &[f64]) -> f64 {
        match &self.twin {
            Some(twin) => twin.passage.loss(x) + self.penalty.value(x),
            None => self.objective_of_parts(x),
        }
    }

    /// F(x) as a solver's own products give it.
    #[doc(hidden)]
    pub fn objective_of_parts(&self, x: &[f64]) -> f64 {
        let loss = match &self.fused {
            Some(fused) => fused.loss(x),
            None => with_scratch([self.operator.rows()], |[image]| {
                self.operator.apply_sparse(x, image);
                self.loss.value(image)
            }),
        };
        loss + self.penalty.value(x)
    }

    pub(crate) fn parts(&self) -> Parts<'_> {
        Parts { penalty: self.penalty(), loss: self.loss(), operator: self.operator() }
    }
}

fn working_memory(penalty: &dyn Function, loss: &dyn Function, operator: &dyn Operator) -> f64 {
    // A dual point needs repair only without strong convexity, and then takes the most.
    let [per_column, per_row] =
        if penalty.strong_convexity() > 0.0 { [3.0, 2.0] } else { [7.0, 4.0] };
    let vectors = per_column * operator.columns() as f64 + per_row * operator.rows() as f64;
    NUMBER * vectors + penalty.working_memory() + loss.working_memory() + operator.working_memory()
}

impl std::fmt::Debug for Problem {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "Problem {{ K: {} x {} }}", self.operator.rows(), self.operator.columns())
    }
}
