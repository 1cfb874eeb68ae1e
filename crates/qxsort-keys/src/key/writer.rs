//! Turns the fields of a key into *words*: 64-bit numbers that compare as the keys do.
//!
//! Fields follow one another bit by bit, from the top of the first word, so narrow fields share a
//! word. A string is cut into chunks of up to seven bytes, one in each word. After each chunk comes
//! the number of its bytes, or one more than fits if the string goes on:
//!
//! ```text
//! (7_u16, "partition"):   [ 0x0007 | p a r t i | 6 ]  [ t i o n 0 0 0 | 4 ]
//! ```
//!
//! So no key's words are a prefix of another's, and two keys that agree up to some word either both
//! end there or both go on. Inverting the bits therefore reverses the order.
//!
//! Words are never stored for long. The sort asks for the few that it needs, when it needs them.

/// The bits that say how many bytes a chunk has.
const COUNT_BITS: u32 = 4;

/// The bytes of a chunk that has a word to itself.
const CHUNK_LEN: usize = 7;

/// Receives the fields of a [`Key`](super::Key). Pass it on to each field's `write_key`.
///
/// ```
/// # use qxsort_keys::{Key, KeyWriter};
/// struct UserId(u32);
///
/// impl Key for UserId {
///     fn write_key(&self, out: &mut KeyWriter<'_>) {
///         self.0.write_key(out);
///     }
/// }
/// ```
#[derive(Debug)]
pub struct KeyWriter<'a> {
    /// Where the words that are wanted go.
    window: &'a mut [u64],
    /// The place of `word` in the window. It is negative while earlier words are skipped.
    place: isize,
    word: u64,
    /// The low bits of `word` that are not yet written.
    free: u32,
    /// All ones inside an odd number of `Reverse`s, and otherwise zero.
    flip: u64,
}

