//! The shuffles behind `Vector::split`.

/// For each mask of `MASKS.ilog2()` lanes, the permutation that moves the selected lanes to the
/// front and the others to the back, both in order. It permutes the `PARTS` equal parts of a
/// vector.
pub(crate) const fn split_table<const PARTS: usize, const MASKS: usize>() -> [[u8; PARTS]; MASKS] {
    let parts_per_lane = PARTS / MASKS.ilog2() as usize;
    let mut table = [[0; PARTS]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        let (mut front, mut back) = (0, mask.count_ones() as usize * parts_per_lane);
        let mut part = 0;
        while part < PARTS {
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

/// The table for eight lanes, which both x86-64 back ends use.
#[cfg(target_arch = "x86_64")]
pub(crate) static SPLIT_EIGHT: [[u8; 8]; 256] = split_table();
