//! Peak stack: paint the free stack, run, and see how much of the paint is gone.
//!
//! Linux shows a process its own memory as a file, so the dead frames are read without `unsafe`.

use std::fs::File;
use std::hint::black_box;
use std::io::{Read, Seek, SeekFrom};

use anyhow::{Context, Result, ensure};
use qxsort_testkit::{Element, Shape};

const OWN_MEMORY: &str = "/proc/self/mem";
const PAINT: u8 = 0xa5;

/// Four times what the sorts may use, and well within any thread's stack.
const PAINTED_LEN: usize = 256 << 10;

/// The most KiB of stack that `sort` takes, on inputs that take different paths.
pub(super) fn deepest<T: Element>(len: usize, sort: impl Fn(&mut [T])) -> Result<f64> {
    let mut bytes = 0;
    for shape in [Shape::Permutation, Shape::SeveralRuns, Shape::FewDistinct] {
        let mut v = shape.generate(len, 1);
        bytes = bytes.max(peak(|| sort(&mut v))?);
    }
    Ok(bytes as f64 / 1024.0)
}

/// The bytes of stack that `run` uses, or those of one `read` if that takes more.
pub(super) fn peak(mut run: impl FnMut()) -> Result<usize> {
    let mut memory = File::open(OWN_MEMORY).with_context(|| format!("cannot open {OWN_MEMORY}"))?;
    let mut stack = vec![0; PAINTED_LEN];
    memory.seek(SeekFrom::Start(paint() as u64))?;
    paint();
    black_box(&mut run as &mut dyn FnMut())();
    memory.read_exact(&mut stack)?;

    let untouched = stack.iter().take_while(|&&byte| byte == PAINT).count();
    ensure!(untouched > 0, "the stack grew beyond {PAINTED_LEN} bytes");
    Ok(PAINTED_LEN - untouched)
}

/// Paints the stack below the caller's frame, and returns the lowest address.
#[inline(never)]
fn paint() -> usize {
    let mut area = [PAINT; PAINTED_LEN];
    black_box(&mut area).as_ptr().expose_provenance()
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn a_local_array_shows_with_its_size() {
        let bytes = peak(|| _ = black_box(&mut [1_u8; 50_000])).unwrap();
        assert!((49_000..52_000).contains(&bytes), "{bytes}");
    }
}
