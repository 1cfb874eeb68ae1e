//! Times our call beside the standard library's, on elements of any type, and checks both.

use std::hash::Hash;
use std::hint::black_box;
use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use itertools::iproduct;
use qxsort_testkit::rng;
use rand_mt::Mt;

use super::digest::hash;
use super::job::{Cost, Job, Plan, describe};
use super::race::bytes_per_element;
use super::sample::Sample;
use super::series::{CALLS, OURS, STD};

/// What the value of a sample is, unless its series is [`CALLS`].
pub(crate) const VALUE: &str = "time / n, in ns";

/// A batch is timed this often, and the best time counts. A lone array gets no further round once a
/// call has taken this long, which outlasts most disturbances.
const ROUNDS: usize = 3;
const LONG_TIME: Duration = Duration::from_millis(50);

/// A function that every call of a pair can have a copy of.
pub(crate) trait Shared: Copy + Send + Sync + 'static {}

impl<F: Copy + Send + Sync + 'static> Shared for F {}

/// Makes one array of the given length. If its source is shorter, it always gives all of that.
pub(crate) trait Input<T>: Fn(usize, &mut Mt) -> Vec<T> + Send + Sync + 'static {}

impl<T, F: Fn(usize, &mut Mt) -> Vec<T> + Send + Sync + 'static> Input<T> for F {}

type Call<T, R = ()> = Box<dyn Fn(&mut [T]) -> R + Send + Sync>;

/// An input, and the calls that race on it.
pub(crate) struct Pair<T> {
    name: String,
    input: Box<dyn Input<T>>,
    /// Tells elements apart, to show that none is lost.
    digest: fn(&T) -> u64,
    lens: RangeInclusive<usize>,
    calls: Vec<(&'static str, Call<T>)>,
    /// Whether a slice is in the order that the calls promise.
    is_done: Call<T, bool>,
    /// Whether the calls must also leave ties in the same order.
    is_stable: bool,
    count: Option<fn(&mut [T]) -> u64>,
}

impl<T: Clone + 'static> Pair<T> {
    pub(crate) fn on(name: &str, input: impl Input<T>) -> Self
    where
        T: Hash,
    {
        Self::digesting(name, input, |element| hash(element))
    }

    /// For elements that are not `Hash`.
    pub(crate) fn digesting(name: &str, input: impl Input<T>, digest: fn(&T) -> u64) -> Self {
        Self {
            name: name.into(),
            input: Box::new(input),
            digest,
            lens: 0..=usize::MAX,
            calls: Vec::new(),
            is_done: Box::new(|_| false),
            is_stable: false,
            count: None,
        }
    }

    /// Our call, the standard library's, and what both promise.
    pub(crate) fn calls(
        self,
        ours: impl Fn(&mut [T]) + Send + Sync + 'static,
        std: impl Fn(&mut [T]) + Send + Sync + 'static,
        is_done: impl Fn(&[T]) -> bool + Send + Sync + 'static,
    ) -> Self {
        Self { is_done: Box::new(move |v| is_done(v)), ..self }.beside(OURS, ours).beside(STD, std)
    }

    /// The same for calls that keep ties in their order.
    pub(crate) fn stable(
        self,
        ours: impl Fn(&mut [T]) + Shared,
        std: impl Fn(&mut [T]) + Shared,
        is_done: impl Fn(&[T]) -> bool + Shared,
    ) -> Self {
        Self { is_stable: true, ..self }.calls(ours, std, is_done)
    }

    /// One more call with the same promise.
    pub(crate) fn beside(
        mut self,
        series: &'static str,
        call: impl Fn(&mut [T]) + Send + Sync + 'static,
    ) -> Self {
        self.calls.push((series, Box::new(call)));
        self
    }

    /// Leaves out the other lengths.
    pub(crate) fn within(self, lens: RangeInclusive<usize>) -> Self {
        Self { lens, ..self }
    }

    /// Also runs `count`, off the clock, which returns its comparator calls.
    pub(crate) fn counting(self, count: fn(&mut [T]) -> u64) -> Self {
        Self { count: Some(count), ..self }
    }

    fn check(&self, series: &str, output: &mut [T], input: &[u64]) -> Result<()> {
        for (v, &input) in output.chunks_mut(output.len() / input.len()).zip(input) {
            ensure!((self.is_done)(v), "{series} left its slice out of order");
            ensure!(self.fingerprint(v) == input, "{series} lost or duplicated an element");
        }
        Ok(())
    }

    fn fingerprint(&self, v: &[T]) -> u64 {
        v.iter().map(self.digest).fold(0, u64::wrapping_add)
    }
}

/// A [`Pair`] of any element type.
pub(crate) trait Contest: Send + Sync {
    fn name(&self) -> &str;

    /// The number of arrays in a batch and its cost, unless this length is left out.
    fn batch(&self, plan: &Plan, len: usize) -> Option<(usize, Cost)>;

    /// A sample for each call, with the name as its panel and the length as its `x`.
    fn run(&self, len: usize, arrays: usize, seed: u32) -> Result<Vec<Sample>>;
}

