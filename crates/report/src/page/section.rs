//! What the parts of an experiment's section share.

use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use smoothbench_experiment::Experiment;
use smoothbench_results::Results;

use crate::document::html::escape;
use crate::scorecard::Verdicts;

/// The part of the page on one experiment.
pub(super) struct Section<'a> {
    pub(super) experiment: &'a Experiment,
    pub(super) results: &'a Results,
    pub(super) verdicts: Verdicts,
    pub(super) out_dir: &'a Path,
}

impl Section<'_> {
    pub(super) fn folder_and_stem(&self) -> (&str, &str) {
        self.results.experiment.rsplit_once('/').unwrap_or(("", &self.results.experiment))
    }

    /// The experiment's anchor. It needs no escaping, and no two names share one.
    pub(super) fn id(&self) -> String {
        let safe = |c: char| match c.is_ascii_alphanumeric() || "/-.".contains(c) {
            true => c.to_string(),
            false => format!("_{:x}_", u32::from(c)),
        };
        format!("/{}", self.results.experiment.chars().map(safe).collect::<String>())
    }
}

/// An image within the page. As an image, an SVG can run no script and fetch nothing.
pub(super) fn image(format: &str, content: &[u8], description: &str) -> String {
    let (content, description) = (BASE64_STANDARD.encode(content), escape(description));
    format!("<img alt=\"{description}\" src=\"data:image/{format};base64,{content}\">")
}

/// Says that the cache lacks something, and how to get it.
pub(super) fn not_cached(what: &str) -> String {
    format!(
        "<p class=\"remark\">{what} Run the experiment with <code>smoothbench run</code>, then \
         <code>smoothbench report</code> again.</p>"
    )
}
