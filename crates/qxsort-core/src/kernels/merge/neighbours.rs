//! Stable merges of neighbouring runs, and the choice between them.

use core::hint::select_unpredictable as select;
use core::mem::replace;

use super::by_pages;
use crate::kernels::leaf;
use crate::kernels::order::Order;
use crate::kernels::permute::permute_by_moves;
use crate::kernels::room::Room;

/// Larger elements stay where they are while their places are merged, and then move once.
/// Without pages, 512 of the others have to fit the stack.
const MAX_COPIED_SIZE: usize = if by_pages::IS_PAGED { 64 } else { 32 };

const MAX_TABLE_LEN: usize = 3 << 10;

/// See `Kernels::merge_runs`.
#[inline(never)]
pub(crate) fn merge_runs<T, O: Order<T>>(v: &mut [T], mid: usize, order: &mut O) -> bool {
    if v.len() <= leaf::MAX_LEN {
        leaf::merge_runs(v, mid, order);
    } else if const { size_of::<T>() > MAX_COPIED_SIZE } && v.len() <= MAX_TABLE_LEN {
        merge_by_table(v, mid, order);
    } else if v.len() <= by_pages::max_len::<T>() {
        by_pages::merge(v, mid, order);
    } else {
        return false;
    }
    true
}

fn merge_by_table<T, O: Order<T>>(v: &mut [T], mid: usize, order: &mut O) {
    let len = v.len();
    assert!(mid <= len);
    Room::with_table(len, |sources: &mut [u16]| {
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
