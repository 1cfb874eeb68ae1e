//! Sorts Apache Arrow columns with `qxsort`, as a query engine does for each batch of rows.
//!
//! The columns' types are known only at run time. So that no comparison has to ask for them, the
//! rows are sorted one column at a time: all of them by the first, each group of ties by the
//! second, and so on. Each such pass is compiled for its type of key.
//!
//! From this package's folder:
//!
//! ```text
//! cargo test     # against arrow-ord; needs Debian's unicode-data
//! cargo bench    # time as a ratio to arrow-ord's, with arrow-row's beside it
//! ```

#![forbid(unsafe_code)]

use std::cmp::Ordering;
use std::mem::take;
use std::ops::Range;

use arrow_array::cast::AsArray;
use arrow_array::types::{
    Float16Type, Float32Type, Float64Type, Int8Type, Int16Type, Int32Type, Int64Type, UInt8Type,
    UInt16Type, UInt32Type, UInt64Type,
};
use arrow_array::{ArrayAccessor, ArrowPrimitiveType, UInt32Array};
use arrow_ord::sort::SortColumn;
use arrow_schema::{ArrowError, DataType};
use qxsort::{Key, OrderBy, Total};

/// If the limit leaves only one row in this many, most rows are dropped before the sort.
const MIN_FILTERED_SHARE: usize = 64;

/// The indices of the first `limit` rows in the order of `columns`, or of all rows. It has the
/// arguments of [`arrow_ord::sort::lexsort_to_indices`], and its result but for the order of ties.
///
/// # Errors
///
/// If there is no column, the columns differ in length, their indices do not fit `u32`, or one of
/// them holds anything but integers, floats, booleans or strings.
pub fn lexsort_to_indices(
    columns: &[SortColumn],
    limit: Option<usize>,
) -> Result<UInt32Array, ArrowError> {
    let refuse = |cause| Err(ArrowError::InvalidArgumentError(cause));
    let mut lens = columns.iter().map(|column| column.values.len());
    let Some(len) = lens.next() else { return refuse("there is no column to sort by".into()) };
    if let Some(other) = lens.find(|&other| other != len) {
        return refuse(format!("the columns differ in length: {len} and {other} rows"));
    }
    let Ok(end) = u32::try_from(len) else {
        return refuse(format!("{len} rows are too many for 32-bit indices"));
    };

    let limit = limit.unwrap_or(len).min(len);
    let (mut rows, mut ties) = (Vec::from_iter(0..end), Vec::new());
    ties.extend((limit > 0).then_some(0..len));
    for (place, column) in columns.iter().enumerate() {
        let is_last = place + 1 == columns.len();
        let mut pass = Pass { rows: &mut rows, ties: &mut ties, limit, column, is_last };
        let values = &column.values;
        // Narrow integers are widened, so that they share their code.
        match values.data_type() {
            DataType::Boolean => pass.by_values(values.as_boolean(), i32::from),
            DataType::Int8 => pass.by_numbers::<Int8Type, _>(i32::from),
            DataType::Int16 => pass.by_numbers::<Int16Type, _>(i32::from),
            DataType::Int32 => pass.by_numbers::<Int32Type, _>(i32::from),
            DataType::Int64 => pass.by_numbers::<Int64Type, _>(i64::from),
            DataType::UInt8 => pass.by_numbers::<UInt8Type, _>(i32::from),
            DataType::UInt16 => pass.by_numbers::<UInt16Type, _>(i32::from),
            DataType::UInt32 => pass.by_numbers::<UInt32Type, _>(|x| (x ^ 1 << 31) as i32),
            DataType::UInt64 => pass.by_numbers::<UInt64Type, _>(|x| (x ^ 1 << 63) as i64),
            DataType::Float16 => pass.by_numbers::<Float16Type, _>(|x| {
                // As the top of an `f32` its bits are another number, but have the same order.
                Total(f32::from_bits(u32::from(x.to_bits()) << 16))
            }),
            DataType::Float32 => pass.by_numbers::<Float32Type, _>(Total),
            DataType::Float64 => pass.by_numbers::<Float64Type, _>(Total),
            DataType::Utf8 => pass.by_strings(values.as_string::<i32>()),
            DataType::LargeUtf8 => pass.by_strings(values.as_string::<i64>()),
            DataType::Utf8View => pass.by_strings(values.as_string_view()),
            other => return refuse(format!("cannot sort by column {place}, of type {other}")),
        }
    }
    rows.truncate(limit);
    Ok(rows.into())
}

/// Sorts by one column the rows that the columns before it leave tied.
struct Pass<'a> {
    rows: &'a mut [u32],
    /// The stretches of `rows` that are tied so far, and that start before `limit`.
    ties: &'a mut Vec<Range<usize>>,
    limit: usize,
    column: &'a SortColumn,
    /// Whether the ties that this pass leaves are final.
    is_last: bool,
}

