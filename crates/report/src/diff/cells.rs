//! The changes of one experiment's instances and cells.

use std::collections::{BTreeMap, BTreeSet};

use smoothbench_experiment::{Measure, Quantity};
use smoothbench_results::{CellRecord, InstanceRecord, Results};
use smoothbench_trace::Status;

use super::change::{Change, Weight, counted, or_dash, paired};
use crate::quantities;
use crate::spelling;

/// A cell's time gets a line of its own if it changes by this factor and by this many seconds.
const NOTABLE_FACTOR: f64 = 1.5;
const NOTABLE_SECONDS: f64 = 0.05;

type Pair<'a> = [&'a CellRecord; 2];

/// The changes, and how many cells both sides have.
pub(super) fn changes(sides: [&Results; 2], tolerance: f64) -> (Vec<Change>, usize) {
    let mut changes = Vec::new();
    let mut floors = BTreeMap::new();
    for (name, pair) in paired(sides.map(|side| &side.instances[..]), |record| &record.name) {
        if let [Some(a), Some(b)] = pair {
            // Each F* is known to its floor, so two gaps of one point differ by the larger at most.
            let floor = [a, b]
                .iter()
                .filter_map(|own| quantities::floor(&Quantity::Gap, own))
                .fold(0.0, f64::max);
            floors.insert(name, floor);
            changes.extend(instance([a, b], floor));
        }
    }
    let mut shared = Vec::new();
    for (name, pair) in paired(sides.map(|side| &side.cells[..]), name) {
        if let [Some(a), Some(b)] = pair {
            let floor = floors.get(&a.instance).copied().unwrap_or_default();
            changes.extend(cell(&name, [a, b], tolerance, floor));
            shared.push([a, b]);
        } else {
            let statuses = pair.map(|own| own.map(|cell| cell.status.to_string()));
            changes.push(Change::presence(&name, "cell", statuses));
        }
    }
    changes.extend(circumstances(&shared));
    (changes, shared.len())
}

pub(super) fn times_differ(sides: [&Results; 2]) -> bool {
    let pairs = paired(sides.map(|side| &side.cells[..]), name);
    pairs.iter().any(|(_, [a, b])| a.zip(*b).is_some_and(|(a, b)| a.seconds != b.seconds))
}

fn name(cell: &CellRecord) -> String {
    let target = cell.target.map(|target| format!("/{target:e}")).unwrap_or_default();
    format!("{}/{}{target}", cell.instance, cell.solver)
}

fn instance(pair: [&InstanceRecord; 2], floor: f64) -> Vec<Change> {
    let place = &pair[0].name;
    let optima = pair.map(|record| record.optimum);
    let weight = Weight::failing_if((optima[0] - optima[1]).abs() > floor);
    let digest = |record: &InstanceRecord| record.digest.as_ref().map(|own| format!("{own:.12}"));
    let changes = [
        number(place, "F*", optima, |optimum| spelling(&optimum), weight),
        Change::of(place, "data", pair.map(digest).map(or_dash), Weight::Shown),
        Change::of(place, "seed", pair.map(|record| record.seed.to_string()), Weight::Shown),
    ];
    let chosen = entries(place, "setting ", pair.map(|record| &record.chosen));
    changes.into_iter().flatten().chain(chosen).collect()
}

