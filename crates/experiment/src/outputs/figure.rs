//! The `figures` key of an experiment file.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::{Error, IntoDeserializer};
use serde::{Deserialize, Deserializer};
use serde_yaml::{Mapping, Value};

use super::checks::{Mention, mentions, non_empty, stray_key};
use super::schema::{OneOrMore, either_spelling};
use crate::{Measure, Quantity, Scale};

/// What a figure draws.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum FigureKind {
    /// Quantities along each solver's run.
    #[default]
    Curves,
    /// The work to reach each target epsilon, against 1/epsilon.
    Rates,
    /// The objective and its smoothings along one coordinate.
    Slice,
    /// The share of problems that each solver solves within a factor of the best solver's work.
    Profile,
}

/// Panels for one instance or several.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(transform = either_spelling)]
pub struct Figure {
    /// The end of its file name.
    pub name: String,
    /// What it draws.
    #[serde(default)]
    pub kind: FigureKind,
    /// Its heading.
    pub title: Option<String>,
    /// The instances to show. A profile takes all if there is none.
    #[serde(default, alias = "instance", deserialize_with = "one_or_more")]
    #[schemars(with = "OneOrMore<String>")]
    pub instances: Vec<String>,
    /// The measures of work, a panel for each.
    #[serde(default = "iterations", deserialize_with = "non_empty")]
    #[schemars(length(min = 1))]
    pub against: Vec<Measure>,
    /// The scale of the horizontal axes of curves; log if absent.
    pub scale: Option<Scale>,
    /// The solvers to show; all if empty.
    #[serde(default)]
    pub solvers: Vec<String>,
    /// The place in each instance's `targets`, from 1, that a profile takes; all if absent.
    #[schemars(range(min = 1))]
    pub level: Option<usize>,
    /// The vertical axes, a panel for each; the gap if empty.
    #[serde(default, deserialize_with = "views")]
    #[schemars(with = "OneOrMore<ViewOrQuantities>")]
    pub show: Vec<View>,
    /// Whether each solver has panels of its own.
    #[serde(default)]
    pub split_solvers: bool,
    /// Panels in a row; two if absent.
    #[schemars(range(min = 1, max = 4))]
    pub columns: Option<usize>,
    /// What theory says of the rates.
    #[serde(default)]
    pub slopes: Vec<ReferenceSlope>,
    /// The ends of a slice.
    pub range: Option<[f64; 2]>,
    /// The coordinate along which a slice runs, from 0; the first if absent.
    pub coordinate: Option<usize>,
    /// A point of the slice; the problem's start if absent.
    pub through: Option<Vec<f64>>,
    /// The smoothings beside the objective.
    #[serde(default)]
    pub smoothings: Vec<Smoothing>,
    /// Whether the slices of all instances share a panel.
    #[serde(default)]
    pub together: bool,
}

/// One vertical axis.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct View {
    /// What is drawn on it.
    #[serde(deserialize_with = "one_or_more")]
    #[schemars(with = "OneOrMore<Quantity>")]
    pub of: Vec<Quantity>,
    /// Its scale.
    #[serde(default)]
    pub scale: Scale,
    /// Its label; that of its quantities if absent.
    pub label: Option<String>,
    /// The solvers on it; all of the figure's if empty.
    #[serde(default)]
    pub solvers: Vec<String>,
    /// The first step that is drawn, so that the start does not set the range.
    #[serde(default)]
    pub from: u64,
    /// By solver: its curve is drawn once for each factor, with its work multiplied by that.
    #[serde(default)]
    pub stretch: BTreeMap<String, Vec<f64>>,
}

/// The exponent p of a bound of order 1/epsilon^p.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ReferenceSlope {
    /// The solver's name.
    pub solver: String,
    /// The instances on which it holds; all if empty.
    #[serde(default)]
    pub instances: Vec<String>,
    /// p
    pub slope: f64,
}

/// A smoothed objective in a slice.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Smoothing {
    /// The smoother's name.
    pub smoother: String,
    /// The smoothing parameter.
    pub mu: f64,
    /// Its name in the legend; the smoother's if absent.
    pub label: Option<String>,
    /// The instances to smooth; all if empty.
    #[serde(default)]
    pub instances: Vec<String>,
}

impl View {
    /// F - F* on a log axis.
    pub fn gap() -> Self {
        Self { of: vec![Quantity::Gap], ..Self::default() }
    }
}

