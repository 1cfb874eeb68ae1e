//! Prints the lines of a file, or of standard input, in byte order, as `LC_ALL=C sort` does.
//!
//! ```text
//! cargo run --release -p mqms-undersampled --example sort_lines -- [FILE]
//! ```

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::process::ExitCode;
use std::{env, fs};

fn main() -> ExitCode {
    match run(&Vec::from_iter(env::args_os().skip(1))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("sort_lines: {message}");
            ExitCode::from(2)
        }
    }
}

fn run(arguments: &[OsString]) -> Result<(), String> {
    let text = match arguments {
        [path] if path != "-" => {
            fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?
        }
        [] | [_] => read_stdin().map_err(|error| format!("cannot read standard input: {error}"))?,
        _ => return Err("too many arguments; usage: sort_lines [FILE]".into()),
    };

    // Lines are bytes, so any encoding will do, and a carriage return is part of its line.
    let mut lines: Vec<&[u8]> = text
        .split_inclusive(|&byte| byte == b'\n')
        .map(|line| line.strip_suffix(b"\n").unwrap_or(line))
        .collect();
    mqms_undersampled::sort(&mut lines);

    match print(&lines) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write: {error}"))
        }
        _ => Ok(()),
    }
}

fn read_stdin() -> io::Result<Vec<u8>> {
    let mut text = Vec::new();
    io::stdin().read_to_end(&mut text)?;
    Ok(text)
}

fn print(lines: &[&[u8]]) -> io::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    for line in lines {
        out.write_all(line)?;
        out.write_all(b"\n")?;
    }
    out.flush()
}
