//! The name of every algorithm in the results.
//!
//! A series is named by its algorithm, perhaps with a comma and a qualifier after it.

pub(crate) const INTROSORT: &str = "Introsort";
pub(crate) const MQMS_11_5: &str = "MQMS 11/5";
pub(crate) const MQMS: &str = "MQMS";
pub(crate) const BMQMS: &str = "bMQMS";
pub(crate) const HQMS: &str = "HQMS";
pub(crate) const PAGED: &str = "paged mergesort";
pub(crate) const STABLE: &str = "qxsort-stable";
pub(crate) const COMPACT: &str = "qxsort-compact";
pub(crate) const SELECT: &str = "mom-select";
pub(crate) const MEDIAN_OF_MEDIANS: &str = "median of medians";

pub(crate) const SORT_UNSTABLE: &str = "sort_unstable";
pub(crate) const SORT: &str = "sort (stable)";
pub(crate) const SELECT_UNSTABLE: &str = "select_nth_unstable";
pub(crate) const GLIDESORT: &str = "glidesort (stack buffer)";
pub(crate) const CPP_SORT: &str = "C++ std::sort";
pub(crate) const CPP_STABLE_SORT: &str = "C++ std::stable_sort";
pub(crate) const CPP_PARTIAL_SORT: &str = "C++ std::partial_sort";
pub(crate) const VQSORT: &str = "Highway vqsort";
pub(crate) const RADSORT: &str = "radsort";
pub(crate) const RDST: &str = "rdst";
pub(crate) const VORACIOUS: &str = "voracious_radix_sort";
pub(crate) const TINY_SORT: &str = "tiny_sort";
pub(crate) const DMSORT: &str = "dmsort";

pub(crate) const HEAPSORT: &str = "Heapsort (ours)";
pub(crate) const BOTTOM_UP: &str = "bottom-up Heapsort (ours)";
pub(crate) const IN_SITU: &str = "in-situ Mergesort (ours)";
pub(crate) const BLOCK_MERGE: &str = "block merge sort (ours)";
pub(crate) const CLASSIC_HEAPSORT: &str = "classic Introsort + Heapsort";
pub(crate) const CLASSIC_MQMS: &str = "classic Introsort + MQMS 11/5";

pub(crate) const MEDIAN_PIVOT: &str = "α = 1/2";
pub(crate) const EXTREME_PIVOT: &str = "α = 1/(5θ)";

/// The sources of a count, beside the paper's table.
pub(crate) const AS_THE_PAPER_COUNTS: &str = "ours as the paper counts";
pub(crate) const AS_SHIPPED: &str = "ours as shipped";
pub(crate) const PAPER_MEASURED: &str = "the paper's measurement";
pub(crate) const PAPER_THEORY: &str = "the paper's theory";

/// The two calls of a pair, and the comparator calls that ours makes for each element.
pub(crate) const OURS: &str = "ours";
pub(crate) const STD: &str = "std";
pub(crate) const CALLS: &str = "calls / n";

pub(crate) const WORST_CASE: &str = ", simulated worst case";
pub(crate) const WITH_ORACLE: &str = ", with the oracle's time";

/// The crate of each algorithm of ours.
pub(crate) const CRATES: [(&str, &str); 10] = [
    (INTROSORT, "introsort-mqms"),
    (MQMS_11_5, "mqms-undersampled"),
    (MQMS, "mqms"),
    (BMQMS, "bmqms"),
    (HQMS, "hqms"),
    (PAGED, "paged-mergesort"),
    (STABLE, "qxsort-stable"),
    (COMPACT, "qxsort-compact"),
    (SELECT, "mom-select"),
    (MEDIAN_OF_MEDIANS, "mom-select"),
];

/// Whether a name is that of its crate, but for capitals and hyphens.
pub(crate) fn names_its_crate((name, package): (&str, &str)) -> bool {
    name.to_lowercase().replace(' ', "-") == package
}

pub(crate) fn algorithm(series: &str) -> &str {
    series.split_once(", ").map_or(series, |(algorithm, _)| algorithm)
}

pub(crate) fn is_worst_case(series: &str) -> bool {
    series.contains("worst") || series.ends_with("killer")
}
