//! Stable merges of neighbouring runs, with a copy of the elements or a table of their places.

use core::hint::select_unpredictable as select;
use core::mem::replace;

use super::both_ends::merge_by_copying;
use crate::kernels::leaf;
use crate::kernels::order::Order;
use crate::kernels::permute::permute_by_moves;
use crate::kernels::room::{room_len, with_table};

/// Larger elements stay where they are while their places are merged, and then move once.
const MAX_COPIED_SIZE: usize = 32;

const MAX_TABLE_LEN: usize = 3 << 10;

/// Merges the runs `v[..mid]` and `v[mid..]`, in fewer comparisons than they have elements, if the
/// stack has room. It has for 512 elements or more. Says whether it did.
pub(crate) fn merge_on_stack<T, O: Order<T>>(v: &mut [T], mid: usize, order: &mut O) -> bool {
    if (2..=leaf::MAX_LEN).contains(&v.len()) && mid == v.len() / 2 {
        leaf::merge_halves(v, order);
        true
    } else if const { size_of::<T>() <= MAX_COPIED_SIZE } {
        (v.len() <= room_len::<T>()).then(|| merge_by_copying(v, mid, order)).is_some()
    } else {
        (v.len() <= MAX_TABLE_LEN).then(|| merge_by_table(v, mid, order)).is_some()
    }
}

fn merge_by_table<T, O: Order<T>>(v: &mut [T], mid: usize, order: &mut O) {
    let len = v.len();
    assert!(mid <= len);
    with_table(len, |sources: &mut [u16]| {
        let (mut left, mut right) = (0, mid);
        for source in &mut *sources {
            let from_right = left == mid || right < len && order.less(&v[right], &v[left]);
            *source = select(from_right, right, left) as u16;
            left += usize::from(!from_right);
            right += usize::from(from_right);
        }
        let take = |place: usize| replace(&mut sources[place], place as u16).into();
        // SAFETY: A cursor gives a source only while it is inside its run.
        unsafe { permute_by_moves(v.as_mut_ptr(), len, take) };
    });
}
