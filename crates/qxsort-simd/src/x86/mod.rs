//! The back ends for x86-64.

/// Defines `detect` and `detect_small_sort` for a vector type that needs `$feature` and POPCNT.
macro_rules! back_end {
    ($vector:ident, $feature:tt) => {
        use $crate::table::{AnySmallSort, AnyTable, SmallSort, Table, table};

        cpufeatures::new!(support, $feature, "popcnt");

        static NARROW: Table<i32> =
    table!(#[target_feature(enable = $feature, enable = "popcnt")] $vector<i32>);
        static WIDE: Table<i64> =
    table!(#[target_feature(enable = $feature, enable = "popcnt")] $vector<i64>);
        static NARROW_SORT: SmallSort<i32> = NARROW.small_sort;
        static WIDE_SORT: SmallSort<i64> = WIDE.small_sort;

        #[inline]
        pub(crate) fn detect<T>() -> Option<AnyTable> {
            support::get().then_some(if const { size_of::<T>() == 4 } {
                AnyTable::Narrow(&NARROW)
            } else {
                AnyTable::Wide(&WIDE)
            })
        }

        #[inline]
        pub(crate) fn detect_small_sort<T>() -> Option<AnySmallSort> {
            support::get().then_some(if const { size_of::<T>() == 4 } {
                AnySmallSort::Narrow(&NARROW_SORT)
            } else {
                AnySmallSort::Wide(&WIDE_SORT)
            })
        }
    };
}

pub(crate) mod avx2;
pub(crate) mod avx512;
