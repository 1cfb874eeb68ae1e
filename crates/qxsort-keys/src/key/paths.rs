//! Paths as keys. They are ordered by their components, so `a/b` is less than `a-b`, and ties with
//! `a//b`, `a/./b` and `a/b/`.
//!
//! The components before the first name, such as the root, are each written as their [`Kind`]. The
//! rest is one string, with a separator between each two components. Its bytes are renumbered to
//! make the separator the least of all, so a name is less than any longer name that starts with it.
//!
//! Most paths already hold that string, which each read checks by a quick scan. For the others it
//! is pieced together from `Path::components`.

use core::cmp::Ordering;
use std::path::{Component, MAIN_SEPARATOR, Path, Prefix};

use super::writer::leading_bytes;
use super::{Key, KeyWriter};

/// The one byte that no name contains.
const SEPARATOR: u8 = MAIN_SEPARATOR as u8;

/// Whether `/` is the only separator, and there are no prefixes such as `C:`.
const UNIX_SYNTAX: bool =
    cfg!(all(any(unix, target_os = "wasi"), not(any(target_os = "cygwin", target_os = "redox"))));

/// A one in each of eight bytes.
const ONES: u64 = u64::MAX / 0xff;

/// What comes next in a path, in the order of `Component`.
#[derive(Clone, Copy)]
enum Kind {
    End,
    Prefix,
    RootDir,
    CurDir,
    ParentDir,
    Name,
}

impl Kind {
    #[inline(always)]
    fn write(self, out: &mut KeyWriter<'_>) {
        out.write_bits(self as u64, 3);
    }
}

impl Key for Path {
    #[inline(always)]
    fn write_key(&self, out: &mut KeyWriter<'_>) {
        write(self, out);
    }

    #[inline]
    fn compare_key(&self, other: &Self) -> Ordering {
        compare_in_names(bytes_of(self), bytes_of(other)).unwrap_or_else(|| self.cmp(other))
    }
}

/// It is too long to copy into every key that has a path.
#[inline(never)]
fn write(path: &Path, out: &mut KeyWriter<'_>) {
    if out.is_full() {
        return;
    }
    let Some((first, parents, names)) = split_plain(path) else {
        return write_components(path, out);
    };
    if let Some(kind) = first {
        kind.write(out);
    }
    for _ in 0..parents {
        Kind::ParentDir.write(out);
    }
    write_names(names.len(), out, |start| leading_bytes(&names[start..]));
}

#[inline(always)]
fn bytes_of(path: &Path) -> &[u8] {
    path.as_os_str().as_encoded_bytes()
}

/// Whether `byte` is `.` or `/`. A component with any other byte is a name.
#[inline(always)]
fn is_dot_or_slash(byte: u8) -> bool {
    byte | 1 == b'/'
}

/// Splits a path into its leading `/` or `./`, the number of `../` after that, and one or more
/// names with single separators. Gives `None` if the path may be of another form.
#[inline(always)]
fn split_plain(path: &Path) -> Option<(Option<Kind>, usize, &[u8])> {
    if !UNIX_SYNTAX {
        return None;
    }
    let (first, mut names) = match bytes_of(path) {
        [b'/', rest @ ..] => (Some(Kind::RootDir), rest),
        [b'.', b'/', rest @ ..] => (Some(Kind::CurDir), rest),
        whole => (None, whole),
    };
    let mut parents = 0;
    while let [b'.', b'.', b'/', rest @ ..] = names {
        (parents, names) = (parents + 1, rest);
    }
    let names = names.strip_suffix(b"/").unwrap_or(names);
    let ends_are_names = *names.first()? != b'/' && !is_dot_or_slash(*names.last()?);
    (ends_are_names && !has_odd_separator(names)).then_some((first, parents, names))
}

/// Whether a `/` follows a `.` or a `/`, as it does after any component that is no name.
#[inline(always)]
fn has_odd_separator(bytes: &[u8]) -> bool {
    const SLASHES: u64 = b'/' as u64 * ONES;
    // Tests eight pairs of bytes at once. A pair that matches leaves a zero byte in `misfits`, and
    // the subtraction sets a top bit that was clear only if there is such a byte.
    let odd_pairs = |bytes: u64, next: u64| {
        let misfits = ((bytes | ONES) ^ SLASHES) | (next ^ SLASHES);
        misfits.wrapping_sub(ONES) & !misfits & (0x80 * ONES)
    };
    let in_block = |block: &[u8; 9]| {
        let ([bytes @ .., _], [_, next @ ..]) = (block, block);
        odd_pairs(u64::from_ne_bytes(*bytes), u64::from_ne_bytes(*next))
    };
    let Some(end) = bytes.last_chunk() else {
        let all = leading_bytes(bytes);
        return odd_pairs(all, all << 8) != 0;
    };
    let (mut found, mut rest) = (in_block(end), bytes);
    while let Some(block) = rest.first_chunk() {
        found |= in_block(block);
        rest = &rest[8..];
    }
    found != 0
}

