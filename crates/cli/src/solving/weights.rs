//! The weights of a linear model as a file: CSV or JSON with the name of each column, or `.npy`.

use std::path::Path;

use smoothbench_datasets::{Examples, encode_npy};

use crate::Error;

const INTERCEPT: &str = "(intercept)";
const FORMAT_VERSION: u32 = 1;

/// The bytes for `path`, by its extension. An entry of `point` past the columns is the intercept.
pub(crate) fn encode(path: &Path, training: &Examples, point: &[f64]) -> Result<Vec<u8>, Error> {
    let (weights, intercept) = point.split_at(training.table.rows.cols());
    let names = (0..weights.len()).map(|column| training.column_name(column));
    match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("npy") => Ok(encode_npy(point, &[point.len()])?),
        Some("json") => Ok(serde_json::to_vec_pretty(&serde_json::json!({
            "version": FORMAT_VERSION,
            "columns": names.collect::<Vec<_>>(),
            "weights": weights,
            "intercept": intercept.first(),
        }))?),
        extension => {
            let delimiter = if extension == Some("tsv") { b'\t' } else { b',' };
            let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
            writer.write_record(["column", "weight"])?;
            for (name, weight) in names.chain([INTERCEPT.to_owned()]).zip(point) {
                writer.write_record([name, format!("{weight:?}")])?;
            }
            Ok(writer.into_inner()?)
        }
    }
}
