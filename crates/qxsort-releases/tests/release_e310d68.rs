//! A program written against the release at commit e310d68. It uses every documented item that
//! `release_0_1.rs` does not.
//!
//! **It is frozen.** If it stops compiling or passing, mend the library: a user's program has broken
//! in the same way. Items of later releases belong in a program of their own.
//!
//! The functions in `signatures` have just the released bounds, and name every generic argument.
//! Nothing calls them, so they cost only a type check. The tests run each item on few types.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe, catch_unwind};

use introsort_mqms::{Index, PermutationError};
use qxsort_compact::{Compact, Sortable};
use qxsort_core::{Float, NanLast, Sorter, Total};
use qxsort_stable::Stable;

#[expect(dead_code, reason = "compiling is the test")]
mod signatures {
    use super::*;

    macro_rules! sorting_crates {
        ($($name:ident),*) => {$(mod $name {
            use super::*;

            fn sort<T: Ord>() -> fn(&mut [T]) {
                ::$name::sort::<T>
            }
            fn sort_by<T, F: FnMut(&T, &T) -> Ordering>() -> fn(&mut [T], F) {
                ::$name::sort_by::<T, F>
            }
            fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>() -> fn(&mut [T], F) {
                ::$name::sort_by_key::<T, K, F>
            }
            fn try_sort_by<T, E, F: FnMut(&T, &T) -> Result<Ordering, E>>()
            -> fn(&mut [T], F) -> Result<(), E> {
                ::$name::try_sort_by::<T, E, F>
            }
            fn max_comparisons() -> fn(usize) -> u64 {
                ::$name::max_comparisons
            }
            fn sorter_is_the_same_trait(theirs: impl ::$name::Sorter) -> impl Sorter {
                theirs
            }
        })*};
    }
    sorting_crates!(qxsort_compact, qxsort_stable);

    /// Each of these crates exports the same two wrappers.
    macro_rules! float_keys {
        ($($name:ident),*) => {
            $(fn $name<F>(total: ::$name::Total<F>, nan_last: ::$name::NanLast<F>)
            -> (Total<F>, NanLast<F>) {
                (total, nan_last)
            })*
        };
    }
    float_keys!(bmqms, hqms, introsort_mqms, mom_select, mqms, mqms_undersampled);
    float_keys!(paged_mergesort, qxsort_compact, qxsort_stable);

    /// A wrapper takes any type, in a public field.
    const fn wrapped<F: Copy>(inner: F) -> [F; 2] {
        let (Total(total), NanLast(nan_last)) = (Total::<F>(inner), NanLast::<F>(inner));
        [total, nan_last]
    }

    /// The wrappers have the second bound if what they wrap has the first.
    macro_rules! inherited {
        ($($name:ident: $inner:path => $outer:path),*) => {
            $(fn $name<F: $inner>(total: Total<F>, nan_last: NanLast<F>)
            -> (impl $outer, impl $outer) {
                (total, nan_last)
            })*
        };
    }
    inherited!(ord: Float => Ord, hash: Float => Hash, clone: Clone => Clone, copy: Copy => Copy);
    inherited!(debug: Debug => Debug, default: Default => Default, unpin: Unpin => Unpin);
    inherited!(send: Send => Send, sync: Sync => Sync, unwind: UnwindSafe => UnwindSafe);
    inherited!(shared: RefUnwindSafe => RefUnwindSafe);

