//! Chooses the indices of a sample irregularly, so that a repeating pattern in the input does not
//! bias it.

/// The multiples of the golden ratio, modulo 1. Any N in a row are spread evenly, and are at least
/// 0.38/N apart.
#[derive(Clone, Debug)]
pub struct Scatter {
    /// In units of 2^−64.
    fraction: u64,
}

impl Scatter {
    /// 2 − φ, about 0.382.
    const STEP: u64 = 0x61C8_8646_80B5_83EB;

    /// Starts with 0.118, 0.5 and 0.882, whose median is the middle.
    #[inline]
    #[expect(clippy::new_without_default)]
    pub fn new() -> Self {
        Self { fraction: (1 << 63) - Self::STEP }
    }

    /// The next place in a slice of length `len`.
    #[inline]
    pub fn next_below(&mut self, len: usize) -> usize {
        let place = (u128::from(self.fraction) * len as u128) >> u64::BITS;
        self.fraction = self.fraction.wrapping_add(Self::STEP);
        place as usize
    }
}
