//! Objectives by hand, weak duality, and fused kernels against the plain composition.

use smoothbench_linalg::total_variation::PrimalDualSteps;
use smoothbench_linalg::vector::distance;
use smoothbench_problems::settings::Values;
use smoothbench_problems::*;
use smoothbench_smoothers::Smoothing;

fn wave(length: usize, phase: usize) -> Vec<f64> {
    (0..length).map(|at| ((at * at + 7 * phase * (at + 1)) as f64).sin()).collect()
}

fn rows() -> sprs::CsMatI<f64, u32> {
    sprs::CsMatI::new((3, 2), vec![0, 2, 2, 3], vec![0, 1, 1], vec![1.0, 2.0, -1.0])
}

#[test]
fn regression_objectives_are_as_by_hand() {
    // The predictions at x are (-1, 0, 2), and the penalties come to 0.5 + 1.3.
    let x = [3.0, -2.0];
    for (loss, labels, expected) in [
        (Loss::Hinge, [1.0, -1.0, 1.0], 1.0),
        (Loss::Hinge, [4.0, 2.0, 4.0], 1.0),
        (Loss::Absolute, [1.0, 1.0, -1.0], 2.0),
        (Loss::Quantile(0.25), [1.0, 1.0, -1.0], 1.0),
        (Loss::Quantile(0.75), [3.0, 2.0, 2.0], 1.5),
        (Loss::L2, [1.0, 1.0, 0.0], 3.0),
    ] {
        let problem = Regression::new(loss).l1(0.1).l2(0.2).problem(&rows(), &labels).unwrap();
        assert!((problem.objective(&x) - expected - 1.8).abs() < 1e-14, "{loss:?}");
    }
}

#[test]
fn hinge_labels_are_mapped_aloud_or_refused() {
    let fit = |labels: [f64; 3]| Regression::new(Loss::Hinge).problem(&rows(), &labels);
    assert!(fit([1.0, -1.0, 1.0]).unwrap().notes().is_empty());
    assert_eq!(fit([0.0, 1.0, 0.0]).unwrap().notes(), ["label 1 is taken as +1 and label 0 as -1"]);
    assert!(fit([1.0, 2.0, 3.0]).unwrap_err().to_string().contains("row 2 has 2 beside 1 and 3"));
    assert!(fit([2.0; 3]).unwrap_err().to_string().contains("needs two classes"));
    assert!(fit([1.0, f64::NAN, 1.0]).unwrap_err().to_string().contains("not finite"));
}

#[test]
fn picture_and_matrix_objectives_are_as_by_hand() {
    // Two colour pixels that differ by (3, 4, 12) have TV 13 with coupled channels.
    let (model, pixels) = (Denoising::new(1, 2, 3), [0.0, 0.0, 0.0, 3.0, 4.0, 12.0]);
    let problem = model.problem(&pixels, 2.0).unwrap();
    assert_eq!(problem.objective(problem.start()), 13.0);
    assert_eq!(problem.objective(&[0.0; 6]), 169.0);
    assert_eq!(model.pixels(problem.start()), pixels);

    let problem = Decomposition::new(2, 2).lambda(0.5).problem(&[1.0, 2.0, 0.0, 0.0]).unwrap();
    assert!((problem.objective(&[3.0, 0.0, 0.0, -1.0]) - 6.5).abs() < 1e-14);
}

#[test]
fn no_dual_point_gives_a_bound_above_any_objective() {
    let mut problems = vec![
        Denoising::new(3, 4, 2).problem(&wave(24, 1), 3.0).unwrap(),
        Decomposition::new(3, 5).problem(&wave(15, 2)).unwrap(),
    ];
    for loss in [Loss::Hinge, Loss::Absolute, Loss::Quantile(0.2), Loss::L2] {
        for (l1, l2) in [(0.1, 0.0), (0.0, 0.3), (0.05, 0.1), (0.0, 0.0)] {
            problems.push(
                Regression::new(loss).l1(l1).l2(l2).problem(&rows(), &[1.0, -1.0, 1.0]).unwrap(),
            );
        }
    }
    for problem in problems {
        let objective = |phase| problem.objective(&wave(problem.start().len(), phase));
        let least = (0..200).map(objective).fold(f64::INFINITY, f64::min);
        for phase in 0..200 {
            let u: Vec<f64> =
                wave(problem.operator().rows(), phase).iter().map(|u| 2.0 * u + 1.0).collect();
            assert!(problem.lower_bound(&u) <= least, "{problem:?}");
        }
        assert!(problem.lower_bound(&vec![f64::NAN; problem.operator().rows()]) <= least);
    }
}

