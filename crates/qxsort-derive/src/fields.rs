//! The code for the fields of a struct or of one variant.
//!
//! Every call names the field's type, as in `<Type as Key>::write_key`. If that type is no key, the
//! compiler's error then points at it.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Fields;

/// An expression for the bits of all the fields, and `before` more.
pub(crate) fn bits(before: usize, fields: &Fields) -> TokenStream {
    let types = fields.iter().map(|field| &field.ty);
    quote!(#before #(.saturating_add(<#types as ::qxsort::Key>::MAX_BITS))*)
}

/// Statements that write the fields, given a reference to each.
pub(crate) fn write(fields: &Fields, values: impl Iterator<Item: ToTokens>) -> TokenStream {
    let types = fields.iter().map(|field| &field.ty);
    quote!(#(<#types as ::qxsort::Key>::write_key(#values, __out);)*)
}

/// The inside of a block that compares the fields of two values, given a reference to each.
pub(crate) fn compare(
    fields: &Fields,
    left: impl Iterator<Item: ToTokens>,
    right: impl Iterator<Item: ToTokens>,
) -> TokenStream {
    let orders = fields.iter().zip(left.zip(right)).map(|(field, (left, right))| {
        let ty = &field.ty;
        quote!(<#ty as ::qxsort::Key>::compare_key(#left, #right))
    });
    let mut orders: Vec<_> = orders.collect();
    let last = orders.pop().unwrap_or_else(|| quote!(::core::cmp::Ordering::Equal));
    quote! {
        #(match #orders {
            ::core::cmp::Ordering::Equal => {}
            __order => return __order,
        })*
        #last
    }
}
