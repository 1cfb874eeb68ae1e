//! Memory that shows up any access beside a slice.

use std::slice;

use super::keys::Key;

const USABLE_BYTES: usize = 1 << 17;
/// As far beside a slice as a stray store is looked for: two blocks of the widest vectors.
const CANARY_BYTES: usize = 1024;
const CANARY: u8 = 0xa5;

/// Where a slice lies in an [`Arena`].
#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    /// This many keys after the front guard page.
    Front(usize),
    /// Against the back guard page.
    Back,
}

impl Place {
    /// Against either guard page, and at an alignment that changes with `turn`.
    pub(super) fn three(turn: usize) -> [Self; 3] {
        [Self::Front(0), Self::Back, Self::Front(1 + turn % 15)]
    }

    /// Against either guard page, and at every alignment within 64 bytes.
    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..16).map(Self::Front).chain([Self::Back])
    }
}

/// Usable memory between two pages that fault. Without `mmap`, only stores are caught.
pub(super) struct Arena {
    usable: *mut u8,
}

impl Arena {
    /// Runs `kernel` on a copy of `keys` at `place`, then copies the result back.
    pub(super) fn run<T: Key, R>(
        &mut self,
        keys: &mut [T],
        place: Place,
        kernel: impl FnOnce(&mut [T]) -> R,
    ) -> R {
        // SAFETY: The arena owns these bytes, which are initialised.
        let bytes = unsafe { slice::from_raw_parts_mut(self.usable, USABLE_BYTES) };
        let start = match place {
            Place::Front(offset) => offset * size_of::<T>(),
            Place::Back => USABLE_BYTES - size_of_val(keys),
        };
        let (before, rest) = bytes.split_at_mut(start);
        let (inside, after) = rest.split_at_mut(size_of_val(keys));
        let before = &mut before[start.saturating_sub(CANARY_BYTES)..];
        let after_len = after.len().min(CANARY_BYTES);
        let after = &mut after[..after_len];
        before.fill(CANARY);
        after.fill(CANARY);

        // SAFETY: The bytes are aligned and enough for the keys, and any bits are a key.
        let copy = unsafe { slice::from_raw_parts_mut(inside.as_mut_ptr().cast(), keys.len()) };
        copy.copy_from_slice(keys);
        let result = kernel(copy);
        keys.copy_from_slice(copy);

        let intact = |bytes: &[u8]| bytes == &[CANARY; CANARY_BYTES][..bytes.len()];
        assert!(intact(before) && intact(after), "stored beside {} keys at {place:?}", keys.len());
        result
    }

    /// The memory stays until the tests end.
    #[cfg(all(unix, not(miri)))]
    pub(super) fn new() -> Self {
        use libc::{MAP_ANON, MAP_FAILED, MAP_PRIVATE, PROT_NONE, PROT_READ, PROT_WRITE};
        /// A multiple of every page size.
        const GUARD_BYTES: usize = 1 << 16;
        let len = USABLE_BYTES + 2 * GUARD_BYTES;
        // SAFETY: A fresh mapping is made, and a part of it is opened.
        unsafe {
            let pages =
                libc::mmap(std::ptr::null_mut(), len, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
            assert_ne!(pages, MAP_FAILED);
            let usable = pages.byte_add(GUARD_BYTES);
            assert_eq!(libc::mprotect(usable, USABLE_BYTES, PROT_READ | PROT_WRITE), 0);
            Self { usable: usable.cast() }
        }
    }

    #[cfg(not(all(unix, not(miri))))]
    pub(super) fn new() -> Self {
        Self { usable: vec![0_u64; USABLE_BYTES / 8].leak().as_mut_ptr().cast() }
    }
}
