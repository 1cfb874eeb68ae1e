//! Merges sorted runs that are stored as lists of *pages*, equally long pieces of the slice.
//!
//! A merge swaps its output into whichever page is free, and the pages that it has read become free
//! in turn. A table lists the pages of each run in order, so the pages themselves move to their
//! final places only once, at the end.

use core::array;
use core::mem::take;
use core::ops::Range;

use qxsort_core::Kernels;
use qxsort_core::internal::kernels::merge_forward;
use qxsort_core::internal::kernels::permute_by_table;

use crate::layout::{Layout, MAX_FREE_PAGES, MAX_PAGES, PAGES_PER_MERGE};

/// Merges the runs behind the free pages into one. Each run is as long as the free pages together.
#[inline(never)] // Its frame stays out of its caller's recursion.
pub(crate) fn merge_runs<T, K: Kernels<T>>(v: &mut [T], layout: Layout, kernels: &mut K) {
    let Layout { page_len, free_pages, .. } = layout;
    let free = FreeList { pages: array::from_fn(|page| page as u8), len: free_pages };
    let mut pages = Pages { v, page_len, free, kernels };
    let mut table: [u8; MAX_FREE_PAGES + MAX_PAGES] = array::from_fn(|page| page as u8);
    let listed = free_pages..free_pages + layout.pages;

    for level in free_pages.ilog2()..layout.pages.ilog2() {
        let before = table;
        let inputs = before[listed.clone()].chunks(2 << level);
        let outputs = table[listed.clone()].chunks_mut(2 << level);
        let mut merges = inputs.zip(outputs).map(|(from, to)| Merge::new(from, to, page_len));
        while let Some(mut first) = merges.next() {
            if free_pages >= 2 * PAGES_PER_MERGE
                && let Some(mut second) = merges.next()
            {
                pages.interleave(&mut first, &mut second);
                pages.finish(second);
            }
            pages.finish(first);
        }
    }

    table[..free_pages].fill_with(|| pages.free.pop());
    permute_by_table(&mut table[..listed.end], |a, b| {
        pages.swap(span(a as u8, page_len), span(b as u8, page_len));
    });
}

/// A merge in progress.
///
/// ```text
/// left:   [   free   ]   [ spare | rest ]   [   rest   ]
/// right:  [ spare  |  rest ]   [   rest   ]   [   rest   ]
/// out:    [  merged  ]   [  merged  ]   [ merged | spare ]
/// ```
///
/// When it has filled k pages, it has read k pages' worth, and less than two pages' worth of that
/// lies in pages that are only begun. So it has freed k − 1 pages, whatever the comparator says,
/// and never holds more than two pages beyond its own.
struct Merge<'a> {
    runs: [Run<'a>; 2],
    /// What is left of the output page.
    out: Range<usize>,
    /// The entries of the table that the output has yet to fill.
    unlisted: &'a mut [u8],
}

/// What is left of a run: some pages, of which the first may be begun.
struct Run<'a> {
    pages: &'a [u8],
    unread: Range<usize>,
}

impl<'a> Merge<'a> {
    /// A merge of the two halves of `input`.
    fn new(input: &'a [u8], output: &'a mut [u8], page_len: usize) -> Self {
        let (left, right) = input.split_at(input.len() / 2);
        let runs = [left, right].map(|pages| Run { pages, unread: span(pages[0], page_len) });
        Self { runs, out: 0..0, unlisted: output }
    }

    fn has_both_runs(&self) -> bool {
        self.runs.iter().all(|run| !run.pages.is_empty())
    }
}

struct Pages<'a, T, K> {
    v: &'a mut [T],
    page_len: usize,
    free: FreeList,
    kernels: &'a mut K,
}

impl<T, K: Kernels<T>> Pages<'_, T, K> {
    /// Works on two merges until one of them has used up a run.
    fn interleave(&mut self, first: &mut Merge, second: &mut Merge) {
        while first.has_both_runs() && second.has_both_runs() {
            let ([a, b, c], [d, e, f]) = (self.next_spans(first), self.next_spans(second));
            let [a, b, c, d, e, f] = disjoint(self.v, [a, b, c, d, e, f]);
            let [from_first, from_second] = merge_forward([[a, b, c], [d, e, f]], self.kernels);
            self.advance(first, from_first);
            self.advance(second, from_second);
        }
    }

    /// Completes a merge. It has then taken fewer comparisons than it has elements.
    fn finish(&mut self, mut merge: Merge) {
        while merge.has_both_runs() {
            let spans = self.next_spans(&mut merge);
            let [taken] = merge_forward([disjoint(self.v, spans)], self.kernels);
            self.advance(&mut merge, taken);
        }
        // What is left of a begun page just fills the output page. Whole pages stay where they are.
        let rest = usize::from(merge.runs[0].pages.is_empty());
        let mut pages = merge.runs[rest].pages;
        if !merge.out.is_empty() {
            self.swap(merge.runs[rest].unread.clone(), merge.out);
            self.free.push(pages[0]);
            pages = &pages[1..];
        }
        merge.unlisted.copy_from_slice(pages);
    }

    /// Where `merge` reads its two runs and where it writes, in a new page if it needs one.
    fn next_spans(&mut self, merge: &mut Merge) -> [Range<usize>; 3] {
        if merge.out.is_empty() {
            let page = self.free.pop();
            merge.out = span(page, self.page_len);
            merge.unlisted[0] = page;
            merge.unlisted = &mut take(&mut merge.unlisted)[1..];
        }
        [&merge.runs[0].unread, &merge.runs[1].unread, &merge.out].map(Range::clone)
    }

    /// Moves `merge` past what it took from each run, and frees the pages that it used up.
    fn advance(&mut self, merge: &mut Merge, taken: [usize; 2]) {
        for (run, count) in merge.runs.iter_mut().zip(taken) {
            merge.out.start += count;
            run.unread.start += count;
            if run.unread.is_empty() {
                self.free.push(run.pages[0]);
                run.pages = &run.pages[1..];
                run.unread = run.pages.first().map_or(0..0, |&page| span(page, self.page_len));
            }
        }
    }

    fn swap(&mut self, a: Range<usize>, b: Range<usize>) {
        let [a, b] = disjoint(self.v, [a, b]);
        self.kernels.swap(a, b);
    }
}

#[inline]
fn span(page: u8, page_len: usize) -> Range<usize> {
    let start = usize::from(page) * page_len;
    start..start + page_len
}

fn disjoint<T, const N: usize>(v: &mut [T], spans: [Range<usize>; N]) -> [&mut [T]; N] {
    v.get_disjoint_mut(spans).expect("no page has two uses at a time")
}

/// The pages that hold nothing but spare elements.
struct FreeList {
    pages: [u8; MAX_FREE_PAGES],
    len: usize,
}

impl FreeList {
    #[inline]
    fn push(&mut self, page: u8) {
        self.pages[self.len] = page;
        self.len += 1;
    }

    #[inline]
    fn pop(&mut self) -> u8 {
        self.len -= 1;
        self.pages[self.len]
    }
}
