//! The code for an enum: the number of the variant, then its fields.
//!
//! Variants are numbered from zero in the order of their discriminants. So the number takes as few
//! bits as possible, however far apart the discriminants are.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{DataEnum, Variant};

use crate::repr::Repr;
use crate::{Bodies, fields};

pub(crate) fn bodies(data: &DataEnum, repr: &Repr) -> Bodies {
    if data.variants.is_empty() {
        let never = quote!(match *self {});
        return Bodies { max_bits: quote!(0), write_key: never.clone(), compare_key: never };
    }
    let width = data.variants.len().next_power_of_two().ilog2();
    let number = number_closure(data, repr);
    let field_bits = data.variants.iter().map(|variant| fields::bits(0, &variant.fields));
    let number_bits = width as usize;

    let write_number = (width > 0).then(|| quote!(__out.write_bits((#number)(self), #width);));
    let write_arms = data.variants.iter().map(|variant| {
        let (pattern, values) = bind(variant, "field");
        let write = fields::write(&variant.fields, values.iter());
        let written = fields::bits(number_bits, &variant.fields);
        quote!(#pattern => {
            #write
            __out.pad(#written, <Self as ::qxsort::Key>::MAX_BITS);
        })
    });

    let with_fields = data.variants.iter().filter(|variant| !variant.fields.is_empty());
    let compare_arms = with_fields.map(|variant| {
        let ((left_pattern, left), (right_pattern, right)) =
            (bind(variant, "left"), bind(variant, "right"));
        let compare = fields::compare(&variant.fields, left.iter(), right.iter());
        quote!((#left_pattern, #right_pattern) => { #compare })
    });

    Bodies {
        max_bits: quote!(::qxsort::KeyWriter::enum_bits(#number_bits, &[#(#field_bits),*])),
        write_key: quote! {
            #write_number
            match self { #(#write_arms)* }
        },
        compare_key: quote! {
            let __number = #number;
            match (self, __other) {
                #(#compare_arms)*
                _ => ::core::cmp::Ord::cmp(&__number(self), &__number(__other)),
            }
        },
    }
}

/// A pattern for `variant`, and the variables that it binds the fields to.
fn bind(variant: &Variant, prefix: &str) -> (TokenStream, Vec<Ident>) {
    let (name, members) = (&variant.ident, variant.fields.members());
    let values: Vec<_> =
        (0..variant.fields.len()).map(|field| format_ident!("__{prefix}_{field}")).collect();
    (quote!(Self::#name { #(#members: #values),* }), values)
}

/// A closure that gives the number of a value's variant.
///
/// A macro cannot evaluate discriminants, so the emitted code puts them in order, at compile time.
fn number_closure(data: &DataEnum, repr: &Repr) -> TokenStream {
    let discriminants = discriminants(data, &repr.integer);
    let names = data.variants.iter().map(|variant| &variant.ident);
    let places = 0..data.variants.len();
    quote! {
        |__key: &Self| {
            let __numbers = const { &::qxsort::KeyWriter::variant_numbers([#(#discriminants),*]) };
            match __key { #(Self::#names { .. } => __numbers[#places],)* }
        }
    }
}

/// For each variant, an expression of type `i128` that is ordered as its discriminant is.
fn discriminants(data: &DataEnum, integer: &Ident) -> impl Iterator<Item = TokenStream> {
    // Only `u128` does not fit. Flipping the top bit moves its range onto that of `i128`.
    let flip = if integer == "u128" { i128::MIN } else { 0 };
    // A variant without a discriminant counts on from the last that has one, or from zero.
    let (mut base, mut offset) = (quote!(0), -1_i128);
    data.variants.iter().map(move |variant| {
        offset += 1;
        if let Some((_, explicit)) = &variant.discriminant {
            (base, offset) = (quote!(#explicit), 0);
        }
        let typed = quote!(::core::convert::identity::<::core::primitive::#integer>(#base));
        quote!((#typed as ::core::primitive::i128 ^ #flip) + #offset)
    })
}
