//! The CSV of an experiment: comments for its title and notes, a header, and a row for each sample.

use std::collections::HashMap;

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use super::data::Data;
use super::spreadsheet::{self, cells, comment, number};
use crate::bench::measuring::Sample;

const COLUMNS: [&str; 5] = ["panel", "x", "series", "seed", "value"];
const DELIMITERS: [u8; 4] = *b",;\t|";

/// Follows the title, in the one comment that is no note.
const VALUES: &str = ". Values: ";

/// What the column `x` holds.
#[derive(Clone, Copy)]
pub(crate) enum Places {
    Counts,
    Numbers,
    Names,
}

pub(super) fn write(title: &str, values: &str, data: &Data) -> Result<String> {
    let notes = data.notes.iter().map(|note| format!("# {note}\n")).join("");
    Ok(format!("# {title}{VALUES}{values}\n{notes}{}\n{}", COLUMNS.join(","), rows(&data.samples)?))
}

/// A value keeps an `f32`'s seven digits, which is more than any measurement has.
pub(super) fn rows(samples: &[Sample]) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for Sample { panel, x, series, seed, value } in samples {
        writer.write_record([panel, x, series, &seed.to_string(), &(*value as f32).to_string()])?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

/// Reads back what [`rows`] wrote.
pub(super) fn samples(rows: &str) -> Result<Vec<Sample>> {
    rows.lines().map(|row| Layout::OURS.sample(&cells(row, b',')?, Places::Names)).collect()
}

/// Reads what [`write()`] wrote, also after a spreadsheet has saved it. An error names its line.
pub(super) fn read(bytes: &[u8], places: Places) -> Result<Data> {
    let lines = spreadsheet::lines(bytes)?;
    let header = lines.iter().enumerate().find_map(|(at, line)| Some((at, Layout::of(line)?)));
    let Some((header, mut layout)) = header else {
        let is_row = |line: &String| line.trim_start_matches('"').starts_with(|c| c != '#');
        let line = lines.iter().position(is_row).unwrap_or(lines.len() - 1) + 1;
        bail!("line {line}: the header {} is missing", COLUMNS.join(","));
    };
    let delimiter = layout.delimiter;
    let rows: Vec<_> = lines.iter().map(|line| cells(line, delimiter)).try_collect()?;
    // Beside a decimal point, a comma could as well group thousands.
    let mut values = rows[header..].iter().filter_map(|row| row.get(layout.columns[4]));
    layout.has_decimal_comma = delimiter == b';' && !values.any(|value| value.contains('.'));

    let (mut data, mut spellings) = (Data::default(), Spellings::default());
    for (at, row) in rows.iter().enumerate().filter(|&(at, row)| at != header && !row.is_empty()) {
        let line = at + 1;
        match (comment(row, delimiter), at < header) {
            (Some(note), true) if !note.contains(VALUES) => data.notes.push(note),
            (Some(_), _) => {}
            // Excel's way to name the delimiter.
            (None, true) if row[0].starts_with("sep=") => {}
            (None, true) => bail!("line {line}: a line above the header must start with #"),
            (None, false) if lines[at].matches('"').count() % 2 == 1 => {
                bail!("line {line}: a quote is not closed on its line");
            }
            (None, false) => {
                let sample = layout.sample(row, places).and_then(|sample| spellings.admit(sample));
                data.samples.push(sample.with_context(|| format!("line {line}"))?);
            }
        }
    }
    ensure!(!data.samples.is_empty(), "line {}: no samples follow the header", header + 1);
    Ok(data)
}

/// The names in each column. One that was typed again in another way would split its samples.
#[derive(Default)]
struct Spellings([HashMap<String, String>; 3]);

impl Spellings {
    fn admit(&mut self, sample: Sample) -> Result<Sample> {
        for (seen, name) in self.0.iter_mut().zip([&sample.panel, &sample.x, &sample.series]) {
            let plain = name.trim_end_matches('.').split_whitespace().join(" ").to_lowercase();
            let first = seen.entry(plain).or_insert_with(|| name.clone());
            ensure!(first == name, "{name:?} is spelled {first:?} above");
        }
        Ok(sample)
    }
}

/// How the rows of one file are written.
struct Layout {
    delimiter: u8,
    /// Where each of [`COLUMNS`] is.
    columns: [usize; 5],
    width: usize,
    has_decimal_comma: bool,
}

impl Layout {
    const OURS: Self =
        Self { delimiter: b',', columns: [0, 1, 2, 3, 4], width: 5, has_decimal_comma: false };

    /// The layout that `line` announces, if it is a header.
    fn of(line: &str) -> Option<Self> {
        DELIMITERS.into_iter().find_map(|delimiter| {
            let names = cells(line, delimiter).ok()?;
            let find = |name| names.iter().position(|cell| cell.trim().eq_ignore_ascii_case(name));
            let columns = COLUMNS.into_iter().map_while(find).collect_array()?;
            Some(Self { delimiter, columns, width: names.len(), ..Self::OURS })
        })
    }

    fn sample(&self, row: &[String], places: Places) -> Result<Sample> {
        let (len, width) = (row.len(), self.width);
        ensure!(len <= width, "the row has {len} cells, but the header has {width}");
        let cells = self.columns.map(|column| row.get(column).map_or("", |cell| cell.trim()));
        // Only a panel may go without a name.
        for (cell, name) in cells.iter().zip(COLUMNS).skip(1) {
            ensure!(!cell.is_empty(), "the column {name} is empty");
        }
        let [panel, x, series, seed, value] = cells;
        let x = match places {
            Places::Counts => whole::<usize>(x).context("the column x")?.to_string(),
            Places::Numbers => {
                let place = number(x, self.has_decimal_comma).context("the column x")?;
                ensure!(place >= 0.0, "the column x: {x:?} is negative");
                x.replace(',', ".")
            }
            Places::Names => x.into(),
        };
        let seed = whole(seed).context("the column seed")?;
        let value = number(value, self.has_decimal_comma).context("the column value")?;
        Ok(Sample::new(panel, x, series, seed, value))
    }
}

fn whole<T: std::str::FromStr>(cell: &str) -> Result<T> {
    let digits = cell.strip_suffix(".0").unwrap_or(cell);
    digits.parse().ok().with_context(|| format!("{cell:?} is not a whole number in plain digits"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const FILE: &str = "# Time, in all. Values: κ\n# Machine: Zen (x86, AVX2), 2 cores; Linux\n\
        panel,x,series,seed,value\n,1024,\"a, worst\",1,-2.5\nu32,2048,b,2,7\n";

    fn data() -> Data {
        let samples =
            [Sample::new("", 1024, "a, worst", 1, -2.5), Sample::new("u32", 2048, "b", 2, 7.0)];
        Data {
            notes: vec!["Machine: Zen (x86, AVX2), 2 cores; Linux".into()],
            samples: samples.into(),
        }
    }

    /// The file after a spreadsheet has read it, which pads each row to the full width.
    fn saved(delimiter: u8, style: csv::QuoteStyle) -> String {
        let mut writer = csv::WriterBuilder::new();
        let mut writer = writer.delimiter(delimiter).quote_style(style).from_writer(Vec::new());
        for line in FILE.lines() {
            let row = cells(line, b',').unwrap().into_iter().pad_using(5, |_| String::new());
            writer.write_record(row).unwrap();
        }
        String::from_utf8(writer.into_inner().unwrap()).unwrap()
    }

    fn utf16(to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        format!("\u{feff}{FILE}").encode_utf16().flat_map(to_bytes).collect()
    }

    #[test]
    fn the_format_is_written_as_it_is_read() {
        assert_eq!(write("Time, in all", "κ", &data()).unwrap(), FILE);
    }

    #[test]
    fn a_file_saved_in_another_way_gives_the_same_results() {
        use csv::QuoteStyle::{Always, Necessary};
        let (comments, _) = FILE.split_once("panel").unwrap();
        let texts = [
            FILE.into(),
            format!("\u{feff}{FILE}"),
            format!("\n{FILE}\n \n,,,,\n"),
            FILE.replace('\n', "\r\n"),
            FILE.replace('\n', "\r"),
            FILE.replace("2048", "2048.0"),
            FILE.replace('\n', " \n").replace(",b,", ", b\u{a0},"),
            FILE.replace("\nu32", "\n,,,,\n# a remark\nu32").replace('-', "−"),
            FILE.split_once('\n').unwrap().1.trim_end().into(),
            saved(b',', Always),
            saved(b',', Necessary),
            saved(b'\t', Necessary),
            format!("sep=;\n{}", saved(b';', Necessary)),
            saved(b';', Necessary).replace("2.5", "2,5"),
            format!("{comments}Value;Seed;Series;X;Panel\n-2.5;1;a, worst;1024\n7;2;b;2048;u32"),
        ];
        let files = texts.map(String::into_bytes).into_iter();
        for file in files.chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]) {
            let result = read(&file, Places::Counts).map_err(|error| format!("{error:#}"));
            assert_eq!(result, Ok(data()), "{}", String::from_utf8_lossy(&file));
        }
    }

    #[test]
    fn a_fault_is_named_with_its_line() {
        let with = |from, to| FILE.replace(from, to).into_bytes();
        let semicolons = saved(b';', csv::QuoteStyle::Necessary);
        for (file, expected) in [
            (Vec::new(), "line 1: the header panel,x,series,seed,value is missing"),
            (with("seed,", ""), "line 3: the header panel,x,series,seed,value is missing"),
            (b"\npanel,x,series,seed,value\n,,,,\n".into(), "line 2: no samples follow"),
            (with("# Time", "Time"), "line 1: a line above the header must start with #"),
            (with("2.5", "2,5"), "line 4: the row has 6 cells, but the header has 5"),
            (with("a, worst", "a,\nworst"), "line 4: a quote is not closed"),
            (with(",7", ""), "line 5: the column value is empty"),
            (with(",b,", ",,"), "line 5: the column series is empty"),
            (with(",b,", ",\"A, worst.\","), "line 5: \"A, worst.\" is spelled \"a, worst\" above"),
            (with(",7", ",inf"), "line 5: the column value: \"inf\" is not a plain number"),
            (with("2048", "2.05E+03"), "line 5: the column x: \"2.05E+03\" is not a whole number"),
            (semicolons.replace(";7", ";7,000").into(), "line 5: the column value: \"7,000\""),
            ([FILE.as_bytes(), b"\xb5s,1,b,1,1"].concat(), "line 6: the text is not UTF-8"),
            (utf16(u16::to_le_bytes)[2..].into(), "line 1: the text is not UTF-8"),
        ] {
            let error = format!("{:#}", read(&file, Places::Counts).unwrap_err());
            assert!(error.starts_with(expected), "{error}");
        }
    }
}
