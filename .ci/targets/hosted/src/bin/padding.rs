//! Each kind of call on elements that hold a pointer and some uninitialised bytes, for valgrind.
//!
//! The sorts look into such elements to prefetch what they point to. No branch may depend on the
//! padding of a tuple, or on the unused bytes of a `None`.

#![forbid(unsafe_code)]

const LEN: usize = 5000;

/// Every input is built afresh, since a copy of a sorted one might initialise the bytes.
fn check<T: Ord>(element: fn(u64) -> T) {
    let input = || {
        let mut random = hosted::random();
        Vec::from_iter((0..LEN).map(|_| element(random())))
    };
    let mut expected = input();
    expected.sort_unstable();

    let sorts: [fn(&mut [T]); 4] = [
        introsort_mqms::sort,
        |v| introsort_mqms::sort_by(v, |a, b| a.cmp(b)),
        qxsort_stable::sort,
        mqms_undersampled::sort,
    ];
    for sort in sorts {
        let mut v = input();
        sort(&mut v);
        assert!(v == expected);
    }
    assert!(*mom_select::select_nth(&mut input(), LEN / 2).1 == expected[LEN / 2]);
}

fn main() {
    check(|bits| (bits as u8, Box::new(bits)));
    check(|bits| (!bits.is_multiple_of(3)).then(|| bits.to_string()));
    println!("sorted {LEN} tuples and {LEN} options by each call");
}
