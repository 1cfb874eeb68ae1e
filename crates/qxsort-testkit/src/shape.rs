//! Named, reproducible inputs.

use std::fmt;
use std::str::FromStr;

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_mt::Mt;

use crate::element::Element;
use crate::{disorder, worst_case};

/// The generator behind every input: MT19937, as in the paper.
///
/// ```
/// assert_eq!(qxsort_testkit::rng(5489).next_u32(), 3_499_211_612);
/// ```
pub fn rng(seed: u32) -> Mt {
    Mt::new(seed)
}

/// Declares the shapes, so that each is listed once, with its name.
macro_rules! shapes {
    ($($(#[$doc:meta])* $shape:ident = $name:literal,)*) => {
        /// A kind of input. The same shape, length and seed always give the same keys.
        ///
        /// ```
        /// use qxsort_testkit::Shape;
        ///
        /// let shape: Shape = "organ-pipe".parse()?;
        /// assert_eq!(shape.keys(5, 0), [0, 1, 2, 1, 0]);
        /// # Ok::<(), qxsort_testkit::UnknownShape>(())
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Shape {
            $($(#[$doc])* $shape,)*
        }

        impl Shape {
            /// Every shape.
            pub const ALL: &[Self] = &[$(Self::$shape,)*];

            /// The name that `Display` prints and `FromStr` reads.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$shape => $name,)*
                }
            }
        }
    };
}

shapes! {
    /// A random permutation of 0..n.
    Permutation = "permutation",
    /// Independent, uniform 32-bit keys.
    Random = "random",
    /// 0..n, ascending.
    Sorted = "sorted",
    /// 0..n, descending.
    Reversed = "reversed",
    /// Descending, with each key four times.
    ReversedWithTies = "reversed-with-ties",
    /// One key, n times.
    AllEqual = "all-equal",
    /// Random zeros and ones.
    TwoValues = "two-values",
    /// Random keys out of 16.
    FewDistinct = "few-distinct",
    /// Random keys out of √n.
    RootDistinct = "root-distinct",
    /// One middling key, but for a random 5%.
    MostlyEqual = "mostly-equal",
    /// Key k comes with a probability of about 1 / (k ln n).
    Zipf = "zipf",
    /// A random permutation in two ascending runs, the first longer by two (by one if n is odd).
    TwoRuns = "two-runs",
    /// A random permutation in eight ascending runs.
    SeveralRuns = "several-runs",
    /// A random permutation in eight runs that ascend and descend in turn.
    UpAndDownRuns = "up-and-down-runs",
    /// 0..√n, over and over.
    Sawtooth = "sawtooth",
    /// Ascending to the middle, then descending.
    OrganPipe = "organ-pipe",
    /// Sorted, then n / 100 random pairs exchanged.
    NearlySorted = "nearly-sorted",
    /// Sorted, then shuffled within blocks of 16.
    LocallyShuffled = "locally-shuffled",
    /// Sorted, with one random key appended.
    SortedPlusOne = "sorted-plus-one",
    /// Sorted, with random keys in the last 5%.
    SortedPlusRandom = "sorted-plus-random",
    /// The paper's killer for libstdc++'s Introsort: a random permutation whose largest keys lie
    /// where the median of 3 looks, in the middle and at the back.
    MedianOf3Killer = "median-of-3-killer",
    /// Every merge of a balanced mergesort alternates between its runs to the end.
    AlternatingMerges = "alternating-merges",
    /// Sorted, then 1% of the keys replaced at random.
    FewReplaced = "few-replaced",
    /// Sorted, then 10% of the keys replaced at random.
    ManyReplaced = "many-replaced",
    /// Reversed, then 1% of the keys replaced at random.
    ReversedFewReplaced = "reversed-few-replaced",
    /// Reversed, then 10% of the keys replaced at random.
    ReversedManyReplaced = "reversed-many-replaced",
    /// Each key up to 4 places late.
    LateBy4 = "late-by-4",
    /// Each key up to 32 places late.
    LateBy32 = "late-by-32",
    /// A random permutation in 12 runs of random lengths and directions.
    UnevenRuns = "uneven-runs",
    /// A random permutation in 32 ascending runs.
    ManyRuns = "many-runs",
}

impl Shape {
    /// `len` elements in this shape.
    ///
    /// # Panics
    ///
    /// If `len` exceeds `u32::MAX`.
    pub fn generate<T: Element>(self, len: usize, seed: u32) -> Vec<T> {
        self.keys(len, seed).into_iter().map(T::from_key).collect()
    }

    /// `len` keys in this shape.
    ///
    /// # Panics
    ///
    /// If `len` exceeds `u32::MAX`.
    pub fn keys(self, len: usize, seed: u32) -> Vec<u32> {
        self.draw(len, &mut rng(seed))
    }

    /// The same from a running generator. Seeding a new one takes longer than a short input does.
    ///
    /// # Panics
    ///
    /// If `len` exceeds `u32::MAX`.
    pub fn draw(self, len: usize, rng: &mut Mt) -> Vec<u32> {
        let n = u32::try_from(len).unwrap_or_else(|_| panic!("{len} keys exceed 32 bits"));
        if n == 0 {
            return Vec::new();
        }
        let ascending = || Vec::from_iter(0..n);
        let permutation = |rng: &mut Mt| edited(ascending(), |v| v.shuffle(rng));
        let out_of = |count, rng: &mut Mt| (0..n).map(|_| rng.random_range(0..count)).collect();
        let sorted_prefix =
            |tail: usize, rng: &mut Mt| edited(permutation(rng), |v| v[..len - tail].sort());

        match self {
            Self::Permutation => permutation(rng),
            Self::Random => (0..n).map(|_| rng.next_u32()).collect(),
            Self::Sorted => ascending(),
            Self::Reversed => (0..n).rev().collect(),
            Self::ReversedWithTies => (0..n).rev().map(|i| i / 4).collect(),
            Self::AllEqual => vec![1; len],
            Self::TwoValues => out_of(2, rng),
            Self::FewDistinct => out_of(16, rng),
            Self::RootDistinct => out_of(n.isqrt(), rng),
            Self::MostlyEqual => (0..n)
                .map(|_| if rng.random_ratio(1, 20) { rng.next_u32() } else { 1 << 31 })
                .collect(),
            Self::Zipf => (0..n).map(|_| f64::from(n).powf(rng.random()) as u32).collect(),
            Self::TwoRuns => edited(permutation(rng), |v| {
                let (first, second) = v.split_at_mut(len / 2 + 1);
                first.sort_unstable();
                second.sort_unstable();
            }),
            Self::SeveralRuns => edited(permutation(rng), |v| {
                v.chunks_mut(len.div_ceil(8)).for_each(<[u32]>::sort_unstable);
            }),
            Self::UpAndDownRuns => edited(Self::SeveralRuns.draw(len, rng), |v| {
                v.chunks_mut(len.div_ceil(8)).skip(1).step_by(2).for_each(<[u32]>::reverse);
            }),
            Self::Sawtooth => (0..n.isqrt()).cycle().take(len).collect(),
            Self::OrganPipe => (0..n).map(|i| i.min(n - 1 - i)).collect(),
            Self::NearlySorted => edited(ascending(), |v| {
                for _ in 0..len.div_ceil(100) {
                    v.swap(rng.random_range(0..len), rng.random_range(0..len));
                }
            }),
            Self::LocallyShuffled => {
                edited(ascending(), |v| v.chunks_mut(16).for_each(|block| block.shuffle(rng)))
            }
            Self::SortedPlusOne => sorted_prefix(1, rng),
            Self::SortedPlusRandom => sorted_prefix(len.div_ceil(20), rng),
            Self::MedianOf3Killer => worst_case::median_of_3_killer(n, rng),
            Self::AlternatingMerges => edited(vec![0; len], |v| worst_case::unmerge(v, 0, 1)),
            Self::FewReplaced => disorder::replaced(n, 0.01, rng),
            Self::ManyReplaced => disorder::replaced(n, 0.1, rng),
            Self::ReversedFewReplaced => edited(disorder::replaced(n, 0.01, rng), <[u32]>::reverse),
            Self::ReversedManyReplaced => edited(disorder::replaced(n, 0.1, rng), <[u32]>::reverse),
            Self::LateBy4 => disorder::late(n, 4, rng),
            Self::LateBy32 => disorder::late(n, 32, rng),
            Self::UnevenRuns => disorder::uneven_runs(n, 12, rng),
            Self::ManyRuns => disorder::runs(n, 32, rng),
        }
    }
}

fn edited(mut keys: Vec<u32>, edit: impl FnOnce(&mut [u32])) -> Vec<u32> {
    edit(&mut keys);
    keys
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A name that no [`Shape`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no input shape is named {0:?}; the shapes are {names}", names = all_names())]
pub struct UnknownShape(String);

fn all_names() -> String {
    Vec::from_iter(Shape::ALL.iter().map(|shape| shape.name())).join(", ")
}

impl FromStr for Shape {
    type Err = UnknownShape;

    fn from_str(name: &str) -> Result<Self, UnknownShape> {
        let found = Self::ALL.iter().find(|shape| shape.name() == name);
        found.copied().ok_or_else(|| UnknownShape(name.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run_lengths(shape: Shape, len: usize) -> Vec<usize> {
        shape.keys(len, 1).chunk_by(|a, b| a <= b).map(<[u32]>::len).collect()
    }

    #[test]
    fn every_shape_comes_in_every_length_and_repeats() {
        for &shape in Shape::ALL {
            for len in 0..100 {
                assert_eq!(shape.keys(len, 1).len(), len, "{shape}");
                assert_eq!(shape.keys(len, 1), shape.keys(len, 1), "{shape}");
            }
        }
        assert_ne!(Shape::Permutation.keys(100, 1), Shape::Permutation.keys(100, 2));
    }

    #[test]
    fn permutations_hold_each_key_once() {
        use Shape::*;
        let killers = [MedianOf3Killer, AlternatingMerges];
        for shape in
            [Permutation, TwoRuns, NearlySorted, LateBy32, UnevenRuns].iter().chain(&killers)
        {
            for len in (0..100).chain([5000]) {
                let sorted = edited(shape.keys(len, 1), <[u32]>::sort);
                assert_eq!(sorted, Sorted.keys(len, 1), "{shape}");
            }
        }
    }

    #[test]
    fn runs_have_their_lengths() {
        assert_eq!(run_lengths(Shape::TwoRuns, 1000), [501, 499]);
        assert_eq!(run_lengths(Shape::SeveralRuns, 1000), [125; 8]);
        assert_eq!(run_lengths(Shape::SortedPlusOne, 1000), [999, 1]);
        assert_eq!(run_lengths(Shape::SortedPlusRandom, 1000)[0], 950);
    }

    #[test]
    fn names_parse_and_a_wrong_one_gets_the_list() {
        for &shape in Shape::ALL {
            assert_eq!(shape.to_string().parse(), Ok(shape));
        }
        let message = "pipe".parse::<Shape>().unwrap_err().to_string();
        assert!(message.contains("\"pipe\"") && message.contains("organ-pipe"), "{message}");
    }
}
