//! Every sorter that is measured, in the forms that experiments use.

use std::cmp::Ordering;

use introsort_mqms::{Heapsort, Introsort};
use mqms_undersampled::MqmsUndersampled;
use qxsort_baselines::{BlockMergesort, BottomUpHeapsort, ClassicIntrosort, InSituMergesort};
use qxsort_core::Sorter;
use qxsort_shim::{Algorithm, Libstdcxx};
use qxsort_testkit::simulation::{Paper, WorstCase};
use qxsort_testkit::{Compare, Element};

use super::foreign::{Glidesort, StdStable, StdUnstable};
use super::pair::Shared;
use super::race::Entrant;
use super::series::*;

/// Declares a function that wraps each sorter. A sorter is compiled only for the forms that some
/// experiment asks for.
macro_rules! sorters {
    ($($function:ident $series:ident $sorter:expr;)*) => {
        $(pub(crate) fn $function<F: Form>() -> F {
            F::wrap($series, $sorter)
        })*
    };
}

sorters! {
    introsort        INTROSORT        Introsort::new();
    mqms_11_5        MQMS_11_5        MqmsUndersampled::new();
    mqms             MQMS             mqms::Mqms;
    bmqms            BMQMS            bmqms::Bmqms;
    hqms             HQMS             hqms::Hqms::new();
    paged            PAGED            paged_mergesort::PagedMergesort;
    stable           STABLE           qxsort_stable::Stable;
    compact          COMPACT          qxsort_compact::Compact;
    paper_mqms_11_5  MQMS_11_5        Paper(MqmsUndersampled::new());
    paper_mqms       MQMS             Paper(mqms::Mqms);
    paper_bmqms      BMQMS            Paper(bmqms::Bmqms);
    paper_hqms       HQMS             Paper(hqms::Hqms::new());
    sort_unstable    SORT_UNSTABLE    StdUnstable;
    sort             SORT             StdStable;
    glidesort        GLIDESORT        Glidesort;
    heapsort         HEAPSORT         Heapsort;
    bottom_up        BOTTOM_UP        BottomUpHeapsort;
    in_situ          IN_SITU          InSituMergesort;
    block_merge      BLOCK_MERGE      BlockMergesort;
    classic_heapsort CLASSIC_HEAPSORT ClassicIntrosort::with_stopper(Heapsort);
    classic_mqms     CLASSIC_MQMS     ClassicIntrosort::with_stopper(Paper(MqmsUndersampled::new()));
}

/// The fast unstable sorts of this workspace, and their rival.
pub(crate) fn workspace<F: Form>() -> Vec<F> {
    vec![introsort(), mqms_11_5(), mqms(), bmqms(), hqms(), paged(), sort_unstable()]
}

/// The paper's variants, each with its worst case.
pub(crate) const VARIANTS: [(&str, WorstCase); 3] =
    [(BMQMS, WorstCase::BMQMS), (MQMS, WorstCase::MQMS), (MQMS_11_5, WorstCase::MQMS_11_5)];

pub(crate) fn simulated<T: Element>((name, case): (&str, WorstCase)) -> Entrant<T> {
    Entrant::with_oracle(&format!("{name}{WORST_CASE}"), move |v| case.time(v, &mut is_less))
}

/// The sorts of libstdc++, or none where there is no C++ compiler.
pub(crate) fn libstdcxx<T: Element + Libstdcxx + 'static>() -> Vec<Entrant<T>> {
    let sorts = [
        (CPP_SORT, Algorithm::Sort),
        (CPP_STABLE_SORT, Algorithm::StableSort),
        (CPP_PARTIAL_SORT, Algorithm::PartialSort),
    ];
    let entrant = |(name, which)| T::SORT.map(|sort| Entrant::new(name, move |v| sort(which, v)));
    sorts.into_iter().filter_map(entrant).collect()
}

/// A form in which experiments use a sorter.
pub(crate) trait Form {
    fn wrap(name: &'static str, sorter: impl Sorter + Shared) -> Self;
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
    fn wrap(name: &'static str, sorter: impl Sorter + Shared) -> Self {
        // The rivals get the very call that a user writes. Behind the adapter, their partition may
        // keep its pivot in memory, and take half as long again.
        match name {
            SORT_UNSTABLE => Self::new(name, |v| v.sort_unstable()),
            SORT => Self::new(name, |v| v.sort()),
            _ => Self::new(name, move |v| sorter.sort_by_less(v, is_less)),
        }
    }
}

/// Sorts or selects with a comparator that is chosen at run time.
pub(crate) type Indirect = Box<dyn Fn(&mut [u64], Compare<u64>)>;

/// For counters, adversaries and costly comparators, which all share one instantiation.
pub(crate) struct Subject {
    pub(crate) name: &'static str,
    pub(crate) run: Indirect,
    pub(crate) max_comparisons: Box<dyn Fn(usize) -> u64>,
}

impl Form for Subject {
    fn wrap(name: &'static str, sorter: impl Sorter + Shared) -> Self {
        let run: Indirect = match name {
            SORT_UNSTABLE => Box::new(|v, compare| v.sort_unstable_by(compare)),
            _ => Box::new(move |v, compare| sorter.sort_by_less(v, is_less_by(compare))),
        };
        Self { name, run, max_comparisons: Box::new(move |len| sorter.max_comparisons(len)) }
    }
}
