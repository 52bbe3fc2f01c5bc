//! Bands over seeds, fitted slopes and the sizes of data sets.

use serde_json::{from_value, json};

use crate::fixture::{Fixture, assert_has};

#[test]
fn a_band_is_drawn_and_explained() {
    let mut fixture = Fixture::new();
    fixture.experiment.seeds = 5;
    let cell = &mut fixture.results.cells[1];
    let mut edges = [(); 2].map(|()| cell.trace.clone().unwrap());
    (edges[0].objective[1], edges[1].objective[1]) = (2.1, 2.9);
    cell.band = Some(edges);
    fixture.write();
    let svg = fixture.read("figures/a/b-toy-iterations.svg");
    assert_eq!(svg.matches("<polygon").count(), 1);
    assert_has(&svg, "the median of 5 seeds");
}

#[test]
fn slopes_stand_beside_the_theory_and_sizes_come_from_the_data() {
    let mut fixture = Fixture::new();
    let tables = "[{kind: slopes, targets: [1e-2], from: 2, theory: {pd: -1}},
                   {kind: data, names: [w1a]}]";
    fixture.experiment.tables = serde_yaml::from_str(tables).unwrap();
    // The first point is before `from`, the last under the floor, and the others on 4 / k^2.
    let points = [(1, 1.0), (2, 1.0), (4, 0.25), (20, 0.01), (30, 1e-9)];
    let samples = points.map(|(step, gap)| json!({ "iterations": step, "gap": gap }));
    fixture.results.cells[0].samples = from_value(json!(samples)).unwrap();
    let sets = json!([{ "name": "w1a", "rows": 4, "columns": 300, "values": 10 }]);
    fixture.results.instances[0].sets = from_value(sets).unwrap();
    fixture.write();
    let text = fixture.read("results/a/b/table.md");
    assert_has(&text, "| PD | -1.00 | -2.00 |\n| pd-hops | - | - |");
    assert_has(&text, "| w1a | real | 4 | 300 | 2.5 |");
}
