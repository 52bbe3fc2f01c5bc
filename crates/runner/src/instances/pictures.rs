//! Pictures of certified solutions. They are put in the cache with the certificate, so that showing
//! them takes neither the data nor a solver.

use std::path::Path;

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::json;
use smoothbench_experiment::{Instance, grid};
use smoothbench_files::{Error, digest};
use smoothbench_problems::View;
use smoothbench_problems::settings::Values;
use smoothbench_results::{InstanceRecord, Picture};

use super::subject::Subject;
use crate::Cache;
use crate::cache::Key;
use crate::catalogue::family_named;

const KIND: &str = "views";

/// A longer side is thinned.
const LONGEST_SIDE: usize = 1024;

#[derive(Serialize, Deserialize)]
struct Stored {
    /// The objective of the point shown.
    objective: f64,
    pictures: Vec<Picture>,
}

/// Whether the instance's family has pictures, which only a built problem could otherwise tell.
pub(crate) fn expected(instance: &Instance) -> bool {
    ["denoising", "low-rank", "decomposition"].contains(&instance.problem.as_str())
        || instance.shape.as_ref().is_some_and(|shape| shape.len() > 1)
}

/// The pictures of the point that gave the record its F*, if the cache under `out` has them.
pub(crate) fn cached(out: &Path, instance: &Instance, record: &InstanceRecord) -> Vec<Picture> {
    let question = question(instance, &record.chosen, record.seed, record.digest.as_deref());
    let found = Cache::new(out, false)
        .of_any_build::<Stored>(KIND, &question)
        .find(|stored| stored.objective == record.optimum);
    found.map_or_else(Vec::new, |stored| stored.pictures)
}

pub(crate) fn store(subject: &Subject, objective: f64, point: &[f64], cache: &Cache) {
    let pictures = Vec::from_iter(subject.problem().views(point).iter().map(picture));
    if !pictures.is_empty() {
        cache.put(&key(subject, objective), &Stored { objective, pictures });
    }
}

/// Makes the pictures of a cached certificate again if their entry is missing or damaged.
pub(crate) fn restore(
    subject: &Subject,
    objective: f64,
    point: &[f64],
    cache: &Cache,
) -> Result<(), Error> {
    if expected(subject.instance) && cache.get::<IgnoredAny>(&key(subject, objective)).is_none() {
        subject.prepare()?;
        store(subject, objective, point, cache);
    }
    Ok(())
}

fn key(subject: &Subject, objective: f64) -> Key {
    let data = subject.digest.as_deref();
    let question = question(subject.instance, &subject.chosen(), subject.seed, data);
    Key::new(KIND, question, [&objective.to_le_bytes()[..]])
}

/// Defaults are filled in, since instances that differ only in spelling them share a certificate.
fn question(instance: &Instance, chosen: &Values, seed: u64, data: Option<&str>) -> String {
    let given = grid::with(&instance.settings, chosen);
    let family = family_named(&instance.problem).ok();
    let settings = family.and_then(|family| Some(family.resolve(&given).ok()?.values().clone()));
    digest::of_json(&json!([instance.problem, settings, seed, data]))
}

fn picture(view: &View) -> Picture {
    let [rows, columns, channels] = view.shape;
    let stride = rows.max(columns).div_ceil(LONGEST_SIDE);
    let kept = if channels < 3 { 1 } else { 3 };
    let largest = view.values.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
    let level = |value: &f64| match view.signed {
        true => 127.0 + 127.0 * value / largest.max(f64::MIN_POSITIVE),
        false => 255.0 * value,
    };
    let pixels = (view.values.chunks(columns * channels).step_by(stride))
        .flat_map(|row| row.chunks(channels).step_by(stride));
    Picture {
        name: view.name.to_owned(),
        shape: [rows.div_ceil(stride), columns.div_ceil(stride), kept],
        stride,
        largest: view.signed.then_some(largest),
        levels: pixels.flat_map(|pixel| &pixel[..kept]).map(|v| level(v).round() as u8).collect(),
    }
}
