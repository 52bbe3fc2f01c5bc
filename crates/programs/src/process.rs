//! A running program, which cannot make smoothbench wait for ever, fill its memory or outlive it.
//!
//! It joins the process group of a guard: a shell that waits on a pipe from smoothbench. However
//! smoothbench ends, the pipe closes, and the guard removes the problem's folder and kills the group.

use std::io::{Read, Write};
use std::os::fd::{AsRawFd, RawFd};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;

/// It is told the program's id, as a wrapper such as `timeout` makes a group of its own.
const GUARD: &str = r#"trap '' HUP INT TERM TSTP TTIN TTOU
read -r program; read -r _
[ -z "$program" ] || kill -s KILL -- "-$program"
rm -rf -- "$0"; kill -s KILL 0"#;

/// The bytes of standard error that are kept.
const TAIL: usize = 1500;
/// The most bytes of one read: what a pipe holds.
const CHUNK: usize = 1 << 16;
/// How often to look whether a silent program is still there.
const PATIENCE: Duration = Duration::from_millis(50);
/// The time that a program has to exit by itself, once its input is closed.
const GRACE: Duration = Duration::from_secs(1);

pub(crate) struct Process {
    program: Child,
    guard: Guard,
    timeout: Duration,
    /// When the answer under way is overdue.
    deadline: Instant,
    /// What it has written and has not been asked for.
    output: Vec<u8>,
    errors: Vec<u8>,
    chunk: Vec<u8>,
    /// Whether it has been stopped.
    over: bool,
    _data: TempDir,
}

struct Guard(Child);

impl Drop for Guard {
    fn drop(&mut self) {
        kill_group(&self.0);
        let _ = self.0.wait();
    }
}

impl Process {
    pub(crate) fn start(
        mut command: Command,
        data: TempDir,
        timeout: Duration,
    ) -> Result<Self, String> {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", GUARD]).arg(data.path()).process_group(0);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        let guard = shell.spawn().map_err(|error| format!("needs /bin/sh to start: {error}"))?;
        let mut guard = Guard(guard);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let program = command.process_group(guard.0.id() as i32).spawn().map_err(|error| {
            format!("`{}` could not be started: {error}", command.get_program().display())
        })?;
        if let Some(pipe) = &mut guard.0.stdin {
            let _ = pipe.write_all(format!("{}\n", program.id()).as_bytes());
        }
        Ok(Self {
            program,
            guard,
            timeout,
            deadline: Instant::now() + timeout,
            output: Vec::new(),
            errors: Vec::new(),
            chunk: vec![0; CHUNK],
            over: false,
            _data: data,
        })
    }

    /// Writes a short request, and starts the wait for its answer.
    pub(crate) fn send(&mut self, request: &str) -> Result<(), String> {
        self.deadline = Instant::now() + self.timeout;
        let Some(input) = &mut self.program.stdin else { return Ok(()) };
        if poll([Some(input.as_raw_fd())], libc::POLLOUT, Duration::ZERO) == [false] {
            return Err("answers without reading its standard input".into());
        }
        // If it has gone, the read that follows tells how.
        let _ = input.write_all(request.as_bytes());
        Ok(())
    }

    /// The next line, of at most `longest` bytes.
    pub(crate) fn line(&mut self, longest: usize) -> Result<String, String> {
        let mut searched = 0;
        loop {
            let unseen = &self.output[searched..self.output.len().min(longest)];
            if let Some(at) = unseen.iter().position(|&byte| byte == b'\n') {
                return Ok(String::from_utf8_lossy(&self.bytes(searched + at + 1)?).into_owned());
            }
            searched = self.output.len();
            if searched >= longest {
                return Err(format!("wrote a line of more than {longest} bytes"));
            }
            self.wait_for_output()?;
        }
    }

    pub(crate) fn bytes(&mut self, count: usize) -> Result<Vec<u8>, String> {
        while self.output.len() < count {
            self.wait_for_output()?;
        }
        let rest = self.output.split_off(count);
        Ok(std::mem::replace(&mut self.output, rest))
    }

