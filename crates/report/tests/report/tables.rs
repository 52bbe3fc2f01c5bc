//! The text of the tables.

use smoothbench_trace::Status;

use crate::fixture::{Fixture, assert_has};

#[test]
fn markdown_has_the_papers_layout() {
    let fixture = Fixture::new();
    fixture.write();
    let text = fixture.read("results/a/b/table.md");
    let table = r"
| Solver | Source | Toy set<br>ε = 1e-2 | Toy set<br>ε = 1e-3 |
|---|---|--:|--:|
| PD | ours | 100 (0.250 ± 0.012) | budget: \> 500 (0.250) |
|  | paper | 120 (1.58) | - |
| pd-hops<sup>r</sup> | ours | 40 (0.250 ± 0.012)<sup>t,o</sup> | 60 (0.250 ± 0.012) |
|  | ours, primal only | (0.150) | - |
| mine<sup>n</sup> | ours | failed | not run |
";
    for part in [
        table,
        "| PD | 200 (0.00200; 10) |",
        "| toy | real | 2.0 | 1.99999 | 1.0e-5 |",
        "- n: not in the paper.",
        "- mine on toy at 1e-2: failed: no memory",
        "- pd-hops: The radius is a guess.",
        "- pd-hops on toy at 1e-2: b = 2.5\n",
        "- 5 of 5 cells: commit abc123, Chip (avx2)\n- toy: seed 3, data digest f00d",
    ] {
        assert_has(&text, part);
    }
    assert!(!text.contains("stand-in"));
}

#[test]
fn latex_and_the_terminal_show_the_same_rows() {
    let fixture = Fixture::new();
    let screen = "
Solver       Source                                             Toy set
                                        ε = 1e-2               ε = 1e-3
PD           ours                    100 (0.250)  budget: > 500 (0.250)
             paper                    120 (1.58)                      -
pd-hops [r]  ours               40 (0.250) [t,o]             60 (0.250)
";
    assert_has(&fixture.write(), screen);
    let latex = r"\begin{tabular}{llrr}
\toprule
Solver & Source & \multicolumn{2}{c}{Toy set} \\
 &  & $\epsilon$ = 1e-2 & $\epsilon$ = 1e-3 \\
\midrule
PD & ours & 100 (0.250 $\pm$ 0.012) & budget: $>$ 500 (0.250) \\
";
    assert_has(&fixture.read("results/a/b/table.tex"), latex);
}

#[test]
fn a_declared_table_chooses_its_rows_and_columns() {
    let mut fixture = Fixture::new();
    let tables = "[{ title: Part, solvers: [pd-hops], targets: [1e-3] }]";
    fixture.experiment.tables = serde_yaml::from_str(tables).unwrap();
    let table =
        "Part\n\nSolver          Toy set\n               ε = 1e-3\npd-hops [r]  60 (0.250)\n\n";
    assert_has(&fixture.write(), table);
}

#[test]
fn a_small_deviation_is_not_rounded_to_nothing() {
    let mut fixture = Fixture::new();
    fixture.results.cells[0].seconds = 13.64;
    fixture.results.cells[0].seconds_deviation = Some(0.0031);
    fixture.write();
    assert_has(&fixture.read("results/a/b/table.md"), "| 100 (13.6 ± 0.003) |");
}

#[test]
fn a_fixed_budget_run_shows_its_gap() {
    let mut fixture = Fixture::new();
    fixture.experiment.instances[0].targets.clear();
    fixture.results.cells[1].target = None;
    assert_has(&fixture.write(), "gap 1.00e-3 after 500 (0.250)");
}

#[test]
fn names_stay_text() {
    let mut fixture = Fixture::new();
    fixture.experiment.solvers[0].label = Some("[a]|<b>&\\c{$_%}\n\u{1b}λ".into());
    fixture.experiment.about = Some("1. # one".into());
    assert_has(&fixture.write(), "[a]|<b>&\\c{$_%}  λ ");
    let markdown = fixture.read("results/a/b/table.md");
    assert_has(&markdown, r"| \[a\]\|\<b\>\&\\c{\$\_%}  λ |");
    assert_has(&markdown, r"1\. \# one");
    let latex = r"{[}a{]}$|$$<$b$>$\&\textbackslash{}c\{\$\_\%\}  $\lambda$ &";
    assert_has(&fixture.read("results/a/b/table.tex"), latex);
    let svg = fixture.read("figures/a/b-toy-iterations.svg");
    assert_has(&svg, r"[a]|&lt;b&gt;&amp;\c{$_%}  λ");
}

