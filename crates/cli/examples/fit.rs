//! Fits a sparse support vector machine: `cargo run --release --example fit -- FILE`.

use smoothbench::{Loss, Options, Regression, TableReader, solve};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args_os().nth(1).ok_or("give a LIBSVM or CSV file with two classes")?;
    let data = TableReader::new().read(path)?;
    let model = Regression::new(Loss::Hinge).l1(1e-2).intercept(true);
    let problem = model.problem(&data.table.rows, &data.table.labels)?;
    data.notes.iter().chain(problem.notes()).for_each(|note| eprintln!("note: {note}"));

    let solution = solve(&problem, &Options::new())?;
    println!("{}: {} <= F* <= {}", solution.status, solution.lower_bound, solution.objective);
    let (weights, intercept) = solution.point.split_at(data.table.rows.cols());
    for (column, weight) in weights.iter().enumerate() {
        println!("{}: {weight:.4}", data.column_name(column));
    }
    println!("intercept: {:.4}", intercept[0]);
    Ok(())
}
