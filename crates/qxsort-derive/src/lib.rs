#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod bounds;
mod enums;
mod fields;
mod repr;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, Fields, parse_macro_input};

use crate::repr::Repr;

/// Implements `Key` for a struct or an enum whose fields are keys, in the order that
/// `#[derive(Ord)]` would give. Float fields sort as `NanLast`.
///
/// ```
/// use qxsort::Key;
///
/// #[derive(Key)]
/// struct Finish<'a> {
///     seconds: f64,
///     runner: &'a str,
/// }
///
/// let winner = Finish { seconds: 9.8, runner: "b" };
/// assert!(winner.compare_key(&Finish { seconds: 9.9, runner: "a" }).is_lt());
/// ```
///
/// Each type parameter that a field uses outside `PhantomData` must be a `Key`. The fields of a
/// packed struct must also be `Copy`.
#[proc_macro_derive(Key)]
pub fn derive_key(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    implement(&input).unwrap_or_else(Error::into_compile_error).into()
}

/// The bodies of the items of `Key`.
///
/// They refer to the parameters `__out` and `__other`. All emitted variables are named like that,
/// because hygiene does not keep a constant of the user's from capturing a name.
struct Bodies {
    max_bits: TokenStream,
    write_key: TokenStream,
    compare_key: TokenStream,
}

fn implement(input: &DeriveInput) -> syn::Result<TokenStream> {
    let repr = Repr::parse(&input.attrs)?;
    let Bodies { max_bits, write_key, compare_key } = match &input.data {
        Data::Struct(data) => struct_bodies(&data.fields, &repr),
        Data::Enum(data) => enums::bodies(data, &repr),
        Data::Union(data) => {
            let message = "a union cannot derive `Key`, because nothing says which field holds its \
                           value; use an enum, or implement `Key` by hand";
            return Err(Error::new(data.union_token.span, message));
        }
    };
    let name = &input.ident;
    let (parameters, arguments, _) = input.generics.split_for_impl();
    let where_clause = bounds::where_clause(input, &repr);
    Ok(quote! {
        #[automatically_derived]
        #[allow(deprecated)]
        impl #parameters ::qxsort::Key for #name #arguments #where_clause {
            const MAX_BITS: ::core::primitive::usize = #max_bits;

            // Inlined, the writer stays in registers and the fields' places become constants.
            #[inline(always)]
            fn write_key(&self, __out: &mut ::qxsort::KeyWriter<'_>) {
                #write_key
            }

            #[inline]
            fn compare_key(&self, __other: &Self) -> ::core::cmp::Ordering {
                #compare_key
            }
        }
    })
}

fn struct_bodies(fields: &Fields, repr: &Repr) -> Bodies {
    let references = |value: TokenStream| {
        fields.members().map(move |member| {
            // A packed field may be misaligned, so the braces copy it.
            if repr.is_packed { quote!(&{ #value.#member }) } else { quote!(&#value.#member) }
        })
    };
    Bodies {
        max_bits: fields::bits(0, fields),
        write_key: fields::write(fields, references(quote!(self))),
        compare_key: fields::compare(fields, references(quote!(self)), references(quote!(__other))),
    }
}
