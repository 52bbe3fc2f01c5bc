//! A smoothing method put together from a smoother, a schedule and an inner method.
//!
//! Under an inner method that takes mini-batches, one step of the driver is one pass of them.

use super::inner::ALL as INNER_METHODS;
use super::schedules::ALL as SCHEDULES;
use crate::method::Rules;
use crate::parts::*;
use crate::primal::Primal;
use smoothbench_problems::settings::{SettingsError, Values};
use std::slice::from_ref;
use std::sync::LazyLock;

const CHOICES: [&str; 3] = ["smoother", "schedule", "inner"];

struct Composed<'a> {
    problem: Primal<'a>,
    schedule: Box<dyn Schedule>,
    inner: Box<dyn Inner>,
    setup: Setup<'a>,
    /// For mini-batches: how many so far, and the passes still owed to the driver's steps.
    batches: Option<(f64, f64)>,
}

impl Composed<'_> {
    fn inner_step(&mut self) {
        self.inner.step(&mut self.problem, self.schedule.smoothing());
        if self.schedule.reads_point()
            && let Some(point) = self.inner.settle()
        {
            self.problem.lift(point);
        }
        if self.schedule.advance(&mut self.problem, &*self.inner) {
            self.inner.restart();
            self.problem.ridge = self.schedule.ridge();
        }
    }
}

impl Solver for Composed<'_> {
    fn step(&mut self) {
        let Some((mut count, mut owed)) = self.batches else { return self.inner_step() };
        owed += 1.0;
        while owed > 1e-9 {
            let before = self.setup.passes.get();
            self.inner_step();
            (count, owed) = (count + 1.0, owed - (self.setup.passes.get() - before));
        }
        self.batches = Some((count, owed));
        self.inner.settle();
    }

    fn point(&self) -> &[f64] {
        &self.inner.point().x
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(self.problem.dual())
    }

    fn refresh_dual(&mut self) {
        self.problem.maximise_at(self.schedule.smoothing(), &self.inner.point().x);
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("smoothing", self.schedule.smoothing());
        if let Some((count, _)) = self.batches {
            record("batch_steps", count);
        }
    }
}

fn start(setup: Setup) -> Started {
    let kind = Smoothing::named(setup.settings.choice("smoother")).expect("it was checked");
    let mut problem = Primal::new(setup, kind)?;
    let (schedule, inner) = parts(setup.settings);
    let mut schedule = (schedule.build)(setup, &problem)?;
    problem.ridge = schedule.ridge();
    let inner = (inner.build)(setup, &problem)?;
    schedule.begin(&mut problem, inner.point());
    let batches = setup.settings.optional("batch").map(|_| (0.0, 0.0));
    Ok(Box::new(Composed { problem, schedule, inner, setup, batches }))
}

/// The options of each choice.
static NAMES: LazyLock<[Vec<&str>; 3]> = LazyLock::new(|| {
    [
        Smoothing::ALL.iter().map(|kind| kind.name()).collect(),
        SCHEDULES.iter().map(|part| part.name).collect(),
        INNER_METHODS.iter().map(|part| part.name).collect(),
    ]
});

/// The method whose three choices are the user's.
pub(super) fn any_mix() -> Method {
    let about = "any mix of smoother, schedule and inner method, with the settings of each";
    mix("smoothing", about, NAMES.each_ref().map(Vec::as_slice))
}

/// A method whose schedule and inner method are fixed.
pub(super) fn preset(
    name: &'static str,
    about: &'static str,
    schedule: &'static Part<dyn Schedule>,
    inner: &'static Part<dyn Inner>,
) -> Method {
    mix(name, about, [&NAMES[0], from_ref(&schedule.name), from_ref(&inner.name)])
        .with_all((schedule.parameters)())
        .with_all((inner.parameters)())
}

fn mix(name: &'static str, about: &'static str, options: [&'static [&'static str]; 3]) -> Method {
    let meanings = ["how f is smoothed", "how mu falls", "what minimises the smooth problem"];
    let choices = (0..3).map(|k| {
        Parameter::new(CHOICES[k], Range::Choice(options[k]), meanings[k]).default(options[k][0])
    });
    Method::new(name, about, include_str!("composed.rs"), start).with_all(choices).ruled_by(Rules {
        resolve,
        needs_target: |settings| (parts(settings).0.needs.target)(settings),
        needs_solution: |settings| (parts(settings).0.needs.solution)(settings),
        parts: |settings| vec![parts(settings).0.source, parts(settings).1.source],
    })
}

/// The choices are read first, since they decide which other settings there are.
fn resolve(declared: &[Parameter], given: &Values) -> Result<Settings, SettingsError> {
    let mut choices = given.clone();
    choices.retain(|key, _| CHOICES.contains(&key.as_str()));
    let (schedule, inner) = parts(&Settings::resolve(&declared[..CHOICES.len()], &choices)?);
    let mut all = declared.to_vec();
    for parameter in [(schedule.parameters)(), (inner.parameters)()].concat() {
        if all.iter().all(|known| known.name != parameter.name) {
            all.push(parameter);
        }
    }
    if let Some(needed) = schedule.needs.inner.filter(|&needed| needed != inner.name) {
        let cause = format!(
            "the schedule `{}` needs the inner method `{needed}`, not `{}`",
            schedule.name, inner.name
        );
        return Err(SettingsError::new("inner", cause));
    }
    let settings = Settings::resolve(&all, given)?;
    if let Some(needed) =
        inner.needs.smoother.filter(|kind| kind.name() != settings.choice("smoother"))
    {
        let cause =
            format!("the inner method `{}` needs the smoother `{}`", inner.name, needed.name());
        return Err(SettingsError::new("smoother", cause));
    }
    if settings.choice("smoother") == Smoothing::RankOne.name()
        && settings.values().get("backtracking") == Some(&true.into())
    {
        let cause = "the smoother `rank-one` gives random values, which backtracking cannot test: turn it off";
        return Err(SettingsError::new("smoother", cause));
    }
    Ok(settings)
}

fn parts(settings: &Settings) -> (&'static Part<dyn Schedule>, &'static Part<dyn Inner>) {
    fn named<Role: ?Sized>(all: &[&'static Part<Role>], name: &str) -> &'static Part<Role> {
        all.iter().find(|part| part.name == name).expect("it was checked")
    }
    (named(SCHEDULES, settings.choice("schedule")), named(INNER_METHODS, settings.choice("inner")))
}
