//! The back ends for x86-64.

pub(crate) mod avx2;
pub(crate) mod avx512;

/// For each mask of eight lanes, the permutation that moves the selected lanes to the front and
/// the others to the back, both in order.
static SPLIT_EIGHT: [[u8; 8]; 256] = split_table();

/// The same for four lanes, as permutations of their eight halves.
static SPLIT_FOUR: [[u8; 8]; 16] = split_table();

const fn split_table<const MASKS: usize>() -> [[u8; 8]; MASKS] {
    let parts_per_lane = 8 / MASKS.ilog2() as usize;
    let mut table = [[0; 8]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        let (mut front, mut back) = (0, mask.count_ones() as usize * parts_per_lane);
        let mut part = 0;
        while part < 8 {
            let selected = mask >> (part / parts_per_lane) & 1 == 1;
            let place = if selected { &mut front } else { &mut back };
            table[mask][*place] = part as u8;
            *place += 1;
            part += 1;
        }
        mask += 1;
    }
    table
}
