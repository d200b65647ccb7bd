//! The plain text behind Markdown, HTML and LaTeX: `$\to q_{0}$` is `→ q0`, and `**q1**` is `q1`.

use crate::fa::signs::is_epsilon;
use crate::tools::picture::latex;

/// LaTeX's commands that change only the look, each with the number of arguments that go with it.
const LOOKS: [(usize, &str); 3] = [
    (
        0,
        "hline toprule midrule bottomrule centering left right quad qquad displaystyle item bf it tt rm \
        small text textbf textit texttt textrm textsf emph mathbf mathit mathtt mathrm mathsf mathcal \
        boldsymbol ensuremath mbox",
    ),
    (1, "cline cmidrule hhline begin end label caption hspace vspace phantom rowcolor cellcolor"),
    (2, "multicolumn multirow diagbox backslashbox"),
];

/// HTML's tags and entities, and what each shows.
const HTML: [(&str, &str); 5] = [
    ("", "<sub> </sub> <b> </b> <i> </i> <strong> </strong> <code> </code> <sup> </sup>"),
    (" ", "&nbsp; <br> <br/>"),
    ("→", "&rarr; &#8594;"),
    ("∅", "&empty; &#8709;"),
    ("ε", "&epsilon; &#949;"),
];
const ENTITIES: [(&str, &str); 7] = [
    ("&gt;", ">"),
    ("&lt;", "<"),
    ("&amp;", "&"),
    ("&ast;", "*"),
    ("&larr;", "←"),
    ("&delta;", "δ"),
    ("&lambda;", "λ"),
];

/// Markdown, in which LaTeX's commands work too. Text with no markup stays as it is.
pub(super) fn from_markdown(text: &str) -> String {
    plain(text, false)
}

pub(super) fn from_latex(text: &str) -> String {
    plain(text, true)
}

fn plain(mut rest: &str, is_latex: bool) -> String {
    let mut out = String::new();
    // The pairs of signs that have begun and not ended.
    let mut open: Vec<&str> = Vec::new();
    while let Some(c) = rest.chars().next() {
        let is_formula = is_latex || open.contains(&"$");
        let is_pair = |sign: &&str| {
            rest.strip_prefix(*sign)
                .is_some_and(|after| open.contains(sign) || after.contains(*sign))
        };
        if let Some(sign) = ["$", "**", "`"].into_iter().find(is_pair).filter(|_| !is_latex) {
            match open.iter().position(|it| *it == sign) {
                Some(index) => _ = open.remove(index),
                None => open.push(sign),
            }
            rest = &rest[sign.len()..];
        } else if let Some((markup, shown)) = html(rest).filter(|_| !is_formula) {
            out += shown;
            rest = &rest[markup.len()..];
        } else {
            rest = &rest[c.len_utf8()..];
            match c {
                '\\' => rest = command(rest, &mut out),
                '~' if is_formula => out.push(' '),
                '$' | '{' | '}' | '_' | '^' if is_formula => {}
                _ => out.push(c),
            }
        }
    }
    out.trim().into()
}

fn html(text: &str) -> Option<(&'static str, &'static str)> {
    let tags = HTML.iter().flat_map(|&(shown, all)| all.split(' ').map(move |it| (it, shown)));
    text.starts_with(['<', '&'])
        .then(|| tags.chain(ENTITIES).find(|(it, _)| text.starts_with(it)))?
}

/// Adds what the command at the start of `text` shows, and returns what follows it. An unknown
/// command stays, so that an error can name it.
fn command<'t>(text: &'t str, out: &mut String) -> &'t str {
    let (name, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
    if name.is_empty() {
        let mut chars = rest.chars();
        match chars.next() {
            Some(',' | ';' | ':') => out.push(' '),
            Some('!' | '(' | ')') => {}
            c => out.push(c.unwrap_or('\\')),
        }
        return chars.as_str();
    }
    let (content, after) = argument(rest);
    let number = content.parse::<u32>().ok();
    let (shown, after) = match name {
        "symbol" => (number.and_then(char::from_u32), after),
        "textsubscript" => {
            (number.and_then(|it| latex::SUBSCRIPTS.chars().nth(it as usize)), after)
        }
        "anychar" => (content.chars().next(), argument(after).1),
        _ => (latex::character(name), rest.strip_prefix("{}").unwrap_or(rest)),
    };
    if let Some(shown) = shown {
        out.push(shown);
        return after;
    }
    match LOOKS.iter().find(|(_, names)| names.split_whitespace().any(|it| it == name)) {
        Some(&(count, _)) => (0..count).fold(rest, |rest, _| argument(rest).1),
        None => {
            out.extend(["\\", name]);
            rest
        }
    }
}

/// The text in the braces that `text` starts with, and what follows them.
pub(super) fn argument(text: &str) -> (&str, &str) {
    let Some(inside) = text.trim_start().strip_prefix('{') else { return ("", text) };
    let mut depth = 1;
    let end = inside.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    end.map_or((inside, ""), |end| (&inside[..end], &inside[end + 1..]))
}

/// What stands in the first fenced block of Markdown, or else `text` without the comments above it.
pub(super) fn without_fence(text: &str) -> &str {
    let is_preamble = |line: &&str| line.trim().is_empty() || line.starts_with("//");
    let rest = &text[text.split_inclusive('\n').take_while(is_preamble).map(str::len).sum()..];
    let fenced = rest.strip_prefix("```").or_else(|| Some(rest.split_once("\n```")?.1));
    let Some((_, inside)) = fenced.and_then(|it| it.split_once('\n')) else { return rest };
    Some(inside.split_once("\n```").map_or(inside, |it| it.0))
        .filter(|it| !it.trim().is_empty())
        .unwrap_or(rest)
}

/// A blank line, a rule such as `---+---`, a comment, or the fence around a block of Markdown.
pub(super) fn is_decoration(line: &str) -> bool {
    let line = line.trim();
    let is_stroke = |c: char| "-=_+|:".contains(c) || ('─'..='╿').contains(&c) || c.is_whitespace();
    let is_rule = line.chars().all(is_stroke)
        && ["--", "==", "__", "──", "══", ":-", "|-|", "| - | -"]
            .iter()
            .any(|it| line.contains(it));
    // `# a` and `#,a` may be headers, and `#NAME?` is what a spreadsheet makes of `->q0`.
    let is_word =
        |word: &str| word.chars().count() > 1 && !is_epsilon(word) && !word.starts_with('[');
    let is_comment = line.starts_with("//")
        || line.starts_with('#')
            && !["#,", "#;", "#NAME?", "#ERROR!", "#VALUE!"].iter().any(|it| line.starts_with(it))
            && line.split_whitespace().any(is_word);
    line.is_empty() || is_rule || is_comment || line.starts_with("```")
}
