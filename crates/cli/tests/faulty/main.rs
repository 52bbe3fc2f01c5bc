//! Rust solvers that panic, give bad points or never return, each of which must fail its own cell.
//!
//! This executable has two parts. Under the variable `FAULTY` it is the command line with one more
//! method and family, as a user's crate would be. Otherwise it runs its tests, which start it so.

mod cases;
#[allow(dead_code, reason = "the tests of the binary use the rest")]
#[path = "../cli/folder.rs"]
mod folder;
mod problem;
mod solver;

use std::process::{Command, ExitCode};
use std::{env, thread};

use folder::Folder;

const VARIABLE: &str = "FAULTY";
/// With this one too, they are also registered under the names of later built-in ones.
const SHADOW: &str = "SHADOW";

fn command(folder: &Folder, arguments: &str) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.env(VARIABLE, "1").env("RUST_BACKTRACE", "1");
    folder.command_of(command, arguments)
}

fn main() -> ExitCode {
    if env::var_os(VARIABLE).is_some() {
        solver::method().register().unwrap();
        problem::family().register().unwrap();
        if env::var_os(SHADOW).is_some() {
            let (mut method, mut family) = (solver::method(), problem::family());
            (method.name, family.name) = ("fista", "composite");
            method.register().unwrap();
            family.register().unwrap();
        }
        return smoothbench::main();
    }
    // The arguments are those of the usual test runner.
    let words = Vec::from_iter(env::args());
    let has = |flag| words.iter().any(|own| own == flag);
    let after = |flags: &[&str], wanted| {
        let pairs = words.windows(2).filter(|pair| flags.contains(&&*pair[0]) == wanted);
        Vec::from_iter(pairs.map(|pair| &*pair[1]).filter(|word| !word.starts_with('-')))
    };
    let skipped = after(&["--skip"], true);
    let filters = after(&["--skip", "--test-threads", "--color", "--format"], false);
    let wanted = |name: &str| {
        let named = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        (filters.is_empty() || named(&filters)) && !named(&skipped)
    };
    let cases = cases::ALL.iter().filter(|(name, _)| wanted(name) && !has("--ignored"));
    if has("--list") {
        cases.for_each(|(name, _)| println!("{name}: test"));
        return ExitCode::SUCCESS;
    }
    let mut status = ExitCode::SUCCESS;
    for (name, test) in Vec::from_iter(cases.map(|(name, test)| (name, thread::spawn(*test)))) {
        let passed = test.join().inspect_err(|_| status = ExitCode::FAILURE).is_ok();
        println!("test {name} ... {}", if passed { "ok" } else { "FAILED" });
    }
    status
}
