//! Other libraries' sorts, as `Sorter`s.

use std::cmp::Ordering;
use std::mem::MaybeUninit;

use qxsort_core::Sorter;

/// Glidesort's stack buffer, as large as that of our stable sort. It then allocates nothing.
const GLIDESORT_BUFFER_BYTES: usize = 16 << 10;

/// Makes a `Sorter` of another library's `sort_by`, which only asks whether the answer is `Less`.
macro_rules! foreign_sorter {
    ($sorter:ident, |$v:ident, $compare:ident| $sort:expr) => {
        #[derive(Clone, Copy)]
        pub(crate) struct $sorter;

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
foreign_sorter!(Glidesort, |v, compare| match size_of::<T>() {
    ..=4 => glide::<T, { GLIDESORT_BUFFER_BYTES / 4 }>(v, compare),
    5..32 => glide::<T, { GLIDESORT_BUFFER_BYTES / 8 }>(v, compare),
    _ => glide::<T, { GLIDESORT_BUFFER_BYTES / 32 }>(v, compare),
});

/// An array's length cannot depend on `T`, so the buffer is the start of an array of `ROOM`.
fn glide<T, const ROOM: usize>(v: &mut [T], compare: impl FnMut(&T, &T) -> Ordering) {
    let mut room = [const { MaybeUninit::uninit() }; ROOM];
    let len = ROOM.min(GLIDESORT_BUFFER_BYTES / size_of::<T>());
    glidesort::sort_with_buffer_by(v, &mut room[..len], compare);
}
