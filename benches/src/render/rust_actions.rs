//! Puts Rust in place of a JFlex spec's Java, and leaves its patterns as they are.

use crate::tools::read;
use anyhow::{Context, Result, ensure};
use std::path::Path;

/// Each action calls `token`, as the actions of real specs call their helpers.
const HEAD: &str = "%%\n%public\n%type usize\n%no-warn all\n%{
fn token(&self, action: usize) -> usize { action + self.text().to_lowercase().len() }
%}\n";

/// The directives that shape the automaton. The others are about Java.
const KEPT: &str = "%s %state %states %x %xstate %xstates %caseless %ignorecase %unicode %16bit";

const INCLUDE_DEPTH: usize = 32;

/// The spec in a file, with the files that it includes written out.
pub fn convert_file(path: &Path) -> Result<String> {
    convert(&with_includes(path, 0)?).with_context(|| format!("converting {}", path.display()))
}

fn with_includes(path: &Path, depth: usize) -> Result<String> {
    ensure!(depth < INCLUDE_DEPTH, "{} includes itself", path.display());
    let mut text = String::new();
    for line in read(path)?.trim_start_matches('\u{FEFF}').lines() {
        match line.trim().strip_prefix("%include") {
            Some(name) => text += &with_includes(&path.with_file_name(name.trim()), depth + 1)?,
            None => text.extend([line, "\n"]),
        }
    }
    Ok(text)
}

fn convert(spec: &str) -> Result<String> {
    let mut converted = HEAD.to_owned();
    let mut lines = spec.lines().map(|line| (line, line.trim_start()));
    lines.find(|(_, code)| code.starts_with("%%")).context("there is no `%%`")?;
    loop {
        let (line, code) = lines.next().context("there is no second `%%`")?;
        let word = code.split_whitespace().next().unwrap_or_default();
        if word.starts_with("%%") {
            break;
        } else if let Some((name, _)) = word.split_once('{').filter(|_| word.starts_with('%')) {
            let closer = format!("{name}}}");
            lines.find(|(_, code)| code.starts_with(&closer)).context("a block is not closed")?;
        } else if !word.starts_with('%') || KEPT.split(' ').any(|kept| kept == word) {
            converted.extend([line, "\n"]);
        }
    }
    let rules: String = lines.flat_map(|(line, _)| [line, "\n"]).collect();
    Ok(converted + "%%\n" + &convert_rules(&rules)?)
}

fn convert_rules(mut rest: &str) -> Result<String> {
    let mut converted = String::new();
    let mut actions = Vec::new();
    // The current rule so far, without blanks and comments.
    let mut rule = String::new();
    while let Some(first) = rest.chars().next() {
        let comment = comment_len(rest);
        let len = comment.or_else(|| pattern_piece_len(rest));
        let len = len.context("a string, a class or a brace is not closed")?;
        let piece = &rest[..len];
        let opens_group = rule.starts_with('<') && rule.ends_with('>') && !rule.ends_with(">>");
        if piece == "{" && !opens_group {
            let java = &rest[..action_len(rest).context("an action is not closed")?];
            // JFlex merges states whose actions read alike, so these must stay alike.
            let number = actions.iter().position(|&known| known == java).unwrap_or(actions.len());
            actions.push(java);
            converted += &rust_action(java, number);
            rest = &rest[java.len()..];
            rule.clear();
            continue;
        }
        if piece == "{" || piece == "}" {
            rule.clear();
        } else if comment.is_none() && !first.is_whitespace() {
            rule += piece;
        }
        converted += piece;
        rest = &rest[len..];
    }
    Ok(converted)
}

/// Keeps the action's changes of state, and whether it yields a token.
fn rust_action(java: &str, number: usize) -> String {
    let mut rust = "{ ".to_owned();
    for call in java.split("yybegin(").skip(1) {
        let state = call.split(')').next().unwrap_or_default().trim();
        if state.chars().all(|c| c.is_alphanumeric() || c == '_') {
            rust += &format!("self.begin({state}); ");
        }
    }
    if java.contains("return") {
        rust += &format!("return self.token({number}); ");
    }
    rust + "}"
}

/// The length of a string, a class, an escape, a macro's use, a count, or else one character.
fn pattern_piece_len(text: &str) -> Option<usize> {
    let mut chars = text.chars();
    match chars.next()? {
        '"' => quoted_len(text, '"'),
        '\\' => match (chars.next()?, chars.next()) {
            ('p' | 'P' | 'u', Some('{')) => Some(text.find('}')? + 1),
            (escaped, _) => Some(1 + escaped.len_utf8()),
        },
        '[' => {
            let mut len = 1;
            while !text[len..].starts_with(']') {
                len +=
                    if text[len..].starts_with('{') { 1 } else { pattern_piece_len(&text[len..])? };
            }
            Some(len + 1)
        }
        '{' => {
            let close = text.find('}')?;
            let inside = text[1..close].trim_matches([' ', '\t']);
            let is_name = inside.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | ','));
            Some(if is_name && !inside.is_empty() { close + 1 } else { 1 })
        }
        other => Some(other.len_utf8()),
    }
}

fn action_len(text: &str) -> Option<usize> {
    let (mut len, mut depth) = (1, 1_usize);
    while depth > 0 {
        let rest = &text[len..];
        let first = rest.chars().next()?;
        depth = depth + usize::from(first == '{') - usize::from(first == '}');
        len += match first {
            '"' | '\'' => quoted_len(rest, first)?,
            _ => comment_len(rest).unwrap_or(first.len_utf8()),
        };
    }
    Some(len)
}

fn comment_len(text: &str) -> Option<usize> {
    match text.get(..2)? {
        "//" => text.find('\n'),
        "/*" => Some(text[2..].find("*/")? + 4),
        _ => None,
    }
}

fn quoted_len(text: &str, quote: char) -> Option<usize> {
    let mut chars = text.char_indices().skip(1);
    loop {
        match chars.next()? {
            (at, found) if found == quote => return Some(at + 1),
            (_, '\\') => _ = chars.next(),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn java_goes_and_patterns_stay() {
        let java = r#"import a.B;
%%
%class Old
%{
  int depth;
%}
%xstate S
D = [0-9{]
%%
{D}{2,3} "{" \p{L} { if (c == '}') { return f("}"); } /* } */ }
<S> { // {
  [\]{] \{ { yybegin(YYINITIAL); }
  <<EOF>> { return null; }
}
<S> x { return null; }
"#;
        let rust = r#"%xstate S
D = [0-9{]
%%
{D}{2,3} "{" \p{L} { return self.token(0); }
<S> { // {
  [\]{] \{ { self.begin(YYINITIAL); }
  <<EOF>> { return self.token(2); }
}
<S> x { return self.token(2); }
"#;
        assert_eq!(convert(java).unwrap(), HEAD.to_owned() + rust);
    }

    #[test]
    fn a_spec_cut_short_is_an_error() {
        for spec in ["", "%%", "%%\n%{\n%%", "%%\n%%\n[a", "%%\n%%\n\"a", "%%\n%%\na { if (b) { }"]
        {
            assert!(convert(spec).is_err(), "{spec:?}");
        }
    }
}
