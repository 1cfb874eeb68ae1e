//! Runs every action of an order on many inputs, and holds the results against the standard sort.

use std::any::type_name;
use std::cmp::Ordering;
use std::env;
use std::sync::LazyLock;

use qxsort::{Order, Ordered};
use qxsort_testkit::contract::case;
use qxsort_testkit::{Shape, rng};
use rand::RngExt;
use rand::seq::IndexedRandom;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::common::action::Action;
use crate::common::lengths;
use crate::elements::Element;

static POOLS: LazyLock<[ThreadPool; 3]> = LazyLock::new(|| {
    [2, 3, 7].map(|threads| ThreadPoolBuilder::new().num_threads(threads).build().unwrap())
});

type Compare<'a, T> = &'a dyn Fn(&T, &T) -> Ordering;

/// Is told whether to be stable.
type ParSort<'a, T> = &'a (dyn Fn(&mut [T], bool) + Sync);

/// An order without its type, so that the checks are compiled only once for each type of element.
struct Subject<'a, T> {
    name: &'a str,
    run: &'a dyn Fn(&mut [T], &Action),
    par_sort: Option<ParSort<'a, T>>,
    is_sorted: &'a dyn Fn(&mut [T]) -> bool,
    compare: Compare<'a, T>,
}

/// Checks that `order` sorts as `compare` does, in every action on one thread.
pub(crate) fn check<T: Element, O: Order<T>>(
    order: impl Fn(&mut [T]) -> Ordered<'_, T, O>,
    compare: impl Fn(&T, &T) -> Ordering,
) {
    check_erased(order, None, &compare);
}

/// As [`check`], and on threads too. That takes long to compile, so each kind of step gets it once.
pub(crate) fn check_with_threads<T: Element, O: Order<T> + Clone + Send>(
    order: impl Fn(&mut [T]) -> Ordered<'_, T, O> + Sync,
    compare: impl Fn(&T, &T) -> Ordering,
) {
    let par_sort = |v: &mut [T], is_stable| match is_stable {
        true => order(v).par_sort(),
        false => order(v).par_sort_unstable(),
    };
    check_erased(&order, Some(&par_sort), &compare);
}

fn check_erased<T: Element, O: Order<T>>(
    order: impl Fn(&mut [T]) -> Ordered<'_, T, O>,
    par_sort: Option<ParSort<T>>,
    compare: Compare<T>,
) {
    check_all_lengths(&Subject {
        name: type_name::<(T, O)>(),
        run: &|v, action| action.run(order(v)),
        par_sort,
        is_sorted: &|v| order(v).is_sorted(),
        compare,
    });
}

fn check_all_lengths<T: Element>(subject: &Subject<T>) {
    let effort: usize = env::var("EFFORT")
        .map_or(1, |effort| effort.parse().expect("EFFORT must be a whole number"));
    // Each order has its own inputs.
    let salt = subject.name.bytes().fold(0_u32, |hash, x| hash.wrapping_mul(31) ^ u32::from(x));
    for len in lengths(T::MAX_LEN) {
        for round in 0..effort * (20_000 / (len + 1)).clamp(2, 16) {
            let seed = salt.wrapping_add((len * 1009 + round) as u32);
            case(format!("length {len}, round {round}"), || check_one(subject, len, seed));
        }
    }
}

fn check_one<T: Element>(subject: &Subject<T>, len: usize, seed: u32) {
    let (rng, compare) = (&mut rng(seed), subject.compare);
    let mut input = T::draw(len, rng);
    // Half of the inputs stay as they were drawn, since most shapes never reach a radix pass.
    let shape = rng.random_bool(0.5).then(|| *Shape::ALL.choose(rng).unwrap());
    if let Some(shape) = shape {
        input = arranged(&sorted(&input, compare), &shape.draw(len, rng));
    }
    input.iter_mut().zip(0..).for_each(|(element, place)| element.label(place));
    let expected = sorted(&input, compare);
    let mut identities = Vec::from_iter(input.iter().map(T::identity));
    identities.sort_unstable();

    let check_stable = |v: &[T]| {
        let wrong = v.iter().zip(&expected).position(|(a, b)| a.identity() != b.identity());
        assert_eq!(wrong, None, "the first place that differs from the standard stable sort");
    };
    // Each rank has its element, and every other element is between the ranks beside it.
    let check_ranks = |v: &[T], ranks: &mut dyn Iterator<Item = usize>| {
        let mut found = Vec::from_iter(v.iter().map(T::identity));
        found.sort_unstable();
        assert!(found == identities, "an element was lost");
        let mut next = 0;
        for rank in ranks.chain([len]) {
            let (floor, ceiling) = (next.max(1) - 1, expected.get(rank));
            for (element, place) in v[next..rank].iter().zip(next..) {
                assert!(next == 0 || compare(&expected[floor], element).is_le(), "{place} is low");
                assert!(ceiling.is_none_or(|x| compare(element, x).is_le()), "{place} is high");
            }
            assert!(ceiling.is_none_or(|x| compare(&v[rank], x).is_eq()), "rank {rank} is wrong");
            next = rank + 1;
        }
    };

    for action in Action::all(len, rng) {
        case(format!("{action:?} on {shape:?}"), || {
            let mut v = match action {
                Action::Merge(mid) => {
                    [&input[..mid], &input[mid..]].map(|run| sorted(run, compare)).concat()
                }
                _ => input.clone(),
            };
            (subject.run)(&mut v, &action);
            match action.clone() {
                Action::Sort | Action::Merge(_) => check_stable(&v),
                Action::SortUnstable => check_ranks(&v, &mut (0..len)),
                Action::PartialSort(mut range) => check_ranks(&v, &mut range),
                Action::SelectNth(k) => check_ranks(&v, &mut (k..=k)),
                Action::SelectMany(mut ranks) => {
                    ranks.sort_unstable();
                    ranks.dedup();
                    check_ranks(&v, &mut ranks.into_iter());
                }
            }
        });
    }
    // A short slice stays on one thread, so a few of those are enough.
    if let Some(par_sort) = subject.par_sort.filter(|_| len > 10_000 || rng.random_ratio(1, 8)) {
        let pool = POOLS.choose(rng).unwrap();
        case(format!("{} threads on {shape:?}", pool.current_num_threads()), || {
            let [mut stable, mut unstable] = [input.clone(), input.clone()];
            pool.install(|| par_sort(&mut stable, true));
            check_stable(&stable);
            pool.install(|| par_sort(&mut unstable, false));
            check_ranks(&unstable, &mut (0..len));
        });
    }
    let is_sorted = input.is_sorted_by(|a, b| compare(a, b).is_le());
    assert_eq!((subject.is_sorted)(&mut input), is_sorted);
    assert!((subject.is_sorted)(&mut { expected }));
}

fn sorted<T: Clone>(v: &[T], compare: Compare<T>) -> Vec<T> {
    let mut v = v.to_vec();
    v.sort_by(compare);
    v
}

/// Elements of `sorted` that rise, fall and repeat where `keys` do.
fn arranged<T: Clone>(sorted: &[T], keys: &[u32]) -> Vec<T> {
    let mut ascending = keys.to_vec();
    ascending.sort_unstable();
    keys.iter().map(|key| sorted[ascending.partition_point(|x| x < key)].clone()).collect()
}
