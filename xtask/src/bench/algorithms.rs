//! Every algorithm that is measured, with its name and its look in all figures.
//!
//! A series is named by its algorithm, perhaps with a comma and a qualifier after it.

use std::cmp::Ordering;
use std::mem::MaybeUninit;

use introsort_mqms::{Heapsort, Introsort};
use mqms_undersampled::MqmsUndersampled;
use qxsort_baselines::{BlockMergesort, BottomUpHeapsort, ClassicIntrosort, InSituMergesort};
use qxsort_core::Sorter;
use qxsort_shim::{Algorithm, Libstdcxx};
use qxsort_testkit::simulation::WorstCase;
use qxsort_testkit::{Compare, Element};

use super::race::Entrant;

pub(super) const WORST_CASE: &str = ", simulated worst case";
pub(super) const WITH_ORACLE: &str = ", with the oracle's time";

/// Glidesort's stack buffer, in elements. With a fixed buffer it allocates nothing, as ours.
const GLIDESORT_BUFFER_LEN: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Marker {
    Circle,
    Square,
    Diamond,
    Up,
    Down,
    Star,
    Cross,
}

/// Declares a name for each row, and a function that wraps its sorter if it has one. A sorter is
/// compiled only for the forms that some experiment asks for.
macro_rules! algorithms {
    ($($constant:ident $name:literal $colour:literal $marker:ident $($function:ident = $sorter:expr)?;)*) => {
        $(pub(super) const $constant: &str = $name;)*
        const LOOKS: &[(&str, u32, Marker)] = &[$(($constant, $colour, Marker::$marker),)*];
        $($(pub(super) fn $function<F: Form>() -> F {
            F::wrap($constant, $sorter)
        })?)*
    };
}

// The workspace's sorts have Okabe and Ito's colours, and the others Paul Tol's. Both palettes are
// made for colour-blind readers, and markers tell apart the colours that come close.
algorithms! {
    INTROSORT         "Introsort"                     0xd55e00 Circle   introsort = Introsort::new();
    MQMS_11_5         "MQMS 11/5"                     0x0072b2 Square   mqms_11_5 = MqmsUndersampled::new();
    MQMS              "MQMS"                          0x56b4e9 Up       mqms = mqms::Mqms;
    BMQMS             "bMQMS"                         0xcc79a7 Down     bmqms = bmqms::Bmqms;
    HQMS              "HQMS"                          0x009e73 Diamond  hqms = hqms::Hqms::new();
    PAGED             "paged mergesort"               0xe69f00 Star     paged = paged_mergesort::PagedMergesort;
    SELECT            "mom-select"                    0xee7733 Diamond;
    MEDIAN_OF_MEDIANS "median of medians"             0x33bbee Square;

    SORT_UNSTABLE     "sort_unstable"                 0x000000 Cross    sort_unstable = StdUnstable;
    SORT              "sort (stable)"                 0x888888 Circle   sort = StdStable;
    SELECT_UNSTABLE   "select_nth_unstable"           0x555555 Up;
    GLIDESORT         "glidesort (stack buffer)"      0x882255 Diamond  glidesort = Glidesort;
    CPP_SORT          "C++ std::sort"                 0x332288 Up;
    CPP_STABLE_SORT   "C++ std::stable_sort"          0x44aa99 Down;
    CPP_PARTIAL_SORT  "C++ std::partial_sort"         0x999933 Star;
    VQSORT            "Highway vqsort"                0x228833 Down;
    RADSORT           "radsort"                       0xaa3377 Star;

    HEAPSORT          "Heapsort (ours)"               0xaa4499 Circle   heapsort = Heapsort;
    BOTTOM_UP         "bottom-up Heapsort (ours)"     0xcc6677 Up       bottom_up = BottomUpHeapsort;
    IN_SITU           "in-situ Mergesort (ours)"      0x117733 Cross    in_situ = InSituMergesort;
    BLOCK_MERGE       "block merge sort (ours)"       0xccbb44 Square   block_merge = BlockMergesort;
    CLASSIC_HEAPSORT  "classic Introsort + Heapsort"  0x661100 Down     classic_heapsort = ClassicIntrosort::with_stopper(Heapsort);
    CLASSIC_MQMS      "classic Introsort + MQMS 11/5" 0x6699cc Up       classic_mqms = ClassicIntrosort::with_stopper(MqmsUndersampled::new());

    MEDIAN_PIVOT      "α = 1/2"                       0x004488 Circle;
    EXTREME_PIVOT     "α = 1/(5θ)"                    0xbb5566 Up;
}

/// The colour and marker of a series. One that is no algorithm is a grey circle.
pub(super) fn look(series: &str) -> (u32, Marker) {
    let row = LOOKS.iter().find(|(name, ..)| *name == algorithm(series));
    row.map_or((0x444444, Marker::Circle), |&(_, colour, marker)| (colour, marker))
}

