//! The safe interface to the SIMD kernels, the inner loops that partition, merge and sort.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::{fmt, slice};

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::Side;

use crate::backend::Backend;
use crate::cast::{bits, lanes, order};
use crate::order::Order;
use crate::small_sort::MAX_ROWS;
use crate::table::AnyTable;

/// The longest merge that is copied to the stack: half of a small L1 data cache.
const STACK_KEYS: usize = 2048;

/// Vector kernels for keys of type `T`, in ascending order.
///
/// A value exists only if `T` is a `Total` float, a 32- or 64-bit integer or `char`, or `Reverse`
/// of one of those last, and the processor has instructions for that width.
///
/// ```
/// use qxsort_core::{QuickMergesort, Sorter};
/// use qxsort_simd::Vectorised;
///
/// fn sort<T: Ord>(v: &mut [T]) {
///     match Vectorised::detect() {
///         Some(mut kernels) => QuickMergesort.sort_with(v, &mut kernels),
///         None => QuickMergesort.sort(v),
///     }
/// }
///
/// let (mut numbers, mut words) = ([3_u32, 1, 2], ["pear", "fig"]);
/// sort(&mut numbers);
/// sort(&mut words);
/// assert_eq!((numbers, words), ([1, 2, 3], ["fig", "pear"]));
/// ```
pub struct Vectorised<T> {
    table: AnyTable,
    key: PhantomData<fn(T) -> T>,
}

impl<T> Vectorised<T> {
    /// The kernels with the widest vectors that this processor has. An unoptimised build passes
    /// over AVX-512.
    ///
    /// Returns `None` if it has none, or if `T` is not one of the key types above. The
    /// type is tested at compile time, and the processor is asked once.
    ///
    /// ```
    /// # use qxsort_simd::Vectorised;
    /// assert!(Vectorised::<&str>::detect().is_none());
    /// assert_eq!(Vectorised::<u32>::detect().is_some(), Vectorised::<i32>::detect().is_some());
    /// ```
    #[inline]
    pub fn detect() -> Option<Self> {
        Backend::widest(Self::on)
    }

    /// As [`detect`](Self::detect), but for `v` alone. It also takes bare floats, if none is a NaN.
    ///
    /// ```
    /// # use qxsort_simd::Vectorised;
    /// assert_eq!(Vectorised::for_slice(&[0.5_f32]).is_some(), Vectorised::<u32>::detect().is_some());
    /// assert!(Vectorised::for_slice(&[0.5, -f64::NAN]).is_none());
    /// ```
    #[inline]
    pub fn for_slice(v: &[T]) -> Option<Self> {
        let is_nan = |key: &T| match size_of::<T>() {
            4 => f32::from_bits(bits::<T, i32>(key).cast_unsigned()).is_nan(),
            _ => f64::from_bits(bits::<T, i64>(key).cast_unsigned()).is_nan(),
        };
        Order::of::<T>()?;
        let kernels = Backend::widest(|backend| backend.table::<T>().map(Self::from_table))?;
        if Order::excludes_nans::<T>() && v.iter().fold(false, |any, key| any | is_nan(key)) {
            return None;
        }
        Some(kernels)
    }

    /// As [`detect`](Self::detect), but on the given back end or not at all.
    ///
    /// ```
    /// # use qxsort_core::Kernels;
    /// # use qxsort_simd::{Backend, Vectorised};
    /// if let Some(mut kernels) = Vectorised::<i32>::on(Backend::Avx2) {
    ///     assert!(kernels.is_less(&-1, &0));
    /// }
    /// ```
    #[inline]
    pub fn on(backend: Backend) -> Option<Self> {
        Order::of::<T>().filter(|_| !Order::excludes_nans::<T>())?;
        backend.table::<T>().map(Self::from_table)
    }

