//! The compiled kernels of one vector type, behind function pointers.
//!
//! The kernels are thus compiled once, in this crate, and a sort that calls them is instantiated
//! once for all back ends.

use qxsort_core::internal::kernels::Side;

use crate::order::Order;

/// The kernels on keys whose bits are an `L`. Calling one requires only that the processor
/// supports the vector type that the table was made from.
#[allow(clippy::type_complexity)]
pub(crate) struct Table<L> {
    pub(crate) small_sort: SmallSort<L>,
    pub(crate) partition: unsafe fn(&mut [L], L, Side, Order) -> usize,
    pub(crate) merge: unsafe fn(&mut [L], &mut [L], &mut [L], Order),
    pub(crate) medians: unsafe fn(&mut [&mut [L]], Order),
}

/// A table for either size of key, which the processor can run.
#[derive(Clone, Copy)]
pub(crate) enum AnyTable {
    Narrow(&'static Table<i32>),
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    Wide(&'static Table<i64>),
}

/// The part of a [`Table`] that sorts short slices. Each back end keeps a copy in a static of its
/// own, so that the linker can drop the rest from a program that needs no more.
#[derive(Clone, Copy)]
pub(crate) struct SmallSort<L> {
    pub(crate) lanes: usize,
    pub(crate) sort: unsafe fn(&mut [L], Order),
}

/// A small sort for either size of key, which the processor can run.
#[derive(Clone, Copy)]
pub(crate) enum AnySmallSort {
    Narrow(&'static SmallSort<i32>),
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    Wide(&'static SmallSort<i64>),
}

/// The [`Table`] of a vector type, with the given attributes on each entry point.
macro_rules! table {
    ($(#[$features:meta])* $vector:ty) => {{
        use qxsort_core::internal::kernels::Side;
        use $crate::order::Order;
        use $crate::vector::Vector;

        type Key = <$vector as Vector>::Lane;

        $(#[$features])*
        unsafe fn partition(v: &mut [Key], pivot: Key, ties: Side, order: Order) -> usize {
            // SAFETY: The caller vouches for the vector type.
            unsafe { $crate::partition::partition::<$vector>(v, pivot, ties, order) }
        }

        $(#[$features])*
        #[inline(never)]
        unsafe fn sort(v: &mut [Key], order: Order) {
            // SAFETY: The caller vouches for the vector type.
            unsafe { $crate::small_sort::sort::<$vector>(v, order) }
        }

        $(#[$features])*
        unsafe fn merge(left: &mut [Key], right: &mut [Key], out: &mut [Key], order: Order) {
            use $crate::merge::merge;
            // SAFETY: The caller vouches for the vector type.
            unsafe {
                // A merge flips three times for each key, so each order gets a loop of its own.
                let rest = match order {
                    Order::Signed => merge::<$vector>(left, right, out, Order::Signed),
                    Order::Flipped { .. } => merge::<$vector>(left, right, out, order),
                    Order::Float => merge::<$vector>(left, right, out, Order::Float),
                };
                sort(rest, order);
            }
        }

        $(#[$features])*
        unsafe fn medians(rows: &mut [&mut [Key]], order: Order) {
            // SAFETY: The caller vouches for the vector type.
            unsafe { $crate::medians::medians::<$vector>(rows, order) }
        }

        let small_sort = $crate::table::SmallSort { lanes: <$vector>::LANES, sort };
        $crate::table::Table { small_sort, partition, merge, medians }
    }};
}
pub(crate) use table;
