//! The notes beside the tables stay short when there are many cells.

use smoothbench_trace::Status;

use crate::fixture::{Fixture, assert_has};

#[test]
fn unsupported_cells_of_one_solver_and_cause_share_a_line() {
    let mut fixture = Fixture::new();
    for cell in &mut fixture.results.cells[..3] {
        (cell.status, cell.message) = (Status::Unsupported, Some("no prox".into()));
    }
    let lines = "  pd on toy: unsupported: no prox\n  pd-hops on toy at 1e-2: unsupported: no prox\n  \
                 mine on toy at 1e-2: failed: no memory\n";
    assert_has(&fixture.write(), lines);
}

#[test]
fn many_tuned_cells_are_left_to_the_summary() {
    let mut fixture = Fixture::new();
    fixture.results.cells.extend(vec![fixture.results.cells[2].clone(); 200]);
    fixture.write();
    assert_has(&fixture.read("results/a/b/table.md"), "- 201 cells: see the column");
}

#[test]
fn the_message_of_a_cell_with_a_result_is_a_caveat() {
    let mut fixture = Fixture::new();
    fixture.results.cells[0].message = Some("an estimate".into());
    assert_has(
        &fixture.write(),
        "no memory\n\nCaveats\n  pd on toy at 1e-2: reached: an estimate\n",
    );
}