    /// Kills it, and gives the end of its standard error.
    pub(crate) fn last_words(mut self) -> String {
        self.kill();
        self.output.clear();
        self.receive(Duration::ZERO);
        let errors = String::from_utf8_lossy(&self.errors);
        let is_cut = self.errors.len() == TAIL;
        let whole_lines = errors.trim_end().split_once('\n').filter(|_| is_cut);
        whole_lines.map_or(&*errors, |(_, rest)| rest).to_owned()
    }

    fn wait_for_output(&mut self) -> Result<(), String> {
        let mut exit = None;
        loop {
            let left = self.deadline.saturating_duration_since(Instant::now());
            // One more look after it has gone, since its children may hold the pipe open.
            if self.receive(if exit.is_some() { Duration::ZERO } else { left.min(PATIENCE) }) {
                return Ok(());
            }
            if self.program.stdout.is_none() {
                exit = exit.or_else(|| self.exit_within(GRACE));
            }
            match exit {
                Some(status) => return Err(format!("ended without an answer ({status})")),
                None if self.program.stdout.is_none() => {
                    return Err("closed its standard output".into());
                }
                None if left.is_zero() => {
                    let seconds = self.timeout.as_secs_f64();
                    return Err(format!(
                        "gave no answer in {seconds} s (flush its output, or raise `timeout`)"
                    ));
                }
                None => exit = self.program.try_wait().ok().flatten(),
            }
        }
    }

    /// Reads once from each pipe that has something within `wait`. True if there is new output.
    fn receive(&mut self, wait: Duration) -> bool {
        let Self { program: Child { stdout, stderr, .. }, chunk, .. } = self;
        let pipes =
            [stdout.as_ref().map(AsRawFd::as_raw_fd), stderr.as_ref().map(AsRawFd::as_raw_fd)];
        let [has_output, has_errors] = poll(pipes, libc::POLLIN, wait);
        if has_errors {
            self.errors.extend_from_slice(read(stderr, chunk));
            self.errors.drain(..self.errors.len().saturating_sub(TAIL));
        }
        let new = if has_output { read(stdout, chunk) } else { &[] };
        self.output.extend_from_slice(new);
        !new.is_empty()
    }

    fn exit_within(&mut self, wait: Duration) -> Option<ExitStatus> {
        let begun = Instant::now();
        loop {
            let exit = self.program.try_wait().ok().flatten();
            if exit.is_some() || begun.elapsed() >= wait {
                return exit;
            }
            self.receive(Duration::from_millis(1));
            self.output.clear();
        }
    }

    fn kill(&mut self) {
        if !std::mem::replace(&mut self.over, true) {
            kill_group(&self.program);
            kill_group(&self.guard.0);
            let _ = self.program.kill();
            let _ = self.program.wait();
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.program.stdin = None;
        self.exit_within(GRACE);
        self.kill();
    }
}

/// One read of a pipe that is ready, which is closed at its end.
fn read<'a>(pipe: &mut Option<impl Read>, chunk: &'a mut [u8]) -> &'a [u8] {
    let count = pipe.as_mut().and_then(|pipe| pipe.read(chunk).ok()).unwrap_or(0);
    if count == 0 {
        *pipe = None;
    }
    &chunk[..count]
}

/// Which of the pipes are ready for `events`, or closed, within `wait`.
#[allow(unsafe_code)] // The standard library cannot wait on a pipe for a limited time.
fn poll<const N: usize>(pipes: [Option<RawFd>; N], events: i16, wait: Duration) -> [bool; N] {
    let mut polls = pipes.map(|pipe| libc::pollfd { fd: pipe.unwrap_or(-1), events, revents: 0 });
    // SAFETY: the pointer is to N entries, which outlive the call.
    unsafe { libc::poll(polls.as_mut_ptr(), N as _, wait.as_micros().div_ceil(1000) as _) };
    polls.map(|poll| poll.revents != 0)
}

/// Kills the group that this process leads, if there is one.
#[allow(unsafe_code)] // The standard library kills single processes only.
fn kill_group(leader: &Child) {
    // SAFETY: the call takes no pointer, and the id of a child is positive.
    unsafe { libc::killpg(leader.id() as _, libc::SIGKILL) };
}
