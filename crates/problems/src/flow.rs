//! The exact flow of a small linear system, for the families that simulate a plant.

/// Advances z' = Az + b over a time with |A| time < 1, by the Taylor series to full precision.
pub(crate) fn flow<const N: usize>(
    a: &[[f64; N]; N],
    b: [f64; N],
    time: f64,
    mut state: [f64; N],
) -> [f64; N] {
    let (mut term, mut push) = (state, b);
    for order in 1..20 {
        let times = |row: usize| {
            (0..N).map(|column| a[row][column] * term[column]).sum::<f64>() + push[row]
        };
        (term, push) = (std::array::from_fn(|row| times(row) * time / f64::from(order)), [0.0; N]);
        state = std::array::from_fn(|row| state[row] + term[row]);
    }
    state
}

#[test]
fn a_forced_oscillator_follows_its_closed_form() {
    let [position, speed] = flow(&[[0.0, 1.0], [-1.0, 0.0]], [0.0, 2.0], 0.9, [3.0, 0.0]);
    assert!((position - 2.0 - 0.9f64.cos()).abs() + (speed + 0.9f64.sin()).abs() < 1e-15);
}
