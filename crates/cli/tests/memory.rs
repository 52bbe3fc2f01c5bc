//! What cannot fit is refused quickly and clearly: the binary under caps on its memory and its time.

#![cfg(target_os = "linux")]

use std::fs;
use std::process::Command;

use tempfile::TempDir;

/// A folder in which the binary runs with 700 MB of address space and a minute.
struct Capped(TempDir);

impl Capped {
    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = TempDir::new().unwrap();
        fs::write(folder.path().join(name), content).unwrap();
        Self(folder)
    }

    fn experiment(instance: &str, solvers: &str) -> Self {
        let text = format!(
            "version: 1\ntitle: Large\nbudget: {{iterations: 2}}\nrepeats: 1\n\
             instances: [{{name: large, certify: 1e9, {instance}}}]\nsolvers: [{solvers}]\n"
        );
        Self::with("large.yaml", text)
    }

    /// Requires this exit status, and each of `parts` in what is printed.
    #[track_caller]
    fn run(&self, arguments: &str, status: i32, parts: &[&str]) {
        let output = Command::new("sh")
            .args(["-c", r#"ulimit -v 700000 && exec timeout 60 "$@""#, "sh"])
            .arg(env!("CARGO_BIN_EXE_smoothbench"))
            .args(arguments.split_whitespace())
            .current_dir(self.0.path())
            // Each thread's stack and heap count against the cap, so their number must not vary.
            .envs([("RAYON_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1")])
            .envs([
                ("MALLOC_ARENA_MAX", "1"),
                ("SMOOTHBENCH_OFFLINE", "1"),
                ("SMOOTHBENCH_CACHE", "downloads"),
            ])
            .output()
            .unwrap();
        let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}\n{printed}");
        for part in parts {
            assert!(printed.contains(part), "no `{part}` in:\n{printed}");
        }
    }
}

const SHORT: [&str; 3] = ["needs about", "B of memory, and", "MB is available"];
const RUN: &str = "run large.yaml --jobs 1";

#[test]
fn every_drawn_family_refuses_absurd_sizes() {
    // N stands for the size. The last number is within the fixed limits, but not within the cap.
    for (family, settings, large) in [
        ("low-rank", "rows: N, columns: N", 8000),
        ("lasso", "rows: 2, columns: N, loss: l1, eta: 1", 30_000_000),
        ("empirical-loss", "rows: N, loss: hinge, penalty: l1", 6_000_000),
        ("lp-regression", "rows: N, columns: N", 8000),
        ("polyhedron", "inequalities: N, equations: N, columns: 1", 30_000_000),
        ("cone", "cone: semidefinite, cones: N, size: N, columns: 1", 400),
        ("maxcut", "size: N, penalty: l1, eta: 1", 5000),
        ("qcqp", "rows: N", 5000),
        ("basis-pursuit", "length: N", 15_000),
        ("mpc", "horizon: N", 4000),
    ] {
        let refuses = |size: &str, parts: &[&str]| {
            let instance =
                format!("problem: {family}, settings: {{{}}}", settings.replace('N', size));
            Capped::experiment(&instance, "{name: pd}").run(RUN, 2, parts);
        };
        refuses(&large.to_string(), &SHORT);
        // The square of 2^32 wraps to 0.
        refuses("4294967296", &["past the limit"]);
        refuses("9e14", &["past the limit"]);
        refuses("1e300", &["must be below 1e15"]);
    }
}

#[test]
fn a_set_up_of_cubic_cost_is_refused_where_its_matrix_is_not() {
    for instance in [
        "problem: qcqp, settings: {rows: 8000}",
        "problem: maxcut, settings: {size: 8000, penalty: l1, eta: 1}",
        "problem: low-rank, settings: {rows: 8000, columns: 8000, rank: 8000}",
        "problem: basis-pursuit, settings: {length: 8000, measurements: 8000}",
        "problem: cone, settings: {cone: semidefinite, size: 8000, cones: 1, columns: 1}",
    ] {
        Capped::experiment(instance, "{name: pd}").run(
            RUN,
            2,
            &["8000 x 8000 x 8000", "limit of 5000^3"],
        );
    }
}

#[test]
fn a_huge_column_index_is_refused_by_the_model_the_problem_or_the_solver() {
    for (index, who) in [
        (100_000_000, "a model of 2 rows"),
        (10_000_000, "a problem with"),
        (5_000_000, "on a 2 x 5000000 operator"),
    ] {
        let folder = Capped::with("wide", format!("1 1:1\n-1 {index}:1\n"));
        folder.run("solve wide --loss hinge --l1 0.1", 2, &[&SHORT[..], &[who]].concat());
    }
    Capped::with("wide", "1 1:1\n-1 500000:1\n").run(
        "solve wide --loss hinge --l1 0.1",
        0,
        &["reached"],
    );
    for family in [
        "regression, settings: {loss: hinge}",
        "risk, settings: {loss: hinge}",
        "lasso-data, settings: {loss: l1, eta: 1}",
    ] {
        let folder =
            Capped::experiment(&format!("data: ./wide.libsvm, problem: {family}"), "{name: pd}");
        fs::write(folder.0.path().join("wide.libsvm"), "1 1:1\n-1 100000000:1\n").unwrap();
        folder.run(RUN, 2, &SHORT);
    }
}

#[test]
fn a_large_picture_or_matrix_is_refused() {
    let picture = [&b"P5 3000 3000 255\n"[..], &vec![7; 9_000_000]].concat();
    Capped::with("large.pgm", picture).run("denoise large.pgm --lambda 9", 2, &SHORT);
    let matrix = format!("{}2\n", "1,".repeat(2199)).repeat(2200);
    Capped::with("large.csv", matrix).run("decompose large.csv", 2, &SHORT);
}

#[test]
fn a_solver_without_room_is_unsupported_and_the_others_run() {
    // Newton's method needs many vectors as long as this matrix, and those that visit rows a copy of it.
    let instance = "problem: lasso, settings: {rows: 1500000, columns: 28, loss: l1, eta: 1}";
    let folder = Capped::experiment(instance, "{name: newton}, {name: rda}, {name: pd}");
    folder.run(RUN, 0, &[]);
    let read = |name| fs::read_to_string(folder.0.path().join("results/large").join(name)).unwrap();
    let summary = read("summary.csv");
    for (solver, status) in [("newton", "unsupported"), ("rda", "unsupported"), ("pd", "budget")] {
        let row = summary.lines().find(|row| row.starts_with(&format!("large,{solver},")));
        assert!(row.unwrap().contains(status), "{summary}");
    }
    assert!(read("results.json").contains("newton on a 1500000 x 28 operator needs about"));
    assert_eq!(read("results.json").matches("is available").count(), 2);
}
