//! The bounds that a generic type needs to be a key.
//!
//! They are put on type parameters and their associated types. Bounds on the types of whole fields
//! would send the compiler in circles on a recursive type, and would expose private types.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit::{self, Visit};
use syn::{DeriveInput, Field, Ident, TypeMacro, TypePath};

use crate::repr::Repr;

/// The type's own `where` clause, with those bounds added.
pub(crate) fn where_clause(input: &DeriveInput, repr: &Repr) -> TokenStream {
    let parameters = input.generics.type_params().map(|parameter| &parameter.ident).collect();
    let mut search = Search { parameters, found: Vec::new() };
    search.visit_data(&input.data);
    let own = input.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let copy = repr.is_packed.then(|| quote!(+ ::core::marker::Copy));
    let found = search.found;
    quote!(where #(#own,)* #(#found: ::qxsort::Key #copy,)*)
}

/// Looks through fields for the types that need a bound.
struct Search<'a> {
    parameters: Vec<&'a Ident>,
    found: Vec<TokenStream>,
}

impl Visit<'_> for Search<'_> {
    fn visit_field(&mut self, field: &Field) {
        if !self.parameters.is_empty() {
            self.visit_type(&field.ty);
        }
    }

    fn visit_type_path(&mut self, ty: &TypePath) {
        let segments = &ty.path.segments;
        let starts_with_parameter = ty.path.leading_colon.is_none()
            && segments.first().is_some_and(|first| self.parameters.contains(&&first.ident));
        if starts_with_parameter || ty.qself.is_some() {
            self.found.push(ty.to_token_stream());
        } else if segments.last().is_some_and(|last| last.ident != "PhantomData") {
            visit::visit_type_path(self, ty);
        }
    }

    /// A macro may expand to any of the parameters.
    fn visit_type_macro(&mut self, _: &TypeMacro) {
        self.found.extend(self.parameters.iter().map(ToTokens::to_token_stream));
    }

    /// A discriminant or an array's length is no part of the key.
    fn visit_expr(&mut self, _: &syn::Expr) {}
}