fn cell(place: &str, pair: Pair, tolerance: f64, floor: f64) -> Vec<Change> {
    let beyond = |[a, b]: [f64; 2], slack: f64| (a - b).abs() > tolerance * a.abs() + slack;
    let statuses = pair.map(|cell| cell.status.to_string());
    let mut changes = Vec::from_iter(Change::of(place, "status", statuses, Weight::Fails));
    for measure in [Measure::Iterations, Measure::Passes] {
        let counts = pair.map(|cell| cell.work(measure));
        let weight = Weight::failing_if(beyond(counts, 0.0));
        changes.extend(number(place, measure.name(), counts, |count| count.to_string(), weight));
    }

    let gap = |what: &str, gaps: [f64; 2], judged: bool| {
        let weight = Weight::failing_if(judged && beyond(gaps, floor));
        number(place, what, gaps, |gap| format!("{gap:.3e}"), weight)
            .filter(|_| (gaps[0] - gaps[1]).abs() > floor)
    };
    // How far under the target a run happens to land is no result, unless all must be equal.
    let judged = tolerance == 0.0 || pair.iter().any(|cell| cell.status != Status::Reached);
    changes.extend(match pair.map(|cell| cell.final_gap) {
        [Some(a), Some(b)] => gap("gap", [a, b], judged),
        gaps => Change::of(place, "gap", gaps.map(or_dash), Weight::Fails),
    });
    let samples = paired(pair.map(|cell| &cell.samples[..]), |sample| sample.iterations);
    let inner = samples.iter().filter(|(step, _)| pair.iter().any(|cell| *step < cell.iterations));
    let mut on_the_way = inner.filter_map(|(step, [a, b])| {
        gap(&format!("gap at {step}"), [a.as_ref()?.gap, b.as_ref()?.gap], true)
    });
    changes.extend(on_the_way.find(|change| change.weight == Weight::Fails));
    if let [Some(a), Some(b)] = pair.map(|cell| cell.samples.last()) {
        for (series, &old) in &a.series {
            let (what, show) = (format!("series.{series}"), |value| format!("{value:.3e}"));
            let values = b
                .series
                .get(series)
                .map(|&new| [old, new])
                .filter(|&[old, new]| show(old) != show(new));
            changes.extend(values.and_then(|own| number(place, &what, own, show, Weight::Shown)));
        }
    }

    changes.extend(entries(place, "setting ", pair.map(|cell| &cell.settings)));
    changes.extend(Change::of(place, "seed", pair.map(|own| own.seed.to_string()), Weight::Shown));
    let [a, b] = pair.map(|cell| cell.seconds);
    let notable = a.max(b) > NOTABLE_FACTOR * a.min(b) && (a - b).abs() > NOTABLE_SECONDS;
    changes.extend(seconds(place, [a, b]).filter(|_| notable || !changes.is_empty()));
    changes
}

/// The total time of the cells in both, and their builds and machines.
fn circumstances(shared: &[Pair]) -> Vec<Change> {
    let total = [0, 1].map(|side| shared.iter().map(|pair| pair[side].seconds).sum());
    let mut counts = BTreeMap::new();
    for pair in shared {
        let builds = pair.map(|cell| &cell.provenance);
        for fact in [
            ("commit", builds.map(|build| or_dash(build.commit.as_ref()))),
            ("processor", builds.map(|build| build.processor.clone())),
            ("features", builds.map(|build| build.features.join(", "))),
        ] {
            *counts.entry(fact).or_default() += 1;
        }
    }
    let facts = counts.into_iter().filter_map(|((what, values), count)| {
        Change::of(&counted(count, "cell"), what, values, Weight::Incidental)
    });
    seconds(&counted(shared.len(), "cell"), total).into_iter().chain(facts).collect()
}

fn seconds(place: &str, values: [f64; 2]) -> Option<Change> {
    number(place, "seconds", values, |own| Measure::Seconds.format(own), Weight::Incidental)
}

/// The entries of two maps that differ.
fn entries(place: &str, kind: &str, maps: [&BTreeMap<String, impl ToString>; 2]) -> Vec<Change> {
    let change = |name: &String| {
        let values = maps.map(|map| or_dash(map.get(name).map(ToString::to_string)));
        Change::of(place, &format!("{kind}{name}"), values, Weight::Shown)
    };
    let names = BTreeSet::from_iter(maps.into_iter().flat_map(BTreeMap::keys));
    names.into_iter().filter_map(change).collect()
}

/// A change if the numbers differ, even where they are shown with the same digits.
fn number(
    place: &str,
    what: &str,
    [a, b]: [f64; 2],
    show: impl Fn(f64) -> String,
    weight: Weight,
) -> Option<Change> {
    (a != b).then(|| {
        let share = (b - a) / a.abs();
        let size = match (0.001..100.0).contains(&share.abs()) {
            true => format!("{:+.1}%", 100.0 * share),
            false => format!("{:+.1e}", b - a),
        };
        let (place, what) = (place.to_owned(), what.to_owned());
        Change { place, what, values: [a, b].map(show), size, weight }
    })
}