impl<T: Clone + 'static> Contest for Pair<T> {
    fn name(&self) -> &str {
        &self.name
    }

    fn batch(&self, plan: &Plan, len: usize) -> Option<(usize, Cost)> {
        // The number of elements keeps the branch predictor from learning, whatever their size.
        let arrays = plan.batch_bytes.div_ceil(len * size_of::<T>().clamp(32, 256));
        let bytes = bytes_per_element::<T>();
        let runs = self.calls.len() * if arrays > 1 { ROUNDS } else { 1 };
        let sorts = (runs * arrays) as f64 * (1.5 + (bytes as f64 / 10.0).min(30.0));
        // There is the input, a copy, and the buffer of a peer that allocates.
        self.lens.contains(&len).then(|| (arrays, Cost::of(sorts, len, 3 * bytes * arrays)))
    }

    fn run(&self, len: usize, arrays: usize, seed: u32) -> Result<Vec<Sample>> {
        let rng = &mut rng(seed);
        let input = Vec::from_iter((0..arrays).flat_map(|_| (self.input)(len, rng)));
        let array_len = input.len() / arrays;
        let prints = Vec::from_iter(input.chunks(array_len).map(|v| self.fingerprint(v)));

        let mut best = vec![Duration::MAX; self.calls.len()];
        let mut first_order = None;
        for (round, turn) in iproduct!(0..ROUNDS, 0..best.len()) {
            if arrays == 1 && round > 0 && turn == 0 && best.iter().any(|&time| time > LONG_TIME) {
                break;
            }
            let index = (round + turn + seed as usize) % best.len();
            let ((series, call), mut batch) = (&self.calls[index], input.clone());
            let start = Instant::now();
            black_box(&mut batch).chunks_mut(array_len).for_each(call);
            best[index] = best[index].min(start.elapsed());
            if round == 0 {
                self.check(series, &mut batch, &prints)?;
            }
            if round == 0 && self.is_stable {
                let order = batch.iter().map(self.digest).fold(0, |all, next| hash(all ^ next));
                ensure!(*first_order.get_or_insert(order) == order, "ties changed their order");
            }
        }

        let sample = |series, total: f64| {
            Sample::new(&self.name, len, series, seed, total / input.len() as f64)
        };
        let times = self.calls.iter().zip(best);
        let mut samples =
            Vec::from_iter(times.map(|((series, _), time)| sample(series, time.as_nanos() as f64)));
        if let Some(count) = self.count {
            let mut batch = input.clone();
            let calls: u64 = batch.chunks_mut(array_len).map(count).sum();
            self.check(CALLS, &mut batch, &prints)?;
            samples.push(sample(CALLS, calls as f64));
        }
        Ok(samples)
    }
}

pub(crate) type Row = Arc<dyn Contest>;

/// A `Vec<Row>` from pairs of different element types.
macro_rules! rows {
    ($($pair:expr),* $(,)?) => {
        Vec::from([$(std::sync::Arc::new($pair) as $crate::bench::measuring::pair::Row),*])
    };
}
pub(crate) use rows;

/// A job for each seed, size and row.
pub(crate) fn jobs(plan: &Plan, rows: &[Row]) -> Vec<Job> {
    let job = |(seed, row, &len): (u32, &Row, &usize)| {
        let ((arrays, cost), row) = (row.batch(plan, len)?, row.clone());
        Some(Job::new(describe(row.name(), len, seed), cost, move || row.run(len, arrays, seed)))
    };
    iproduct!(1..=plan.seeds, rows, &plan.sizes).filter_map(job).collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Mutex;

    use itertools::Itertools;

    use super::*;

    fn pair(ours: impl Fn(&mut [u32]) + Send + Sync + 'static) -> Pair<u32> {
        let input = |len, rng: &mut Mt| (0..len).map(|_| rng.next_u32()).collect();
        Pair::on("it", input).calls(ours, <[u32]>::sort, <[u32]>::is_sorted)
    }

    #[test]
    fn only_a_sorted_permutation_passes() {
        let error = |ours: fn(&mut [u32])| pair(ours).run(50, 3, 1).unwrap_err().to_string();
        assert_eq!(error(|v| v[1..].sort()), "ours left its slice out of order");
        assert_eq!(error(|v| v.fill(v[0])), "ours lost or duplicated an element");
    }

    #[test]
    fn a_stable_call_must_keep_ties_in_their_order() {
        let pair = |ours: fn(&mut [u32])| {
            let pair = Pair::on("it", |len, _: &mut Mt| (0..len as u32).collect());
            pair.stable(ours, |_| (), |_| true).run(5, 3, 1).is_ok()
        };
        assert!(pair(|_| ()) && !pair(<[u32]>::reverse));
    }

    #[test]
    fn the_arrays_of_a_batch_differ_and_each_round_gets_them_unsorted() {
        static SEEN: Mutex<Vec<Vec<u32>>> = Mutex::new(Vec::new());
        let spy = |v: &mut [u32]| {
            SEEN.lock().unwrap().push(v.to_vec());
            v.sort();
        };
        pair(spy).run(20, 100, 1).unwrap();
        let counts = SEEN.lock().unwrap().drain(..).counts();
        assert_eq!(counts.into_values().collect_vec(), [ROUNDS; 100]);
    }

    #[test]
    fn a_row_yields_each_series_at_its_own_lengths() {
        let count = |v: &mut [u32]| {
            v.sort();
            3 * v.len() as u64
        };
        let row = pair(<[u32]>::sort).beside("peer", <[u32]>::sort).counting(count).within(0..=20);
        let plan = Plan { sizes: vec![20, 200], seeds: 1, batch_bytes: 1 << 12, is_quick: true };
        let samples = jobs(&plan, &rows![row]).iter().map(|job| (job.run)().unwrap()).concat();
        assert!(samples.iter().map(|sample| &sample.series).eq([OURS, STD, "peer", CALLS]));
        assert_eq!(samples[3], Sample::new("it", 20, CALLS, 1, 3.0));
    }
}
