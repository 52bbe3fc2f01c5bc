//! The three commands of Slurm that are used: `scontrol`, `sbatch` and `squeue`.

use std::num::NonZeroUsize;
use std::path::Path;
use std::process::{Command, Stdio};

use smoothbench_files::Error;

/// The states after which a task does nothing more.
const ENDED: [&str; 10] = [
    "BOOT_FAIL",
    "CANCELLED",
    "COMPLETED",
    "DEADLINE",
    "FAILED",
    "NODE_FAIL",
    "OUT_OF_MEMORY",
    "PREEMPTED",
    "REVOKED",
    "TIMEOUT",
];

/// What to ask of Slurm. A task runs this program again with the same arguments, and the program
/// must then call [`serve`](crate::serve).
#[derive(Clone, Debug, Default)]
pub struct Slurm {
    /// The partition.
    pub partition: Option<String>,
    /// The time limit of a task, as `sbatch --time` takes it.
    pub time: Option<String>,
    /// The memory of a task, as `sbatch --mem` takes it.
    pub memory: Option<String>,
    /// The most tasks that run at once.
    pub max_jobs: Option<NonZeroUsize>,
    /// Further options of `sbatch`.
    pub sbatch: Vec<String>,
}

/// One call of `sbatch`.
pub(crate) struct Request<'a> {
    pub name: &'a str,
    pub(crate) script: &'a Path,
    pub(crate) tasks: usize,
    pub(crate) cores: usize,
    /// The jobs that must end first.
    pub(crate) after: &'a [String],
}

/// A task as `squeue` shows it.
#[derive(Debug, PartialEq)]
pub(crate) struct Listed {
    /// The name and the number of its array.
    pub name: String,
    pub(crate) job: String,
    pub(crate) index: usize,
    pub(crate) state: String,
    /// Why it waits.
    pub reason: String,
}

impl Listed {
    pub(crate) fn has_ended(&self) -> bool {
        ENDED.contains(&&*self.state)
    }

    fn parse(line: &str) -> Option<Self> {
        let mut fields = line.trim().splitn(5, '|').map(str::to_owned);
        let (name, job, index) = (fields.next()?, fields.next()?, fields.next()?.parse().ok()?);
        Some(Self { name, job, index, state: fields.next()?, reason: fields.next()? })
    }
}

impl Slurm {
    /// Submits an array, and gives its number.
    pub(crate) fn submit(&self, request: &Request) -> Result<String, Error> {
        let mut command = Command::new("sbatch");
        command.args(["--ntasks=1", &format!("--cpus-per-task={}", request.cores)]);
        let limits = [("partition", &self.partition), ("time", &self.time), ("mem", &self.memory)];
        for (option, value) in limits {
            command.args(value.iter().map(|value| format!("--{option}={value}")));
        }
        // The last of an option counts, so the user's cannot replace those below.
        command.args(&self.sbatch);
        let cap = self.max_jobs.map(|cap| format!("%{cap}")).unwrap_or_default();
        command.arg(format!("--array=0-{}{cap}", request.tasks - 1));
        command.arg(format!("--job-name={}", request.name));
        if !request.after.is_empty() {
            command.arg(format!("--dependency=afterany:{}", request.after.join(":")));
        }
        // Slurm would expand `%` and `\` in the path of a log, so the script opens its own.
        command.args(["--parsable", "--export=ALL", "--ignore-pbs", "--output=/dev/null"]);
        let answer = call(command.arg(request.script).env_remove("SBATCH_WAIT"))?;
        let number = |line: &str| line.trim().split(';').next()?.parse::<u64>().ok();
        let job = answer.lines().rev().find_map(number).map(|job| job.to_string());
        job.ok_or_else(|| Error::Usage(format!("`sbatch` gave no job number: {}", answer.trim())))
    }
}

/// The tasks of the arrays of these names, as far as Slurm remembers them.
pub(crate) fn list(names: &[&str]) -> Result<Vec<Listed>, Error> {
    if names.is_empty() {
        return Ok(Vec::new());
    }
    let mut command = Command::new("squeue");
    command.args(["--noheader", "--all", "--array", "--states=all", "--format=%j|%F|%K|%T|%r"]);
    // The user's default filters would hide tasks.
    for (name, _) in std::env::vars_os() {
        if name.as_encoded_bytes().starts_with(b"SQUEUE_") {
            command.env_remove(name);
        }
    }
    let listing = call(command.arg(format!("--name={}", names.join(","))))?;
    Ok(listing.lines().filter_map(Listed::parse).collect())
}

/// The most tasks of one array.
pub(crate) fn array_limit() -> Result<usize, Error> {
    match limit_in(&call(Command::new("scontrol").args(["show", "config"]))?) {
        Some(0) => Err(Error::Usage("this cluster allows no job arrays: use `--shard`".into())),
        Some(limit) => Ok(limit),
        None => Err(Error::Usage("`scontrol show config` gives no MaxArraySize".into())),
    }
}

fn limit_in(configuration: &str) -> Option<usize> {
    let limit = |setting: &str| {
        let (name, value) = setting.split_once('=')?;
        let names = ["MaxArraySize", "max_array_tasks"];
        value.trim().parse().ok().filter(|_| names.contains(&name.trim()))
    };
    let settings = configuration.lines().flat_map(|line| match line.split_once('=') {
        Some((name, list)) if name.trim() == "SchedulerParameters" => list.split(',').collect(),
        _ => vec![line],
    });
    settings.filter_map(limit).min()
}

fn call(command: &mut Command) -> Result<String, Error> {
    let program = command.get_program().to_string_lossy().into_owned();
    let output = command.stdin(Stdio::null()).output().map_err(|error| {
        let advice = "`--executor slurm` needs Slurm's commands on the PATH";
        Error::Usage(format!("cannot run `{program}`: {error}; {advice}"))
    })?;
    if !output.status.success() {
        let said = String::from_utf8_lossy(&output.stderr);
        return Err(Error::Usage(format!("`{program}` refused: {}", said.trim())));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lower_of_the_two_limits_holds() {
        let size = "MaxJobCount = 7\nMaxArraySize            = 1001\n";
        assert_eq!(limit_in(&format!("{size}SchedulerParameters = (null)\n")), Some(1001));
        let both = format!("{size}SchedulerParameters = max_array_tasks=50,sched_interval=1\n");
        assert_eq!(limit_in(&both), Some(50));
        assert_eq!(limit_in("MaxJobCount = 7\n"), None);
    }
}
