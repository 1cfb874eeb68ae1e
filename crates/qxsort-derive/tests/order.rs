//! A derived key has the order of a derived `Ord`, and its code raises no lint.

#![forbid(unsafe_code)]
#![warn(clippy::pedantic, rust_2018_idioms, trivial_numeric_casts, unused_qualifications)]

#[path = "../../qxsort-keys/tests/order/check.rs"]
mod check;

use std::borrow::Cow;
use std::cmp::Reverse;
use std::fmt::Debug;
use std::marker::PhantomData;

use check::assert_order;
use qxsort::Key;

/// Derives `Key` and `Ord` for each item.
macro_rules! keys {
    ($($item:item)+) => { $(#[derive(Key, Clone, Debug, PartialEq, Eq, PartialOrd, Ord)] $item)+ };
}

fn assert_as_ord<K: Key + Ord + Debug>(keys: &[K]) {
    for a in keys {
        for b in keys {
            assert_order(a, b, a.cmp(b));
        }
    }
}

/// For types that have no `Ord`.
fn assert_ascending<K: Key + Debug>(keys: &[K]) {
    for (i, a) in keys.iter().enumerate() {
        for (j, b) in keys.iter().enumerate() {
            assert_order(a, b, i.cmp(&j));
        }
    }
}

#[test]
fn structs() {
    keys! {
        struct Unit;
        struct Id(i16);
        struct Row<'a> { r#type: bool, name: &'a str, id: Reverse<Id>, unit: Unit }
    }
    assert_as_ord(&[Unit]);
    assert_as_ord(&[-1, 0, 1, i16::MIN].map(Id));
    let row = |n: usize| Row {
        r#type: n % 2 == 1,
        name: ["", "a", "a\0"][n / 2 % 3],
        id: Reverse(Id([-1, 1][n / 6])),
        unit: Unit,
    };
    assert_as_ord(&std::array::from_fn::<_, 12, _>(row));
    assert_eq!([Unit::MAX_BITS, Id::MAX_BITS, Row::MAX_BITS], [0, 16, usize::MAX]);
}

#[test]
fn enums() {
    keys! {
        enum Never {}
        enum One { Only(u8) }
        enum Lone { Only }
        enum Four { A, B(), C {}, D }
        enum Fixed { Small(bool), Empty, Large { x: u64, y: i8 }, Nested(Four), Last }
        enum Varied { Number(u8), Text(String, u8), Nothing }
    }
    assert_as_ord(&[None::<Never>]);
    assert_as_ord(&[One::Only(0), One::Only(1)]);
    assert_as_ord(&[Lone::Only]);
    assert_as_ord(&[Four::A, Four::B(), Four::C {}, Four::D]);
    let large = [(0, 1), (1, -1), (1, 0)].map(|(x, y)| Fixed::Large { x, y });
    let nested = [Four::A, Four::D].map(Fixed::Nested);
    let small = [Fixed::Small(false), Fixed::Small(true), Fixed::Empty, Fixed::Last];
    assert_as_ord(&[&large[..], &nested, &small].concat());
    let texts = [("", 9), ("a", 0), ("a", 1)].map(|(text, n)| Varied::Text(text.into(), n));
    assert_as_ord(&[texts, [Varied::Number(0), Varied::Number(255), Varied::Nothing]].concat());
    let bits = [Never::MAX_BITS, Lone::MAX_BITS, One::MAX_BITS, Four::MAX_BITS, Fixed::MAX_BITS];
    assert_eq!((bits, Varied::MAX_BITS), ([0, 0, 8, 2, 3 + 72], usize::MAX));
}

#[test]
fn explicit_discriminants() {
    const fn twice(x: isize) -> isize {
        2 * x
    }
    keys! {
        enum Plain { A, B = twice(50), C, D = -2, E, F = Self::SEVEN, G = if true { 3 } else { 4 } }
        #[repr(u8)]
        enum Byte { A = !0, B = b'a', C = 1 << 7, D }
        #[repr(u64)]
        enum Wide { A = u64::MAX, B = 0, C = 1 << 63 }
        #[repr(u128)]
        enum Widest { A = u128::MAX, B = u128::MAX / 2, C, D = 0 }
        #[repr(i128)]
        enum Signed { A = i128::MAX, B = i128::MIN, C, D = 0 }
        #[repr(align(8), i8)]
        enum Fields<T> { A(T) = 5, B { x: u8 } = -1, C }
    }
    impl Plain {
        const SEVEN: isize = 7;
    }
    assert_as_ord(&[Plain::A, Plain::B, Plain::C, Plain::D, Plain::E, Plain::F, Plain::G]);
    assert_as_ord(&[Byte::A, Byte::B, Byte::C, Byte::D]);
    assert_as_ord(&[Wide::A, Wide::B, Wide::C]);
    assert_as_ord(&[Widest::A, Widest::B, Widest::C, Widest::D]);
    assert_as_ord(&[Signed::A, Signed::B, Signed::C, Signed::D]);
    assert_as_ord(&[Fields::A(0), Fields::A(1), Fields::B { x: 0 }, Fields::B { x: 1 }, Fields::C]);
    assert_eq!([Plain::MAX_BITS, Byte::MAX_BITS, Widest::MAX_BITS], [3, 2, 2]);
}

#[test]
fn thousands_of_shuffled_variants_are_numbered_at_compile_time() {
    const LEN: usize = 4096;
    static SHUFFLED: [i128; LEN] = {
        let (mut shuffled, mut place) = ([0; LEN], 1);
        while place < LEN {
            shuffled[place] = (shuffled[place - 1] * 1229 + 1) % 4096;
            place += 1;
        }
        shuffled
    };
    let numbers = const { &qxsort::KeyWriter::variant_numbers(SHUFFLED) };
    assert!(numbers.iter().map(|&number| i128::from(number)).eq(SHUFFLED));
}

#[test]
fn generics() {
    /// It is no key, and must not need to be.
    #[derive(Debug)]
    struct Table;

    trait HasId {
        type Id: Debug;
    }

    impl HasId for Table {
        type Id = u8;
    }

    macro_rules! same {
        ($ty:ty) => {
            $ty
        };
    }

    #[derive(Key, Debug)]
    struct Typed<T: HasId>(T::Id, Option<<T as HasId>::Id>, PhantomData<T>);

    #[derive(Key, Debug)]
    struct Mixed<'a, 'b, B, const N: usize, T = i8>(&'a Cow<'b, B>, [T; N])
    where
        B: ?Sized + ToOwned<Owned: Debug>;

    #[derive(Key)]
    struct ByMacro<T>(same!(T));

    assert_ascending(&[(0, Some(9)), (1, None)].map(|(a, b)| Typed::<Table>(a, b, PhantomData)));
    let (a, b) = (Cow::from("a"), Cow::from(String::from("b")));
    assert_ascending(&[Mixed(&a, [0, 1]), Mixed(&a, [1, 0]), Mixed(&b, [0, 0])]);
    assert!(ByMacro(1).compare_key(&ByMacro(2)).is_lt());
}

#[test]
fn floats_and_packed_structs() {
    #[derive(Key, Debug)]
    struct Point(f32, f64);

    #[derive(Key, Clone, Copy, Debug)]
    #[repr(C, packed(2))]
    struct Packed<T>(u8, T, u64);

    let points = [(-1.0, f64::NAN), (-0.0, 5.0), (0.0, 1.0), (0.0, -f64::NAN), (-f32::NAN, 0.0)];
    assert_ascending(&points.map(|(x, y)| Point(x, y)));
    assert_ascending(&[Packed(0, 7, 9), Packed(1, -1, 9), Packed(1, 0, 0), Packed(1, 0, 1)]);
}

#[test]
fn recursive_and_unsized_types() {
    keys! {
        struct List<T>(T, Option<Box<Self>>);
        enum Tree { Leaf(u8), Branch(Forest) }
        struct Forest(Vec<Tree>);
    }

    #[derive(Key, Debug)]
    struct Tail<T: ?Sized>(u8, T);

    let list = |items: &[u64]| items.iter().rfold(None, |rest, &x| Some(Box::new(List(x, rest))));
    assert_as_ord(&[&[][..], &[0], &[0, 0], &[0, 1], &[1], &[0; 20], &[0; 21]].map(list));
    let branch = |trees: &[Tree]| Tree::Branch(Forest(trees.to_vec()));
    let (leaf, bare) = (Tree::Leaf(1), branch(&[]));
    let (pair, deep) = (branch(&[bare.clone(), leaf.clone()]), branch(&[branch(&[Tree::Leaf(1)])]));
    assert_as_ord(&[Tree::Leaf(0), branch(&[Tree::Leaf(1)]), pair, deep, leaf, bare]);
    assert_ascending::<&Tail<[u8]>>(&[
        &Tail(0, [9]),
        &Tail(1, []),
        &Tail(1, [0]),
        &Tail(1, [0, 0]),
    ]);
}

#[test]
fn names_in_scope_do_not_matter() {
    #[no_implicit_prelude]
    #[expect(dead_code, non_camel_case_types, non_upper_case_globals)]
    mod hostile {
        struct usize;
        struct isize;
        struct i128;
        struct Ordering;
        struct Key;
        mod core {}
        mod qxsort {}
        const out: () = ();
        const other: () = ();
        const order: () = ();

        #[derive(::qxsort::Key, ::core::fmt::Debug)]
        pub(super) enum Shadowed {
            Equal { out: u8, other: u8 },
            MAX_BITS,
        }
    }
    use hostile::Shadowed::{Equal, MAX_BITS};
    assert_ascending(&[Equal { out: 0, other: 1 }, Equal { out: 1, other: 0 }, MAX_BITS]);
}

/// These are outside `keys!`, because lints overlook some of what a local macro passes on.
#[test]
fn plain_and_deprecated_items_raise_no_warning() {
    #[derive(Key, Debug)]
    enum Single {
        Only(u8),
    }

    #[derive(Key, Debug)]
    #[repr(i128)]
    enum Old {
        #[deprecated]
        #[expect(dead_code)]
        Gone(u8) = 4,
        Kept = -4,
    }

    #[derive(Key)]
    #[deprecated]
    #[expect(dead_code)]
    struct Retired {
        _unused: (),
    }

    assert_ascending(&[Single::Only(0), Single::Only(1)]);
    assert_ascending(&[None, Some(Old::Kept)]);
}
