//! Element types. Cells and records of up to 1 KiB are what every trial sorts.

use std::any::type_name;

use crate::{Element, Shape, elements};

use super::algorithm::{Compiled, Runs, Subject};
use super::allocator::without_allocating;
use super::report::case;
use super::settled::check_settled;

/// More strictly aligned than any buffer on the stack would be by chance.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
#[repr(align(128))]
pub struct Aligned(u32);

impl Element for Aligned {
    fn from_key(key: u32) -> Self {
        Self(key)
    }

    fn key(&self) -> u32 {
        self.0
    }
}

fn check<T: Element>(subject: Subject)
where
    dyn Compiled: Runs<T>,
{
    for len in [2, 5, 19, 33, 64, 65, 300, 3000] {
        for shape in [Shape::Random, Shape::FewDistinct, Shape::SortedPlusRandom] {
            let keys = shape.keys(len, 1);
            let mut v = elements::<T>(&keys);
            case((type_name::<T>(), shape, len), || {
                without_allocating(|| {
                    subject.run_on(&mut v, &mut |a, b| {
                        assert!([a, b].map(std::ptr::from_ref).iter().all(|at| at.is_aligned()));
                        a.cmp(b)
                    });
                });
                check_settled(
                    &keys,
                    &Vec::from_iter(v.iter().map(T::key)),
                    subject.settled(keys.len()),
                );
            });
        }
    }
}

/// Integers, strings, boxes and strictly aligned elements.
pub fn element_types(subject: Subject) {
    check::<u32>(subject);
    check::<String>(subject);
    check::<Box<u32>>(subject);
    check::<Aligned>(subject);
}

/// Any loop over the longest of these slices would never end.
pub fn zero_sized_elements(subject: Subject) {
    for len in [0, 1, 2, 100, usize::MAX] {
        subject.run_on(&mut [(); usize::MAX][..len], &mut |(), ()| {
            panic!("compared, at length {len}")
        });
    }
}
