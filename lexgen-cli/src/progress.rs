//! The line that shows a slow build to be alive.

use std::io::{self, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

const ERASE_LINE: &str = "\r\x1b[2K";
/// A line that wraps cannot be erased.
const LONGEST_LABEL: usize = 60;

/// Does `work`. Each second until it ends, redraws `label` and the time on standard error.
pub fn show_during<T>(label: &str, work: impl FnOnce() -> T) -> T {
    let (working, ended) = mpsc::channel::<()>();
    let start = Instant::now();
    let draw = move || {
        let mut drawn = false;
        while ended.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
            let seconds = start.elapsed().as_secs();
            _ = write!(io::stderr(), "{ERASE_LINE}{label:.LONGEST_LABEL$}... {seconds} s");
            drawn = true;
        }
        if drawn {
            _ = write!(io::stderr(), "{ERASE_LINE}");
        }
    };
    thread::scope(|scope| {
        // Without a thread there is no line, and the work goes on.
        _ = thread::Builder::new().spawn_scoped(scope, draw);
        let _hangs_up_at_the_end = working;
        work()
    })
}