/// Writes any path, with the same words as a plain path that has the same components.
#[inline(never)]
fn write_components(path: &Path, out: &mut KeyWriter<'_>) {
    let mut components = path.components();
    let first_name = loop {
        match components.next() {
            None => return Kind::End.write(out),
            Some(Component::Prefix(prefix)) => write_prefix(prefix.kind(), out),
            Some(Component::RootDir) => Kind::RootDir.write(out),
            Some(Component::CurDir) => Kind::CurDir.write(out),
            Some(Component::ParentDir) => Kind::ParentDir.write(out),
            Some(Component::Normal(name)) => break name.as_encoded_bytes(),
        }
    };
    let later = components.flat_map(|component| {
        // No name starts with a separator, so these two are less than all names.
        let bytes = match component {
            Component::CurDir => &[SEPARATOR, SEPARATOR],
            Component::ParentDir => &[SEPARATOR, 0],
            name => name.as_os_str().as_encoded_bytes(),
        };
        [SEPARATOR].iter().chain(bytes)
    });
    let (mut bytes, mut place) = (first_name.iter().chain(later), 0);
    write_names(bytes.clone().count(), out, |start| {
        if start > place {
            bytes.nth(start - place - 1);
            place = start;
        }
        let mut word = [0; 8];
        word.iter_mut().zip(bytes.clone()).for_each(|(slot, &byte)| *slot = byte);
        u64::from_be_bytes(word)
    });
}

/// Writes a prefix of a Windows path, in the order of its `Ord`.
fn write_prefix(prefix: Prefix<'_>, out: &mut KeyWriter<'_>) {
    let fields = match prefix {
        Prefix::Verbatim(name) => (0_u8, 0, Some(name), None),
        Prefix::VerbatimUNC(server, share) => (1, 0, Some(server), Some(share)),
        Prefix::VerbatimDisk(letter) => (2, letter, None, None),
        Prefix::DeviceNS(name) => (3, 0, Some(name), None),
        Prefix::UNC(server, share) => (4, 0, Some(server), Some(share)),
        Prefix::Disk(letter) => (5, letter, None, None),
    };
    Kind::Prefix.write(out);
    fields.write_key(out);
}

/// Writes a path from its first name on. `len` and `load` are as for `KeyWriter::write_string`.
#[inline(always)]
fn write_names(len: usize, out: &mut KeyWriter<'_>, mut load: impl FnMut(usize) -> u64) {
    Kind::Name.write(out);
    out.write_string(
        len,
        #[inline(always)]
        |start| {
            let padding = u64::MAX.unbounded_shr(8 * (len - start).min(8) as u32);
            renumber(load(start)) & !padding
        },
    );
}

/// In each of eight bytes, turns the separator into zero and adds one to any lesser byte.
#[inline(always)]
fn renumber(bytes: u64) -> u64 {
    // A one in each byte that is less than `limit`. The sum carries into the top bit of the others.
    let below = |limit: u8| {
        let sums = (bytes & (0x7f * ONES)) + u64::from(0x80 - limit) * ONES;
        !(sums | bytes) >> 7 & ONES
    };
    let (lesser, separators) = (below(SEPARATOR), below(SEPARATOR) ^ below(SEPARATOR + 1));
    bytes + lesser - separators * u64::from(SEPARATOR)
}

/// The order of two paths, if the first bytes that differ are within or just after names in both.
#[inline(always)]
fn compare_in_names(a: &[u8], b: &[u8]) -> Option<Ordering> {
    if !UNIX_SYNTAX {
        return None;
    }
    let blocks = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    let start = 8 * blocks.take_while(|(a, b)| a == b).count();
    let difference = leading_bytes(&a[start..]) ^ leading_bytes(&b[start..]);
    let place = start + difference.leading_zeros() as usize / 8;
    let (&x, &y) = (a.get(place)?, b.get(place)?);
    let after_name = a[..place].last().is_some_and(|&byte| !is_dot_or_slash(byte));
    let in_names = after_name | !(is_dot_or_slash(x) | is_dot_or_slash(y));
    in_names.then(|| (x != b'/', x).cmp(&(y != b'/', y)))
}

#[cfg(test)]
mod tests {
    use std::ffi::OsStr;
    use std::vec::Vec;

    use super::*;

    /// Only Windows parses prefixes, but they can be built anywhere.
    #[test]
    fn prefixes_are_in_the_order_of_ord() {
        let names = ["", "a", "a\0", "ab", "server.example"].map(OsStr::new);
        let mut prefixes = Vec::new();
        for (a, letter) in names.into_iter().zip(b'A'..) {
            prefixes.extend([Prefix::Verbatim(a), Prefix::DeviceNS(a)]);
            prefixes.extend([Prefix::VerbatimDisk(letter), Prefix::Disk(letter)]);
            prefixes
                .extend(names.iter().flat_map(|b| [Prefix::VerbatimUNC(a, b), Prefix::UNC(a, b)]));
        }
        let words = |prefix| {
            let mut words = [0; 8];
            assert!(KeyWriter::record(0, &mut words, |out| write_prefix(prefix, out)) <= 8);
            words
        };
        for &a in &prefixes {
            for &b in &prefixes {
                assert_eq!(words(a).cmp(&words(b)), a.cmp(&b), "{a:?} {b:?}");
            }
        }
    }
}
