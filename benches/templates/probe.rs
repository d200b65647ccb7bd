//! Scans the file that it is given. Prints the count of tokens, the count of errors, a
//! checksum, and the CPU seconds of the scan. With `--cfg reader`, reading is part of the scan.

#[allow(warnings)]
mod scanner;

fn cpu_seconds() -> f64 {
    unsafe extern "C" {
        safe fn clock() -> std::ffi::c_long;
    }
    // POSIX fixes `CLOCKS_PER_SEC` at a million.
    clock() as f64 / 1e6
}

fn main() -> std::io::Result<()> {
    let path = std::env::args_os().nth(1).expect("a file is named");
    #[cfg(reader)]
    let input = std::fs::File::open(path)?;
    #[cfg(not(reader))]
    let input: &str = &std::fs::read_to_string(path)?;

    let start = cpu_seconds();
    let (mut tokens, mut errors, mut checksum) = (0_usize, 0_usize, 0_usize);
    let mut lexer = scanner::Lexer::new(input);
    while let Some(token) = lexer.next() {
        match token {
            Ok(token) => {
                tokens += 1;
                checksum = checksum.wrapping_add(token as usize + lexer.span().end);
            }
            Err(_) => errors += 1,
        }
    }
    println!("{tokens} {errors} {checksum} {}", cpu_seconds() - start);
    Ok(())
}
