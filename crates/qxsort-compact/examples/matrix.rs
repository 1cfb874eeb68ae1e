//! Sorts parts of an `ndarray` matrix where they lie, although no slice holds them.

use ndarray::{ArrayViewMut1, ArrayViewMut2, array, s};
use qxsort_compact::{Sortable, sort_indexed};

/// A view with any stride, such as a column.
struct Lane<'a, T>(ArrayViewMut1<'a, T>);

impl<T: Ord> Sortable for Lane<'_, T> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn is_less(&mut self, i: usize, j: usize) -> bool {
        self.0[i] < self.0[j]
    }

    fn swap(&mut self, i: usize, j: usize) {
        self.0.swap(i, j);
    }
}

/// Whole rows, in the order of one column.
struct Rows<'a, T> {
    matrix: ArrayViewMut2<'a, T>,
    by_column: usize,
}

impl<T: Ord> Sortable for Rows<'_, T> {
    fn len(&self) -> usize {
        self.matrix.nrows()
    }

    fn is_less(&mut self, i: usize, j: usize) -> bool {
        self.matrix[(i, self.by_column)] < self.matrix[(j, self.by_column)]
    }

    fn swap(&mut self, i: usize, j: usize) {
        for column in 0..self.matrix.ncols() {
            self.matrix.swap((i, column), (j, column));
        }
    }
}

fn main() {
    let mut matrix = array![[3, 20, 7], [1, 40, 9], [4, 10, 6], [2, 30, 8]];

    sort_indexed(&mut Rows { matrix: matrix.view_mut(), by_column: 0 });
    println!("Rows, by the first column:\n{matrix}\n");
    assert_eq!(matrix, array![[1, 40, 9], [2, 30, 8], [3, 20, 7], [4, 10, 6]]);

    sort_indexed(&mut Lane(matrix.column_mut(1)));
    println!("The second column alone:\n{matrix}\n");
    assert_eq!(matrix, array![[1, 10, 9], [2, 20, 8], [3, 30, 7], [4, 40, 6]]);

    sort_indexed(&mut Lane(matrix.slice_mut(s![..;-1, 0])));
    println!("The first column, from the bottom up:\n{matrix}");
    assert_eq!(matrix, array![[4, 10, 9], [3, 20, 8], [2, 30, 7], [1, 40, 6]]);
}
