//! Prints the time of this package, and of sorting through arrow-row, as ratios to the time of
//! arrow-ord's `lexsort_to_indices`. Each is a median over rounds in which the three take turns.

#[path = "../tests/columns/mod.rs"]
mod columns;

use std::hint::black_box;
use std::time::Instant;

use arrow_array::UInt32Array;
use arrow_ord::sort::SortColumn;
use arrow_row::{RowConverter, SortField};
use arrow_schema::DataType::{Boolean, Float64, Int32, Int64, Utf8, Utf8View};
use arrow_schema::{ArrowError, DataType, SortOptions};

type Sort = fn(&[SortColumn], Option<usize>) -> Result<UInt32Array, ArrowError>;

const SORTS: [Sort; 3] =
    [arrow_ord::sort::lexsort_to_indices, qxsort_arrow::lexsort_to_indices, through_rows];

/// The number of rows, of rounds, and of tables. Short tables take turns, so that the processor
/// does not learn their branches.
const SIZES: [(usize, usize, usize); 2] = [(8192, 40, 8), (1 << 20, 3, 1)];

/// So many values that none repeats.
const ALL: u64 = u64::MAX;

/// A column's type, how many distinct values it has, and its share of nulls.
type Column = (DataType, u64, f64);

/// The name, columns and limit of each table. Every second column descends.
const TABLES: [(&str, &[Column], Option<usize>); 14] = [
    ("i32", &[(Int32, ALL, 0.0)], None),
    ("i64?", &[(Int64, ALL, 0.1)], None),
    ("i64 of 100", &[(Int64, 100, 0.0)], None),
    ("f64", &[(Float64, ALL, 0.0)], None),
    ("bool", &[(Boolean, ALL, 0.0)], None),
    ("string", &[(Utf8, ALL, 0.0)], None),
    ("view of 100", &[(Utf8View, 100, 0.0)], None),
    ("i32? of 100, i64", &[(Int32, 100, 0.1), (Int64, ALL, 0.0)], None),
    ("i32? of 100, string", &[(Int32, 100, 0.1), (Utf8, ALL, 0.0)], None),
    ("string of 100, f64?", &[(Utf8, 100, 0.0), (Float64, ALL, 0.1)], None),
    ("bool, i32 of 30, i64", &[(Boolean, ALL, 0.0), (Int32, 30, 0.0), (Int64, ALL, 0.0)], None),
    ("i32? of 100, i64; 100 rows", &[(Int32, 100, 0.1), (Int64, ALL, 0.0)], Some(100)),
    ("i32 of 100, i64; 100 rows", &[(Int32, 100, 0.0), (Int64, ALL, 0.0)], Some(100)),
    ("string, f64?; 100 rows", &[(Utf8, ALL, 0.0), (Float64, ALL, 0.1)], Some(100)),
];

fn main() {
    println!("{:28} {:>8} {:>8} {:>10}", "columns (? has nulls)", "rows", "qxsort", "arrow-row");
    for (len, rounds, count) in SIZES {
        for (name, columns, limit) in TABLES {
            let tables = Vec::from_iter((0..count).map(|seed| table(columns, len, seed as u64)));
            let times = Vec::from_iter((0..rounds).map(|round| {
                let mut times = [0.0; SORTS.len()];
                for turn in (round..round + SORTS.len()).map(|turn| turn % SORTS.len()) {
                    let start = Instant::now();
                    black_box(SORTS[turn](black_box(&tables[round % count]), limit).unwrap());
                    times[turn] = start.elapsed().as_secs_f64();
                }
                times
            }));
            let [ours, rows] = [1, 2].map(|sort| {
                let mut ratios = Vec::from_iter(times.iter().map(|times| times[sort] / times[0]));
                *ratios.select_nth_unstable_by(rounds / 2, f64::total_cmp).1
            });
            println!("{name:28} {len:8} {ours:8.2} {rows:10.2}");
        }
    }
}

fn table(columns: &[Column], len: usize, seed: u64) -> Vec<SortColumn> {
    let column = |((kind, distinct, nulls), place): (&Column, u64)| SortColumn {
        values: columns::column(kind, len, *distinct, *nulls, seed << 8 | place),
        options: Some(SortOptions { descending: place % 2 == 1, nulls_first: true }),
    };
    columns.iter().zip(0..).map(column).collect()
}

/// Encodes each row as bytes that compare as the row does, and sorts those with the standard sort.
fn through_rows(columns: &[SortColumn], limit: Option<usize>) -> Result<UInt32Array, ArrowError> {
    let fields = columns.iter().map(|SortColumn { values, options }| {
        SortField::new_with_options(values.data_type().clone(), options.unwrap_or_default())
    });
    let arrays = Vec::from_iter(columns.iter().map(|column| column.values.clone()));
    let rows = RowConverter::new(fields.collect())?.convert_columns(&arrays)?;
    let mut pairs = Vec::from_iter(rows.iter().zip(0_u32..));
    if let Some(limit) = limit.filter(|&limit| limit < pairs.len()) {
        pairs.select_nth_unstable_by_key(limit, |pair| pair.0);
        pairs.truncate(limit);
    }
    pairs.sort_unstable_by_key(|pair| pair.0);
    Ok(pairs.iter().map(|pair| pair.1).collect())
}
