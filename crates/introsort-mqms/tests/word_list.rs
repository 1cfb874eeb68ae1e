//! A real input that is nearly sorted: a dictionary's order is close to that of the bytes.

use std::fs;
use std::io::{self, ErrorKind, Write};

const WORDS: &str = "/usr/share/dict/american-english";

#[test]
fn the_word_list_takes_at_most_three_calls_a_line() {
    let text = match fs::read_to_string(WORDS) {
        Err(error) if error.kind() == ErrorKind::NotFound => {
            // The harness would swallow `eprintln!`.
            return writeln!(io::stderr(), "skipped: no {WORDS}, from Debian's wamerican").unwrap();
        }
        text => text.unwrap(),
    };
    let mut words = Vec::from_iter(text.lines());
    let mut expected = words.clone();
    expected.sort_unstable();
    assert!(words != expected, "the list is sorted already");

    let mut calls = 0;
    introsort_mqms::sort_by(&mut words, |a, b| {
        calls += 1;
        a.cmp(b)
    });
    assert!(words == expected);
    println!("{calls} calls for {} lines", words.len());
    assert!(calls <= 3 * words.len());
}
