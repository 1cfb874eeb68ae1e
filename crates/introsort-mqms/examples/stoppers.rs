//! Swaps each variant in as Introsort's stopper, and then a stopper of our own, and counts the
//! comparisons that each takes against an adversary that makes every pivot bad.
//!
//! ```text
//! cargo run --release -p introsort-mqms --example stoppers
//! ```

use introsort_mqms::{Heapsort, Introsort, MqmsUndersampled, Sorter};
use qxsort_testkit::{Adversary, End, kappa};

const LEN: usize = 1 << 16;

/// A stopper needs one method. Without `max_comparisons`, it promises no bound.
struct Shellsort;

impl Sorter for Shellsort {
    fn sort_by_less<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], mut is_less: F) {
        let mut gap = v.len();
        while gap > 1 {
            gap = (gap * 4 / 9).max(1);
            for mut i in gap..v.len() {
                while i >= gap && is_less(&v[i], &v[i - gap]) {
                    v.swap(i, i - gap);
                    i -= gap;
                }
            }
        }
    }
}

fn report(name: &str, stopper: impl Sorter) {
    let sorter = Introsort::with_stopper(stopper);
    let mut attack =
        Adversary::new(End::Low).attack::<u32>(LEN, |v, compare| sorter.sort_by(v, compare));
    sorter.sort(&mut attack.killer);
    assert!(attack.killer.is_sorted());

    let bound = match sorter.max_comparisons(LEN) {
        u64::MAX => "none".to_owned(),
        calls => format!("{:.2}", kappa(calls, LEN)),
    };
    println!("{name:<20}{:>10.2}{bound:>10}", kappa(attack.calls, LEN));
}

fn main() {
    println!("κ in n log n + κn comparisons, at n = {LEN}\n");
    println!("{:<20}{:>10}{:>10}", "stopper", "adversary", "bound");
    report("bmqms", bmqms::Bmqms);
    report("mqms", mqms::Mqms);
    report("mqms-undersampled", MqmsUndersampled::new());
    report("hqms", hqms::Hqms::new());
    report("Heapsort", Heapsort);
    report("Shellsort, our own", Shellsort);
}
