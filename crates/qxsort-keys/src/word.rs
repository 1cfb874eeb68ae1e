//! Ranks for byte strings. The *word* of a string stands for its first six bytes:
//!
//! ```text
//! [ twelve zero bits | six bytes, padded with zeros | how many there are, up to 7 ]
//! ```

use core::hint::select_unpredictable as select;

/// The bytes that a word holds.
pub(crate) const WORD_LEN: usize = 6;

/// The longest guide. Its branches leave most of an entry for the words.
pub(crate) const MAX_GUIDE_LEN: usize = 127;

const COUNT_WIDTH: u32 = 4;
const WORD_WIDTH: u32 = 8 * WORD_LEN as u32 + COUNT_WIDTH;

/// The word of `string`.
#[inline(always)]
pub(crate) fn word(string: &[u8]) -> u64 {
    let len = string.len().min(WORD_LEN);
    let ending_at = |end: usize, bits: u32| u64::from(bits) << (8 * (WORD_LEN - end));
    // Pieces that overlap cover most lengths without a branch on which it is.
    let bytes = match (string.first_chunk(), string[..len].last_chunk()) {
        (Some(&front), Some(&back)) => {
            ending_at(4, u32::from_be_bytes(front)) | ending_at(len, u32::from_be_bytes(back))
        }
        _ if len == 0 => 0,
        _ => [0, len / 2, len - 1]
            .into_iter()
            .fold(0, |bytes, i| bytes | ending_at(i + 1, string[i].into())),
    };
    bytes << COUNT_WIDTH | string.len().min(WORD_LEN + 1) as u64
}

/// Whether a string has more bytes than its word holds.
#[inline(always)]
fn goes_on(word: u64) -> bool {
    word % (1 << COUNT_WIDTH) > WORD_LEN as u64
}

/// A string that others are told apart by: the place where each parts from it is its *branch*. That
/// splits at once the strings that branch off anywhere along it, as file paths do.
///
/// ```text
/// less than the guide, sharing 0, 1, 2 ... | starting with it | greater, sharing ... 2, 1, 0
/// ```
pub(crate) struct Guide {
    /// A copy, since the element that it came from may move.
    bytes: [u8; MAX_GUIDE_LEN],
    len: usize,
}

impl Guide {
    /// The start of `string`, as a guide.
    #[inline]
    pub(crate) fn new(string: &[u8]) -> Self {
        let (mut bytes, len) = ([0; MAX_GUIDE_LEN], string.len().min(MAX_GUIDE_LEN));
        bytes[..len].copy_from_slice(&string[..len]);
        Self { bytes, len }
    }

    /// A rank for `string`: its branch, and its word from there on.
    #[inline(always)]
    pub(crate) fn rank(&self, string: &[u8]) -> u64 {
        let bytes = &self.bytes[..self.len];
        let shared = common_len(string, bytes);
        let rest = word(&string[shared..]);
        let is_greater =
            bytes.get(shared).is_some_and(|&byte| rest >> (WORD_WIDTH - 8) > byte.into());
        (select(is_greater, 2 * self.len - shared, shared) as u64) << WORD_WIDTH | rest
    }

    /// How many bytes two strings of this rank share, or 0 if they are equal.
    #[inline(always)]
    pub(crate) fn shared_len(&self, rank: u64) -> usize {
        let branch = (rank >> WORD_WIDTH) as usize;
        usize::from(goes_on(rank)) * (branch.min(2 * self.len - branch) + WORD_LEN)
    }
}

/// The length of the longest prefix of both strings.
#[inline]
pub(crate) fn common_len(a: &[u8], b: &[u8]) -> usize {
    let len = a.len().min(b.len());
    let Some(last) = len.checked_sub(8) else {
        return a.iter().zip(b).take_while(|(a, b)| a == b).count();
    };
    let differences = |start: usize| {
        let eight = |string: &[u8]| {
            string[start..len].first_chunk().map_or(0, |&bytes| u64::from_le_bytes(bytes))
        };
        eight(a) ^ eight(b)
    };
    // The last step overlaps the one before.
    let start = (0..last).step_by(8).find(|&start| differences(start) != 0).unwrap_or(last);
    start + differences(start).trailing_zeros() as usize / 8
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn ranks_order_strings_or_say_how_much_they_share() {
        let strings = Vec::from_iter((0..=9).flat_map(|len| {
            (0..1 << len)
                .map(move |bits| Vec::from_iter((0..len).map(|i| 0xff * (bits >> i & 1) as u8)))
        }));
        for (a, b) in strings.iter().flat_map(|a| strings.iter().map(move |b| (a, b))) {
            assert_eq!(common_len(a, b), a.iter().zip(b).take_while(|(a, b)| a == b).count());
            let guide = Guide::new(&[0, 0xff]);
            match (guide.rank(a), guide.rank(b)) {
                (x, y) if x != y => assert_eq!(x < y, a < b, "{a:?} {b:?}"),
                (rank, _) if guide.shared_len(rank) == 0 => assert_eq!(a, b),
                (rank, _) => assert!(common_len(a, b) >= guide.shared_len(rank)),
            }
        }
    }
}
