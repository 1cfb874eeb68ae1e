//! Sorts a table by one column, and prints it. Semicolons part the fields, as in Unicode's
//! database.
//!
//! ```text
//! cargo run --release -p introsort-mqms --example sort_table -- FILE COLUMN ORDER
//! ```
//!
//! Columns count from 1. In `/usr/share/unicode/UnicodeData.txt`, from Debian's `unicode-data`,
//! column 2 is a character's name and column 4 its combining class.
//!
//! | order | the keys end as with `LC_ALL=C sort -t';'` and |
//! |---|---|
//! | `text` | `-k2,2` |
//! | `ascending`, for integers | `-k4,4n` |
//! | `descending`, for integers | `-k4,4nr` |

use std::cmp::Reverse;
use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::{env, fs};

const USAGE: &str = "usage: sort_table FILE COLUMN text|ascending|descending";

struct Row<'a, K> {
    key: K,
    line: &'a [u8],
}

fn main() -> ExitCode {
    match run(&Vec::from_iter(env::args_os().skip(1))) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("sort_table: {message}");
            ExitCode::from(2)
        }
    }
}

fn run(arguments: &[OsString]) -> Result<(), String> {
    let [path, column, order] = arguments else { return Err(USAGE.into()) };
    let column = (column.to_str().and_then(|column| column.parse().ok()))
        .ok_or_else(|| format!("the column is a number from 1, not {column:?}"))?;
    let text =
        fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;

    match order.to_str() {
        Some("text") => {
            let mut rows = parse(&text, column, Ok)?;
            introsort_mqms::sort_by_bytes(&mut rows, |row| row.key);
            print(&rows)
        }
        Some("ascending") => {
            let mut rows = parse(&text, column, integer)?;
            introsort_mqms::sort_by_key(&mut rows, |row| row.key);
            print(&rows)
        }
        Some("descending") => {
            let mut rows = parse(&text, column, integer)?;
            introsort_mqms::sort_by_key(&mut rows, |row| Reverse(row.key));
            print(&rows)
        }
        _ => Err(format!("there is no order {order:?}; {USAGE}")),
    }
}

/// Each line of `text`, with what `key` makes of its field in `column`.
fn parse<'a, K>(
    text: &'a [u8],
    column: NonZeroUsize,
    key: impl Fn(&'a [u8]) -> Result<K, String>,
) -> Result<Vec<Row<'a, K>>, String> {
    let row = |(line, number): (&'a [u8], usize)| {
        let line = line.strip_suffix(b"\n").unwrap_or(line);
        let field = (line.split(|&byte| byte == b';').nth(column.get() - 1))
            .ok_or_else(|| format!("line {number} has no column {column}"))?;
        let key = key(field).map_err(|cause| format!("line {number}, column {column}: {cause}"))?;
        Ok(Row { key, line })
    };
    text.split_inclusive(|&byte| byte == b'\n').zip(1..).map(row).collect()
}

fn integer(field: &[u8]) -> Result<i64, String> {
    let field = String::from_utf8_lossy(field);
    field.trim().parse().map_err(|_| format!("{field:?} is not a 64-bit integer"))
}

fn print<K>(rows: &[Row<K>]) -> Result<(), String> {
    let mut out = BufWriter::new(io::stdout().lock());
    let written = rows.iter().try_for_each(|row| {
        out.write_all(row.line)?;
        out.write_all(b"\n")
    });
    match written.and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write: {error}"))
        }
        _ => Ok(()),
    }
}
