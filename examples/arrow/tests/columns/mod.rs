//! Random columns, for the tests and the benchmark.

use std::sync::Arc;

use arrow_array::types::Float16Type;
use arrow_array::*;
use arrow_schema::DataType;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

type F16 = <Float16Type as ArrowPrimitiveType>::Native;

/// `len` values, drawn from `distinct` random ones. This share of them is null.
pub fn column(kind: &DataType, len: usize, distinct: u64, nulls: f64, seed: u64) -> ArrayRef {
    let mut rng = SmallRng::seed_from_u64(seed);
    let bits = (0..len).map(|_| {
        let value = SmallRng::seed_from_u64(rng.random_range(0..distinct) ^ seed << 32).random();
        (!rng.random_bool(nulls)).then_some(value)
    });
    macro_rules! array {
        ($array:ty, $value:expr) => {
            Arc::new(<$array>::from_iter(bits.map(|bits: Option<u64>| bits.map($value))))
        };
    }
    match kind {
        DataType::Boolean => array!(BooleanArray, |x| x & 1 == 1),
        DataType::Int8 => array!(Int8Array, |x| x as i8),
        DataType::Int16 => array!(Int16Array, |x| x as i16),
        DataType::Int32 => array!(Int32Array, |x| x as i32),
        DataType::Int64 => array!(Int64Array, |x| x as i64),
        DataType::UInt8 => array!(UInt8Array, |x| x as u8),
        DataType::UInt16 => array!(UInt16Array, |x| x as u16),
        DataType::UInt32 => array!(UInt32Array, |x| x as u32),
        DataType::UInt64 => array!(UInt64Array, |x| x),
        DataType::Float16 => array!(Float16Array, |x| F16::from_bits(x as u16)),
        DataType::Float32 => array!(Float32Array, |x| f32::from_bits(x as u32)),
        DataType::Float64 => array!(Float64Array, f64::from_bits),
        DataType::Utf8 => array!(StringArray, word),
        DataType::LargeUtf8 => array!(LargeStringArray, word),
        DataType::Utf8View => array!(StringViewArray, word),
        other => panic!("there are no random columns of type {other}"),
    }
}

/// From 4 to 19 random letters.
fn word(bits: u64) -> String {
    let mut rng = SmallRng::seed_from_u64(bits);
    (0..rng.random_range(4..20)).map(|_| rng.random_range('a'..='z')).collect()
}
