//! The colour and marker that an algorithm has in all figures.

use crate::bench::measuring::series::*;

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

/// The workspace's sorts have Okabe and Ito's colours, and the others Paul Tol's. Both palettes are
/// made for colour-blind readers, and markers tell apart the colours that come close.
const LOOKS: &[(&str, u32, Marker)] = &[
    (INTROSORT, 0xd55e00, Marker::Circle),
    (MQMS_11_5, 0x0072b2, Marker::Square),
    (MQMS, 0x56b4e9, Marker::Up),
    (BMQMS, 0xcc79a7, Marker::Down),
    (HQMS, 0x009e73, Marker::Diamond),
    (PAGED, 0xe69f00, Marker::Star),
    (STABLE, 0x7b3294, Marker::Square),
    (COMPACT, 0x8c6d31, Marker::Diamond),
    (SELECT, 0xee7733, Marker::Diamond),
    (MEDIAN_OF_MEDIANS, 0x33bbee, Marker::Square),
    (SORT_UNSTABLE, 0x000000, Marker::Cross),
    (SORT, 0x888888, Marker::Circle),
    (SELECT_UNSTABLE, 0x555555, Marker::Up),
    (GLIDESORT, 0x882255, Marker::Diamond),
    (CPP_SORT, 0x332288, Marker::Up),
    (CPP_STABLE_SORT, 0x44aa99, Marker::Down),
    (CPP_PARTIAL_SORT, 0x999933, Marker::Star),
    (VQSORT, 0x228833, Marker::Down),
    (RADSORT, 0xaa3377, Marker::Star),
    (DMSORT, 0x66ccee, Marker::Diamond),
    (HEAPSORT, 0xaa4499, Marker::Circle),
    (BOTTOM_UP, 0xcc6677, Marker::Up),
    (IN_SITU, 0x117733, Marker::Cross),
    (BLOCK_MERGE, 0xccbb44, Marker::Square),
    (CLASSIC_HEAPSORT, 0x661100, Marker::Down),
    (CLASSIC_MQMS, 0x6699cc, Marker::Up),
    (MEDIAN_PIVOT, 0x004488, Marker::Circle),
    (EXTREME_PIVOT, 0xbb5566, Marker::Up),
    (AS_THE_PAPER_COUNTS, 0x0077bb, Marker::Circle),
    (AS_SHIPPED, 0x009988, Marker::Square),
    (PAPER_MEASURED, 0xcc3311, Marker::Diamond),
    (PAPER_THEORY, 0x222222, Marker::Cross),
];

/// The colour and marker of a series. One that is no algorithm is a grey circle.
pub(super) fn look(series: &str) -> (u32, Marker) {
    let row = LOOKS.iter().find(|(name, ..)| *name == algorithm(series));
    row.map_or((0x444444, Marker::Circle), |&(_, colour, marker)| (colour, marker))
}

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
