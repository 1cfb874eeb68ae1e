//! The share below which a side is too small.

use core::fmt;

/// δ in lowest terms, above 0 and at most 1/2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Delta {
    numerator: u32,
    denominator: u32,
}

impl Delta {
    pub(crate) const SIXTEENTH: Self = Self { numerator: 1, denominator: 16 };

    pub(crate) const fn new(numerator: u32, denominator: u32) -> Result<Self, DeltaError> {
        if numerator == 0 || numerator > denominator / 2 {
            return Err(DeltaError { numerator, denominator });
        }
        let (mut divisor, mut rest) = (denominator, numerator);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        Ok(Self { numerator: numerator / divisor, denominator: denominator / divisor })
    }

    pub(crate) fn margin_share(self) -> f64 {
        f64::from(self.numerator) / f64::from(self.denominator)
    }

    /// ⌈δ · `len`⌉.
    #[inline]
    pub(crate) fn margin(self, len: usize) -> usize {
        (len as u128 * u128::from(self.numerator)).div_ceil(self.denominator.into()) as usize
    }
}

/// A δ that is out of range, from [`Hqms::with_delta`](crate::Hqms::with_delta).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DeltaError {
    numerator: u32,
    denominator: u32,
}

impl fmt::Display for DeltaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator } = self;
        write!(f, "δ must be above 0 and at most 1/2, but is {numerator}/{denominator}")
    }
}

impl core::error::Error for DeltaError {}
