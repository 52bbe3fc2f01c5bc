//! Which figures are written, and what they hold.

use smoothbench_report::{Options, write};

use crate::fixture::{Fixture, assert_has};

const FIGURE: &str = "figures/a/b-toy-iterations.svg";
const PD: &str = "#717581";
const PD_HOPS: &str = "#832DB6";
const FLOOR: &str = "#555555";
const TARGET: &str = "#CCCCCC";

/// The last height of each line of a colour. It grows down the page.
fn ends(svg: &str, colour: &str) -> Vec<u32> {
    let lines = svg.lines().filter(|line| line.starts_with("<polyline") && line.contains(colour));
    lines.map(|l| l.rsplit([',', ' ']).nth(1).unwrap().parse().unwrap()).collect()
}

#[test]
fn curves_end_at_the_finest_target_or_on_the_floor() {
    let mut fixture = Fixture::new();
    fixture.results.cells[3].trace.as_mut().unwrap().objective[2] = 1.999995;
    fixture.write();
    let svg = fixture.read(FIGURE);
    assert_eq!(ends(&svg, PD)[0], ends(&svg, TARGET)[1]);
    assert_eq!(ends(&svg, PD_HOPS)[0], ends(&svg, FLOOR)[0]);
    assert_has(&svg, "floor: 1.0e-5\n");
    assert_has(&svg, "width=\"3.400in\"");
    assert_has(&svg, &format!("dasharray=\"22 9\" fill=\"none\" opacity=\"1\" stroke=\"{PD}\""));
}

#[test]
fn a_figure_never_loses_a_curve_to_a_missing_trace() {
    let mut fixture = Fixture::new();
    let trace = fixture.results.cells[1].trace.take();
    fixture.write();
    assert_has(&fixture.read(FIGURE), "No trace at hand: PD");

    fixture.results.cells[1].trace = trace;
    assert!(!fixture.write().contains("Not redrawn"));
    let whole = fixture.read(FIGURE);
    assert!(!whole.contains("No trace") && !ends(&whole, PD).is_empty());

    fixture.results.cells[1].trace = None;
    assert_has(&fixture.write(), "Not redrawn");
    assert_eq!(fixture.read(FIGURE), whole);
}

#[test]
fn a_stand_in_is_labelled_and_kept_apart() {
    let mut fixture = Fixture::new();
    fixture.write();
    let real = fixture.read(FIGURE);
    let stand_in = Fixture::stand_in();
    fixture.results.instances.extend(stand_in.instances.clone());
    fixture.results.cells.extend(stand_in.cells.clone());
    assert_has(&fixture.write(), "reproduced      wins");
    assert_eq!(fixture.read(FIGURE), real);
    assert_has(&fixture.read("figures/a/b-toy-iterations-stand-in.svg"), "Stand-in data");
    let table = fixture.read("results/a/b/table.md");
    assert_has(&table, "| Toy set (stand-in)<sup>s</sup><br>ε = 1e-2 |");
    assert_has(&table, "| paper | 120 (1.58) | - | - | - |");
    assert_has(&fixture.read("results/a/b/table.tex"), "Toy set (stand-in)");
    assert_has(&fixture.read("results/a/b/summary.csv"), "reached,stand-in");

    fixture.results = stand_in;
    assert_has(&fixture.write(), "not comparable  wins (toy (stand-in) at 1e-2");
    assert_eq!(fixture.read(FIGURE), real);
}

#[test]
fn a_declared_figure_has_its_panels_in_both_formats() {
    let mut fixture = Fixture::new();
    let figures = "[{ name: two, instance: toy, against: [passes, seconds], solvers: [pd] }]";
    fixture.experiment.figures = serde_yaml::from_str(figures).unwrap();
    let options = Options { png: true };
    write(&fixture.experiment, &fixture.results, fixture.folder.path(), &options).unwrap();
    assert!(!fixture.path(FIGURE).exists());
    let svg = fixture.read("figures/a/b-two.svg");
    // A curve in each panel, and one sample in the legend.
    assert_eq!((ends(&svg, PD).len(), ends(&svg, PD_HOPS).len()), (3, 0));
    let picture = image::open(fixture.path("figures/a/b-two.png")).unwrap().into_rgb8();
    assert_eq!(picture.width(), 2040);
    assert!(picture.pixels().filter(|pixel| pixel.0 == [0x71, 0x75, 0x81]).count() > 1000);
}
