//! A sorted prefix under the vector and threaded kernels.

const LEN: u32 = 100_000;

/// `0..LEN`, sorted but for `count` evenly spread keys, which come last and in reverse.
fn with_appended(count: u32) -> Vec<u32> {
    let (mut v, appended): (Vec<_>, Vec<_>) = (0..LEN).partition(|key| key % (LEN / count) != 1);
    v.extend(appended.iter().rev());
    v
}

#[test]
fn plain_sort_merges_appended_numbers() {
    for count in [1, 10, 1000, 10_000] {
        let mut v = with_appended(count);
        mqms_undersampled::sort(&mut v);
        assert!(v.into_iter().eq(0..LEN), "{count}");
    }
}

#[cfg(feature = "rayon")]
#[test]
fn threads_take_one_pass_and_a_search_for_each_appended_key() {
    use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

    for count in [1, 10, 1000] {
        let (mut v, calls) = (with_appended(count), AtomicU32::new(0));
        mqms_undersampled::par_sort_by(&mut v, |a, b| {
            calls.fetch_add(1, Relaxed);
            a.cmp(b)
        });
        assert!(v.into_iter().eq(0..LEN), "{count}");
        assert!(calls.into_inner() <= LEN + 20 * count, "{count}");
    }
}