impl Figure {
    /// The figure of every solver on one instance, named `INSTANCE-MEASURE`.
    pub fn standard(instance: &str, against: Measure) -> Self {
        Self {
            name: format!("{instance}-{}", against.name()),
            instances: vec![instance.to_owned()],
            against: vec![against],
            ..Self::default()
        }
    }

    /// What the experiment must declare for this figure to make sense.
    pub(crate) fn mentions(&self) -> Vec<Mention> {
        let shown = self.show.iter().flat_map(|v| v.solvers.iter().chain(v.stretch.keys()));
        let solvers = self.solvers.iter().chain(shown).chain(self.slopes.iter().map(|s| &s.solver));
        mentions(&self.instances, solvers, &[])
    }

    /// What is wrong with its keys, if anything.
    pub fn fault(&self) -> Option<String> {
        use FigureKind::{Curves, Profile, Rates, Slice};
        let [curves, rates, slice, profile] =
            [Curves, Rates, Slice, Profile].map(|k| k == self.kind);
        let positive = |number: &f64| number.is_finite() && *number > 0.0;
        let factors = |list: &Vec<f64>| !list.is_empty() && list.iter().all(positive);
        let parts = self.slopes.iter().map(|slope| &slope.instances);
        let mut parts = parts.chain(self.smoothings.iter().map(|s| &s.instances)).flatten();
        let shown: BTreeSet<&String> = self.instances.iter().collect();
        let rules = [
            (profile || !self.instances.is_empty(), "the key `instances` is missing"),
            (self.columns.is_none_or(|count| (1..=4).contains(&count)), "`columns` must be 1 to 4"),
            (
                self.show.iter().flat_map(|view| &view.of).all(Quantity::varies),
                "`show` takes the objective, a gap or a series",
            ),
            (
                self.show.iter().flat_map(|view| view.stretch.values()).all(factors),
                "`stretch` needs finite factors above 0",
            ),
            (
                !slice || self.range.is_some_and(|[low, high]| positive(&(high - low))),
                "a slice needs a `range` of two finite numbers, the smaller first",
            ),
            (self.smoothings.iter().all(|s| positive(&s.mu)), "`mu` must be finite and above 0"),
            (self.through.iter().flatten().all(|x| x.is_finite()), "`through` must be finite"),
            (self.slopes.iter().all(|s| s.slope.is_finite()), "a `slope` must be finite"),
            (
                parts.all(|name| shown.contains(name)),
                "a slope or a smoothing names an instance that the figure does not show",
            ),
        ];
        stray_key(&[
            ("against", self.against != iterations(), !slice),
            ("solvers", !self.solvers.is_empty(), !slice),
            ("scale", self.scale.is_some(), curves),
            ("show", !self.show.is_empty(), curves),
            ("split_solvers", self.split_solvers, curves),
            ("slopes", !self.slopes.is_empty(), rates),
            ("level", self.level.is_some(), profile),
            ("range", self.range.is_some(), slice),
            ("coordinate", self.coordinate.is_some(), slice),
            ("through", self.through.is_some(), slice),
            ("smoothings", !self.smoothings.is_empty(), slice),
            ("together", self.together, slice),
        ])
        .or_else(|| rules.iter().find(|rule| !rule.0).map(|rule| rule.1.to_owned()))
    }
}

fn iterations() -> Vec<Measure> {
    vec![Measure::Iterations]
}

/// Reads a list with an entry, or that entry alone.
fn one_or_more<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    let list = match Value::deserialize(deserializer)? {
        list @ Value::Sequence(_) => list,
        one => Value::Sequence(vec![one]),
    };
    non_empty(list.into_deserializer()).map_err(D::Error::custom)
}

/// Reads views, of which each may be given by its quantities alone.
fn views<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<View>, D::Error> {
    let view = |value| match value {
        Value::Mapping(_) => View::deserialize(value),
        of => View::deserialize(Value::Mapping(Mapping::from_iter([("of".into(), of)]))),
    };
    let values: Vec<Value> = one_or_more(deserializer)?;
    values.into_iter().map(view).collect::<Result<_, _>>().map_err(D::Error::custom)
}

/// An entry of `show`.
pub(crate) struct ViewOrQuantities;

impl JsonSchema for ViewOrQuantities {
    fn schema_name() -> Cow<'static, str> {
        "ViewOrQuantities".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let quantities = generator.subschema_for::<OneOrMore<Quantity>>();
        json_schema!({ "anyOf": [generator.subschema_for::<View>(), quantities] })
    }
}
