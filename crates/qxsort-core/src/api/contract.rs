//! The page of rustdoc that every sorting crate ends with, written once.

/// The contract, and an example of sorting without panics, as Markdown.
#[doc(hidden)]
#[macro_export]
macro_rules! contract {
    () => {
        concat!(
            "
# The contract

1. Nothing allocates. 64 KiB of stack is enough at any length, for elements of up to 1 KiB, and
   40 KiB in an optimised build. Windows keeps 20 KiB of each thread's stack for itself, so a
   thread there needs 64 KiB if the build is optimised, and 84 KiB if it is not.
2. The comparator is called at most [`max_comparisons`] times, whatever it answers, and a key
   function at most twice as often.
3. A comparator that is not a total order causes no panic and no hang. The slice keeps all its
   elements, in an unspecified order.
4. If the comparator panics, the slice holds each of its elements once.
5. What the comparator writes to an element through a `Cell` stays there.
6. No element is compared with itself, and the same input gives the same output.

# Sorting without a panic

The standard sorts may panic if the comparator is not a total order, and give it no way to report
an error. Here you can return an error from the comparator, or give NaN a place in the order:

```
use ",
            env!("CARGO_CRATE_NAME"),
            r#"::{NanLast, sort_by_key, try_sort_by};

let mut readings = [2.5, f64::NAN, -1.0];
let checked = try_sort_by(&mut readings, |a, b| a.partial_cmp(b).ok_or("a reading is NaN"));
assert_eq!(checked, Err("a reading is NaN"));

sort_by_key(&mut readings, |&reading| NanLast(reading));
assert_eq!(readings[..2], [-1.0, 2.5]);
```
"#
        )
    };
}
