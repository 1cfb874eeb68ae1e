//! The calls without a comparator, which take the vector kernels where the processor has them.

use std::any::type_name;
use std::fmt::Debug;

use mom_select::median_of_medians;
use num_traits::float::{Float, TotalOrder};
use qxsort_testkit::contract::without_allocating;
use qxsort_testkit::{
    Adversary, Element, End, Number, STACK_BYTES, Shape, elements, extreme_floats,
    extreme_integers, leading_bits, number, on_stack,
};

use crate::case;
use crate::subject::{INTROSORT, check_settled};

/// Inputs of numbers with the leading bits of a `u64` element. A quarter of each random input is
/// drawn from `special`.
fn inputs<T: Number>(special: &[T]) -> Vec<Vec<T>> {
    let numbers = |bits: Vec<u64>| Vec::from_iter(bits.into_iter().map(number));
    let mixed = |bits: u64| match bits.key() as usize {
        key if key.is_multiple_of(4) => special[key / 4 % special.len()],
        _ => number(bits),
    };
    let mut inputs = Vec::new();
    for len in (0..=300).chain([511, 513, 1025, 2049, 4100, 30_000]) {
        inputs.push(Shape::Random.generate(len, len as u32).into_iter().map(mixed).collect());
    }
    for len in [100, 5000] {
        inputs.extend(Shape::ALL.iter().map(|shape| numbers(shape.generate(len, 1))));
        inputs.extend(special.iter().map(|&number| vec![number; len]));
    }
    let killers = End::BOTH.map(|end| {
        Adversary::new(end).attack::<u32>(5000, |v, compare| INTROSORT.run(v, compare)).killer
    });
    inputs.extend(killers.map(|keys| numbers(elements(&keys))));
    inputs
}

/// Runs `check` on each input, on a small stack.
fn for_each_input<T: Number + Sync>(special: &[T], check: impl Fn(&[T]) + Sync) {
    let inputs = inputs(special);
    on_stack(type_name::<T>().to_owned(), STACK_BYTES, || {
        for (index, input) in inputs.iter().enumerate() {
            case((index, input.len()), || check(input));
        }
    });
}

fn after<T: Clone>(input: &[T], call: impl FnOnce(&mut [T])) -> Vec<T> {
    let mut v = input.to_vec();
    without_allocating(|| call(&mut v));
    v
}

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
    for_each_input::<u32>(&extreme_integers(), check_sorts_and_selection);
    for_each_input::<i32>(&extreme_integers(), check_sorts);
}

#[test]
fn integers_of_64_bits_on_a_small_stack() {
    for_each_input::<i64>(&extreme_integers(), check_sorts_and_selection);
    for_each_input::<u64>(&extreme_integers(), check_sorts);
}

#[test]
fn integers_of_other_widths_on_a_small_stack() {
    for_each_input::<i8>(&extreme_integers(), check_sorts);
    for_each_input::<u16>(&extreme_integers(), check_sorts);
    for_each_input::<i128>(&extreme_integers(), check_sorts);
}

/// Checks that floats keep their bits and end in `total_cmp` order.
fn check_floats<F: Number + Float + TotalOrder + Sync>(sorts: [fn(&mut [F]); 2]) {
    let bits = |v: Vec<F>| Vec::from_iter(v.into_iter().map(leading_bits));
    for_each_input(&extreme_floats(), |input| {
        let expected = bits(after(input, |v| v.sort_unstable_by(F::total_cmp)));
        for sort in sorts {
            assert!(bits(after(input, sort)) == expected);
        }
    });
}

#[test]
fn floats_on_a_small_stack() {
    check_floats::<f32>([introsort_mqms::sort_floats, mqms_undersampled::sort_floats]);
    check_floats::<f64>([introsort_mqms::sort_floats, mqms_undersampled::sort_floats]);
}