    fn sort_by_bytes<T, F: FnMut(&T) -> &[u8]>() -> fn(&mut [T], F) {
        ::introsort_mqms::sort_by_bytes::<T, F>
    }
    fn argsort<T: Ord, I: Index>() -> fn(&[T], &mut [I]) {
        ::introsort_mqms::argsort::<T, I>
    }
    fn argsort_by<T, I: Index, F: FnMut(&T, &T) -> Ordering>() -> fn(&[T], &mut [I], F) {
        ::introsort_mqms::argsort_by::<T, I, F>
    }
    fn argsort_by_key<T, I: Index, K: Ord, F: FnMut(&T) -> K>() -> fn(&[T], &mut [I], F) {
        ::introsort_mqms::argsort_by_key::<T, I, K, F>
    }
    type Permuted = Result<(), PermutationError>;
    fn permute<T, I: Index>() -> fn(&mut [T], &mut [I]) -> Permuted {
        ::introsort_mqms::permute::<T, I>
    }
    fn supertraits_of_index(index: impl Index) -> impl Copy + Ord {
        index
    }
    fn indices() -> (impl Index, impl Index) {
        (0_u32, 0_usize)
    }

    fn merge<T: Ord>() -> fn(&mut [T], usize) {
        ::qxsort_stable::merge::<T>
    }
    fn merge_by<T, F: FnMut(&T, &T) -> Ordering>() -> fn(&mut [T], usize, F) {
        ::qxsort_stable::merge_by::<T, F>
    }
    fn merge_by_key<T, K: Ord, F: FnMut(&T) -> K>() -> fn(&mut [T], usize, F) {
        ::qxsort_stable::merge_by_key::<T, K, F>
    }

    fn sort_indexed<S: Sortable + ?Sized>() -> fn(&mut S) {
        ::qxsort_compact::sort_indexed::<S>
    }
    fn co_sort<K: Ord, V>() -> fn(&mut [K], &mut [V]) {
        ::qxsort_compact::co_sort::<K, V>
    }
    fn co_sort_by<K, V, F: FnMut(&K, &K) -> Ordering>() -> fn(&mut [K], &mut [V], F) {
        ::qxsort_compact::co_sort_by::<K, V, F>
    }

    trait Value:
        Copy + Debug + Eq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static
    {
    }
    impl Value for Compact {}
    impl Value for PermutationError {}
    impl Value for Stable {}

    const SORTERS: (Compact, Stable) = (Compact, Stable);
    fn sorters() -> (impl Sorter + Default, impl Sorter + Default) {
        SORTERS
    }
}

const LEN: u32 = 500;

/// Pairs of a key and its place in the input. Each key is there five times.
fn rows() -> Vec<(u32, u32)> {
    Vec::from_iter((0..LEN).map(|place| (place * 77 % 100, place)))
}

/// The rows, after `run` has had them.
fn after(run: impl FnOnce(&mut [(u32, u32)])) -> Vec<(u32, u32)> {
    let mut v = rows();
    run(&mut v);
    v
}

fn in_stable_order() -> Vec<(u32, u32)> {
    after(|v| v.sort())
}

#[test]
fn the_stable_sort() {
    let mut calls = 0;
    let by_comparator = after(|v| {
        qxsort_stable::sort_by(v, |a, b| {
            calls += 1;
            a.0.cmp(&b.0)
        });
    });
    assert_eq!(by_comparator, in_stable_order());
    assert!(calls <= Stable.max_comparisons(LEN as usize));
    assert_eq!(after(|v| qxsort_stable::sort_by_key(v, |row| row.0)), in_stable_order());
}

#[test]
fn merges() {
    let mut v = [1, 4, 9, 2, 3];
    qxsort_stable::merge(&mut v, 3);
    assert_eq!(v, [1, 2, 3, 4, 9]);

    let mut v = ["fig", "pear", "yam", "kiwi"];
    qxsort_stable::merge_by_key(&mut v, 2, |word| word.len());
    assert_eq!(v, ["fig", "yam", "pear", "kiwi"]);

    let mut v = [9, 1, 4, 2];
    qxsort_stable::merge_by(&mut v, 2, |a, b| b.cmp(a));
    assert_eq!(v, [9, 4, 2, 1]);
    assert!(catch_unwind(|| qxsort_stable::merge(&mut [1], 2)).is_err());
}

/// A user's collection, with the three required methods.
struct Backwards(Vec<u32>);