impl Pass<'_> {
    fn by_numbers<T: ArrowPrimitiveType, K: Key + Copy + Eq>(
        &mut self,
        key: impl Fn(T::Native) -> K,
    ) {
        self.by_values(self.column.values.as_primitive::<T>(), key);
    }

    /// Sorts by the first eight bytes as a number, so that most strings are fetched only once.
    /// A low limit skips that step: it drops most strings after one comparison.
    fn by_strings<'s>(&mut self, strings: impl ArrayAccessor<Item = &'s str> + Copy) {
        if self.limit > self.rows.len() / MIN_FILTERED_SHARE {
            let is_last = take(&mut self.is_last);
            self.by_values(strings, |string| {
                let bytes = string.as_bytes();
                let padded = || std::array::from_fn(|i| bytes.get(i).copied().unwrap_or(0));
                i64::from_be_bytes(bytes.first_chunk().copied().unwrap_or_else(padded)) ^ i64::MIN
            });
            self.is_last = is_last;
        }
        self.by_values(strings, |string| string);
    }

    fn by_values<A: ArrayAccessor, K: Key + Copy + Eq>(
        &mut self,
        values: A,
        key: impl Fn(A::Item) -> K,
    ) {
        let options = self.column.options.unwrap_or_default();
        let with_key = |&row: &u32| (key(values.value(row as usize)), row);
        let mut pairs = Vec::new();
        for group in take(self.ties) {
            let group = match values.nulls() {
                Some(nulls) => self.set_nulls_aside(group, |row| nulls.is_null(row as usize)),
                None => group,
            };
            let rows = &self.rows[group.clone()];
            let wanted = rows.len().min(self.limit.saturating_sub(group.start));
            pairs.clear();
            if wanted > rows.len() / MIN_FILTERED_SHARE {
                pairs.extend(rows.iter().map(with_key));
            } else if let Some(share) = rows.len().checked_div(wanted) {
                // A key is beyond the limit if `wanted` keys of a sample come before it.
                pairs.extend(rows.iter().step_by(share.isqrt()).map(with_key));
                let rank = if options.descending { pairs.len() - wanted } else { wanted - 1 };
                let bound = pairs.order_by(|pair| pair.0).select_nth(rank).1.0;
                let beyond = if options.descending { Ordering::Less } else { Ordering::Greater };
                pairs.clear();
                let is_within = |pair: &(K, u32)| pair.0.compare_key(&bound) != beyond;
                pairs.extend(rows.iter().map(with_key).filter(is_within));
            }
            self.sort_pairs(&mut pairs, wanted, group.start, options.descending);
        }
    }

    /// Moves the null rows of `group` to their end of it, as ties. Returns where the others are.
    fn set_nulls_aside(
        &mut self,
        group: Range<usize>,
        is_null: impl Fn(u32) -> bool,
    ) -> Range<usize> {
        let nulls_first = self.column.options.unwrap_or_default().nulls_first;
        let goes_first = |row| is_null(row) == nulls_first;
        let mid = group.start + partition(&mut self.rows[group.clone()], goes_first);
        let (first, last) = (group.start..mid, mid..group.end);
        let (nulls, others) = if nulls_first { (first, last) } else { (last, first) };
        self.note_ties(nulls.start, nulls.len());
        others
    }

    /// Sorts the first `wanted` rows by their keys, and stores them from `start` on.
    fn sort_pairs<K: Key + Copy + Eq>(
        &mut self,
        pairs: &mut [(K, u32)],
        wanted: usize,
        mut start: usize,
        is_descending: bool,
    ) {
        let order = pairs.order_by(|pair| pair.0);
        match is_descending {
            true => order.descending().partial_sort(..wanted),
            false => order.partial_sort(..wanted),
        }
        // A row beyond the limit that ties with the last one within it may win by a later column.
        let mut kept = wanted;
        if wanted > 0 && !self.is_last {
            for place in wanted..pairs.len() {
                if pairs[place].0 == pairs[wanted - 1].0 {
                    pairs[kept] = pairs[place];
                    kept += 1;
                }
            }
        }
        let pairs = &pairs[..kept];
        self.rows[start..].iter_mut().zip(pairs).for_each(|(row, pair)| *row = pair.1);
        if !self.is_last {
            for ties in pairs.chunk_by(|a, b| a.0 == b.0) {
                self.note_ties(start, ties.len());
                start += ties.len();
            }
        }
    }

    fn note_ties(&mut self, start: usize, len: usize) {
        if len > 1 && start < self.limit {
            self.ties.push(start..start + len);
        }
    }
}

/// Moves the rows that go first to the front, without a branch, and counts them.
fn partition(rows: &mut [u32], goes_first: impl Fn(u32) -> bool) -> usize {
    (0..rows.len()).fold(0, |count, place| {
        let step = usize::from(goes_first(rows[place]));
        rows.swap(count, place);
        count + step
    })
}
