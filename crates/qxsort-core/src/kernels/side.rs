//! Left and right as a value, so that an algorithm and its mirror image are one function.

/// One end of a slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Towards index 0.
    Left,
    /// Away from index 0.
    Right,
}

impl Side {
    /// The other end.
    #[inline]
    #[must_use]
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// Splits `v` into the `len` elements at this end, and the rest.
    #[inline]
    pub fn split<T>(self, v: &mut [T], len: usize) -> (&mut [T], &mut [T]) {
        match self {
            Self::Left => v.split_at_mut(len),
            Self::Right => {
                let (rest, end) = v.split_at_mut(v.len() - len);
                (end, rest)
            }
        }
    }

    /// The `len` elements at this end of `v`.
    #[inline]
    pub fn take<T>(self, v: &mut [T], len: usize) -> &mut [T] {
        self.split(v, len).0
    }

    /// `v` without the `len` elements at this end.
    #[inline]
    pub fn skip<T>(self, v: &mut [T], len: usize) -> &mut [T] {
        self.split(v, len).1
    }
}