impl Sortable for Backwards {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn is_less(&mut self, i: usize, j: usize) -> bool {
        self.0[i] > self.0[j]
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.0.swap(i, j);
    }
}

#[test]
fn the_compact_sort() {
    assert_eq!(after(qxsort_compact::sort), in_stable_order());
    assert_eq!(qxsort_compact::max_comparisons(100), Compact.max_comparisons(100));

    let mut own = Backwards(vec![1, 3, 2]);
    qxsort_compact::sort_indexed(&mut own as &mut dyn Sortable);
    assert_eq!(own.0, [3, 2, 1]);

    let (mut keys, mut values) = ([2, 3, 1], ['b', 'c', 'a']);
    qxsort_compact::co_sort(&mut keys, &mut values);
    assert_eq!((keys, values), ([1, 2, 3], ['a', 'b', 'c']));
    qxsort_compact::co_sort_by(&mut keys, &mut values, |a, b| b.cmp(a));
    assert_eq!(values, ['c', 'b', 'a']);
    assert!(catch_unwind(|| qxsort_compact::co_sort(&mut [1, 2], &mut ['a'])).is_err());
}

#[test]
fn floats_as_keys() {
    assert!([-f64::NAN, -1.0, -0.0, 0.0, f64::NAN].map(Total).is_sorted_by(|a, b| a < b));
    assert!([-1.0, -0.0, 0.0, f32::INFINITY, -f32::NAN].map(NanLast).is_sorted_by(|a, b| a < b));
    assert_eq!(HashSet::from([f64::NAN, -f64::NAN].map(NanLast)).len(), 1);
    assert_eq!(HashSet::from([f64::NAN, -f64::NAN].map(Total)).len(), 2);
}

#[test]
fn byte_strings() {
    let mut v = [(1, "pear"), (2, ""), (3, "pea")];
    introsort_mqms::sort_by_bytes(&mut v, |row| row.1.as_bytes());
    assert_eq!(v.map(|row| row.0), [2, 3, 1]);
}

#[test]
fn indices() {
    let keys = Vec::from_iter(rows().iter().map(|row| row.0));
    let mut order = vec![0_u32; keys.len()];
    introsort_mqms::argsort(&keys, &mut order);
    assert_eq!(after(|v| introsort_mqms::permute(v, &mut order).unwrap()), in_stable_order());
    assert!(order.into_iter().eq(in_stable_order().iter().map(|row| row.1)));

    let mut order = [0_usize; 3];
    introsort_mqms::argsort_by(&["fig", "pear", "fig"], &mut order, |a, b| b.cmp(a));
    assert_eq!(order, [1, 0, 2]);
    introsort_mqms::argsort_by_key(&[0.5, -1.0, 0.25], &mut order, |&x: &f64| Total(x));
    assert_eq!(order, [1, 2, 0]);

    let error: &dyn Error = &introsort_mqms::permute(&mut [7, 8], &mut [1_u32, 1]).unwrap_err();
    assert!(error.to_string().contains("repeated"));
}

#[test]
fn features() {
    let crates: [(&str, &[&str]); 6] = [
        ("introsort-mqms", &["default", "simd", "rayon"]),
        ("mom-select", &["default", "simd"]),
        ("mqms-undersampled", &["default", "simd", "rayon"]),
        ("qxsort-core", &["rayon"]),
        ("qxsort-keys", &["default", "simd"]),
        ("qxsort-stable", &["default", "simd"]),
    ];
    for (name, features) in crates {
        let path = format!("{}/../{name}/Cargo.toml", env!("CARGO_MANIFEST_DIR"));
        let manifest = std::fs::read_to_string(path).unwrap();
        let (_, table) = manifest.split_once("[features]").unwrap();
        let lines = table.lines().take_while(|line| !line.starts_with('['));
        let declared = Vec::from_iter(lines.filter_map(|line| line.split(" = ").next()));
        for feature in features {
            assert!(declared.contains(feature), "{name} has lost its feature {feature}");
        }
    }
}
