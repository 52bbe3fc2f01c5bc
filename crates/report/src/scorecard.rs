//! The stored verdicts of each experiment, and the scorecard of them all.

use std::path::Path;
use std::{fs, io};

use serde::{Deserialize, Serialize};
use smoothbench_experiment::Experiment;
use smoothbench_results::Results;

use crate::claims::{Evidence, Finding, Verdict, judge};
use crate::document::{Block, Entry, Grid, markdown::markdown};
use crate::{Error, files};

const FILE: &str = "verdicts.json";
const VERSION: u64 = 1;
pub(crate) const VERDICTS: [Verdict; 3] =
    [Verdict::Reproduced, Verdict::Differs, Verdict::NotComparable];
/// Whether a claim is ours, and the heading of such claims.
pub(crate) const OWNERS: [(bool, &str); 2] = [(false, "The paper's claims"), (true, "Our claims")];

#[derive(Serialize, Deserialize)]
pub(crate) struct Verdicts {
    version: u64,
    experiment: String,
    title: String,
    source: Option<String>,
    pub(crate) claims: Vec<Finding>,
}

impl Verdicts {
    pub(crate) fn judge(experiment: &Experiment, results: &Results) -> Self {
        Self {
            version: VERSION,
            experiment: results.experiment.clone(),
            title: experiment.title.clone(),
            source: experiment.source.clone(),
            claims: experiment.claims.iter().map(|c| judge(c, experiment, results)).collect(),
        }
    }

    pub(crate) fn store(&self, folder: &Path) -> Result<(), Error> {
        let path = folder.join(FILE);
        if let Ok(stored) = fs::read(&path) {
            refuse_newer(&path, &stored)?;
        }
        files::update_with(
            &path,
            serde_json::to_string_pretty(self).map(|json| (json + "\n").into()),
        )
    }

    /// The verdicts in an experiment's folder, if it has any.
    pub(crate) fn stored(folder: &Path) -> Result<Option<Self>, Error> {
        let path = folder.join(FILE);
        path.exists().then(|| Self::read(&path)).transpose()
    }

    fn read(path: &Path) -> Result<Self, Error> {
        let stored = fs::read(path).map_err(|cause| Error::io("read", path, cause))?;
        refuse_newer(path, &stored)?;
        serde_json::from_slice(&stored).map_err(|cause| {
            Error::content(path, format!("{cause}: run its experiment again, or delete the file"))
        })
    }

    pub(crate) fn owned(&self, ours: bool) -> impl Iterator<Item = &Finding> {
        self.claims.iter().filter(move |finding| finding.ours == ours)
    }

    /// For a terminal: each verdict, with the first reason for one that is not `reproduced`.
    pub(crate) fn brief(&self) -> Vec<Block> {
        let line = |finding: &Finding| {
            let reason = (finding.evidence.iter())
                .find(|e| e.verdict == finding.verdict && e.verdict != Verdict::Reproduced)
                .map(|evidence| format!(" ({})", evidence.text));
            format!("{:14}  {}{}", finding.verdict.name(), finding.name, reason.unwrap_or_default())
        };
        let list = |(ours, heading): (bool, &str)| {
            let lines: Vec<_> = self.owned(ours).map(line).collect();
            let totals = VERDICTS.map(|v| format!("{} {}", count([self], ours, v), v.name()));
            let heading = format!("{heading}: {}", totals.join(", "));
            (!lines.is_empty()).then_some(Block::List(heading, lines))
        };
        OWNERS.into_iter().filter_map(list).collect()
    }

    fn full(&self) -> Vec<Block> {
        let mut blocks = vec![Block::Heading(format!("{}: {}", self.experiment, self.title))];
        blocks.extend(self.source.clone().map(Block::Paragraph));
        for (ours, heading) in OWNERS {
            let rows: Vec<_> = self.owned(ours).map(row).collect();
            if !rows.is_empty() {
                let header = ["Claim", "Verdict", "Evidence"].map(Entry::from).into();
                blocks.push(Block::Grid(Grid {
                    title: heading.into(),
                    header,
                    rows,
                    ..Grid::default()
                }));
            }
        }
        blocks
    }
}