#[test]
fn fused_kernels_agree_with_the_plain_composition() {
    for (height, width, channels) in
        [(1, 1, 1), (1, 9, 1), (7, 1, 3), (5, 8, 1), (6, 19, 1), (4, 17, 3)]
    {
        let size = height * width * channels;
        let make = || Denoising::new(height, width, channels).problem(&wave(size, 3), 4.0).unwrap();
        let (problem, plain) = (make(), make().unfused());
        let (fused, operator, mut x) = (problem.fused().unwrap(), plain.operator(), wave(size, 4));
        assert!((problem.objective(&x) - plain.objective(&x)).abs() < 1e-11);

        let [mut image, mut dual] = [(); 2].map(|()| vec![f64::NAN; 2 * size]);
        let [mut expected, mut found] = [(); 2].map(|()| vec![f64::NAN; size]);
        operator.apply(&x, &mut image);
        for mu in [1e-12, 1.0, 30.0] {
            let value = plain
                .loss()
                .smoother(Smoothing::Quadratic)
                .unwrap()
                .gradient(mu, &image, &mut dual);
            operator.adjoint(&dual, &mut expected);
            assert!((fused.smoothed_loss(mu, &x, None) - value).abs() < 1e-11);
            assert!((fused.smoothed_loss(mu, &x, Some(&mut found)) - value).abs() < 1e-11);
            assert!(distance(&found, &expected) < 1e-12);
        }

        let steps = PrimalDualSteps { primal: 0.2, dual: 0.6, extrapolation: 0.8 };
        operator.adjoint(&dual, &mut found);
        plain.penalty().descend(0.2.into(), x[..].into(), found[..].into(), &mut expected);
        let ahead: Vec<f64> = (0..size).map(|at| 1.8 * expected[at] - 0.8 * x[at]).collect();
        operator.apply(&ahead, &mut image);
        let mut next_dual = vec![f64::NAN; 2 * size];
        plain.loss().ascend(0.6.into(), dual[..].into(), image[..].into(), &mut next_dual);
        fused.primal_dual(plain.penalty(), steps, &mut x, &mut dual);
        assert!(distance(&x, &expected) + distance(&dual, &next_dual) < 1e-12);
    }
}

#[test]
fn a_drawn_matrix_has_its_rank_and_repeats_from_its_seed() {
    let family = families().into_iter().find(|family| family.name == "low-rank").unwrap();
    let observed = |corrupted: f64, seed| {
        let given = [
            ("rows", 12.0),
            ("columns", 9.0),
            ("rank", 3.0),
            ("corrupted", corrupted),
            ("lambda", 1.0),
        ];
        let settings =
            family.resolve(&given.map(|(key, value)| (key.into(), value.into())).into()).unwrap();
        let problem = family.build(&settings, Data::None, seed).unwrap();
        let unit = |at| (0..108).map(|k| -f64::from(k == at)).collect::<Vec<_>>();
        (0..108).map(|at| problem.loss().conjugate(&unit(at))).collect::<Vec<_>>()
    };
    let mut values = [0.0; 9];
    smoothbench_linalg::factor::singular(&observed(0.0, 5), 9, &mut values, None);
    assert!(distance(&values, &[1.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]) < 1e-13);
    let changed = observed(0.0, 5).iter().zip(observed(0.25, 5)).filter(|(a, b)| *a != b).count();
    assert_eq!(changed, 27);
    assert_ne!(observed(0.25, 5), observed(0.25, 6));
}

#[test]
fn bad_settings_are_named() {
    let family = families().into_iter().find(|family| family.name == "denoising").unwrap();
    let error = |given: Values| family.resolve(&given).unwrap_err().to_string();
    assert_eq!(
        error([("lamda".into(), 1.0.into())].into()),
        "unknown setting `lamda`: did you mean `lambda`?"
    );
    assert_eq!(
        error([("lambda".into(), 0.0.into())].into()),
        "`lambda` must be a number above 0, not 0"
    );
    assert_eq!(
        error([("lambda".into(), "2,5".into())].into()),
        "`lambda` must be a number above 0, not `2,5`"
    );
    assert!(error([("lambda".into(), f64::INFINITY.into())].into()).contains("not inf"));
    assert!(error(Values::new()).starts_with("the setting `lambda` is missing"));
}
