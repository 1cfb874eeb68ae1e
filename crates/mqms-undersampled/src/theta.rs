//! The undersampling factor.

use core::fmt;

/// θ, a multiple of 1/30 that is at least 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theta {
    thirtieths: u64,
}

impl Theta {
    /// 11/5, next to the optimum of 2.2197.
    pub(crate) const DEFAULT: Self = Self { thirtieths: 66 };

    pub(crate) const fn new(numerator: u32, denominator: u32) -> Result<Self, ThetaError> {
        let scaled = 30 * numerator as u64;
        if denominator == 0 || numerator < denominator || !scaled.is_multiple_of(denominator as u64)
        {
            return Err(ThetaError { numerator, denominator });
        }
        Ok(Self { thirtieths: scaled / denominator as u64 })
    }

    /// 1/(5θ).
    pub(crate) fn margin_share(self) -> f64 {
        6.0 / self.thirtieths as f64
    }

    /// ⌈`len`/(5θ)⌉.
    #[inline]
    pub(crate) fn margin(self, len: usize) -> usize {
        (6 * len as u128).div_ceil(self.thirtieths.into()) as usize
    }
}

/// A θ that is out of range, from
/// [`MqmsUndersampled::with_theta`](crate::MqmsUndersampled::with_theta).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThetaError {
    numerator: u32,
    denominator: u32,
}

impl fmt::Display for ThetaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator } = self;
        write!(f, "θ must be a multiple of 1/30 and at least 1, but is {numerator}/{denominator}")
    }
}

impl core::error::Error for ThetaError {}