fn refuse_newer(path: &Path, stored: &[u8]) -> Result<(), Error> {
    let value: serde_json::Value = serde_json::from_slice(stored).unwrap_or_default();
    match value["version"].as_u64() {
        Some(found) if found > VERSION => Err(Error::content(
            path,
            format!("format version {found} is newer than {VERSION}: update smoothbench"),
        )),
        _ => Ok(()),
    }
}

pub(crate) fn count<'a>(
    all: impl IntoIterator<Item = &'a Verdicts>,
    ours: bool,
    verdict: Verdict,
) -> usize {
    all.into_iter().flat_map(|one| one.owned(ours)).filter(|f| f.verdict == verdict).count()
}

/// Each comparison behind a verdict, then the cause of a difference.
pub(crate) fn evidence(finding: &Finding) -> impl Iterator<Item = String> {
    let line = |evidence: &Evidence| match evidence.verdict {
        Verdict::Reproduced => format!("✓ {}", evidence.text),
        Verdict::Differs => format!("✗ {}", evidence.text),
        Verdict::NotComparable => format!("? {}", evidence.text),
    };
    let cause = finding.cause.iter().map(|cause| format!("Cause: {cause}"));
    finding.evidence.iter().map(line).chain(cause)
}

fn row(finding: &Finding) -> Vec<Entry> {
    let mut lines = evidence(finding);
    let first = Entry::from(lines.next().unwrap_or_default());
    vec![
        Entry { below: vec![finding.says.clone()], ..finding.name.as_str().into() },
        finding.verdict.name().into(),
        Entry { below: lines.collect(), ..first },
    ]
}

/// Writes `out_dir/results/README.md` from the verdicts of every experiment stored in that folder.
/// Fails if a verdict file cannot be read or is of a newer format, or the scorecard cannot be
/// written.
pub fn write_scorecard(out_dir: &Path) -> Result<(), Error> {
    let folder = out_dir.join("results");
    let mut all = Vec::new();
    gather(&folder, &folder.join("cache"), &mut all)?;
    all.retain(|verdicts| !verdicts.claims.is_empty());
    all.sort_by(|a, b| a.experiment.cmp(&b.experiment));

    let mut totals = Grid {
        title: "Totals".into(),
        header: ["Claims", "Experiment"].into_iter().chain(VERDICTS.map(Verdict::name)).map(Entry::from).collect(),
        numeric: VERDICTS.len(),
        notes: vec![
            "Each verdict is computed from the stored results.".into(),
            "In the evidence, ✓ holds, ✗ fails and ? cannot be decided. One ✗ makes a claim differ.".into(),
            "Not comparable: the data are a stand-in, a cell is missing or a budget ran out.".into(),
        ],
        ..Grid::default()
    };
    for (ours, owner) in [(false, "the papers'"), (true, "ours")] {
        let each = all.chunks(1).filter(|one| all.len() > 1 && one[0].owned(ours).next().is_some());
        let each = each.map(|one| (one[0].experiment.as_str(), one));
        for (name, group) in [("all", &all[..])].into_iter().chain(each) {
            let counts = VERDICTS.map(|verdict| count(group, ours, verdict).to_string().into());
            totals.rows.push([owner.into(), name.into()].into_iter().chain(counts).collect());
        }
    }
    let mut blocks = vec![Block::Title("Scorecard".into()), Block::Grid(totals)];
    blocks.extend(all.iter().flat_map(Verdicts::full));
    files::update_file(&folder.join("README.md"), markdown(&blocks).as_bytes())
}

/// Reads the verdict files in a folder and below it, except in `skipped`. Links are not followed.
fn gather(folder: &Path, skipped: &Path, all: &mut Vec<Verdicts>) -> Result<(), Error> {
    let entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => return Ok(()),
        other => other.map_err(|cause| Error::io("read", folder, cause))?,
    };
    for entry in entries {
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) && entry.path() != skipped {
            gather(&entry.path(), skipped, all)?;
        } else if entry.file_name() == FILE {
            all.push(Verdicts::read(&entry.path())?);
        }
    }
    Ok(())
}
