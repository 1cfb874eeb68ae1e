//! The small case of the baselines.

/// Straight insertion sort, which is stable.
pub(crate) fn sort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    for next in 1..v.len() {
        let mut place = next;
        while place > 0 && is_less(&v[place], &v[place - 1]) {
            v.swap(place - 1, place);
            place -= 1;
        }
    }
}
