//! What `#[repr(..)]` says about a type.

use proc_macro2::{Group, Ident, Span};
use syn::{Attribute, token};

const INTEGERS: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

pub(crate) struct Repr {
    pub(crate) is_packed: bool,
    /// The type of an enum's discriminants.
    pub(crate) integer: Ident,
}

impl Repr {
    pub(crate) fn parse(attributes: &[Attribute]) -> syn::Result<Self> {
        let mut repr = Self { is_packed: false, integer: Ident::new("isize", Span::call_site()) };
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("repr")) {
            attribute.parse_nested_meta(|hint| {
                repr.is_packed |= hint.path.is_ident("packed");
                if let Some(name) = INTEGERS.into_iter().find(|name| hint.path.is_ident(name)) {
                    repr.integer = Ident::new(name, Span::call_site());
                }
                if hint.input.peek(token::Paren) {
                    hint.input.parse::<Group>()?;
                }
                Ok(())
            })?;
        }
        Ok(repr)
    }
}
