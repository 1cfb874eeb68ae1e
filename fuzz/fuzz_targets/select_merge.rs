//! Selection, partial sorting and the merges.

#![no_main]

use std::ops::Range;

use arbitrary::Arbitrary;
use mom_select::median_of_medians::{self, MedianOfMedians};
use qxsort_core::internal::kernels::Side;
use qxsort_core::internal::runs::merge_in_place;
use qxsort_core::{PivotRule, QuickMergesort};
use qxsort_fuzz::{Compare, Element, Job, Keys, Trial};

#[derive(Arbitrary, Debug)]
enum Task {
    Select(Place),
    MedianOfMedians {
        rank: Place,
        is_adaptive: bool,
    },
    SelectMany([Option<Place>; 12]),
    PartialSort(Place, Place),
    /// Merges the runs before and from a place.
    MergeInPlace(Place),
    /// Mergesorts beside a buffer, which takes Reinhardt's merge and the gap merges.
    BesideBuffer {
        last_of_buffer: Place,
        on_the_left: bool,
    },
}

/// An index into a slice that is not empty.
#[derive(Arbitrary, Clone, Copy, Debug)]
struct Place(u16);

impl Place {
    fn of(self, len: usize) -> usize {
        usize::from(self.0) % len
    }

    fn to(self, other: Self, len: usize) -> Range<usize> {
        self.of(len).min(other.of(len))..self.of(len).max(other.of(len)) + 1
    }

    /// As a buffer's length, which is enough for 64 runs at most.
    fn buffer_len(self, len: usize) -> usize {
        (self.of(len) + 1).max(len / 128)
    }
}

fn ranks(places: &[Option<Place>], len: usize) -> Vec<usize> {
    places.iter().flatten().map(|place| place.of(len)).collect()
}

impl Job for Task {
    fn run<T: Element>(&self, v: &mut [T], compare: Compare<T>) {
        let len = v.len();
        match *self {
            Self::Select(rank) => _ = mom_select::select_nth_by(v, rank.of(len), compare),
            Self::MedianOfMedians { rank, is_adaptive } => {
                let rule = if is_adaptive {
                    MedianOfMedians::ADAPTIVE
                } else {
                    MedianOfMedians::NON_ADAPTIVE
                };
                rule.select_nth_by(v, rank.of(len), compare);
            }
            Self::SelectMany(places) => {
                mom_select::select_many_by(v, &ranks(&places, len), compare)
            }
            Self::PartialSort(a, b) => introsort_mqms::partial_sort_by(v, a.to(b, len), compare),
            Self::MergeInPlace(mid) => {
                merge_in_place(v, mid.of(len), &mut |a: &T, b: &T| compare(a, b).is_lt());
            }
            Self::BesideBuffer { last_of_buffer, on_the_left } => {
                let side = if on_the_left { Side::Left } else { Side::Right };
                let mut is_less = |a: &T, b: &T| compare(a, b).is_lt();
                QuickMergesort.sort_side(v, last_of_buffer.buffer_len(len), side, &mut is_less);
            }
        }
    }

    fn max_comparisons(&self, len: usize) -> u64 {
        match self {
            Self::Select(_) => mom_select::max_comparisons(len),
            Self::MedianOfMedians { .. } => median_of_medians::max_comparisons(len),
            Self::SelectMany(places) => {
                mom_select::max_comparisons_many(len, ranks(places, len).len())
            }
            Self::PartialSort(a, b) => {
                introsort_mqms::max_comparisons_partial(len, a.to(*b, len).len())
            }
            Self::MergeInPlace(_) => len as u64 * 17 / 16,
            Self::BesideBuffer { .. } => len as u64 * u64::from(len.ilog2() + 64),
        }
    }

    fn check(&self, keys: &[u16], sorted: &[u16]) {
        let len = keys.len();
        let assert_placed = |range: Range<usize>| {
            assert!(keys[range.clone()] == sorted[range.clone()]);
            assert!(keys[..range.start].iter().all(|&key| key <= keys[range.start]));
            assert!(keys[range.end..].iter().all(|&key| key >= keys[range.end - 1]));
        };
        match *self {
            Self::Select(rank) | Self::MedianOfMedians { rank, .. } => {
                assert_placed(rank.to(rank, len))
            }
            Self::SelectMany(places) => {
                ranks(&places, len).into_iter().for_each(|k| assert_placed(k..k + 1))
            }
            Self::PartialSort(a, b) => assert_placed(a.to(b, len)),
            Self::MergeInPlace(_) => assert_placed(0..len),
            Self::BesideBuffer { last_of_buffer, on_the_left } => {
                let buffer_len = last_of_buffer.buffer_len(len);
                let data =
                    if on_the_left { &keys[buffer_len..] } else { &keys[..len - buffer_len] };
                assert!(data.is_sorted());
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|input: (Task, Trial, Keys)| {
    let (task, trial, keys) = input;
    let mut keys = keys.to_vec();
    let len = keys.len();
    if len == 0 {
        return;
    }
    if let Task::MergeInPlace(mid) = task {
        let (left, right) = keys.split_at_mut(mid.of(len));
        left.sort_unstable();
        right.sort_unstable();
    }
    trial.run(&keys, &task);
});
