//! The calls without a comparator, which take the vector kernels where the processor has them.

use std::any::type_name;
use std::fmt::Debug;

use mom_select::median_of_medians;
use qxsort_testkit::{Adversary, Element, End, Shape};

use crate::allocator::without_allocating;
use crate::contract::stack::{STACK_BYTES, on_stack};
use crate::subject::{INTROSORT, check_settled};
use crate::trial::case;

/// Inputs of 64 bits, of which a 32-bit type takes the upper half. A quarter of each random input
/// is drawn from `special`.
fn inputs(special: &[u64]) -> Vec<Vec<u64>> {
    let mut inputs = Vec::new();
    for len in (0..=300).chain([511, 513, 1025, 2049, 4100, 30_000]) {
        let mut random = Shape::Random.generate::<u64>(len, len as u32);
        for bits in random.iter_mut().filter(|bits| bits.key().is_multiple_of(4)) {
            *bits = special[bits.key() as usize / 4 % special.len()];
        }
        inputs.push(random);
    }
    for len in [100, 5000] {
        inputs.extend(Shape::ALL.iter().map(|shape| shape.generate(len, 1)));
        inputs.extend(special.iter().map(|&bits| vec![bits; len]));
    }
    let killers = End::BOTH.map(|end| {
        Adversary::new(end).attack::<u32>(5000, |v, compare| INTROSORT.run(v, compare)).killer
    });
    inputs.extend(killers.map(|keys| qxsort_testkit::elements(&keys)));
    inputs
}

/// Runs `check` on each input, on a small stack.
fn for_each_input<T>(special: &[u64], from_bits: fn(u64) -> T, check: impl Fn(&[T]) + Sync) {
    let inputs = inputs(special);
    on_stack(type_name::<T>().to_owned(), STACK_BYTES, || {
        for (number, bits) in inputs.iter().enumerate() {
            let input = Vec::from_iter(bits.iter().copied().map(from_bits));
            case((number, input.len()), || check(&input));
        }
    });
}

fn after<T: Clone>(input: &[T], call: impl FnOnce(&mut [T])) -> Vec<T> {
    let mut v = input.to_vec();
    without_allocating(|| call(&mut v));
    v
}

/// The least and the greatest values, signed and unsigned, which vector code pads with.
const EXTREMES: [u64; 4] = [0, u64::MAX, i64::MAX as u64, i64::MIN as u64];

fn check_sorts<T: Ord + Copy + Debug>(input: &[T]) {
    for sort in [introsort_mqms::sort, mqms_undersampled::sort] {
        check_settled(input, &after(input, sort), Some(0..input.len()));
    }
}

fn check_sorts_and_selection<T: Ord + Copy + Debug>(input: &[T]) {
    check_sorts(input);
    let Some(last) = input.len().checked_sub(1) else { return };
    let ranks = [last / 2, 0, last, last / 5];
    for k in ranks {
        for select in [mom_select::select_nth, median_of_medians::select_nth] {
            check_settled(input, &after(input, |v| _ = select(v, k)), Some(k..k + 1));
        }
    }
    let output = after(input, |v| mom_select::select_many(v, &ranks));
    check_settled(input, &output, ranks.map(|k| k..k + 1));
    let range = last / 5..last / 2 + 1;
    let output = after(input, |v| introsort_mqms::partial_sort(v, range.clone()));
    check_settled(input, &output, Some(range));
}

#[test]
fn integers_of_32_bits_on_a_small_stack() {
    for_each_input(&EXTREMES, |bits| (bits >> 32) as u32, check_sorts_and_selection);
    for_each_input(&EXTREMES, |bits| (bits >> 32) as i32, check_sorts);
}

#[test]
fn integers_of_64_bits_on_a_small_stack() {
    for_each_input(&EXTREMES, |bits| bits as i64, check_sorts_and_selection);
    for_each_input(&EXTREMES, |bits| bits, check_sorts);
}

#[test]
fn bytes_on_a_small_stack() {
    for_each_input(&EXTREMES, |bits| (bits >> 32) as i8, check_sorts);
}

/// Checks that floats keep their bits and end in `total_cmp` order.
macro_rules! check_floats {
    ($float:ident, $shift:expr) => {
        let quiet_nan = $float::NAN.to_bits() | 0x1234;
        let signalling_nan = $float::INFINITY.to_bits() | 1;
        let special = [quiet_nan, signalling_nan, !0 >> 1, 1].map($float::from_bits);
        let special = [special, [0.0, 1.0, $float::MAX, $float::INFINITY]].concat();
        let special = special.iter().flat_map(|x| [x.to_bits(), (-x).to_bits()]);
        let special = Vec::from_iter(special.map(|bits| u64::from(bits) << $shift));

        for_each_input(
            &special,
            |bits| $float::from_bits((bits >> $shift) as _),
            |input| {
                let bits = |v: Vec<$float>| Vec::from_iter(v.into_iter().map($float::to_bits));
                let expected = bits(after(input, |v| v.sort_unstable_by($float::total_cmp)));
                assert!(bits(after(input, introsort_mqms::sort_floats)) == expected);
                assert!(bits(after(input, mqms_undersampled::sort_floats)) == expected);
            },
        );
    };
}

#[test]
fn floats_on_a_small_stack() {
    check_floats!(f32, 32);
    check_floats!(f64, 0);
}
