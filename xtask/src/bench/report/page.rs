//! A page of the manual: prose that is kept, round blocks that are regenerated.

use anyhow::{Context, Result};

const BEGIN: &str = "<!-- generated: ";
const END: &str = "<!-- end -->";

/// These lines enclose prose that is true only of the results in the checkout.
const OUR_RUN: [&str; 2] = ["<!-- our run -->", "<!-- end of our run -->"];

pub(crate) fn without_our_run(page: &str) -> String {
    let mut parts = page.split(OUR_RUN[0]);
    let first = parts.next().unwrap_or_default().to_owned();
    let after = parts.map(|part| part.split_once(OUR_RUN[1]).map_or(part, |(_, after)| after));
    after.fold(first, |page, after| page + after.trim_start())
}

/// One page made of several, each with its file's name. Links between them become links within it.
pub(crate) fn joined(pages: &[(&str, String)]) -> String {
    let mut whole = pages.iter().map(|(_, text)| &**text).collect::<Vec<_>>().join("\n");
    for (file, text) in pages {
        let title = text.lines().next().unwrap_or_default().trim_start_matches("# ");
        let anchor = title.to_lowercase().replace(',', "").replace(' ', "-");
        whole = whole
            .replace(&format!("({file}#"), "(#")
            .replace(&format!("({file})"), &format!("(#{anchor})"));
    }
    whole
}

/// Replaces what each block holds by what `block` makes of its name.
pub(crate) fn fill(page: &str, block: impl Fn(&str) -> Result<String>) -> Result<String> {
    let mut parts = page.split(BEGIN);
    let mut filled = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let name = part.split_whitespace().next().unwrap_or_default();
        let (_, prose) = part.split_once(END).with_context(|| format!("{name} lacks its {END}"))?;
        filled += &format!("{BEGIN}{name} -->\n\n{}\n\n{END}{prose}", block(name)?.trim_end());
    }
    Ok(filled)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_are_replaced_and_prose_is_kept() {
        let page = |block| format!("before\n{BEGIN}a -->\n\n{block}\n\n{END}\nafter\n");
        assert_eq!(fill(&page("old"), |name| Ok(name.repeat(2))).unwrap(), page("aa"));
    }

    #[test]
    fn joined_pages_link_within_themselves() {
        let pages =
            [("a.md", "# A\n[x](b.md) [y](b.md#y)\n".into()), ("b.md", "# B, too\n".into())];
        assert_eq!(joined(&pages), "# A\n[x](#b-too) [y](#y)\n\n# B, too\n");
    }

    #[test]
    fn a_block_without_an_end_is_an_error() {
        let page = format!("{BEGIN}a -->\nprose\n{BEGIN}b -->\n{END}");
        let error = fill(&page, |_| Ok(String::new())).unwrap_err();
        assert_eq!(error.to_string(), "a lacks its <!-- end -->");
    }
}
