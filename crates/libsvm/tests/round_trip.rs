//! Writing then reading is exact, and no text makes the reader panic.

use proptest::collection::{btree_map, vec};
use proptest::num::f64::{NEGATIVE, NORMAL, POSITIVE, SUBNORMAL};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use smoothbench_libsvm::{Reader, write};
use sprs::CsMatI;

fn nonzero() -> impl Strategy<Value = f64> {
    prop_oneof![POSITIVE | NEGATIVE | NORMAL | SUBNORMAL, 1e-7..1e3, (1..20).prop_map(f64::from)]
}

fn bits(numbers: &[f64]) -> Vec<u64> {
    numbers.iter().map(|number| number.to_bits()).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(2),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn write_then_read_is_exact(
        width in prop_oneof![1..12_u32, 1..100_000_000_u32],
        sample in vec(
            (prop_oneof![nonzero(), Just(0.0), Just(-0.0)], btree_map(0..12_u32, nonzero(), 0..6)),
            1..8,
        ),
    ) {
        let stride = (width / 12).max(1);
        let (mut starts, mut indices, mut values) = (vec![0], Vec::new(), Vec::new());
        for (_, row) in &sample {
            for (slot, &value) in row.range(..width) {
                indices.push(slot * stride);
                values.push(value);
            }
            starts.push(indices.len() as u32);
        }
        let rows = CsMatI::new((sample.len(), width as usize), starts, indices, values);
        let labels: Vec<f64> = sample.iter().map(|&(label, _)| label).collect();

        let mut text = Vec::new();
        write(&mut text, rows.view(), &labels).unwrap();
        let data = Reader::new().read(&text[..], "written").unwrap();
        prop_assert_eq!(data.rows, rows);
        prop_assert_eq!(bits(&data.labels), bits(&labels));
    }

    #[test]
    fn any_text_is_refused_or_gives_finite_numbers(
        text in "(1( [0-9]{1,2}:[0-9.]{1,2}){0,4}[-+e:# \t\r\u{feff}]{0,2}\n?){0,4}"
    ) {
        match Reader::new().read(text.as_bytes(), "noise") {
            Ok(data) => prop_assert!(data.rows.data().iter().all(|x| x.is_finite() && *x != 0.0)),
            Err(error) => prop_assert!(error.to_string().starts_with("noise")),
        }
    }
}

#[test]
fn what_could_not_be_read_back_is_not_written() {
    let rows = CsMatI::new((1, 2), vec![0, 1], vec![0], vec![1.0]);
    for (rows, labels, cause) in [
        (rows.clone(), vec![1.0, 2.0], "1 rows and 2 labels"),
        (rows.clone(), vec![f64::NAN], "row 1 has a number that is not finite"),
        (rows.map(|_| f64::INFINITY), vec![1.0], "not finite"),
        (rows.to_csc(), vec![1.0], "CSR"),
    ] {
        let mut text = Vec::new();
        let error = write(&mut text, rows.view(), &labels).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert!(text.is_empty());
    }
}
