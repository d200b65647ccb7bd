/// Each item that is left, as `token@span`.
#[allow(unused_macros)]
macro_rules! trace {
    ($lexer:expr) => {
        $lexer
            .spanned()
            .take(5000)
            .map(|item| match item {
                Ok((start, token, end)) => format!("{token:?}@{start}..{end}"),
                Err(error) => format!("{:?}!{:?}", error.kind(), error.span()),
            })
            .collect::<Vec<_>>()
            .join(" ")
    };
}

/// `text`, and enough blanks after it for the fast paths to take it.
fn padded(text: &str) -> String {
    format!("{text}{:80}", "")
}
