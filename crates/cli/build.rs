//! Tells the program its commit. Only this crate does so, and so only it is rebuilt by a commit.

use std::path::Path;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=experiments");
    // A packaged copy may lie inside somebody else's repository.
    if git(&["ls-files", "--error-unmatch", "../runner/Cargo.toml"]).is_none() {
        return;
    }
    println!("cargo::rerun-if-changed=..");
    for file in ["HEAD", "logs/HEAD"] {
        let path = git(&["rev-parse", "--git-path", file]).filter(|path| Path::new(path).exists());
        path.inspect(|path| println!("cargo::rerun-if-changed={path}"));
    }
    if let Some(commit) = git(&["rev-parse", "--short=12", "HEAD"]) {
        let edited =
            git(&["status", "--porcelain", "--", ".."]).is_some_and(|list| !list.is_empty());
        println!(
            "cargo::rustc-env=SMOOTHBENCH_COMMIT={commit}{}",
            if edited { "-dirty" } else { "" }
        );
    }
}

fn git(arguments: &[&str]) -> Option<String> {
    let output = Command::new("git").arg("--no-optional-locks").args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
