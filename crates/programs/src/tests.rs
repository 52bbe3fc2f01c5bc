//! The Python helper against the functions and operators that it mirrors.

use std::io::Write;
use std::path::Path;
use std::process::Command;

use serde_json::{Value as Json, json};
use smoothbench_linalg::{
    Dense, ImageGradient, Operator, ScaledIdentity, Sparse, Stacked, vector::distance,
};
use smoothbench_problems::Problem;
use smoothbench_problems::settings::Settings;
use smoothbench_smoothers::*;
use smoothbench_solvers::{Method, Request, Status, Unsupported, run};

use crate::export;

/// Numbers without a pattern, between -1 and 1.
fn spread(count: usize, phase: f64) -> Vec<f64> {
    (1..=count).map(|at| (phase * (at * at) as f64).sin()).collect()
}

/// What a script prints as JSON, with the helper and `folder` at hand. None without NumPy.
fn python(folder: &Path, script: &str) -> Option<Json> {
    let run = |script| {
        let mut command = Command::new("python3");
        command.args(["-c", script]).current_dir(folder).env("PYTHONPATH", "python").output()
    };
    if !run("import numpy").is_ok_and(|output| output.status.success()) {
        let required = std::env::var("SMOOTHBENCH_REQUIRE_TOOLS").is_ok_and(|value| value == "1");
        assert!(!required, "this test needs python3 with numpy");
        let _ = writeln!(std::io::stderr(), "SKIPPED: no python3 with numpy");
        return None;
    }
    let output = run(script).unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Some(serde_json::from_slice(&output.stdout).unwrap())
}

#[track_caller]
fn assert_close(found: &Json, wanted: &[f64], what: &str) {
    let found: Vec<f64> = serde_json::from_value(found.clone()).expect(what);
    assert!(distance(&found, wanted) < 1e-9, "{what}: {found:?} is not {wanted:?}");
}

/// One or more of every kind, each of 18 or 9 variables.
fn functions() -> Result<Vec<Box<dyn Function>>, InvalidFunction> {
    let (shift, size) = (|| spread(18, 0.7), 18);
    let weights = || spread(size, 1.3).iter().map(|w| w.max(0.0)).collect::<Vec<_>>();
    let shape = |at: usize| 0.5_f64.powi((at / size).abs_diff(at % size) as i32);
    let ellipsoid = |rank: usize| {
        Ellipsoid::new((0..size * size).map(shape).collect(), spread(rank * size, 0.3), shift())
    };
    Ok(vec![
        Box::new(ElasticNet::new(size, weights(), 0.4)?),
        Box::new(ElasticNet::new(size, 0.3, weights())?),
        Box::new(ElasticNet::squared_distance(2.0, shift())?),
        Box::new(PiecewiseLinear::new(size, -0.2, weights(), shift())?),
        Box::new(DeadZone::new(size, -0.2, weights(), 0.3)?),
        Box::new(Interval::new(size, -0.5, weights())?),
        Box::new(Power::new(size, 1.3, shift())?),
        Box::new(Power::new(size, 2.0, 0.0)?),
        Box::new(CappedPower::new(size, 1.5, shift(), 0.6)?),
        Box::new(EuclideanNorm::new(shift())?),
        Box::new(GroupNorm::new(3, 2, 3)),
        Box::new(InfinityNorm::new(size, 0.8)?),
        Box::new(InfinityNorm::new(size, 0.0)?),
        Box::new(NuclearNorm::new(3, 6, 0.7)?),
        Box::new(Maximum::new(size)),
        Box::new(HuberLoss::new(size, 0.7, 0.4, shift())?),
        Box::new(Logistic::new(size, 1.5)?),
        Box::new(Groups::new(size, 3, 0.6)?),
        Box::new(OnSimplex::new(size)),
        Box::new(Bounded::new(size, 0.3, -0.5, f64::INFINITY)?),
        Box::new(Bounded::new(size, 0.0, -2.0, 0.5)?),
        Box::new(Moved::new(Box::new(Maximum::new(size)), 2.5, shift())?),
        Box::new(Moved::new(Box::new(Logistic::new(size, 1.0)?), 0.3, shift())?),
        Box::new(Ridged::new(Box::new(Groups::new(size, 2, 0.6)?), 1.5, shift())?),
        Box::new(Blocks::new().then(Logistic::new(4, 9.0)?).then(ElasticNet::new(14, 0.0, 2.0)?)),
        Box::new(LargestEigenvalue::new(3, spread(9, 0.9))?),
        Box::new(ConeDistance::new(Cone::Orthant, shift())?),
        Box::new(ConeDistance::new(Cone::SecondOrder(3), shift())?),
        Box::new(ConeDistance::new(Cone::Semidefinite(3), shift())?),
        Box::new(ellipsoid(0)?),
        Box::new(ellipsoid(2)?),
        Box::new(ellipsoid(30)?),
        Box::new(Tilted::new(ElasticNet::new(size, 0.3, 0.1)?, shift())?),
        Box::new(Blocks::new().then(Maximum::new(4)).then(EuclideanNorm::new(spread(14, 0.2))?)),
    ])
}

