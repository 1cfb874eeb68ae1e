//! The stack. An overflow aborts the program, with a message that names the subject.

use crate::{Adversary, End, STACK_BYTES, Shape, on_stack};

use super::algorithm::{Compiled, Runs, Subject};
use super::settled::check_settled;
use super::trial::{Size, Trial};
use super::watch::Tracked;

/// The "few elements' worth" that larger elements may add.
const SPARE_ELEMENTS: usize = 4;

/// The payload of an element of 16 KiB.
pub(super) const HUGE_WORDS: usize = 4096;

/// Runs on `len` elements, with inputs that recurse deeply and that reach the stopper.
fn check<const WORDS: usize>(subject: Subject, size: Size, len: usize, stack_bytes: usize)
where
    dyn Compiled: Runs<Tracked<WORDS>>,
{
    let shapes = [Shape::Permutation, Shape::MostlyEqual, Shape::SeveralRuns];
    let killer_len = if subject.is_quadratic() { len.min(1000) } else { len };
    let trial = Trial::new(subject, size, killer_len);
    let killers = End::BOTH.map(|end| trial.against(Adversary::new(end)).killer);

    for keys in shapes.map(|shape| shape.keys(len, 1)).into_iter().chain(killers) {
        let mut v = Tracked::<WORDS>::slice(keys.len());
        let key = |element: &Tracked<WORDS>| keys[element.origin as usize];
        let name = format!("{subject:?} on {len} × {} bytes", size_of::<Tracked<WORDS>>());
        on_stack(name, stack_bytes, || subject.run_on(&mut v, &mut |a, b| key(a).cmp(&key(b))));
        check_settled(&keys, &Vec::from_iter(v.iter().map(key)), subject.settled(keys.len()));
    }
}

/// Elements of up to 1 KiB, on a stack of 64 KiB.
pub fn small_stack(subject: Subject) {
    check::<0>(subject, Size::Bytes8, 20_000, STACK_BYTES);
    check::<9>(subject, Size::Bytes44, 3000, STACK_BYTES);
    check::<254>(subject, Size::Bytes1024, 1500, STACK_BYTES);
}

/// Elements of 16 KiB, with room for a few of them on top.
pub fn small_stack_and_huge_elements(subject: Subject) {
    let stack_bytes = STACK_BYTES + SPARE_ELEMENTS * size_of::<Tracked<HUGE_WORDS>>();
    check::<HUGE_WORDS>(subject, Size::Bytes1024, 520, stack_bytes);
}
