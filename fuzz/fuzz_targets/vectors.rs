//! The vector kernels, alone and under the sorts, on every back end that the machine has.
//! Also the narrow elements, which are sorted as vectors of ranks or are counted.

#![no_main]

use std::cmp::{Ordering, Reverse};

use arbitrary::Arbitrary;
use introsort_mqms::{Introsort, MqmsUndersampled, Sorter};
use qxsort_core::Kernels;
use qxsort_core::Total;
use qxsort_core::internal::kernels::Side;
use qxsort_fuzz::Keys;
use qxsort_simd::{Backend, Vectorised};

#[derive(Arbitrary, Debug)]
enum Type {
    U32,
    I32,
    F32,
    U64,
    I64,
    F64,
    Char,
    ReverseI64,
    Bool,
    I16,
    ReverseU8,
}

#[derive(Arbitrary, Clone, Copy, Debug)]
enum Task {
    Introsort,
    Mqms,
    SmallSort,
    Partition { pivot: u16, ties_go_left: bool },
    Merge { mid: u16 },
    Select { rank: u16 },
}

/// How a key becomes 64 bits. The default fills every field, and so reaches NaNs and both extremes.
#[derive(Arbitrary, Debug)]
struct Spread {
    shift: Option<u8>,
    offset: u64,
}

impl Spread {
    fn bits(&self, key: u16) -> u64 {
        let repeated = u64::from(key) * 0x0001_0001_0001_0001;
        self.shift
            .map_or(repeated, |shift| u64::from(key) << (shift % 64))
            .wrapping_add(self.offset)
    }
}

/// `order` must tell all bit patterns apart.
fn check<T: Copy>(
    task: Task,
    keys: &[T],
    mut kernels: Vectorised<T>,
    order: fn(&T, &T) -> Ordering,
) {
    let len =
        if let Task::SmallSort = task { keys.len().min(kernels.small_len()) } else { keys.len() };
    let sorted = |v: &[T]| {
        let mut v = v.to_vec();
        v.sort_unstable_by(order);
        v
    };
    let assert_same = |a: &[T], b: &[T]| assert!(a.iter().zip(b).all(|(a, b)| order(a, b).is_eq()));
    // An allocation of the exact length, so that the sanitizer sees any overrun.
    let (mut v, expected) = (keys[..len].to_vec(), sorted(&keys[..len]));

    match task {
        Task::Introsort => Introsort::new().sort_with(&mut v, &mut kernels),
        Task::Mqms => MqmsUndersampled::new().sort_with(&mut v, &mut kernels),
        Task::SmallSort => kernels.sort_small(&mut v),
        Task::Partition { pivot, ties_go_left } => {
            let pivot = keys[usize::from(pivot) % len];
            let ties = if ties_go_left { Side::Left } else { Side::Right };
            let left = kernels.partition(&mut v, &pivot, ties);
            let goes_left =
                |x: &T| order(x, &pivot).is_lt() || ties_go_left && order(x, &pivot).is_eq();
            assert_eq!(left, expected.partition_point(goes_left));
            v = [sorted(&v[..left]), sorted(&v[left..])].concat();
        }
        Task::Merge { mid } => {
            let (left, right) = keys.split_at(usize::from(mid) % len);
            let (mut left, mut right) = (sorted(left), sorted(right));
            kernels.merge(&mut left, &mut right, &mut v);
            assert_same(&sorted(&[left, right].concat()), &expected);
        }
        Task::Select { rank } => {
            let rank = usize::from(rank) % len;
            mom_select::internal::isolate(&mut v, rank..rank + 1, &mut kernels);
            v = [sorted(&v[..rank]), vec![v[rank]], sorted(&v[rank + 1..])].concat();
        }
    }
    assert_same(&v, &expected);
}

fn check_narrow<T: Ord + Copy>(bits: &[u64], from_bits: fn(u64) -> T) {
    let mut v = Vec::from_iter(bits.iter().copied().map(from_bits));
    let mut expected = v.clone();
    expected.sort_unstable();
    introsort_mqms::sort(&mut v);
    assert!(v == expected);
}

fn to_char(bits: u64) -> char {
    char::from_u32(bits as u32 % 0x11_0000).unwrap_or(char::MAX)
}

libfuzzer_sys::fuzz_target!(|input: (Type, Task, Spread, Keys)| {
    let (key_type, task, spread, keys) = input;
    let bits = Vec::from_iter(keys.to_vec().into_iter().map(|key| spread.bits(key)));
    if bits.is_empty() {
        return;
    }
    macro_rules! check {
        ($from_bits:expr, $order:expr) => {
            for kernels in Backend::ALL.into_iter().filter_map(Vectorised::on) {
                check(task, &Vec::from_iter(bits.iter().copied().map($from_bits)), kernels, $order);
            }
        };
    }
    match key_type {
        Type::U32 => check!(|bits| bits as u32, u32::cmp),
        Type::I32 => check!(|bits| bits as i32, i32::cmp),
        Type::F32 => check!(|bits| Total(f32::from_bits(bits as u32)), |a, b| a.0.total_cmp(&b.0)),
        Type::U64 => check!(|bits| bits, u64::cmp),
        Type::I64 => check!(|bits| bits as i64, i64::cmp),
        Type::F64 => check!(|bits| Total(f64::from_bits(bits)), |a, b| a.0.total_cmp(&b.0)),
        Type::Char => check!(to_char, char::cmp),
        Type::ReverseI64 => check!(|bits| Reverse(bits as i64), Reverse::cmp),
        Type::Bool => check_narrow(&bits, |bits| bits % 2 == 0),
        Type::I16 => check_narrow(&bits, |bits| bits as i16),
        Type::ReverseU8 => check_narrow(&bits, |bits| Reverse(bits as u8)),
    }
});
