//! The weights of a linear model as a file: CSV or JSON with the name of each column, or `.npy`.

use serde_json::json;
use std::path::Path;

use smoothbench_datasets::{Examples, encode_npy};

use crate::Error;

const INTERCEPT: &str = "(intercept)";
const FORMAT_VERSION: u32 = 1;

/// The bytes for `path`, by its extension, of the point for each l1 weight. An entry past the columns
/// is the intercept.
pub(crate) fn encode(
    path: &Path,
    training: &Examples,
    l1: &[f64],
    points: &[&[f64]],
) -> Result<Vec<u8>, Error> {
    let (columns, length) = (training.table.rows.cols(), points[0].len());
    let names = (0..columns).map(|column| training.column_name(column));
    match (path.extension().unwrap_or_default().to_ascii_lowercase().to_str(), points) {
        (Some("npy"), [point]) => Ok(encode_npy(point, &[length])?),
        (Some("npy"), _) => Ok(encode_npy(&points.concat(), &[points.len(), length])?),
        (Some("json"), [point]) => Ok(serde_json::to_vec_pretty(&json!({
            "version": FORMAT_VERSION,
            "columns": names.collect::<Vec<_>>(),
            "weights": point[..columns],
            "intercept": point.get(columns),
        }))?),
        (Some("json"), _) => {
            let fit = |(l1, point): (&f64, &&[f64])| json!({ "l1": l1, "weights": point[..columns], "intercept": point.get(columns) });
            Ok(serde_json::to_vec_pretty(&json!({
                "version": FORMAT_VERSION,
                "columns": names.collect::<Vec<_>>(),
                "path": Vec::from_iter(l1.iter().zip(points).map(fit)),
            }))?)
        }
        (extension, _) => {
            let delimiter = if extension == Some("tsv") { b'\t' } else { b',' };
            let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
            let heading =
                |own: &f64| if l1.len() == 1 { "weight".into() } else { format!("l1={own:?}") };
            writer.write_record(["column".to_owned()].into_iter().chain(l1.iter().map(heading)))?;
            for (at, name) in names.chain([INTERCEPT.to_owned()]).take(length).enumerate() {
                writer.write_record(
                    [name].into_iter().chain(points.iter().map(|point| format!("{:?}", point[at]))),
                )?;
            }
            Ok(writer.into_inner()?)
        }
    }
}
