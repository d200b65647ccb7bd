//! What standard error gets when it is a terminal.
#![cfg(unix)]

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::sandbox::Sandbox;

/// Starts `command` with a new terminal as its standard error, and gives that terminal's screen.
fn start(mut command: Command) -> (Child, BufReader<File>) {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&screen).and_then(|()| unlockpt(&screen)).unwrap();
    let name = ptsname(&screen, Vec::new()).unwrap();
    let terminal = File::options().write(true).open(name.to_str().unwrap()).unwrap();
    let child = command.env("TERM", "xterm").stderr(terminal).spawn().unwrap();
    (child, BufReader::new(screen.into()))
}

fn rest((mut child, mut screen): (Child, BufReader<File>)) -> String {
    let mut shown = Vec::new();
    // Linux reports the end of a terminal as an error.
    _ = screen.read_to_end(&mut shown);
    child.wait().unwrap();
    String::from_utf8(shown).unwrap()
}

#[test]
fn diagnostics_are_coloured_unless_no_color_is_set() {
    let sandbox = Sandbox::new();
    for (no_color, coloured) in [("", true), ("1", false)] {
        let mut command = sandbox.command(&["check", "-"]);
        command.env("NO_COLOR", no_color);
        let shown = rest(start(command));
        assert!(shown.contains("error") && shown.contains('\x1b') == coloured, "{shown:?}");
    }
}

/// The spec is held back until the line is there.
#[test]
fn a_slow_build_has_a_progress_line_that_is_then_erased() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["check", "/dev/stdin"]);
    command.stdin(Stdio::piped());
    let (mut child, mut screen) = start(command);
    let mut spec = child.stdin.take().unwrap();
    let (seen, wait) = std::sync::mpsc::channel();
    std::thread::spawn(move || {
        // If no line ever comes, the test fails and does not hang.
        _ = wait.recv_timeout(std::time::Duration::from_secs(60));
        spec.write_all(b"%%\n%%\n[^] {}").unwrap();
    });
    let mut line = Vec::new();
    screen.read_until(b'.', &mut line).unwrap();
    assert_eq!(line, b"\r\x1b[2KBuilding /dev/stdin.");
    seen.send(()).unwrap();
    assert!(rest((child, screen)).contains("\r\x1b[2K/dev/stdin: ok"));
}
