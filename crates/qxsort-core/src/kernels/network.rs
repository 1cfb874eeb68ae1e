//! Batcher's odd-even sorting networks for up to 16 elements, as straight-line code.

use core::hint::select_unpredictable as select;
use core::mem::MaybeUninit;

use crate::kernels::order::{Order, opaque};

/// The longest network. Its elements just fit the general registers.
pub(crate) const MAX_LEN: usize = 16;

/// The comparisons of the network for each length.
pub(crate) const COMPARISONS: [u8; MAX_LEN + 1] =
    [0, 0, 1, 3, 5, 9, 12, 16, 19, 28, 32, 37, 41, 48, 53, 59, 63];

/// Orders the listed pairs of the array `$v`. Pairs that reach past its end are left out, which is
/// like padding it with infinite keys.
macro_rules! order_pairs {
    ($v:ident[$len:ident], $order:ident: $($low:literal $high:literal),+) => {
        $(if const { $high < $len } {
            exchange($v, $low, $high, $order);
        })+
    };
}

/// Calls `$network::<_, _, N>` for the `N` among the listed lengths that `$v` has, if any.
macro_rules! for_length {
    ($network:ident($v:ident, $order:ident): $($len:literal)+) => {
        match $v.len() {
            $($len => $network::<T, O, $len>($v, $order),)+
            _ => {}
        }
    };
}

/// Sorts at most [`MAX_LEN`] elements. The networks share their halves, to keep the code small.
#[inline(never)]
pub(crate) fn sort<T, O: Order<T>>(v: &mut [T], order: &mut O) {
    for half in v.chunks_mut(MAX_LEN / 2) {
        for_length!(sort_half(half, order): 2 3 4 5 6 7 8);
    }
    for_length!(merge_halves(v, order): 9 10 11 12 13 14 15 16);
}

#[inline]
fn sort_half<T, O: Order<T>, const N: usize>(v: &mut [T], order: &mut O) {
    let v = &mut v[..N];
    order_pairs!(v[N], order: 0 1, 2 3, 0 2, 1 3, 1 2);
    order_pairs!(v[N], order: 4 5, 6 7, 4 6, 5 7, 5 6);
    if const { N > 4 } {
        order_pairs!(v[N], order: 0 4, 2 6, 2 4, 1 5, 3 7, 3 5, 1 2, 3 4, 5 6);
    }
}

/// Merges the even places, then the odd ones, and then orders neighbours.
#[inline]
fn merge_halves<T, O: Order<T>, const N: usize>(v: &mut [T], order: &mut O) {
    let v = &mut v[..N];
    order_pairs!(v[N], order: 0 8, 4 12, 4 8, 2 10, 6 14, 6 10, 2 4, 6 8, 10 12);
    order_pairs!(v[N], order: 1 9, 5 13, 5 9, 3 11, 7 15, 7 11, 3 5, 7 9, 11 13);
    order_pairs!(v[N], order: 1 2, 3 4, 5 6, 7 8, 9 10, 11 12, 13 14);
}

/// Swaps two elements if they are out of order, without a branch. On a microcontroller a call for
/// each saves 2 KiB of flash.
#[cfg_attr(all(target_os = "none", not(target_pointer_width = "64")), inline(never))]
#[cfg_attr(any(not(target_os = "none"), target_pointer_width = "64"), inline)]
fn exchange<T, O: Order<T>>(v: &mut [T], low: usize, high: usize, order: &mut O) {
    let crossed = opaque::<T>(order.less(&v[high], &v[low])) != 0;
    // Choosing between floats compiles to a branch, and between tuples to a choice for each field.
    match const { size_of::<T>() } {
        4 => swap_if::<T, u32>(crossed, v, low, high),
        8 => swap_if::<T, u64>(crossed, v, low, high),
        _ => swap_if::<T, T>(crossed, v, low, high),
    }
}

/// Swaps two elements if `condition` holds, and moves them as `Bits`.
#[inline]
fn swap_if<T, Bits>(condition: bool, v: &mut [T], low: usize, high: usize) {
    assert!(size_of::<T>() == size_of::<Bits>() && low < high && high < v.len());
    let start = v.as_mut_ptr().cast::<MaybeUninit<Bits>>();
    // SAFETY: The places are inside `v`, and each element is written back once. `MaybeUninit`
    // carries padding and pointers unchanged, and never drops the copy that is not chosen.
    unsafe {
        let (low, high) = (start.add(low), start.add(high));
        let first = select(condition, high.read_unaligned(), low.read_unaligned());
        let second = select(condition, low.read_unaligned(), high.read_unaligned());
        low.write_unaligned(first);
        high.write_unaligned(second);
    }
}