/// Targets of 1e-2 and 1e-3 under a budget of 495 passes, so that a miss counts as 990.
fn contest(table: &str) -> Fixture {
    let mut fixture = Fixture::new();
    fixture.experiment.budget.as_mut().unwrap().passes = Some(495.0);
    fixture.experiment.tables = serde_yaml::from_str(table).unwrap();
    let cells = &mut fixture.results.cells;
    cells.push(cells[3].clone());
    (cells[4].status, cells[5].solver) = (Status::Unsupported, "mine".into());
    let passes = [240.0, 496.0, 30.0, 80.0, 0.0, 150.0];
    cells.iter_mut().zip(passes).for_each(|(cell, passes)| cell.passes = passes);
    fixture
}

fn ranking(fixture: &Fixture) -> String {
    fixture.write();
    fixture.read("results/a/b/table.md")
}

#[test]
fn a_ranking_matches_means_worked_out_by_hand() {
    // sqrt(40 * 90) - 10, sqrt(1000 * 160) - 10 and sqrt(250 * 1000) - 10. Every run takes 252 ms,
    // so one miss gives sqrt(252.1 * 504.1) - 0.1. `mine` is 150 / 80 of the best where it applies.
    let table = ranking(&contest("[{ kind: ranking }]"));
    assert_has(&table, "| 1 | pd-hops<sup>o</sup> | 2 | 0 | 0 | 50 | 1.0 | 252 | 1.0 |");
    assert_has(&table, "| 2 | mine | 1 | 0 | 1 | 390 | 1.9 | 356 | 1.0 |");
    assert_has(&table, "| 3 | PD | 1 | 1 | 0 | 490 | 9.8 | 356 | 1.4 |");

    let table = ranking(&contest("[{ kind: ranking, level: 2, penalty: 10 }]"));
    assert_has(&table, "| 2 | mine | 1 | 0 | 0 | 150 |");
    assert_has(&table, "| 3 | PD | 0 | 1 | 0 | 4950 |");
}

#[test]
fn a_run_that_ends_badly_and_early_is_charged_in_full() {
    let mut fixture = contest("[{ kind: ranking }]");
    (fixture.results.cells[1].status, fixture.results.cells[1].passes) = (Status::Diverged, 1.0);
    assert_has(&ranking(&fixture), "| 3 | PD | 1 | 1 | 0 | 490 |");
}

#[test]
fn a_solver_wins_neither_by_missing_cells_nor_by_counting_no_passes() {
    let mut fixture = contest("[{ kind: ranking }]");
    fixture.results.cells[5].passes = 0.0;
    fixture.results.cells[2].message = Some("its passes are an estimate".into());
    fixture.results.cells.remove(1);
    let table = ranking(&fixture);
    assert_has(&table, "| 1 | pd-hops<sup>o</sup> | 2 | 0 | 0 | 50 | 1.0 |");
    assert_has(&table, "| - | mine | 1 | 0 | 1 | - | - | 356 | 1.0 |");
    assert_has(&table, "have not been run: PD.");
    assert_has(&table, "- pd-hops: its passes are an estimate.");
    assert_has(&table, "since they report none: mine.");
}

#[test]
fn each_family_has_its_own_means_and_winner() {
    let mut fixture = contest("[{ kind: ranking, level: 1 }]");
    let Fixture { experiment, results, .. } = &mut fixture;
    let (mut instance, mut record) =
        (experiment.instances[0].clone(), results.instances[0].clone());
    (instance.name, instance.problem, instance.targets) = ("two".into(), "q".into(), vec![1e-3]);
    (record.name, record.declared) = ("two".into(), "two".into());
    experiment.instances.push(instance);
    results.instances.push(record);
    [1, 3, 5].into_iter().for_each(|index| results.cells[index].instance = "two".into());
    results.cells[5].passes = 70.0;
    let table = ranking(&fixture);
    for row in ["| PD | 240 | missed |", "| mine | - | 70 |", "| Least passes | pd-hops | mine |"] {
        assert_has(&table, row);
    }
}
