//! A run that is cut short gives its best point, with its gap.

use serde_json::Value;

use crate::folder::{Folder, assert_has};

/// Strong smoothing of a large picture, to a tolerance far beyond any test's patience.
const ENDLESS: &str = "denoise in.png --lambda 0.5 --tol 1e-15 --out out.png --json";

fn with_picture() -> Folder {
    let folder = Folder::empty();
    let pixel = |x: u32, y: u32| image::Luma([((x * x + 7 * x * y) % 101 + x / 4) as u8]);
    image::GrayImage::from_fn(400, 400, pixel).save(folder.path("in.png")).unwrap();
    folder
}

fn assert_best_point(folder: &Folder, answer: &Value) {
    assert_eq!(answer["status"], "budget");
    assert!(answer["lower_bound"].as_f64().unwrap() < answer["objective"].as_f64().unwrap());
    let pixels = answer["solution"].as_array().unwrap().iter();
    let rounded: Vec<u8> = pixels.map(|p| (255.0 * p.as_f64().unwrap()).round() as u8).collect();
    assert!(image::open(folder.path("out.png")).unwrap().as_bytes() == rounded);
}

#[test]
fn at_the_time_limit() {
    let folder = with_picture();
    let output = folder.run(&format!("{ENDLESS} --time-limit 0.1"), 1);
    assert_has(&output.err, "stopped at the time limit with a relative gap of");
    assert_best_point(&folder, &output.json());
}

#[cfg(unix)]
#[test]
fn at_ctrl_c() {
    use std::io::{BufRead, BufReader, Read};
    use std::process::{Command, Stdio};

    let folder = with_picture();
    let mut command = folder.command(&format!("{ENDLESS} --time-limit 60 --threads 1"));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let (mut log, mut said) = (BufReader::new(child.stderr.take().unwrap()), String::new());
    log.read_line(&mut said).unwrap();
    let signal = Command::new("sh").arg("-c").arg(format!("kill -INT {}", child.id())).status();
    let output = child.wait_with_output().unwrap();
    assert!(signal.unwrap().success());
    assert_has(&said, " steps, ");
    log.read_to_string(&mut said).unwrap();
    assert_has(&said, "interrupted with a relative gap of");
    assert_eq!(output.status.code(), Some(1));
    let answer: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(answer["seconds"].as_f64().unwrap() < 60.0, "the time limit stopped it");
    assert_best_point(&folder, &answer);
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let folder = with_picture();
    let [one, two] = [1, 2].map(|threads| {
        folder.run(&format!("denoise in.png --lambda 20 --json --threads {threads}"), 0).json()
    });
    assert!(one["solution"] == two["solution"] && one["lower_bound"] == two["lower_bound"]);
}
