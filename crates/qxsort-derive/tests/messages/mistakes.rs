//! Mistakes that users make. A comment after a line lists what its one error must say.

use qxsort::{Key, OrderBy};

pub struct Colour;

#[derive(Key)]
pub union Bits { // error: a union cannot derive `Key` | use an enum
    pub signed: i32,
    pub unsigned: u32,
}

#[derive(Key)]
pub struct Pixel {
    pub x: u32,
    pub colour: Colour, // error: `Colour` is not a sort key | add `#[derive(Key)]`
    pub y: u32,
}

#[derive(Key)]
pub enum Paint {
    Clear,
    Layers(
        u8,
        Vec<Colour>, // error: `Colour` is not a sort key | add `#[derive(Key)]`
    ),
}

pub fn by_colour(v: &mut [u32]) {
    let _ = v.order_by(|_| Colour); // error: `Colour` is not a sort key | `order_with`
}