#[test]
fn the_helper_has_the_value_and_both_proxes_of_every_kind() {
    let (folder, functions) = (tempfile::tempdir().unwrap(), functions().unwrap());
    export::helper(folder.path()).unwrap();
    let (mut cases, mut wanted) = (Vec::new(), Vec::new());
    for (index, function) in functions.iter().enumerate() {
        let entry = export::function(folder.path(), &format!("f{index}"), &**function).unwrap();
        for (size, step) in [(0.0, 1.0), (0.05, 0.3), (1.0, 0.02), (1.0, 1.0), (8.0, 25.0)] {
            let x: Vec<f64> = spread(function.dimension(), 2.1).iter().map(|x| size * x).collect();
            let (mut prox, mut dual) = (x.clone(), x.clone());
            function.prox(step, &x, &mut prox);
            function.prox_conjugate(step, &x, &mut dual);
            let mut slope = x.clone();
            function.subgradient(&x, &mut slope);
            let smooth =
                function.smoothness().map_or(Vec::new(), |own| [vec![own], slope].concat());
            wanted.push([vec![function.value(&x).min(1e9)], prox, dual, smooth]);
            cases.push(json!([entry, x, step]));
        }
    }
    std::fs::write(folder.path().join("cases.json"), json!(cases).to_string()).unwrap();
    let script = "
import json, pathlib, warnings, numpy as np
from smoothbench.problem import function
warnings.simplefilter('error')
def answer(entry, x, step):
    f, x = function(entry, pathlib.Path()), np.array(x)
    smooth = [] if f.smoothness is None else [f.smoothness, *f.gradient(x)]
    return [min(f(x), 1e9)], list(f.prox(x, step)), list(f.prox_conjugate(x, step)), smooth
print(json.dumps([answer(*case) for case in json.loads(pathlib.Path('cases.json').read_text())]))
";
    let Some(found) = python(folder.path(), script) else { return };
    for (index, wanted) in wanted.iter().enumerate() {
        for (part, name) in
            ["value", "prox", "prox of the conjugate", "gradient"].iter().enumerate()
        {
            let what = format!("the {name} of {}", cases[index]);
            assert_close(&found[index][part], &wanted[part], &what);
        }
    }
}

/// Exports the problem with this K and no g or f.
fn exported(operator: Box<dyn Operator>, folder: &Path) -> (Problem, String) {
    let zero = |size| ElasticNet::new(size, 0.0, 0.0).unwrap();
    let problem = Problem::new(zero(operator.columns()), zero(operator.rows()), operator).unwrap();
    let folder = folder.to_owned();
    let method = Method::new("export", "", "", move |setup| {
        Err(Unsupported::new(format!("{:?}", export::write(&folder, setup))))
    });
    let run = run(&problem, &Request::new(&method, &Settings::default()));
    assert_eq!(run.status, Status::Unsupported);
    (problem, run.message.unwrap())
}

#[test]
fn the_helper_has_the_products_of_every_operator_with_and_without_scipy() {
    let dense = |rows| Box::new(Dense::from_fn(rows, 6, |i, j| ((7 * i + j * j) as f64).sin()));
    let mut sparse = sprs::TriMatI::new((5, 6));
    for (i, j, value) in [(3, 1, 2.0), (0, 4, -1.5), (3, 0, 0.5)] {
        sparse.add_triplet(i, j, value);
    }
    let operators: [(Box<dyn Operator>, &str); 7] = [
        (dense(4), "dense"),
        (Box::new(Stacked::new(dense(9), dense(2)).unwrap()), "dense"),
        (Box::new(Sparse::new(sparse.to_csr())), "csr"),
        (Box::new(ScaledIdentity::new(4, -0.3)), "csr"),
        (Box::new(ImageGradient::new(3, 4, 2)), "csr"),
        (Box::new(ImageGradient::new(1, 1, 1)), "csr"),
        (Box::new(Stacked::new(dense(2), Box::new(ImageGradient::new(2, 3, 1))).unwrap()), "csr"),
    ];
    let script = "
import json, pathlib, sys, numpy as np
from smoothbench import Problem
def products():
    K = Problem.load(pathlib.Path()).K
    u, x = (np.sin(0.4 * np.arange(1, size + 1) ** 2) for size in K.shape)
    return list(K @ x), list(K.T @ u), [K.norm, K.passes]
first = products()
sys.modules['scipy'] = sys.modules['scipy.sparse'] = None
kind = json.loads(pathlib.Path('problem.json').read_text())['K']['kind']
print(json.dumps([first, products(), kind]))
";
    for (operator, kind) in operators {
        let folder = tempfile::tempdir().unwrap();
        let (problem, outcome) = exported(operator, folder.path());
        assert_eq!(outcome, "Ok(())");
        let operator = problem.operator();
        let (u, x) = (spread(operator.rows(), 0.4), spread(operator.columns(), 0.4));
        let (mut image, mut back) = (u.clone(), x.clone());
        operator.apply(&x, &mut image);
        operator.adjoint(&u, &mut back);
        let norm = Some(operator.norm()).filter(|&norm| norm > 0.0).unwrap_or(1.0);
        let Some(found) = python(folder.path(), script) else { return };
        assert_eq!(found[2], kind);
        for found in [&found[0], &found[1]] {
            assert_close(&found[0], &image, "Kx");
            assert_close(&found[1], &back, "K'u");
            assert_close(&found[2], &[norm, 1.0], "the norm and the passes");
        }
    }
}

#[test]
fn an_operator_that_cannot_list_its_entries_is_unsupported() {
    struct Opaque;
    impl Operator for Opaque {
        fn rows(&self) -> usize {
            2
        }
        fn columns(&self) -> usize {
            2
        }
        fn apply(&self, x: &[f64], out: &mut [f64]) {
            out.copy_from_slice(x);
        }
        fn adjoint(&self, u: &[f64], out: &mut [f64]) {
            out.copy_from_slice(u);
        }
    }
    let (_, outcome) = exported(Box::new(Opaque), tempfile::tempdir().unwrap().path());
    assert!(outcome.starts_with("Err(Unsupported(\"K has no description"), "{outcome}");
}
