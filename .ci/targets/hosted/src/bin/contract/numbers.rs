//! Plain numbers, which may get kernels of their own, end as the standard library leaves them.

use crate::{allocator, inputs};

pub fn check<T: Ord + Copy>(sort: fn(&mut [T]), key: fn(u64) -> T) {
    for input in inputs::all() {
        let mut v = Vec::from_iter(input.into_iter().map(key));
        let mut expected = v.clone();
        expected.sort_unstable();
        allocator::forbid(|| sort(&mut v));
        assert!(v == expected, "{} keys of type {}", v.len(), std::any::type_name::<T>());
    }
}

pub fn check_floats(sort: fn(&mut [f32])) {
    for input in inputs::all() {
        let mut v = Vec::from_iter(input.into_iter().map(|bits| f32::from_bits(bits as u32)));
        let mut expected = v.clone();
        expected.sort_unstable_by(f32::total_cmp);
        allocator::forbid(|| sort(&mut v));
        let is_same = |(a, b): (&f32, &f32)| a.to_bits() == b.to_bits();
        assert!(v.iter().zip(&expected).all(is_same), "{} floats", v.len());
    }
}
