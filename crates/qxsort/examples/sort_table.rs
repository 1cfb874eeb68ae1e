//! Sorts a table by any number of columns, and prints it. Rows that tie keep their order.
//! Semicolons part the fields, as in Unicode's database.
//!
//! ```text
//! cargo run --release -p qxsort --example sort_table -- FILE COLUMN ORDER [COLUMN ORDER]...
//! ```
//!
//! Columns count from 1. In `/usr/share/unicode/UnicodeData.txt`, from Debian's `unicode-data`,
//! column 2 is a character's name, column 3 its category and column 4 its combining class. Try
//! `3 text 4 descending 2 text`.
//!
//! | order | as `LC_ALL=C sort -s -t';'` with |
//! |---|---|
//! | `text` | `-k2,2` |
//! | `reversed-text` | `-k2,2r` |
//! | `ascending`, for integers | `-k4,4n` |
//! | `descending`, for integers | `-k4,4nr` |

use std::cmp::Reverse;
use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::{env, fs};

use qxsort::{Key, KeyWriter, OrderBy};

const USAGE: &str = "usage: sort_table FILE (COLUMN text|reversed-text|ascending|descending)...";

struct Row<'a> {
    fields: Vec<Field<'a>>,
    line: &'a [u8],
}

enum Field<'a> {
    Text(&'a [u8]),
    ReversedText(&'a [u8]),
    Ascending(i64),
    Descending(i64),
}

/// All the fields of a column are the same variant, so the key need not say which.
impl Key for Field<'_> {
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        match self {
            Self::Text(text) => text.write_key(out),
            Self::ReversedText(text) => Reverse(text).write_key(out),
            Self::Ascending(number) => number.write_key(out),
            Self::Descending(number) => Reverse(number).write_key(out),
        }
    }
}

/// A column to sort by.
struct Column {
    number: NonZeroUsize,
    read: fn(&[u8]) -> Result<Field, String>,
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
    let [path, rest @ ..] = arguments else { return Err(USAGE.into()) };
    let (pairs @ [_, ..], []) = rest.as_chunks() else { return Err(USAGE.into()) };
    let columns = pairs.iter().map(column).collect::<Result<Vec<_>, _>>()?;
    let text =
        fs::read(path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;

    let lines = text.split_inclusive(|&byte| byte == b'\n').zip(1..);
    let rows = lines.map(|(line, number)| row(line, number, &columns));
    let mut rows = rows.collect::<Result<Vec<_>, _>>()?;
    rows.order_by_ref(|row| &row.fields).sort();
    print(&rows)
}

fn column([number, order]: &[OsString; 2]) -> Result<Column, String> {
    let number = (number.to_str().and_then(|number| number.parse().ok()))
        .ok_or_else(|| format!("the column is a number from 1, not {number:?}"))?;
    let read: fn(&[u8]) -> Result<Field, String> = match order.to_str() {
        Some("text") => |field| Ok(Field::Text(field)),
        Some("reversed-text") => |field| Ok(Field::ReversedText(field)),
        Some("ascending") => |field| integer(field).map(Field::Ascending),
        Some("descending") => |field| integer(field).map(Field::Descending),
        _ => return Err(format!("there is no order {order:?}; {USAGE}")),
    };
    Ok(Column { number, read })
}

fn row<'a>(line: &'a [u8], line_number: usize, columns: &[Column]) -> Result<Row<'a>, String> {
    let line = line.strip_suffix(b"\n").unwrap_or(line);
    let field = |Column { number, read }: &Column| {
        let field = (line.split(|&byte| byte == b';').nth(number.get() - 1))
            .ok_or_else(|| format!("line {line_number} has no column {number}"))?;
        read(field).map_err(|cause| format!("line {line_number}, column {number}: {cause}"))
    };
    Ok(Row { fields: columns.iter().map(field).collect::<Result<_, _>>()?, line })
}

fn integer(field: &[u8]) -> Result<i64, String> {
    let field = String::from_utf8_lossy(field);
    field.trim().parse().map_err(|_| format!("{field:?} is not a 64-bit integer"))
}

fn print(rows: &[Row]) -> Result<(), String> {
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
