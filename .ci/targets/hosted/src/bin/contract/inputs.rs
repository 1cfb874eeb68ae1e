//! The keys to sort.

/// Six shapes, at lengths on both sides of the cut-offs.
pub fn all() -> impl Iterator<Item = Vec<u64>> {
    let shapes: [fn(u64, u64) -> u64; 6] = [
        |_, random| random,
        |_, random| random % 5,
        |index, _| index,
        |index, _| !index,
        |index, _| index % 700,
        |index, random| if random % 50 == 0 { random } else { index },
    ];
    let mut random = hosted::random();
    let lens = [0, 1, 2, 3, 7, 16, 17, 33, 65, 200, 257, 1025, 5000, 20_011];
    let cases = lens.into_iter().flat_map(move |len| shapes.map(|shape| (len, shape)));
    cases.map(move |(len, shape)| (0..len).map(|index| shape(index, random())).collect())
}
