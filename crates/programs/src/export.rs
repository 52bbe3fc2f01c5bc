//! The folder that a program is given: `problem.json`, its arrays, and the Python helper.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;

use npyz::{AutoSerialize, WriterBuilder};
use serde_json::{Value as Json, json};
use smoothbench_linalg::Operand;
use smoothbench_problems::settings::Value;
use smoothbench_smoothers::{Function, Part};
use smoothbench_solvers::Setup;

use crate::reply::{Stop, VERSION};

/// Written out, so many take 4 GB.
const MOST_ENTRIES: i64 = 1 << 28;

macro_rules! embedded {
    ($($name:literal),* $(,)?) => {
        [$(($name, include_str!(concat!("helper/", $name)))),*]
    };
}

/// The files of the Python package.
pub(crate) const HELPER: [(&str, &str); 12] = embedded![
    "__init__.py",
    "highs.py",
    "kinds/__init__.py",
    "kinds/base.py",
    "kinds/norms.py",
    "kinds/separable.py",
    "kinds/supports.py",
    "linear.py",
    "problem.py",
    "protocol.py",
    "py.typed",
    "pyproximal.py",
];

/// Writes all that a solver may know. A [`Setup`] has neither F* nor x*.
pub(crate) fn write(folder: &Path, setup: Setup) -> Result<(), Stop> {
    let settings = setup.settings.values().iter().map(|(key, value)| (key.clone(), setting(value)));
    let problem = json!({
        "version": VERSION,
        "g": function(folder, "g", setup.penalty())?,
        "f": function(folder, "f", setup.loss())?,
        "K": operator(folder, setup)?,
        "start": list(folder, "start", setup.start())?,
        "settings": Json::Object(settings.collect()),
        "seed": setup.seed,
        "target": setup.target,
    });
    fs::write(folder.join("problem.json"), format!("{problem:#}\n"))?;
    Ok(helper(folder)?)
}

pub(crate) fn helper(folder: &Path) -> io::Result<()> {
    let package = folder.join("python/smoothbench");
    fs::create_dir_all(package.join("kinds"))?;
    HELPER.iter().try_for_each(|(name, text)| fs::write(package.join(name), text))
}

/// A whole number goes out without a point, so that a program can count with it.
fn setting(value: &Value) -> Json {
    match *value {
        Value::Number(n) if n.fract() == 0.0 && n.abs() < 1e15 => json!(n as i64),
        _ => json!(value),
    }
}

pub(crate) fn function(folder: &Path, name: &str, own: &dyn Function) -> Result<Json, Stop> {
    let description = own.description().ok_or_else(|| undescribed(name))?;
    let mut entry = json!({ "kind": description.kind, "dimension": own.dimension() });
    for (key, part) in description.parts {
        entry[key] = match part {
            Part::Numbers(Operand::Constant(number)) => json!(number),
            Part::Numbers(Operand::Each(numbers)) => {
                list(folder, &format!("{name}.{key}"), numbers)?
            }
            Part::Count(count) => json!(count),
            Part::Name(choice) => json!(choice),
            Part::Functions(terms) => {
                let term = |(at, term)| function(folder, &format!("{name}.{key}.{at}"), term);
                terms.into_iter().enumerate().map(term).collect::<Result<_, _>>()?
            }
            _ => return Err(undescribed(name)),
        };
    }
    Ok(entry)
}

/// Dense if every place has an entry, and otherwise in compressed rows.
fn operator(folder: &Path, setup: Setup) -> Result<Json, Stop> {
    let (rows, columns) = (setup.rows(), setup.start().len());
    let mut starts = vec![0_i64; rows + 1];
    if !setup.spell_out(&mut |row, _, _| starts[row + 1] += 1) {
        return Err(undescribed("K"));
    }
    (0..rows).for_each(|row| starts[row + 1] += starts[row]);
    if starts[rows] > MOST_ENTRIES {
        let entries = starts[rows];
        return Err(Stop::Unsupported(format!(
            "K has {entries} entries, and a program is given at most {MOST_ENTRIES}"
        )));
    }
    let mut values = vec![0.0; starts[rows] as usize];
    let mut entry = json!({ "rows": rows, "columns": columns, "norm": setup.operator_norm() });
    if rows.checked_mul(columns) == Some(values.len()) {
        setup.spell_out(&mut |row, column, value| values[row * columns + column] = value);
        entry["kind"] = json!("dense");
        entry["data"] = array(folder, "K.data", &[rows as u64, columns as u64], &values)?;
        return Ok(entry);
    }
    let (mut indices, mut next) = (vec![0_i64; values.len()], starts.clone());
    setup.spell_out(&mut |row, column, value| {
        let at = next[row] as usize;
        (values[at], indices[at]) = (value, column as i64);
        next[row] += 1;
    });
    entry["kind"] = json!("csr");
    entry["data"] = list(folder, "K.data", &values)?;
    entry["indices"] = list(folder, "K.indices", &indices)?;
    entry["indptr"] = list(folder, "K.indptr", &starts)?;
    Ok(entry)
}

fn undescribed(name: &str) -> Stop {
    Stop::Unsupported(format!("{name} has no description that a program could read"))
}

fn list(folder: &Path, name: &str, values: &[impl AutoSerialize]) -> io::Result<Json> {
    array(folder, name, &[values.len() as u64], values)
}

fn array<T: AutoSerialize>(
    folder: &Path,
    name: &str,
    shape: &[u64],
    values: &[T],
) -> io::Result<Json> {
    let name = format!("{name}.npy");
    let file = BufWriter::new(File::create(folder.join(&name))?);
    let options = npyz::WriteOptions::<T>::new().default_dtype();
    let mut writer = options.shape(shape).writer(file).begin_nd()?;
    values.iter().try_for_each(|value| writer.push(value))?;
    writer.finish()?;
    Ok(json!({ "npy": name }))
}
