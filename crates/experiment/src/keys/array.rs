//! The `operator` and the `shift` of a term, and the arrays in them.
//!
//! They are read by hand, because the derived form of an untagged enum reports no cause.

use schemars::JsonSchema;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};
use serde_yaml::Value;
use smoothbench_files::unknown_name;
use smoothbench_problems::Pattern;

/// A vector, a matrix or a picture.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum ArrayKey {
    /// A set of `smoothbench data list`, or else a file, relative to the experiment file.
    Name(String),
    /// A vector.
    Vector(Vec<f64>),
    /// A matrix, as a list of its rows.
    Rows(Vec<Vec<f64>>),
    Drawn(Drawn),
}

/// An array drawn from the instance's seed.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Drawn {
    pub draw: Pattern,
    pub shape: Vec<usize>,
    /// The places, jumps, kinks or rank of the pattern.
    pub count: Option<usize>,
}

/// A linear map.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum OperatorKey {
    /// A matrix.
    Matrix(ArrayKey),
    Difference(Difference),
    /// With a kernel of odd sides: the same size, and zero outside.
    Convolution {
        convolution: ArrayKey,
    },
    /// The entrywise product.
    Mask {
        mask: ArrayKey,
    },
    /// A product. The last applies first.
    Product(Vec<OperatorKey>),
}

/// Differences along a vector, or along an axis.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Difference {
    /// Their order.
    pub difference: usize,
    /// 0 is down, and 1 across.
    pub axis: Option<usize>,
}

/// What is subtracted.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum ShiftKey {
    /// The same number from every entry.
    Number(f64),
    Array(ArrayKey),
    Observed(Observed),
}

/// What the term's operator makes of an array, spoilt by draws from the instance's seed.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Observed {
    pub observe: ArrayKey,
    /// The deviation of normal noise.
    #[serde(default)]
    #[schemars(range(min = 0))]
    pub noise: f64,
    /// The share of entries that are set to the least or the largest.
    #[serde(default)]
    #[schemars(range(min = 0, max = 1))]
    pub outliers: f64,
}

fn read<T: DeserializeOwned, E: Error>(value: Value) -> Result<T, E> {
    serde_yaml::from_value(value).map_err(E::custom)
}

impl<'de> Deserialize<'de> for ArrayKey {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            Value::String(name) => Ok(Self::Name(name)),
            rows if rows[0].is_sequence() => {
                let rows: Vec<Vec<f64>> = read(rows)?;
                match rows.iter().find(|row| row.len() != rows[0].len()) {
                    None => Ok(Self::Rows(rows)),
                    Some(other) => Err(D::Error::custom(format!(
                        "one row has {} numbers, and another {}",
                        rows[0].len(),
                        other.len()
                    ))),
                }
            }
            list if list.is_sequence() => read(list).map(Self::Vector),
            keys if keys.is_mapping() => read(keys).map(Self::Drawn),
            _ => Err(D::Error::custom("give a path, a list of numbers, or {draw, shape}")),
        }
    }
}

impl<'de> Deserialize<'de> for OperatorKey {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        const KEYS: [&str; 4] = ["difference", "convolution", "mask", "draw"];
        let value = Value::deserialize(deserializer)?;
        let Value::Mapping(keys) = &value else {
            return match value.is_sequence() && !(value[0].is_number() || value[0][0].is_number()) {
                true => read(value).map(Self::Product),
                false => read(value).map(Self::Matrix),
            };
        };
        match KEYS.into_iter().find(|key| keys.contains_key(key)) {
            Some("difference") => read(value).map(Self::Difference),
            Some("draw") => read(value).map(Self::Matrix),
            Some(key) if keys.len() > 1 => {
                Err(D::Error::custom(format!("`{key}` takes no other key: a list is a product")))
            }
            Some("mask") => Ok(Self::Mask { mask: read(value["mask"].clone())? }),
            Some(key) => Ok(Self::Convolution { convolution: read(value[key].clone())? }),
            None => {
                let name = keys.keys().find_map(Value::as_str).unwrap_or_default();
                Err(D::Error::custom(unknown_name("operator", name, KEYS)))
            }
        }
    }
}

impl<'de> Deserialize<'de> for ShiftKey {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Value::deserialize(deserializer)? {
            number if number.is_number() => read(number).map(Self::Number),
            keys if keys.get("observe").is_some() => read(keys).map(Self::Observed),
            array => read(array).map(Self::Array),
        }
    }
}

impl ArrayKey {
    pub fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }
}

impl OperatorKey {
    /// What it is made of, in the order in which they apply. None is a product.
    pub(super) fn links(&self) -> Vec<&Self> {
        match self {
            Self::Product(factors) => factors.iter().rev().flat_map(Self::links).collect(),
            _ => vec![self],
        }
    }

    pub(super) fn array(&self) -> Option<&ArrayKey> {
        match self {
            Self::Matrix(own)
            | Self::Convolution { convolution: own }
            | Self::Mask { mask: own } => Some(own),
            _ => None,
        }
    }
}

impl ShiftKey {
    pub(super) fn array(&self) -> Option<&ArrayKey> {
        match self {
            Self::Number(_) => None,
            Self::Array(own) | Self::Observed(Observed { observe: own, .. }) => Some(own),
        }
    }
}
