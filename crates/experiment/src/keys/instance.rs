//! An entry of `instances`.

use crate::{ArrayKey, Place, TermKey};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::json;
use smoothbench_files::digest;
use smoothbench_problems::settings::Values;

use super::checkpoints::Checkpoints;
use crate::{Budget, CrossValidation, DataKey};

/// One problem of a family, with its data and settings.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Instance {
    /// Its name in results and on the command line.
    pub name: String,
    /// Its name in tables and figures.
    pub label: Option<String>,
    /// The problem family.
    pub problem: String,
    /// A data set of the manifest, or a file.
    pub data: Option<DataKey>,
    /// The test set that goes with it.
    pub test_data: Option<DataKey>,
    /// For `problem: composite`: the terms whose sum is minimised.
    #[serde(default)]
    pub terms: Vec<TermKey>,
    /// The shape of its x, if no operator or shift gives it.
    pub shape: Option<Vec<usize>>,
    /// Its start, if not the feasible point nearest to 0.
    pub start: Option<ArrayKey>,
    /// The settings to choose by cross-validation.
    pub cross_validate: Option<CrossValidation>,
    /// The family's settings.
    #[serde(default)]
    pub settings: Values,
    /// The seed of its random parts; by default derived from its name.
    pub seed: Option<u64>,
    /// Tune on three other draws, with this seed and the next two. Instances that differ only in
    /// name and seed then share their winners.
    pub tuning_seed: Option<u64>,
    /// The absolute gaps to reach. Without any, each solver runs for the whole budget.
    #[serde(default)]
    pub targets: Vec<f64>,
    /// The absolute width of the certificate of F*; by default the finest target over 100.
    pub certify: Option<f64>,
    /// The width of the certificate over |F*|, in place of `certify` where there is no target.
    pub certify_relative: Option<f64>,
    /// Replaces the experiment's budget.
    pub budget: Option<Budget>,
    /// Replaces the experiment's checkpoints.
    pub(crate) checkpoints: Option<Checkpoints>,
    /// What the paper leaves open, and how it is filled in.
    #[serde(default)]
    pub reconstructed: Vec<String>,
}

impl Instance {
    /// The label, or else the name.
    pub fn label(&self) -> &str {
        self.label.as_deref().unwrap_or(&self.name)
    }

    /// What its `data` names, unless that is a file with options.
    pub fn data_name(&self) -> Option<&str> {
        self.data.as_ref()?.name()
    }

    /// Each set or file that it reads, with the place of its key under `place`, the instance's own.
    /// The flag is false for an array.
    pub fn inputs(&self, place: &Place) -> Vec<(Place, DataKey, bool)> {
        let table = |place: Place, key: &Option<DataKey>| Some((place, key.clone()?, true));
        let array =
            |place: Place, key: &ArrayKey| Some((place, DataKey::Name(key.name()?.into()), false));
        let mut all = vec![
            table(place.at("data"), &self.data),
            table(place.at("test_data"), &self.test_data),
        ];
        for (index, term) in self.terms.iter().enumerate() {
            let place = place.at("terms").at(index);
            all.push(table(place.at("data"), &term.data));
            all.extend(term.arrays().map(|(key, own)| array(place.at(key), own)));
        }
        all.extend(self.start.iter().map(|own| array(place.at("start"), own)));
        all.into_iter().flatten().collect()
    }

    /// Its settings, with the first value of each that is cross-validated.
    pub fn trial_settings(&self) -> Values {
        let axes = self.cross_validate.iter().flat_map(|plan| &plan.grid);
        let first = axes.filter_map(|(key, values)| Some((key.clone(), values.first()?.clone())));
        first.chain(self.settings.clone()).collect()
    }

    pub fn resolved_seed(&self) -> u64 {
        self.seed.unwrap_or_else(|| digest::seed(&self.name))
    }

    pub fn reseeded(&self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self.clone() }
    }

    /// The digest of the declaration, on the data set of this digest.
    pub fn identity(&self, data: Option<&str>) -> String {
        let mut plain = json!([self.problem, self.settings, self.resolved_seed(), self.data, data]);
        if !self.terms.is_empty() {
            plain = json!([plain, self.terms, self.shape, self.start]);
        }
        digest::of_json(&match (&self.test_data, &self.cross_validate) {
            (None, None) => plain,
            held_out => json!([plain, held_out]),
        })
    }

    pub fn finest_target(&self) -> Option<f64> {
        self.targets.iter().copied().reduce(f64::min)
    }

    /// The widest certificate that still tells the targets apart from the optimum.
    pub fn widest_certificate(&self) -> Option<f64> {
        self.finest_target().map(|target| target / 100.0)
    }

    /// The target of each of a solver's cells: a single `None` in a fixed-budget run.
    pub fn cell_targets(&self) -> Vec<Option<f64>> {
        if self.targets.is_empty() {
            vec![None]
        } else {
            self.targets.iter().copied().map(Some).collect()
        }
    }
}
