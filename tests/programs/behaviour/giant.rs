/// `LEXGEN_TOKEN_BYTES` makes the token longer.
#[test]
fn one_long_token_takes_no_stack_and_no_heap() {
    let len = std::env::var("LEXGEN_TOKEN_BYTES").map_or(300_000, |len| len.parse().unwrap());
    let shapes = [("", "a", ""), ("\"", "é\\\"", "\""), ("/*", "*\n ", "*/"), ("", "1", ".")];
    for (token, (open, body, close)) in (1..).zip(shapes) {
        let text = format!("{open}{}{close}", body.repeat(len / body.len()));
        let scan = move || {
            peak_memory(|| {
                let mut lexer = Lexer::new(&text);
                assert_eq!(lexer.next(), Some(Ok(token)));
                assert_eq!(lexer.span(), 0..text.trim_end_matches('.').len());
            })
        };
        let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(scan);
        assert_eq!(thread.unwrap().join().unwrap(), 0);
    }
}
