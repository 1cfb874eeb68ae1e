//! How a scalar kernel (an inner loop without SIMD) asks its caller to compare elements.

use core::hint::select_unpredictable as select;

use super::pointee;

/// A comparator. Every set of `Kernels` is one, and passes itself to the scalar loops.
pub trait Order<T> {
    /// Whether `a` belongs strictly before `b`.
    fn less(&mut self, a: &T, b: &T) -> bool;
}

/// `answer` as a number, with its origin hidden from the compiler.
///
/// A comparator with several exits, such as that of an array, tempts the compiler to give each exit
/// its own copy of what follows. That turns every select on the answer into a branch. Hiding costs
/// two cycles, which a `T` that is a plain word is spared: it is seldom compared in several steps.
#[inline(always)]
pub(crate) fn opaque<T>(answer: bool) -> usize {
    #[allow(unused_mut)]
    let mut bit = usize::from(answer);
    #[cfg(all(
        any(target_arch = "x86_64", target_arch = "aarch64"),
        target_pointer_width = "64",
        not(miri)
    ))]
    if !is_plain_word::<T>() {
        // SAFETY: There is no instruction.
        unsafe {
            core::arch::asm!(
                "/* {} */", inout(reg) bit,
                options(pure, nomem, nostack, preserves_flags),
            );
        }
    }
    bit
}

/// Optimises to a constant. A debug build does not ask whether a word that may point does.
#[allow(dead_code)] // Not every target hides answers.
#[inline(always)]
fn is_plain_word<T>() -> bool {
    let points = || cfg!(debug_assertions) || pointee::points::<T>();
    size_of::<T>() <= size_of::<u64>() && !(pointee::may_point::<T>() && points())
}

/// `(b, a)` if `condition` holds and `(a, b)` if not, without a branch.
#[inline(always)]
pub(crate) fn swapped_if<P: Copy>(condition: bool, a: P, b: P) -> (P, P) {
    (select(condition, b, a), select(condition, a, b))
}