impl KeyWriter<'_> {
    /// Whether the sort has all that it needs of this key for now. Further fields are then ignored,
    /// so a key with many or costly fields can save time by returning early.
    ///
    /// ```
    /// # use qxsort_keys::{Key, KeyWriter};
    /// /// A row of a table that is stored by columns.
    /// struct Row<'a>(&'a [Vec<i64>], usize);
    ///
    /// impl Key for Row<'_> {
    ///     fn write_key(&self, out: &mut KeyWriter<'_>) {
    ///         for column in self.0 {
    ///             if out.is_full() {
    ///                 return;
    ///             }
    ///             column[self.1].write_key(out);
    ///         }
    ///     }
    /// }
    /// ```
    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.place >= self.window.len() as isize
    }

    /// Writes `value`, which fits `width` bits. The width is from 1 to 64.
    #[doc(hidden)]
    #[inline(always)]
    pub fn write_bits(&mut self, value: u64, width: u32) {
        debug_assert!((1..=u64::BITS).contains(&width) && value.unbounded_shr(width) == 0);
        let value = value ^ self.flip >> (u64::BITS - width);
        if width > self.free {
            self.word |= value.unbounded_shr(width - self.free);
            let free = self.free;
            self.end_word();
            self.free += free;
        }
        self.free -= width;
        self.word |= value << self.free;
    }

    /// Calls `write`, and reverses the order of whatever it writes.
    #[doc(hidden)]
    #[inline(always)]
    pub fn reversed(&mut self, write: impl FnOnce(&mut Self)) {
        self.flip = !self.flip;
        write(self);
        self.flip = !self.flip;
    }

    /// Of `count` fields that take `bits` each, passes over those that end before the first word
    /// that is wanted, and returns how many they are. If `bits` is `usize::MAX` the fields vary.
    #[inline(always)]
    pub(super) fn skip(&mut self, count: usize, bits: usize) -> usize {
        if self.place >= 0 || bits == usize::MAX {
            return 0;
        }
        // These count bits from the start of the current word.
        let start = u64::from(u64::BITS - self.free);
        let wanted = (self.place.unsigned_abs() as u64).saturating_mul(64);
        let skipped = ((wanted - start) / bits as u64).min(count as u64);
        let end = start + skipped * bits as u64;
        // As in `write_bits`, a full word stays the current one until more is written.
        let ended_words = end.saturating_sub(1) / 64;
        self.place += ended_words as isize;
        self.free = u64::BITS - (end - 64 * ended_words) as u32;
        skipped as usize
    }

    /// Writes a string of `len` bytes, in a time that does not depend on the words it skips.
    ///
    /// `load(start)` gives the bytes from `start` on, as [`leading_bytes`] does. It is called only
    /// for the chunks that are wanted, in their order, and `start` is at most `len`.
    #[inline(always)]
    pub(super) fn write_string(&mut self, len: usize, mut load: impl FnMut(usize) -> u64) {
        if self.free < COUNT_BITS {
            self.end_word();
        }
        // The first chunk takes the whole bytes that are free in this word.
        let (mut start, mut room) = (0, (self.free - COUNT_BITS) as usize / 8);
        if self.place < 0 {
            let later_chunks = len.saturating_sub(room).div_ceil(CHUNK_LEN);
            let skipped = self.place.unsigned_abs();
            if later_chunks < skipped {
                self.place += later_chunks as isize;
                self.free = 0;
                return;
            }
            (start, room) = (room + (skipped - 1) * CHUNK_LEN, CHUNK_LEN);
            (self.place, self.word, self.free) = (0, 0, u64::BITS);
        }
        while !self.is_full() {
            if self.window.len() > 1 && self.free == u64::BITS {
                // Whole chunks that the string goes on after need none of the shifts below.
                let (count, flip) = ((CHUNK_LEN as u64 + 1) << COUNT_BITS, self.flip << COUNT_BITS);
                for slot in &mut self.window[self.place as usize..] {
                    if len - start <= CHUNK_LEN {
                        break;
                    }
                    *slot = (load(start) & !0xff | count) ^ flip;
                    (start, self.place) = (start + CHUNK_LEN, self.place + 1);
                }
                if self.is_full() {
                    return;
                }
            }
            let (rest, width) = (len - start, 8 * room as u32);
            let bytes = load(start).unbounded_shr(u64::BITS - width);
            self.write_bits(bytes << COUNT_BITS | rest.min(room + 1) as u64, width + COUNT_BITS);
            self.free = 0;
            // Whether a string goes on is hard to predict, so this ends the word without a branch.
            self.keep_word();
            let goes_on = rest > room;
            self.place += isize::from(goes_on);
            if self.window.len() == 1 || !goes_on {
                return;
            }
            (start, room) = (start + room, CHUNK_LEN);
            (self.word, self.free) = (0, u64::BITS);
        }
    }

    /// Records in `window` the words of a key from number `depth` on, and leaves its other places
    /// as they are. Returns how many it recorded, or a greater number if the key goes on.
    #[doc(hidden)]
    #[inline(always)]
    pub fn record(
        depth: usize,
        window: &mut [u64],
        write: impl FnOnce(&mut KeyWriter<'_>),
    ) -> usize {
        Self::run(depth, window, write).max(0) as usize
    }

    /// The number of words in a key.
    pub(super) fn count_words(write: impl FnOnce(&mut KeyWriter<'_>)) -> usize {
        const BEYOND_ALL: usize = isize::MAX as usize;
        BEYOND_ALL.wrapping_add_signed(Self::run(BEYOND_ALL, &mut [], write))
    }

    /// Returns the place in the window that follows the key's last word.
    #[inline(always)]
    fn run(depth: usize, window: &mut [u64], write: impl FnOnce(&mut KeyWriter<'_>)) -> isize {
        let place = (depth as isize).wrapping_neg();
        let mut writer = KeyWriter { window, place, word: 0, free: u64::BITS, flip: 0 };
        write(&mut writer);
        writer.end_word();
        writer.place
    }

    #[inline(always)]
    fn end_word(&mut self) {
        self.keep_word();
        (self.place, self.word, self.free) = (self.place.wrapping_add(1), 0, u64::BITS);
    }

    #[inline(always)]
    fn keep_word(&mut self) {
        match self.window {
            // The usual window. Without an index, it can stay in a register.
            [only] => *only = if self.place == 0 { self.word } else { *only },
            _ => {
                if let Some(slot) = self.window.get_mut(self.place as usize) {
                    *slot = self.word;
                }
            }
        }
    }
}

/// The first eight bytes of `bytes` as a big-endian number, padded with zeros.
#[inline(always)]
pub(super) fn leading_bytes(bytes: &[u8]) -> u64 {
    let len = bytes.len().min(8);
    let ending_at = |end: usize, bits: u32| u64::from(bits) << (8 * (8 - end));
    // Pieces that overlap cover most lengths without a branch on which it is.
    match (bytes.first_chunk(), bytes[..len].last_chunk()) {
        (Some(&front), Some(&back)) => {
            ending_at(4, u32::from_be_bytes(front)) | ending_at(len, u32::from_be_bytes(back))
        }
        _ if len == 0 => 0,
        _ => {
            let byte = |place: usize| ending_at(place + 1, bytes[place].into());
            byte(0) | byte(len / 2) | byte(len - 1)
        }
    }
}
