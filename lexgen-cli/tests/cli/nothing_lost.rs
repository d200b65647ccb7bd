//! What `lexgen generate` does to files that are already there.

use std::fs::{self, File};
use std::time::SystemTime;

use crate::generate::{MARK, SPEC};
use crate::sandbox::{Run, Sandbox};

#[test]
fn a_file_that_lexgen_did_not_generate_needs_force() {
    let mine = format!("const MARK: &str = \"{MARK}\";");
    let sandbox = Sandbox::new().with("a.flex", SPEC).with("a.rs", &mine).with("empty.rs", "");
    sandbox.run(&["a.flex"]).exits(2).says("did not generate it").says("--force");
    assert_eq!(sandbox.read("a.rs"), mine);
    sandbox.run(&["a.flex", "--force"]).exits(0);
    sandbox.run(&["a.flex", "-o", "empty.rs"]).exits(0);
    assert!(sandbox.read("a.rs").starts_with(MARK) && sandbox.read("empty.rs").starts_with(MARK));
}

#[test]
fn no_input_is_overwritten_even_by_force() {
    let spec = SPEC.replace("%type", "%include more.inc\n%type");
    let sandbox =
        Sandbox::new().with("a.flex", &spec).with("more.inc", "%public").with("b.rs", SPEC);
    fs::hard_link(sandbox.path("a.flex"), sandbox.path("linked")).unwrap();
    for output in ["a.flex", "./a.flex", "new/../a.flex", "linked", "more.inc"] {
        sandbox.run(&["a.flex", "--force", "-o", output]).exits(2).says("it is the input");
    }
    sandbox.run(&["b.rs", "--force"]).exits(2).says("it is the input");
    let mut piped = sandbox.command(&["-", "--force", "-o", "b.rs"]);
    Run::of(piped.stdin(File::open(sandbox.path("b.rs")).unwrap())).exits(2).says("`<stdin>`");
    assert_eq!(["a.flex", "more.inc", "b.rs"].map(|f| sandbox.read(f)), [&spec, "%public", SPEC]);
}

#[test]
fn an_unchanged_scanner_and_a_failed_run_leave_the_file_alone() {
    let sandbox = Sandbox::new().with("a.flex", SPEC);
    sandbox.run(&["a.flex"]).exits(0);
    let long_ago = SystemTime::UNIX_EPOCH;
    File::options().write(true).open(sandbox.path("a.rs")).unwrap().set_modified(long_ago).unwrap();
    sandbox.run(&["a.flex"]).exits(0).says("up to date");
    sandbox.write("a.flex", SPEC.replace("{ 1 }", "{ return new Token(); }"));
    sandbox.run(&["a.flex"]).exits(2);
    assert_eq!(fs::metadata(sandbox.path("a.rs")).unwrap().modified().unwrap(), long_ago);
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 2);
}

#[test]
fn a_closed_pipe_is_a_quiet_end() {
    let sandbox = Sandbox::new().with("a.flex", SPEC);
    for args in [&["a.flex", "-o", "-"][..], &["run", "a.flex", "a.flex"], &["completions", "zsh"]]
    {
        let (_, writer) = std::io::pipe().unwrap();
        assert_eq!(Run::of(sandbox.command(args).stdout(writer)).exits(0).stderr, "");
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use super::*;

    #[test]
    fn a_link_stays_and_its_target_is_written() {
        let sandbox = Sandbox::new().with("a.flex", SPEC).with("src/keep", "");
        symlink("real.rs", sandbox.path("src/link.rs")).unwrap();
        for backend in ["fast", "table"] {
            sandbox.run(&["a.flex", "--backend", backend, "-o", "src/link.rs"]).exits(0);
            sandbox.run(&["a.flex", "--backend", backend, "-o", "src/real.rs", "--check"]).exits(0);
            assert!(sandbox.path("src/link.rs").is_symlink());
        }
        symlink("a.flex", sandbox.path("spec.rs")).unwrap();
        sandbox.run(&["a.flex", "--force", "-o", "spec.rs"]).exits(2).says("it is the input");
        symlink("loop.rs", sandbox.path("loop.rs")).unwrap();
        sandbox.run(&["a.flex", "-o", "loop.rs"]).exits(2).says("cannot write `loop.rs`");
    }

    #[test]
    fn permissions_are_kept_and_read_only_needs_force() {
        let sandbox = Sandbox::new().with("a.flex", SPEC).with("a.rs", MARK);
        fs::set_permissions(sandbox.path("a.rs"), fs::Permissions::from_mode(0o440)).unwrap();
        sandbox.run(&["a.flex"]).exits(2).says("read-only");
        sandbox.run(&["a.flex", "--force"]).exits(0).says("wrote");
        sandbox.run(&["a.flex"]).exits(0).says("up to date");
        assert_eq!(fs::metadata(sandbox.path("a.rs")).unwrap().permissions().mode() & 0o777, 0o440);
    }

    #[test]
    fn a_name_for_standard_output_is_written_to_and_not_replaced() {
        let sandbox = Sandbox::new().with("a.flex", SPEC).with("log", "before\n");
        // Like `/dev/stdout`, but the sandbox's own.
        symlink("/dev/fd/1", sandbox.path("stdout")).unwrap();
        let args = ["a.flex", "-o", "stdout"];
        let scanner = sandbox.run(&args).exits(0).prints(MARK).stdout;
        let log = File::options().append(true).open(sandbox.path("log")).unwrap();
        Run::of(sandbox.command(&args).stdout(log)).exits(0);
        assert_eq!(sandbox.read("log"), format!("before\n{scanner}"));
    }

    /// A limit on file size kills the process in the middle of its write, or fails the write if
    /// the signal is ignored.
    #[test]
    fn a_write_that_fails_or_is_killed_leaves_the_old_scanner_whole() {
        let sandbox = Sandbox::new().with("a.flex", SPEC).with("a.rs", MARK);
        let limited = |setup: &str| {
            let script = format!("{setup} ulimit -c 0; ulimit -f 1; exec \"$0\" a.flex");
            let mut shell = Command::new("sh");
            shell.args(["-c", &script, env!("CARGO_BIN_EXE_lexgen")]).current_dir(sandbox.path(""));
            Run::of(&mut shell)
        };
        limited("trap '' XFSZ;").exits(2).says("cannot write `a.rs`");
        assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 2);
        assert_ne!(limited("").status, Some(0));
        assert_eq!(sandbox.read("a.rs"), MARK);
    }

    #[test]
    fn control_characters_in_a_name_stay_text() {
        let name = "a\nb\x1b[0m*\u{202e}.flex";
        let sandbox = Sandbox::new().with(name, SPEC);
        let run = sandbox.run(&[name]).exits(0);
        assert_eq!(run.stderr, "wrote a\\nb\\u{1b}[0m*\\u{202e}.rs\n");
        let scanner = sandbox.read(&name.replace(".flex", ".rs"));
        assert!(!scanner.contains(['\x1b', '\u{202e}']) && !scanner.contains("a\nb"));
    }
}
