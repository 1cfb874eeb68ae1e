//! One suite, run for every order of keys on every back end and on a model of the widest.

mod arena;
mod checks;
mod keys;
mod model;

use std::cmp::Reverse;
use std::io::{self, Write};
use std::num::NonZeroU32;

use qxsort_core::{Kernels, Total};
use rand_mt::Mt64;

use self::checks::Rig;
use self::keys::{Key, Shape, sorted};
use crate::{Backend, SmallSorter, Vectorised};

/// A module of tests for each back end, where `None` is the model.
macro_rules! suite {
    ($($(#[$only:meta])? $module:ident: $backend:expr),+; $checks:tt) => {
        $($(#[$only])? mod $module {
            use super::*;
            suite!(@tests $backend, $checks);
        })+
    };
    (@tests $backend:expr, [$($check:ident),+ $(,)?]) => {
        $(#[test]
        fn $check() {
            if is_skipped($backend, stringify!($check)) {
                return;
            }
            check::<i32>($backend, Rig::$check);
            check::<u32>($backend, Rig::$check);
            check::<Total<f32>>($backend, Rig::$check);
            check::<i64>($backend, Rig::$check);
            check::<u64>($backend, Rig::$check);
            check::<Total<f64>>($backend, Rig::$check);
            check::<Reverse<u32>>($backend, Rig::$check);
            check::<Reverse<i64>>($backend, Rig::$check);
        })+
    };
}

suite!(
    #[cfg(target_arch = "x86_64")] avx2: Some(Backend::Avx2),
    #[cfg(target_arch = "x86_64")] avx512: Some(Backend::Avx512),
    #[cfg(target_arch = "aarch64")] neon: Some(Backend::Neon),
    arrays: None;
[
    orders_extremes,
    sorts_every_small_length,
    sorts_at_every_alignment,
    partitions_every_length,
    partitions_at_every_alignment,
    partitions_round_extremes,
    partitions_one_sided_blocks,
    merges_every_length,
    merges_round_the_block_length,
    merges_at_every_alignment,
    merges_unsorted_runs_within_bounds,
    finds_medians,
    refuses_wrong_lengths,
    runs_quick_mergesort_on_a_small_stack,
]);

fn is_skipped(backend: Option<Backend>, test: &str) -> bool {
    let Some(missing) = backend.filter(|&backend| Vectorised::<u32>::on(backend).is_none()) else {
        return false;
    };
    // The harness would swallow `eprintln!`.
    writeln!(io::stderr(), "skipped {test}: this processor has no {missing}").unwrap();
    true
}

fn check<T: Key>(backend: Option<Backend>, check: fn(&mut Rig<T>)) {
    // Shown if the test fails.
    println!("keys of type {}", std::any::type_name::<T>());
    let kernels = match backend {
        Some(Backend::Neon) if size_of::<T>() == 8 => return,
        Some(backend) => Vectorised::<T>::on(backend).unwrap(),
        None => Vectorised::from_table(model::table_for::<T>()),
    };
    check(&mut Rig::new(kernels));
}

/// These share their kernels with a type above, so it is their order that can be wrong.
#[test]
fn the_other_key_types_keep_their_orders() {
    fn check_order<T: Key>(backend: Option<Backend>) {
        check::<T>(backend, Rig::orders_extremes);
        check::<T>(backend, |rig| rig.runs_quick_mergesort(1 << 20));
    }
    for backend in Backend::ALL.map(Some).into_iter().chain([None]) {
        if !is_skipped(backend, "the_other_key_types_keep_their_orders") {
            check_order::<usize>(backend);
            check_order::<isize>(backend);
            check_order::<char>(backend);
            check_order::<Reverse<i32>>(backend);
            check_order::<Reverse<u64>>(backend);
            check_order::<Reverse<usize>>(backend);
            check_order::<Reverse<isize>>(backend);
            check_order::<Reverse<char>>(backend);
        }
    }
}

#[test]
fn the_small_sorter_is_the_small_sort_of_the_kernels() {
    fn check_sorter<T: Key>() {
        let small_len = |kernels: Vectorised<T>| kernels.small_len();
        let max_len = |sorter: &SmallSorter<T>| sorter.max_len();
        let widest = SmallSorter::detect().as_ref().map(max_len);
        assert_eq!(widest, Vectorised::detect().map(small_len));
        for backend in Backend::ALL {
            let sorter = SmallSorter::on(backend);
            assert_eq!(sorter.as_ref().map(max_len), Vectorised::<T>::on(backend).map(small_len));
            let Some(sorter) = sorter else { continue };
            for len in [0, 1, 17, 64, sorter.max_len()] {
                let mut keys = Shape::Random.keys::<T>(len, &mut Mt64::new(5));
                let expected = sorted(&keys);
                sorter.sort(&mut keys);
                assert_eq!(keys, expected, "{backend}");
            }
        }
    }
    check_sorter::<u32>();
    check_sorter::<u64>();
    assert!(SmallSorter::<u16>::detect().is_none());
}

#[test]
fn detects_what_std_detects() {
    #[cfg(target_arch = "x86_64")]
    let expected = [is_x86_feature_detected!("avx2"), is_x86_feature_detected!("avx512f"), false];
    #[cfg(target_arch = "aarch64")]
    let expected = [false, false, cfg!(target_endian = "little")];
    #[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
    let expected = [false; 3];
    let [avx2, avx512, neon] = expected.map(|has| has && !cfg!(miri));
    let backends = [Backend::Avx2, Backend::Avx512, Backend::Neon];
    assert_eq!(
        backends.map(|backend| Vectorised::<u32>::on(backend).is_some()),
        [avx2, avx512, neon]
    );
    assert_eq!(
        backends.map(|backend| Vectorised::<u64>::on(backend).is_some()),
        [avx2, avx512, false]
    );
}

#[test]
fn picks_the_widest_back_end() {
    fn widest<T: Key>() -> Option<usize> {
        Backend::ALL
            .into_iter()
            .filter(|&backend| !cfg!(unoptimised) || backend != Backend::Avx512)
            .filter_map(Vectorised::<T>::on)
            .map(|kernels| kernels.small_len())
            .max()
    }
    assert_eq!(Vectorised::<i32>::detect().map(|kernels| kernels.small_len()), widest::<i32>());
    assert_eq!(
        Vectorised::<Total<f64>>::detect().map(|kernels| kernels.small_len()),
        widest::<Total<f64>>()
    );
}

/// On a made-up processor that has every back end, so that it can fail on any machine.
#[test]
fn only_an_optimised_build_takes_the_widest_back_end_of_all() {
    let expected = if cfg!(unoptimised) { Backend::Avx2 } else { Backend::Avx512 };
    assert_eq!(Backend::widest(Some), Some(expected));
}

#[test]
fn other_types_have_no_kernels() {
    fn has_none<T>(_: T) -> bool {
        Vectorised::<T>::detect().is_none()
    }
    let local = 7_u32;
    assert!(
        has_none::<&u32>(&local) && has_none(Box::new(local)) && has_none(Reverse(Reverse(local)))
    );
    assert!(
        has_none(Reverse(Total(0_f32))) && has_none(NonZeroU32::MIN) && has_none((local, local))
    );
    assert!(has_none(()) && has_none(0_u16) && has_none(0_u128) && has_none([0_u8; 4]));
}
