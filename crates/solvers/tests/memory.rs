//! No family and no method takes more memory than it has asked for.
//!
//! With no measure set, `memory::require` reserves its need as whole pages, which this allocator
//! takes as a promise.

#![allow(unsafe_code)]

use smoothbench_problems::settings::{Value, Values};
use smoothbench_problems::*;
use smoothbench_solvers::*;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

const PAGE: usize = 4096;
/// What is granted without asking.
const SMALL: isize = 32 << 20;

thread_local! {
    static HELD: Cell<isize> = const { Cell::new(0) };
    static PROMISED: Cell<isize> = const { Cell::new(0) };
    /// The most that was held beyond the promise of the time.
    static EXCESS: Cell<isize> = const { Cell::new(isize::MIN) };
}

fn hold(change: isize) {
    HELD.set(HELD.get() + change);
    EXCESS.set(EXCESS.get().max(HELD.get() - PROMISED.get()));
}

struct Ledger;

// SAFETY: it only counts, and leaves the work to the system's allocator.
unsafe impl GlobalAlloc for Ledger {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match layout.align() {
            PAGE => PROMISED.set(PROMISED.get().max(HELD.get() + layout.size() as isize)),
            _ => hold(layout.size() as isize),
        }
        unsafe { System.alloc(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        hold(size as isize - layout.size() as isize);
        unsafe { System.realloc(pointer, layout, size) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if layout.align() != PAGE {
            hold(-(layout.size() as isize));
        }
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static LEDGER: Ledger = Ledger;

/// Runs `work` on a new thread, which has no working memory yet. Notes a broken promise.
fn audited<R: Send>(name: &str, broken: &mut Vec<String>, work: impl FnOnce() -> R + Send) -> R {
    let audit = || {
        PROMISED.set(HELD.get() + SMALL);
        EXCESS.set(0);
        (work(), EXCESS.get(), PROMISED.get())
    };
    let (result, excess, promised) = std::thread::scope(|scope| scope.spawn(audit).join().unwrap());
    broken.extend((excess > 0).then(|| format!("{name}: {excess} bytes beyond {promised}")));
    result
}

fn numbers(count: usize) -> Vec<f64> {
    (0..count).map(|at| ((at * at) as f64).sin()).collect()
}

/// `each` entries in every row.
fn table(rows: usize, columns: usize, each: usize) -> sprs::CsMatI<f64, u32> {
    let starts = (0..=rows).map(|row| (row * each) as u32).collect();
    let gap = columns / each;
    let places = (0..rows * each).map(|at| (at % each * gap + at / each * 7 % gap) as u32);
    sprs::CsMatI::new((rows, columns), starts, places.collect(), numbers(rows * each))
}

fn build(name: &str, given: &[(&str, Value)], data: Data) -> Problem {
    let family = families().into_iter().find(|family| family.name == name).unwrap();
    let given = given.iter().map(|(key, value)| (key.to_string(), value.clone())).collect();
    family.build(&family.resolve(&given).unwrap(), data, 1).unwrap()
}

#[test]
fn families_keep_their_promises() {
    let sizes = |rows: f64, columns: f64| vec![("rows", rows.into()), ("columns", columns.into())];
    let with =
        |first: Vec<(&'static str, Value)>, rest: &[(&'static str, Value)]| [&first, rest].concat();
    let lasso = [("loss", "l1".into()), ("eta", 1.0.into())];
    let smooth = [("loss", "hinge".into()), ("penalty", "smooth".into())];
    let absolute = || vec![("loss", Value::from("absolute"))];
    let [wide, tall, dense] =
        [table(9, 3_000_000, 2), table(1_000_000, 9, 2), table(3000, 999, 333)];
    let (labels, pixels) = (numbers(1_000_000), numbers(3_000_000));
    let mut cases = vec![
        ("lasso", with(sizes(3000.0, 2000.0), &lasso), Data::None),
        ("lasso", with(sizes(1.0, 2e6), &lasso), Data::None),
        ("empirical-loss", with(sizes(1e6, 1.0), &smooth), Data::None),
        ("lp-regression", sizes(2000.0, 2000.0), Data::None),
        ("low-rank", sizes(1500.0, 1500.0), Data::None),
        ("polyhedron", vec![("inequalities", 1e6.into()), ("columns", 1.0.into())], Data::None),
        ("cone", vec![("cone", "semidefinite".into()), ("size", 300.0.into())], Data::None),
        (
            "maxcut",
            vec![("size", 1000.0.into()), ("penalty", "l1".into()), ("eta", 1.0.into())],
            Data::None,
        ),
        (
            "qcqp",
            vec![("rows", 600.0.into()), ("columns", 30.0.into()), ("rank", 600.0.into())],
            Data::None,
        ),
        ("basis-pursuit", vec![("length", 4e4.into()), ("nonzeros", 12.0.into())], Data::None),
        (
            "denoising",
            vec![("lambda", 1.0.into())],
            Data::Picture { height: 1000, width: 1000, channels: 3, pixels: &pixels },
        ),
        ("decomposition", vec![], Data::Matrix { rows: 3000, columns: 1000, values: &pixels }),
        (
            "risk",
            with(absolute(), &[("standardise", true.into())]),
            Data::Table { rows: &dense, labels: &labels[..3000] },
        ),
    ];
    for rows in [&wide, &tall, &dense] {
        let data = Data::Table { rows, labels: &labels[..rows.rows()] };
        cases.push((
            "regression",
            with(absolute(), &[("intercept", true.into()), ("sample", 0.9.into())]),
            data,
        ));
        cases.push(("risk", with(absolute(), &[("test_share", 0.2.into())]), data));
        cases.push(("lasso-data", lasso.to_vec(), data));
    }
    let mut broken = Vec::new();
    for (name, given, data) in cases {
        audited(&format!("{name} {given:?}"), &mut broken, || build(name, &given, data));
    }
    let picture = Array::new(&[1000, 1000, 3], pixels.clone()).unwrap();
    let blurred = |side: usize| {
        let kernel = Array::new(&[side, side], numbers(side * side)).unwrap();
        Term::squared().convolution(kernel).shift(picture.clone())
    };
    let sums = [
        [blurred(3), Term::total_variation()],
        [blurred(31), Term::l1()],
        [Term::squared().shift(picture.clone()), Term::total_variation()],
        [Term::hinge().data(tall, vec![1.0; 1_000_000]), Term::l1()],
    ];
    for (index, sum) in sums.map(Composite::new).iter().enumerate() {
        audited(&format!("sum {index}"), &mut broken, || sum.problem().unwrap());
    }
    assert_eq!(broken, [""; 0]);
}

#[test]
fn methods_keep_their_promises() {
    let fit = |model: Regression, rows: sprs::CsMatI<f64, u32>| {
        model.problem(&rows, &numbers(rows.rows())).unwrap()
    };
    let (plain, ridge) =
        (Regression::new(Loss::Absolute).l1(0.1), Regression::new(Loss::Absolute).l2(0.1));
    let maxcut = [("size", 600.0.into()), ("penalty", "l1".into()), ("eta", 1.0.into())];
    let every: Vec<_> = methods().iter().map(|method| method.name).collect();
    let spectral = vec![
        "pd",
        "subspace-admm",
        "restarted-pdhg",
        "hops-f",
        "subgradient",
        "stochastic-smoothing",
    ];
    let trend = [Term::squared().shift(numbers(400_000)), Term::l1().difference(2)];
    let mut broken = Vec::new();
    for (shape, problem, names) in [
        ("wide", fit(plain, table(9, 600_000, 60_000)), &every),
        ("tall", fit(plain.intercept(true), table(600_000, 19, 1)), &every),
        ("wide with l2", fit(ridge, table(9, 700_000, 2)), &every),
        ("tall with l2", fit(ridge, table(700_000, 9, 1)), &every),
        (
            "dense",
            fit(ridge, table(40_000, 120, 40)),
            &vec!["newton", "coordinate-ascent", "cns-a"],
        ),
        ("square", fit(plain, table(2300, 2300, 3)), &vec!["newton"]),
        ("picture", Denoising::new(600, 600, 1).problem(&numbers(360_000), 9.0).unwrap(), &every),
        ("trend", Composite::new(trend).problem().unwrap(), &vec!["multipliers", "pd", "hops-f"]),
        ("matrix", Decomposition::new(600, 600).problem(&numbers(360_000)).unwrap(), &spectral),
        (
            "thin matrix",
            Decomposition::new(200_000, 3).problem(&numbers(600_000)).unwrap(),
            &spectral,
        ),
        ("maxcut", build("maxcut", &maxcut, Data::None), &spectral),
    ] {
        // That back end's factor of a thin matrix has the square of its long side.
        if shape == "thin matrix" && smoothbench_linalg::features().contains(&"lapack".into()) {
            continue;
        }
        for method in methods().iter().filter(|method| names.contains(&method.name)) {
            let Ok(settings) = method.resolve(&Values::new()) else { continue };
            let mut request = Request::new(method, &settings);
            (request.max_iterations, request.target) = (1, Some(0.1));
            request.solution = Some(problem.start());
            // One pass of single rows would take long, and needs no more than its start.
            request.max_iterations -= u64::from(settings.optional("batch").is_some());
            problem.operator_norm();
            audited(&format!("{} on {shape}", method.name), &mut broken, || {
                let run = run(&problem, &request);
                assert_ne!(run.status, Status::Failed, "{:?}", run.message);
            });
        }
    }
    assert_eq!(broken, [""; 0]);
}
