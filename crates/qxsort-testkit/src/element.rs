//! The types that are sorted.

use std::cell::Cell;
use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use crate::number::{integer, leading_bits};

/// A value that stands for a 32-bit key, and is ordered as its key is.
///
/// ```
/// use qxsort_testkit::Element;
///
/// assert!(String::from_key(9) < String::from_key(10));
/// assert_eq!(String::from_key(9).key(), 9);
/// ```
pub trait Element: Ord + Clone {
    /// The element for `key`.
    fn from_key(key: u32) -> Self;

    /// The key that the element was made from.
    fn key(&self) -> u32;
}

/// One element for each key.
///
/// ```
/// assert_eq!(qxsort_testkit::elements::<Box<u32>>(&[2, 1]), [Box::new(2), Box::new(1)]);
/// ```
pub fn elements<T: Element>(keys: &[u32]) -> Vec<T> {
    keys.iter().map(|&key| T::from_key(key)).collect()
}

/// Spreads a key over all 32 bits. The factor is odd, so no two keys collide.
fn scramble(key: u32) -> u32 {
    key.wrapping_mul(0x9e37_79b1)
}

/// For the integers that have room for a key.
macro_rules! integer_elements {
    ($($integer:ty)*) => {$(
        /// The key is the leading 32 bits. The rest varies too, so no sort can skip it as constant.
        impl Element for $integer {
            fn from_key(key: u32) -> Self {
                integer(u64::from(key) << 32 | u64::from(scramble(key)))
            }

            fn key(&self) -> u32 {
                (leading_bits(self ^ Self::MIN) >> 32) as u32
            }
        }
    )*};
}

integer_elements!(u32 i32 u64 i64 u128 i128 usize isize);

/// Makes each string comparison read 40 bytes before it finds a difference.
const COMMON_PREFIX: &str = "/var/lib/warehouse/orders/by-number/row-";

/// A common prefix, then the key in ten digits.
impl Element for String {
    fn from_key(key: u32) -> Self {
        format!("{COMMON_PREFIX}{key:010}")
    }

    fn key(&self) -> u32 {
        let digits = self.strip_prefix(COMMON_PREFIX).and_then(|digits| digits.parse().ok());
        digits.unwrap_or_else(|| panic!("{self:?} was not made from a key"))
    }
}

impl<T: Element> Element for Box<T> {
    fn from_key(key: u32) -> Self {
        Box::new(T::from_key(key))
    }

    fn key(&self) -> u32 {
        T::key(self)
    }
}

impl<T: Element + Copy> Element for Cell<T> {
    fn from_key(key: u32) -> Self {
        Cell::new(T::from_key(key))
    }

    fn key(&self) -> u32 {
        self.get().key()
    }
}

/// A 4-byte key, followed by `WORDS` 4-byte words that comparisons ignore.
///
/// ```
/// use qxsort_testkit::{Element, Record};
///
/// assert_eq!(size_of::<Record<3>>(), 16);
/// assert!(Record::<3>::from_key(7).is_intact());
/// ```
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Record<const WORDS: usize> {
    key: u32,
    payload: [u32; WORDS],
}

/// The paper's 44-byte record.
pub type Record44 = Record<10>;

/// A 1 KiB record: the largest element for which a 64 KiB stack is promised.
pub type Record1K = Record<255>;

impl<const WORDS: usize> Record<WORDS> {
    /// Whether the payload still belongs to the key.
    pub fn is_intact(&self) -> bool {
        self.payload == [scramble(self.key); WORDS]
    }
}

impl<const WORDS: usize> Element for Record<WORDS> {
    fn from_key(key: u32) -> Self {
        Self { key, payload: [scramble(key); WORDS] }
    }

    fn key(&self) -> u32 {
        self.key
    }
}

impl<const WORDS: usize> Ord for Record<WORDS> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key.cmp(&other.key)
    }
}

impl<const WORDS: usize> PartialOrd for Record<WORDS> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const WORDS: usize> PartialEq for Record<WORDS> {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl<const WORDS: usize> Eq for Record<WORDS> {}

impl<const WORDS: usize> Hash for Record<WORDS> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check<T: Element>() {
        let keys = [0, 1, 9, 10, 1 << 31, u32::MAX];
        let v = elements::<T>(&keys);
        assert!(v.is_sorted_by(|a, b| a < b));
        assert!(v.iter().map(T::key).eq(keys));
    }

    #[test]
    fn elements_keep_their_keys_and_their_order() {
        check::<i32>();
        check::<u64>();
        check::<i128>();
        check::<usize>();
        check::<String>();
        check::<Box<Record44>>();
        check::<Cell<u32>>();
        check::<Record1K>();
    }

    #[test]
    fn records_have_the_sizes_in_their_names() {
        assert_eq!((size_of::<Record44>(), size_of::<Record1K>()), (44, 1024));
    }
}
