//! The memory that this process may still take, which the numeric crates cannot read for themselves.

use std::fs;
use std::path::Path;

/// The least of the system's available memory and what `ulimit` and each cgroup leave, in bytes.
pub(crate) fn available() -> Option<u64> {
    available_under(Path::new("/"))
}

fn available_under(root: &Path) -> Option<u64> {
    let read = |path: &Path| fs::read_to_string(root.join(path)).unwrap_or_default();
    let number = |file: &str, key: &str| {
        let text = read(file.as_ref());
        let rest = text.lines().find_map(|line| line.strip_prefix(key))?;
        rest.split_whitespace().next()?.parse::<u64>().ok()
    };
    let in_use = |key| 1024 * number("proc/self/status", key).unwrap_or(0);
    let mut figures = Vec::from_iter(number("proc/meminfo", "MemAvailable:").map(|kb| 1024 * kb));
    for (limit, key) in [("Max address space", "VmSize:"), ("Max data size", "VmData:")] {
        figures
            .extend(number("proc/self/limits", limit).map(|most| most.saturating_sub(in_use(key))));
    }
    // A cgroup's own count of use includes cached files, which would give way.
    let held = in_use("RssAnon:");
    for line in read("proc/self/cgroup".as_ref()).lines() {
        let (mount, file, group) = match line.splitn(3, ':').collect::<Vec<_>>()[..] {
            [_, "", group] => ("sys/fs/cgroup", "memory.max", group),
            [_, "memory", group] => ("sys/fs/cgroup/memory", "memory.limit_in_bytes", group),
            _ => continue,
        };
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        let limits = groups.map(|group| read(&Path::new(mount).join(group).join(file)));
        let limits = limits.filter_map(|text| text.trim().parse::<u64>().ok());
        figures.extend(limits.map(|limit| limit.saturating_sub(held)));
    }
    figures.into_iter().min()
}

#[test]
fn the_tightest_limit_counts_under_either_version_of_cgroups() {
    let root = tempfile::tempdir().unwrap();
    assert_eq!(available_under(root.path()), None);
    for (file, text, expected) in [
        ("proc/meminfo", "MemTotal: 99 kB\nMemAvailable:   50 kB\n", 51_200),
        ("proc/self/cgroup", "4:memory:/job\n0::/job/step\n", 51_200),
        ("sys/fs/cgroup/job/step/memory.max", "max\n", 51_200),
        ("sys/fs/cgroup/job/memory.max", "40000\n", 40_000),
        ("sys/fs/cgroup/memory/memory.limit_in_bytes", "30000\n", 30_000),
        ("proc/self/status", "VmSize:\t 20 kB\nRssAnon:\t 10 kB\n", 19_760),
        ("proc/self/limits", "Max data size  unlimited\nMax address space  25000  90000\n", 4520),
    ] {
        let path = root.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        assert_eq!(available_under(root.path()), Some(expected), "{file}");
    }
}
