//! Merging runs that are lists of pages.
//!
//! A merge swaps its output into whichever page is free, and so frees the pages that it reads. A
//! table lists the pages of each run, and they move to their places only once, at the end.

use core::ops::Range;

use qxsort_core::Kernels;
use qxsort_core::internal::{merge_forward, sort_with_buffer};

use crate::layout::{FREE_PAGES, Layout, MAX_PAGES};
use crate::permute::permute;

/// Merges the sorted leaves behind the free pages into one run, and permutes the free pages.
#[inline(never)] // Its frame stays out of its caller's recursion.
pub(crate) fn merge_leaves<T, K: Kernels<T>>(v: &mut [T], layout: Layout, kernels: &mut K) {
    let mut table: [u8; FREE_PAGES + MAX_PAGES] = core::array::from_fn(|page| page as u8);
    let table = &mut table[..FREE_PAGES + layout.pages];
    let (free, run) = table.split_at_mut(FREE_PAGES);
    let mut pages = Pages { v, layout, free: FreeList::of(free), kernels };
    pages.sort(run);
    free.fill_with(|| pages.free.pop());
    permute(table, |a, b| {
        if a != b {
            pages.swap(pages.span(a as u8), pages.span(b as u8));
        }
    });
}

struct Pages<'a, T, K> {
    v: &'a mut [T],
    layout: Layout,
    free: FreeList,
    kernels: &'a mut K,
}

impl<T, K: Kernels<T>> Pages<'_, T, K> {
    /// Sorts the elements of the pages in `run`, and lists there the pages that now hold them.
    fn sort(&mut self, run: &mut [u8]) {
        if let [page] = *run {
            let spans = [self.span(page), self.span(self.free.pages[0])];
            let [page, buffer] = disjoint(self.v, spans);
            let leaf_len = self.layout.leaf_len;
            return sort_with_buffer(page, buffer, &mut SortedLeaves(self.kernels, leaf_len));
        }
        let (left, right) = run.split_at_mut(run.len() / 2);
        self.sort(left);
        self.sort(right);
        self.merge(run);
    }

    /// Merges the two halves of `run`, with fewer comparisons than they have elements.
    ///
    /// ```text
    /// left:   [   free   ]   [ spare | rest ]   [   rest   ]
    /// right:  [ spare  |  rest ]   [   rest   ]   [   rest   ]
    /// out:    [  merged  ]   [  merged  ]   [ merged | spare ]
    /// ```
    ///
    /// Two pages' worth of elements are spare. When an output page fills, each run holds less than
    /// one page's worth of them. So the rest make up a free page, whatever the comparator says.
    fn merge(&mut self, run: &mut [u8]) {
        let mut input = [0; MAX_PAGES];
        input[..run.len()].copy_from_slice(run);
        let (left, right) = input[..run.len()].split_at(run.len() / 2);
        let [mut left, mut right] =
            [left, right].map(|pages| Reader { pages, unread: self.span(pages[0]) });
        let (mut out, mut out_pages) = (0..0, 0);

        while !left.pages.is_empty() && !right.pages.is_empty() {
            if out.is_empty() {
                run[out_pages] = self.free.pop();
                out = self.span(run[out_pages]);
                out_pages += 1;
            }
            let [a, b, to] =
                disjoint(self.v, [&left.unread, &right.unread, &out].map(Range::clone));
            let (from_left, from_right) = merge_forward(a, b, to, self.kernels);
            self.advance(&mut left, from_left);
            self.advance(&mut right, from_right);
            out.start += from_left + from_right;
        }

        // What is left of a page that was begun just fills the output page. The others stay put.
        let mut rest = if left.pages.is_empty() { right } else { left };
        if !out.is_empty() {
            self.swap(rest.unread.clone(), out.clone());
            self.advance(&mut rest, out.len());
        }
        run[out_pages..].copy_from_slice(rest.pages);
    }

    /// Moves `reader` past `count` elements, and frees its page if that uses it up.
    fn advance(&mut self, reader: &mut Reader, count: usize) {
        reader.unread.start += count;
        if reader.unread.is_empty() {
            self.free.push(reader.pages[0]);
            reader.pages = &reader.pages[1..];
            reader.unread = reader.pages.first().map_or(0..0, |&page| self.span(page));
        }
    }

    fn swap(&mut self, a: Range<usize>, b: Range<usize>) {
        let [a, b] = disjoint(self.v, [a, b]);
        self.kernels.swap(a, b);
    }

    fn span(&self, page: u8) -> Range<usize> {
        let start = usize::from(page) * self.layout.page_len;
        start..start + self.layout.page_len
    }
}

fn disjoint<T, const N: usize>(v: &mut [T], spans: [Range<usize>; N]) -> [&mut [T]; N] {
    v.get_disjoint_mut(spans).expect("a page is free or belongs to one run")
}

/// What is left of a run: some pages, of which the first may be begun.
struct Reader<'a> {
    pages: &'a [u8],
    unread: Range<usize>,
}

/// The pages that hold nothing but spare elements.
struct FreeList {
    pages: [u8; FREE_PAGES],
    len: usize,
}

impl FreeList {
    fn of(pages: &[u8]) -> Self {
        Self { pages: core::array::from_fn(|i| pages[i]), len: FREE_PAGES }
    }

    fn push(&mut self, page: u8) {
        self.pages[self.len] = page;
        self.len += 1;
    }

    fn pop(&mut self) -> u8 {
        self.len -= 1;
        self.pages[self.len]
    }
}

/// Kernels that make mergesort start from sorted leaves of the given length.
struct SortedLeaves<'a, K>(&'a mut K, usize);

impl<T, K: Kernels<T>> Kernels<T> for SortedLeaves<'_, K> {
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.is_less(a, b)
    }

    fn merge(&mut self, left: &mut [T], right: &mut [T], out: &mut [T]) {
        self.0.merge(left, right, out);
    }

    fn leaf_len(&self) -> usize {
        self.1
    }

    fn sort_leaf(&mut self, _: &mut [T]) {}
}
