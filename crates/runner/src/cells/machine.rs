//! The build and machine that compute a cell.

use std::process::Command;

use smoothbench_results::Provenance;

pub fn provenance(commit: Option<String>) -> Provenance {
    let processor = processor().unwrap_or_else(|| std::env::consts::ARCH.to_owned());
    Provenance { commit, processor, features: smoothbench_linalg::features() }
}

fn processor() -> Option<String> {
    let name = if cfg!(target_os = "macos") {
        let asked =
            Command::new("sysctl").args(["-n", "machdep.cpu.brand_string"]).output().ok()?;
        String::from_utf8(asked.stdout).ok()?
    } else {
        let listing = std::fs::read_to_string("/proc/cpuinfo").ok()?;
        let line = listing.lines().find(|line| line.starts_with("model name"))?;
        line.split_once(':')?.1.to_owned()
    };
    Some(name.trim().to_owned()).filter(|name| !name.is_empty())
}
