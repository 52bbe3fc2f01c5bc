//! Finds the outlier in a multiplication table: `cargo run --release --example decompose`.

use smoothbench::{Decomposition, Options, solve};

const SIDE: usize = 12;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let place = |at: usize| (at / SIDE + 1, at % SIDE + 1);
    let mut table: Vec<f64> = (0..SIDE * SIDE).map(place).map(|(a, b)| (a * b) as f64).collect();
    table[40] += 50.0;

    let problem = Decomposition::new(SIDE, SIDE).lambda(0.5).problem(&table)?;
    let solution = solve(&problem, &Options::new())?;
    for (at, (given, low_rank)) in table.iter().zip(&solution.point).enumerate() {
        if (given - low_rank).abs() > 0.01 {
            println!("{:?} is {given} and should be {low_rank:.2}", place(at));
        }
    }
    Ok(())
}
