//! Reads the cells of a file, however a spreadsheet or an editor has saved it.

use anyhow::{Result, bail, ensure};
use encoding_rs::UTF_8;

/// The lines of UTF-8, or of UTF-16 with a byte-order mark. They end in LF, CR LF or CR.
pub(super) fn lines(bytes: &[u8]) -> Result<Vec<String>> {
    let (text, encoding, _) = UTF_8.decode(bytes);
    let text = text.replace("\r\n", "\n");
    let lines = Vec::from_iter(text.split(['\n', '\r']).map(String::from));
    if let Some(index) = lines.iter().position(|line| line.contains(['\0', '\u{fffd}'])) {
        bail!("line {}: the text is not {}: save it as CSV in UTF-8", index + 1, encoding.name());
    }
    Ok(lines)
}

/// The cells of a line without their quotes, up to the last that is not blank.
pub(super) fn cells(line: &str, delimiter: u8) -> Result<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new();
    let mut reader = reader.has_headers(false).delimiter(delimiter).from_reader(line.as_bytes());
    let record = reader.records().next().transpose()?.unwrap_or_default();
    let mut cells = Vec::from_iter(record.iter().map(String::from));
    while cells.pop_if(|cell| cell.trim().is_empty()).is_some() {}
    Ok(cells)
}

/// The text of a line that starts with `#`. A spreadsheet has split it at its commas.
pub(super) fn comment(cells: &[String], delimiter: u8) -> Option<String> {
    let was_split = !cells.iter().any(|cell| cell.contains(','));
    let joint = if was_split { ',' } else { char::from(delimiter) };
    Some(cells.join(&joint.to_string()).trim().strip_prefix('#')?.trim().into())
}

/// A number. Where semicolons part the cells, it may have a decimal comma.
pub(super) fn number(cell: &str, has_decimal_comma: bool) -> Result<f64> {
    let text = if has_decimal_comma { cell.replace(',', ".") } else { cell.into() };
    let number = text.replace('−', "-").parse().unwrap_or(f64::NAN);
    ensure!(number.is_finite(), "{cell:?} is not a plain number, such as 1234.5");
    Ok(number)
}
