//! Settings at the edges of their ranges end in a refusal or a status: never a panic or an endless step.

use crate::*;
use smoothbench_problems::settings::{Parameter, Range, Values};

/// The extreme values that a setting allows.
fn edges(parameter: &Parameter) -> Vec<Value> {
    let mut numbers = vec![0.0, 5e-324, 1e-300, 1.0, 1e300, f64::MAX];
    match parameter.range {
        Range::Flag => return vec![false.into(), true.into()],
        Range::Choice(names) => return names.iter().map(|&name| name.into()).collect(),
        Range::Count => numbers.extend([2.0, 9e14]),
        Range::Above(least) | Range::AtLeast(least) => numbers.push(least.next_up()),
        Range::Between(least, most) => numbers.extend([least.next_up(), most.next_down()]),
        Range::Within(least, most) => numbers.extend([least, most]),
        range => panic!("no edges are known for {range}"),
    }
    let allowed = |value: &Value| {
        let given = [(parameter.name.to_owned(), value.clone())].into();
        Settings::resolve(std::slice::from_ref(parameter), &given).is_ok()
    };
    numbers.into_iter().map(Value::from).filter(allowed).collect()
}

fn with(base: &Values, parameter: &Parameter, value: Value) -> Values {
    base.clone().into_iter().chain([(parameter.name.to_owned(), value)]).collect()
}

/// Every required choice, with each setting at each edge in turn, and then all at their least and
/// all at their largest.
fn extreme_settings(parameters: &[Parameter], usual: Values) -> Vec<Values> {
    let mut bases = vec![usual];
    for parameter in parameters.iter().filter(|p| p.default.is_none() && !p.optional) {
        let values = if matches!(parameter.range, Range::Choice(_)) {
            edges(parameter)
        } else {
            vec![1.0.into()]
        };
        bases = bases
            .iter()
            .flat_map(|base| values.iter().map(|value| with(base, parameter, value.clone())))
            .collect();
    }
    let mut all = Vec::new();
    for base in bases {
        let [mut least, mut largest] = [base.clone(), base.clone()];
        for parameter in parameters {
            let edges = edges(parameter);
            if let Some(first @ Value::Number(_)) = edges.first() {
                least = with(&least, parameter, first.clone());
                largest = with(&largest, parameter, edges[edges.len() - 1].clone());
            }
            all.extend(edges.into_iter().map(|value| with(&base, parameter, value)));
        }
        all.extend([least, largest]);
    }
    all
}

/// A line if the run panics.
fn panic_of(
    problem: &Problem,
    method: &Method,
    settings: &Settings,
    target: f64,
) -> Option<String> {
    let (mut request, solution) =
        (Request::new(method, settings), vec![0.5; problem.start().len()]);
    (request.max_iterations, request.target, request.solution) =
        (4, Some(target), Some(&solution[..]));
    let run = run(problem, &request);
    (run.status == Status::Failed)
        .then(|| format!("{} {settings:?}: {:?}", method.name, run.message))
}

#[test]
fn no_family_panics_nor_does_any_method_on_its_instances() {
    let (rows, labels) = (table(6, 3), [1.0, -1.0, 1.0, 1.0, -1.0, -1.0]);
    let pixels = wave(6, 1);
    let all: Vec<_> =
        methods().into_iter().filter_map(|m| Some((m.resolve(&Values::new()).ok()?, m))).collect();
    let mut options = Options::new();
    (options.max_iterations, options.threads) = (Some(8), Some(1));
    let mut panics = Vec::new();
    // A sum has terms in place of settings, and the tests of `sums` draw those.
    for family in families().into_iter().filter(|family| family.name != "composite") {
        let data = match family.input() {
            Input::Table => Data::Table { rows: &rows, labels: &labels },
            Input::Picture => Data::Picture { height: 1, width: 2, channels: 3, pixels: &pixels },
            Input::Matrix => Data::Matrix { rows: 6, columns: 1, values: &pixels },
            _ => Data::None,
        };
        let small = [
            ("rows", 6.0),
            ("columns", 3.0),
            ("rank", 2.0),
            ("size", 3.0),
            ("length", 12.0),
            ("samples", 10.0),
        ];
        let is_its_own =
            |(name, _): &(&str, f64)| family.parameters.iter().any(|p| p.name == *name);
        let usual = small.into_iter().filter(is_its_own).map(|(name, n)| (name.into(), n.into()));
        let mut built = 0;
        for given in extreme_settings(&family.parameters, usual.collect()) {
            // The most samples are slow to simulate, and no different.
            if given.get("samples") == Some(&1e5.into()) {
                continue;
            }
            let Ok(problem) = family.build(&family.resolve(&given).unwrap(), data, 1) else {
                continue;
            };
            built += 1;
            if let Ok(found) = solve(&problem, &options) {
                assert!(found.lower_bound <= found.objective, "{} {given:?}", family.name);
            }
            let lines = all
                .iter()
                .filter_map(|(settings, method)| panic_of(&problem, method, settings, 1e-3));
            panics.extend(lines.map(|line| format!("{} {given:?} under {line}", family.name)));
        }
        assert!(built > 2, "{}", family.name);
    }
    assert_eq!(panics, [""; 0]);
}

#[test]
fn no_method_panics() {
    let hinge = Regression::new(Loss::Hinge).l1(0.01).l2(0.1);
    let problems = [
        steep(),
        hinge.problem(&sprs::CsMatI::eye(5), &[1.0, -1.0, 1.0, 1.0, -1.0]).unwrap(),
        Regression::new(Loss::L2).problem(&sprs::CsMatI::zero((1, 1)), &[0.0]).unwrap(),
        Denoising::new(1, 1, 1).problem(&[0.5], 1.0).unwrap(),
        Decomposition::new(2, 3).problem(&wave(6, 1)).unwrap(),
        drawn("mpc", &[("horizon", 1.0.into())]),
        drawn("qcqp", &[("rows", 4.0.into()), ("ridge", 0.5.into())]),
        drawn("maxcut", &[("size", 2.0.into()), ("penalty", "l1".into()), ("eta", 1.0.into())]),
    ];
    let mut panics = Vec::new();
    for method in methods() {
        let all = extreme_settings(&method.parameters, Values::new());
        let usual = method.resolve(&Values::new()).ok();
        let targets = usual.iter().flat_map(|usual| [5e-324, 1e300].map(|at| (usual.clone(), at)));
        let edges = all.iter().filter_map(|given| Some((method.resolve(given).ok()?, 1e-3)));
        for (settings, target) in edges.chain(targets) {
            panics.extend(problems.iter().filter_map(|p| panic_of(p, &method, &settings, target)));
        }
    }
    assert_eq!(panics, [""; 0]);
}
