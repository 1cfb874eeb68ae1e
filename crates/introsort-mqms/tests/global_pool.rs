//! A program of its own, since rayon's global pool can be built only once.

#[test]
fn a_short_slice_leaves_the_global_pool_unbuilt() {
    for len in [0, 1, 2000] {
        let mut v = Vec::from_iter((0..len).map(|i: u32| i * 77 % 2000));
        mqms_undersampled::par_sort(&mut v.clone());
        introsort_mqms::par_sort_by_key(&mut v.clone(), |&key| key);
        introsort_mqms::par_sort(&mut v);
        assert!(v.is_sorted());
    }
    rayon::ThreadPoolBuilder::new().num_threads(3).build_global().unwrap();
}
