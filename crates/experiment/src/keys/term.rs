//! An entry of `terms`, in an instance of `problem: composite`.

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};
use smoothbench_files::unknown_name;
use smoothbench_problems::{FUNCTIONS, Kind};

use super::array::{ArrayKey, OperatorKey, ShiftKey};
use super::data::DataKey;

/// weight * function(z), with z = operator x - shift.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct TermKey {
    /// One of `smoothbench list functions`.
    #[schemars(schema_with = "functions")]
    pub function: String,
    /// What the term is multiplied by.
    #[serde(default = "one")]
    #[schemars(range(min = 0))]
    pub weight: f64,
    /// Also divide by the length of z.
    #[serde(default)]
    pub mean: bool,
    /// One of `smoothbench list operators`; the identity if absent.
    pub operator: Option<OperatorKey>,
    /// What is subtracted after the operator; 0 if absent.
    pub shift: Option<ShiftKey>,
    /// A table, in place of operator and shift: its rows times their labels under `hinge` and
    /// `logistic`, and otherwise its rows, with the labels as the shift.
    pub data: Option<DataKey>,
    /// huber: where the square ends.
    width: Option<f64>,
    /// quantile: its level, between 0 and 1.
    quantile: Option<f64>,
    /// group: the entries in each.
    size: Option<usize>,
    /// box: the least value of an entry.
    lower: Option<f64>,
    /// box: the largest value of an entry.
    upper: Option<f64>,
}

fn one() -> f64 {
    1.0
}

fn functions(_: &mut SchemaGenerator) -> Schema {
    let each =
        FUNCTIONS.map(|(name, _, about)| json_schema!({ "const": name, "description": about }));
    json_schema!({ "oneOf": each })
}

impl TermKey {
    /// Its function, or else the key that is wrong and why.
    pub fn kind(&self) -> Result<Kind, (&'static str, String)> {
        let name = &*self.function;
        let (_, keys, _) = FUNCTIONS.into_iter().find(|own| own.0 == name).ok_or_else(|| {
            ("function", unknown_name("function", name, FUNCTIONS.map(|own| own.0)))
        })?;
        let given = [
            ("width", self.width.is_some()),
            ("quantile", self.quantile.is_some()),
            ("size", self.size.is_some()),
            ("lower", self.lower.is_some()),
            ("upper", self.upper.is_some()),
        ];
        if let Some((key, _)) = given.into_iter().find(|(key, given)| *given && !keys.contains(key))
        {
            return Err((key, format!("the function `{name}` takes no `{key}`")));
        }
        let missing = || ("function", format!("the function `{name}` needs `{}`", keys[0]));
        let kind = match name {
            "squared" => Kind::Squared,
            "l1" => Kind::L1,
            "l2" => Kind::L2,
            "linf" => Kind::Linf,
            "max" => Kind::Max,
            "huber" => Kind::Huber(self.width.ok_or_else(missing)?),
            "hinge" => Kind::Hinge,
            "logistic" => Kind::Logistic,
            "quantile" => Kind::Quantile(self.quantile.ok_or_else(missing)?),
            "group" => Kind::Group(self.size.ok_or_else(missing)?),
            "nuclear" => Kind::Nuclear,
            "total-variation" => Kind::TotalVariation,
            "box" => {
                Kind::Box(self.lower.unwrap_or(-f64::INFINITY), self.upper.unwrap_or(f64::INFINITY))
            }
            "simplex" => Kind::Simplex,
            other => unreachable!("`{other}` is in the table of functions alone"),
        };
        kind.fault().map_or(Ok(kind), Err)
    }

    /// Its operators, in the order in which they apply.
    pub fn operators(&self) -> Vec<&OperatorKey> {
        self.operator.iter().flat_map(OperatorKey::links).collect()
    }

    /// Its arrays, each with its key.
    pub fn arrays(&self) -> impl Iterator<Item = (&'static str, &ArrayKey)> {
        let operators = self.operators().into_iter().filter_map(OperatorKey::array);
        let shift = self.shift.as_ref().and_then(ShiftKey::array);
        operators.map(|array| ("operator", array)).chain(shift.map(|array| ("shift", array)))
    }
}
