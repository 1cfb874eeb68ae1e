//! The same rows as arrow-ord gives, up to ties.

mod columns;

use std::collections::HashSet;
use std::fs;
use std::sync::Arc;

use arrow_array::*;
use arrow_ord::sort::{LexicographicalComparator, SortColumn};
use arrow_schema::DataType::*;
use arrow_schema::{DataType, SortOptions};
use qxsort_arrow::lexsort_to_indices;
use rand::rngs::SmallRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

#[rustfmt::skip]
const TYPES: [DataType; 15] = [
    Boolean, Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64,
    Float16, Float32, Float64, Utf8, LargeUtf8, Utf8View,
];

fn by(values: &ArrayRef, descending: bool, nulls_first: bool) -> SortColumn {
    SortColumn { values: values.clone(), options: Some(SortOptions { descending, nulls_first }) }
}

fn check(columns: &[SortColumn], limit: Option<usize>, case: &str) {
    let ours = lexsort_to_indices(columns, limit).unwrap();
    let theirs = arrow_ord::sort::lexsort_to_indices(columns, limit).unwrap();
    assert_eq!(ours.len(), theirs.len(), "{case}, limit {limit:?}");
    let distinct = HashSet::<_>::from_iter(ours.values());
    assert_eq!(distinct.len(), ours.len(), "{case}, limit {limit:?}: a row is repeated");
    let order = LexicographicalComparator::try_new(columns).unwrap();
    let mut rows = ours.values().iter().zip(theirs.values());
    let wrong = rows.position(|(&a, &b)| order.compare(a as usize, b as usize).is_ne());
    assert_eq!(wrong, None, "{case}, limit {limit:?}: the first wrong place");
}

#[test]
fn random_tables() {
    for seed in 0..600 {
        let rng = &mut SmallRng::seed_from_u64(seed);
        let len = *[0, 1, 2, 7, 40, 300, 1500].choose(rng).unwrap();
        let columns = Vec::from_iter((0..rng.random_range(1..=6)).map(|_| {
            let distinct = *[1, 2, 5, 30, u64::MAX].choose(rng).unwrap();
            let nulls = *[0.0, 0.0, 0.1, 0.6, 1.0].choose(rng).unwrap();
            let (kind, offset) = (TYPES.choose(rng).unwrap(), rng.random_range(0..11));
            let whole = columns::column(kind, offset + len + 3, distinct, nulls, rng.random());
            let column = by(&whole.slice(offset, len), rng.random(), rng.random());
            SortColumn { options: column.options.filter(|_| rng.random_ratio(4, 5)), ..column }
        }));
        let some = rng.random_range(0..=len);
        for limit in
            [0, 1, some / 20, some, len + 1, usize::MAX].map(Some).into_iter().chain([None])
        {
            check(&columns, limit, &format!("seed {seed}"));
        }
    }
}

#[test]
fn every_type_alone_and_with_values_at_its_edges() {
    let floats = [f64::NAN, f64::INFINITY, f64::MAX, 5e-324, 0.0].map(|x| [x, -x]).concat();
    let strings = ["a\0", "", "a", "\0", "é", "eight by\0", "eight by", "eight bytes", "\u{7f}"];
    let edges: [ArrayRef; 6] = [
        Arc::new(Float32Array::from_iter_values(floats.iter().map(|&x| x as f32))),
        Arc::new(Float64Array::from(floats)),
        Arc::new(UInt32Array::from(vec![u32::MAX, 1 << 31, 0, (1 << 31) - 1])),
        Arc::new(UInt64Array::from(vec![u64::MAX, 1 << 63, 0, (1 << 63) - 1])),
        Arc::new(StringArray::from(strings.to_vec())),
        Arc::new(StringViewArray::from(strings.to_vec())),
    ];
    let random = TYPES.map(|kind| columns::column(&kind, 3000, 2000, 0.1, 1));
    for values in edges.iter().chain(&random) {
        for (descending, limit) in [(false, None), (true, None), (false, Some(3)), (true, Some(3))]
        {
            check(&[by(values, descending, false)], limit, &values.data_type().to_string());
        }
    }
}

#[test]
fn the_unicode_database() {
    let path = "/usr/share/unicode/UnicodeData.txt";
    let text = fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("cannot read {path}, from Debian's unicode-data: {error}"));
    let field = |place| text.lines().map(move |line| line.split(';').nth(place).unwrap());
    let fraction = |text: &str| {
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        Some(above.parse::<f64>().ok()? / below.parse::<f64>().ok()?)
    };
    let columns: [ArrayRef; 6] = [
        Arc::new(StringViewArray::from_iter_values(field(1))),
        Arc::new(StringArray::from_iter_values(field(2))),
        Arc::new(UInt8Array::from_iter_values(field(3).map(|class| class.parse().unwrap()))),
        Arc::new(Float64Array::from_iter(field(8).map(fraction))),
        Arc::new(BooleanArray::from_iter(field(9).map(|flag| Some(flag == "Y")))),
        Arc::new(UInt32Array::from_iter(field(12).map(|code| u32::from_str_radix(code, 16).ok()))),
    ];
    let [name, category, class, number, is_mirrored, upper_case] = &columns;
    assert!(name.len() > 30_000 && (1..name.len()).contains(&number.null_count()));
    let orders = [
        vec![by(name, false, true)],
        vec![by(category, false, true), by(class, true, true), by(name, false, true)],
        vec![by(is_mirrored, true, true), by(number, true, false), by(upper_case, false, true)],
    ];
    for (place, order) in orders.iter().enumerate() {
        for limit in [None, Some(1000)] {
            check(order, limit, &format!("order {place}"));
        }
    }
}

#[test]
fn bad_tables_are_refused_with_the_cause() {
    let numbers = |len| by(&columns::column(&Int32, len, 9, 0.0, 1), false, true);
    let dates = by(&(Arc::new(Date32Array::from(vec![2, 1])) as ArrayRef), false, true);
    let tables = [
        (vec![], "there is no column"),
        (vec![numbers(2), numbers(3)], "differ in length: 2 and 3 rows"),
        (vec![numbers(2), dates], "column 1, of type Date32"),
    ];
    for (columns, cause) in tables {
        for limit in [None, Some(0)] {
            let error = lexsort_to_indices(&columns, limit).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