pub(super) fn algorithm(series: &str) -> &str {
    series.split_once(", ").map_or(series, |(algorithm, _)| algorithm)
}

pub(super) fn is_worst_case(series: &str) -> bool {
    series.contains("worst") || series.ends_with("killer")
}

/// The sorts of this workspace, and their rival.
pub(super) fn workspace<F: Form>() -> Vec<F> {
    vec![introsort(), mqms_11_5(), mqms(), bmqms(), hqms(), paged(), sort_unstable()]
}

/// The paper's variants, each with its worst case.
pub(super) const VARIANTS: [(&str, WorstCase); 3] =
    [(BMQMS, WorstCase::BMQMS), (MQMS, WorstCase::MQMS), (MQMS_11_5, WorstCase::MQMS_11_5)];

pub(super) fn simulated<T: Element>((name, case): (&str, WorstCase)) -> Entrant<T> {
    Entrant::with_oracle(&format!("{name}{WORST_CASE}"), move |v| case.time(v, &mut is_less))
}

/// The sorts of libstdc++, or none where there is no C++ compiler.
pub(super) fn libstdcxx<T: Element + Libstdcxx + 'static>() -> Vec<Entrant<T>> {
    let sorts = [
        (CPP_SORT, Algorithm::Sort),
        (CPP_STABLE_SORT, Algorithm::StableSort),
        (CPP_PARTIAL_SORT, Algorithm::PartialSort),
    ];
    let entrant = |(name, which)| T::SORT.map(|sort| Entrant::new(name, move |v| sort(which, v)));
    sorts.into_iter().filter_map(entrant).collect()
}

/// A form in which experiments use a sorter.
pub(super) trait Form {
    fn wrap(name: &'static str, sorter: impl Sorter + Copy + 'static) -> Self;
}

/// What `sort_by` makes of `T::cmp`. Its closure would be a new type for each sorter, and so
/// compile the kernels anew. With this function they share them.
fn is_less<T: Ord>(a: &T, b: &T) -> bool {
    a.cmp(b) == Ordering::Less
}

/// The same for a comparator behind a pointer.
fn is_less_by(compare: Compare<'_, u64>) -> impl FnMut(&u64, &u64) -> bool {
    |a, b| compare(a, b) == Ordering::Less
}

/// For timing: as through `sort_by`, with a comparator that can be inlined.
impl<T: Element> Form for Entrant<T> {
    fn wrap(name: &'static str, sorter: impl Sorter + Copy + 'static) -> Self {
        Self::new(name, move |v| sorter.sort_by_less(v, is_less))
    }
}

/// Sorts or selects with a comparator that is chosen at run time.
pub(super) type Indirect = Box<dyn Fn(&mut [u64], Compare<u64>)>;

/// For counters, adversaries and costly comparators, which all share one instantiation.
pub(super) struct Subject {
    pub(super) name: &'static str,
    pub(super) run: Indirect,
    pub(super) max_comparisons: Box<dyn Fn(usize) -> u64>,
}

impl Form for Subject {
    fn wrap(name: &'static str, sorter: impl Sorter + Copy + 'static) -> Self {
        Self {
            name,
            run: Box::new(move |v, compare| sorter.sort_by_less(v, is_less_by(compare))),
            max_comparisons: Box::new(move |len| sorter.max_comparisons(len)),
        }
    }
}

/// Makes a `Sorter` of another library's `sort_by`, which only asks whether the answer is `Less`.
macro_rules! foreign_sorter {
    ($sorter:ident, |$v:ident, $compare:ident| $sort:expr) => {
        #[derive(Clone, Copy)]
        struct $sorter;

        impl Sorter for $sorter {
            fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, $v: &mut [T], mut is_less: F) {
                let $compare = |a: &T, b: &T| match is_less(a, b) {
                    true => Ordering::Less,
                    false => Ordering::Greater,
                };
                $sort
            }
        }
    };
}

foreign_sorter!(StdUnstable, |v, compare| v.sort_unstable_by(compare));
foreign_sorter!(StdStable, |v, compare| v.sort_by(compare));
foreign_sorter!(Glidesort, |v, compare| {
    let mut buffer = [const { MaybeUninit::uninit() }; GLIDESORT_BUFFER_LEN];
    glidesort::sort_with_buffer_by(v, &mut buffer, compare);
});

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::*;

    #[test]
    fn no_two_algorithms_share_a_colour_and_a_qualifier_keeps_it() {
        assert!(LOOKS.iter().map(|(_, colour, _)| colour).all_unique());
        for &(name, colour, marker) in LOOKS {
            assert_eq!(look(&format!("{name}{WORST_CASE}")), (colour, marker));
        }
    }
}