    /// Whether this build has kernels for `T`, which the processor may still be too old to run.
    /// Optimises to a constant.
    ///
    /// ```
    /// # use qxsort_simd::Vectorised;
    /// assert!(Vectorised::<u32>::is_built() || Vectorised::<u32>::detect().is_none());
    /// assert!(!Vectorised::<u16>::is_built());
    /// ```
    #[inline]
    pub fn is_built() -> bool {
        Order::of::<T>().is_some() && Backend::is_any_built::<T>()
    }

    #[inline]
    pub(crate) fn from_table(table: AnyTable) -> Self {
        Self { table, key: PhantomData }
    }
}

/// Evaluates `$body` with the table of either width.
macro_rules! with_table {
    ($kernels:expr, |$table:ident| $body:expr) => {
        match $kernels.table {
            AnyTable::Narrow($table) => $body,
            AnyTable::Wide($table) => $body,
        }
    };
}

impl<T> Vectorised<T> {
    /// Merges the runs before and from `mid`, out of a copy on the stack.
    #[inline(never)] // Its frame stays out of its caller's recursion.
    fn merge_from_copy(&mut self, v: &mut [T], mid: usize) {
        assert!(v.len() <= STACK_KEYS && Order::of::<T>().is_some());
        assert!(size_of::<T>() <= size_of::<u64>() && align_of::<T>() <= align_of::<u64>());
        let mut room = MaybeUninit::<[u64; STACK_KEYS]>::uninit();
        // SAFETY: `T` is a primitive key of at most 8 bytes, so the keys fit, are aligned and may
        // be copied.
        let copy = unsafe {
            let start = room.as_mut_ptr().cast::<T>();
            start.copy_from_nonoverlapping(v.as_ptr(), v.len());
            slice::from_raw_parts_mut(start, v.len())
        };
        let (left, right) = copy.split_at_mut(mid);
        self.merge(left, right, v);
    }
}

impl<T> Kernels<T> for Vectorised<T> {
    const MERGE_WEIGHT: u32 = 10;
    const REPAIRS: bool = false;
    const IS_PER_CLOSURE: bool = false;
    const TIES_ARE_IDENTICAL: bool = true;

    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        let order = order::<T>();
        if size_of::<T>() == size_of::<i32>() {
            order.flip::<i32>(bits(a)) < order.flip(bits(b))
        } else {
            order.flip::<i64>(bits(a)) < order.flip(bits(b))
        }
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        // SAFETY: The processor can run any `AnyTable`.
        with_table!(self, |table| unsafe {
            (table.partition)(lanes(v), bits(pivot), ties, order::<T>())
        })
    }

    #[inline]
    fn medians<const ROWS: usize>(&mut self, rows: [&mut [T]; ROWS]) {
        // SAFETY: The processor can run any `AnyTable`.
        with_table!(self, |table| unsafe { (table.medians)(&mut rows.map(lanes), order::<T>()) });
    }

    #[inline]
    fn merge(&mut self, left: &mut [T], right: &mut [T], out: &mut [T]) {
        // SAFETY: The processor can run any `AnyTable`.
        with_table!(self, |table| unsafe {
            (table.merge)(lanes(left), lanes(right), lanes(out), order::<T>());
        });
    }

    #[inline]
    fn merge_runs(&mut self, v: &mut [T], mid: usize) -> bool {
        if v.len() > STACK_KEYS {
            return false;
        }
        self.merge_from_copy(v, mid);
        true
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        self.small_len()
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T]) {
        self.sort_small(v);
    }

    #[inline]
    fn small_len(&self) -> usize {
        with_table!(self, |table| MAX_ROWS * table.small_sort.lanes)
    }

    #[inline]
    fn sort_small(&mut self, v: &mut [T]) {
        // SAFETY: The processor can run any `AnyTable`.
        with_table!(self, |table| unsafe { (table.small_sort.sort)(lanes(v), order::<T>()) });
    }
}

impl<T> Clone for Vectorised<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Vectorised<T> {}

impl<T> fmt::Debug for Vectorised<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lanes = with_table!(self, |table| table.small_sort.lanes);
        f.debug_struct("Vectorised").field("lanes", &lanes).finish()
    }
}
