//! Prints the shape and sums of a LIBSVM file, and with REPEATS the best speed of reading it.
//!
//!     cargo run --release -p smoothbench-libsvm --example inspect -- FILE [REPEATS]

use std::error::Error;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use smoothbench_libsvm::Reader;

fn inspect() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("usage: inspect FILE [REPEATS]")?;
    let data = Reader::new().read_file(&path)?;
    data.notes.iter().for_each(|note| eprintln!("note: {note}"));
    println!("shape {:?}, {} non-zeros", data.rows.shape(), data.rows.nnz());
    println!("label sum {}", data.labels.iter().sum::<f64>());
    println!("value sum {}", data.rows.data().iter().sum::<f64>());

    if let Some(repeats) = arguments.next() {
        let mut best = Duration::MAX;
        for _ in 0..repeats.parse()? {
            let start = Instant::now();
            Reader::new().read_file(&path)?;
            best = best.min(start.elapsed());
        }
        let megabytes = std::fs::metadata(&path)?.len() as f64 / 1e6;
        println!("{best:.2?}, {:.0} MB/s", megabytes / best.as_secs_f64());
    }
    Ok(())
}

fn main() -> ExitCode {
    inspect().map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}
