//! Continuation for nonsmooth optimisation: Algorithms 1 and 2 of Zheng, Zhang and Kwok (2016).
//!
//! ```text
//! repeat: take T steps of the inner method on the problem smoothed by gamma, plus (lambda / 2) |x|^2
//!         gamma = gamma / tau;   lambda = lambda / tau
//!         T = tau T (option I) or sqrt(tau) T (option II)       Algorithm 1, lambda = 0
//!         T = tau^2 T          or tau T                         Algorithm 2, lambda > 0
//! ```
//!
//! gamma smooths one row's loss, and K holds the 1/n of the mean, so mu = gamma / n. With tau = 1
//! this is fixed smoothing. The theory needs a first T that is long enough. It is `first_passes`,
//! or the first whole number of passes from there after which the smoothed objective has fallen by
//! tau^2. It cannot if its minimum is higher than that, so the search also ends when a pass gains
//! under a hundredth of the fall so far.

use crate::parts::*;

const LEVELLED_OFF: f64 = 0.01;

pub(crate) static PART: Part<dyn Schedule> = Part {
    name: "cns",
    source: include_str!("cns.rs"),
    parameters: || {
        let growth = Range::Choice(&["non-accelerated", "accelerated"]);
        let first = Range::Choice(&["pass", "objective"]);
        let passes = "T_1 in passes, or the least that it may be";
        vec![
            Parameter::new("gamma", Range::Above(0.0), "gamma_1, the smoothing of one row's loss")
                .default(0.01),
            Parameter::new("factor", Range::AtLeast(1.0), "tau; 1 is fixed smoothing").default(2.0),
            Parameter::new("ridge", Range::AtLeast(0.0), "lambda_1; above 0 selects Algorithm 2")
                .default(0.0),
            Parameter::new("growth", growth, "option I or II for the stages' length")
                .default("non-accelerated"),
            Parameter::new("first_stage", first, "how T_1 is found").default("pass"),
            Parameter::new("first_passes", Range::Count, passes).default(1.0),
        ]
    },
    needs: Needs::NOTHING,
    build,
};

struct Continuation {
    smoothing: f64,
    /// lambda
    ridge: f64,
    /// tau
    factor: f64,
    /// T, and its factor from stage to stage.
    length: f64,
    growth: f64,
    taken: f64,
    /// While T_1 is sought: the steps in a pass, and the objective at the start and a pass ago.
    search: Option<(f64, Option<[f64; 2]>)>,
}

fn build(setup: Setup, _: &dyn Smoothed) -> Result<Box<dyn Schedule>, Unsupported> {
    let (settings, rows) = (setup.settings, setup.rows() as f64);
    let (factor, ridge) = (settings.number("factor"), settings.number("ridge"));
    let power = if ridge > 0.0 { 2.0 } else { 1.0 }
        * if settings.choice("growth") == "accelerated" { 0.5 } else { 1.0 };
    let pass = (rows / settings.optional("batch").unwrap_or(rows)).ceil();
    Ok(Box::new(Continuation {
        smoothing: settings.number("gamma") / rows,
        ridge,
        factor,
        length: pass * settings.number("first_passes"),
        growth: factor.powf(power),
        taken: 0.0,
        search: (settings.choice("first_stage") == "objective").then_some((pass, None)),
    }))
}

impl Continuation {
    fn objective(&self, problem: &mut dyn Smoothed, point: &Point) -> f64 {
        problem.value(self.smoothing, point) + problem.simple(&point.x)
    }
}

impl Schedule for Continuation {
    fn smoothing(&self) -> f64 {
        self.smoothing
    }

    fn ridge(&self) -> f64 {
        self.ridge
    }

    fn begin(&mut self, problem: &mut dyn Smoothed, start: &Point) {
        self.search =
            self.search.map(|(pass, _)| (pass, Some([self.objective(problem, start); 2])));
    }

    fn reads_point(&self) -> bool {
        self.search.is_some() && self.taken + 1.0 >= self.length
    }

    fn advance(&mut self, problem: &mut dyn Smoothed, inner: &dyn Inner) -> bool {
        self.taken += 1.0;
        // The allowance keeps sqrt(2)^2 T from rounding up to 2 T + 1.
        if self.taken < self.length * (1.0 - 1e-12) {
            return false;
        }
        if let Some((pass, Some([first, last]))) = self.search.take() {
            let value = self.objective(problem, inner.point());
            if value > first / self.factor.powi(2)
                && last - value > LEVELLED_OFF * (first - value).abs()
            {
                (self.search, self.length) =
                    (Some((pass, Some([first, value]))), self.length + pass);
                return false;
            }
        }
        self.smoothing = (self.smoothing / self.factor).max(LEAST_SMOOTHING);
        (self.ridge, self.length, self.taken) =
            (self.ridge / self.factor, self.length * self.growth, 0.0);
        // With tau = 1 nothing changes, and an accelerated method keeps its momentum.
        self.factor > 1.0
    }
}
