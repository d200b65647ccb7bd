use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

/// Gives each of its answers to one call, and must not be asked for more.
struct Script(VecDeque<Result<&'static [u8], ErrorKind>>);

impl Read for Script {
    fn read(&mut self, room: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().expect("the scanner asks for input that it does not need")?.read(room)
    }
}

fn scripted(answers: &[Result<&'static [u8], ErrorKind>]) -> Lexer<Script> {
    Lexer::new(Script(answers.iter().copied().collect()))
}

#[test]
fn a_token_that_cannot_grow_is_given_at_once() {
    let lexer = scripted(&[Ok(b"a;"), Ok(b"bc\n"), Ok(b"d\r\n")]);
    let tokens: Vec<_> = lexer.take(6).map(Result::unwrap).collect();
    assert_eq!(format!("{tokens:?}"), "[Word, Semicolon, Word, Line, Word, Line]");
}

#[test]
fn an_unmatched_character_is_given_at_once() {
    assert!(scripted(&[Ok(b"?")]).next().unwrap().unwrap_err().is_unmatched());
}

#[test]
fn an_interrupted_read_is_tried_again_and_the_end_is_read_once() {
    let again = Err(ErrorKind::Interrupted);
    let mut lexer = scripted(&[again, Ok(b"a\xc3"), again, again, Ok(b"\xa9"), again, Ok(b"")]);
    assert_eq!((lexer.next(), lexer.text()), (Some(Ok(Token::Word)), "aé"));
    assert_eq!([lexer.next(), lexer.next()], [None, None]);
}

#[test]
fn a_failed_read_is_the_last_item_and_cuts_no_token_short() {
    let mut lexer = scripted(&[Ok(b"a;\nbc"), Err(ErrorKind::TimedOut)]);
    let error = lexer.nth(3).unwrap().unwrap_err();
    assert!(matches!(error.kind(), LexerErrorKind::Io(io) if io.kind() == ErrorKind::TimedOut));
    assert_eq!(error.to_string(), "line 2, column 3: cannot read the input: timed out (byte 5)");
    assert_eq!([lexer.next(), lexer.next()], [None, None]);
    assert_eq!(
        scripted(&[Err(ErrorKind::Other)]).map(|item| item.is_err()).collect::<Vec<_>>(),
        [true]
    );
}

#[test]
fn invalid_utf8_is_an_error_at_its_offset_however_it_is_cut() {
    let bytes = b"a\xffb\xe2\x82;\xed\xa0\x80\n#\xf0\x9f\x98";
    let wanted = "Word@0..1 InvalidUtf8!1..2 Word@2..3 InvalidUtf8!3..5 Semicolon@5..6 \
        InvalidUtf8!6..7 InvalidUtf8!7..8 InvalidUtf8!8..9 Line@9..10 Start@10..11 InvalidUtf8!11..14";
    for cut in 0..=bytes.len() {
        assert_eq!(trace!(Lexer::new(bytes[..cut].chain(&bytes[cut..]))), wanted, "cut at {cut}");
    }
}

#[test]
fn characters_context_and_anchors_straddle_a_refill() {
    let bytes = "\u{feff}#é€😀  (\r\n#a  #".as_bytes();
    let wanted = "Start@3..4 Call@4..13 Line@16..18 Start@18..19 Word@19..20 Unmatched!22..23";
    for cut in 0..=bytes.len() {
        assert_eq!(trace!(Lexer::new(bytes[..cut].chain(&bytes[cut..]))), wanted, "cut at {cut}");
    }
}

#[test]
fn an_action_changes_a_field_while_it_holds_the_text() {
    let mut lexer = Lexer::new(input("'ab 'cd"));
    assert_eq!((lexer.next(), &*lexer.words), (None, "'ab'cd"));
}

#[test]
fn the_buffer_is_as_large_as_the_spec_says() {
    let mut rest = &[b';'; 200][..];
    Lexer::new(&mut rest).next();
    assert_eq!(rest.len(), 200 - 64);
}

#[test]
fn memory_does_not_grow_with_the_input() {
    let text = "word  call (é€😀;\n".repeat(5000);
    let peak = peak_memory(|| {
        let mut lexer = Lexer::new(text.as_bytes());
        assert_eq!(lexer.by_ref().filter(Result::is_ok).count(), 25_000);
        assert_eq!(lexer.line(), 5001);
    });
    assert!(peak < 1000, "{peak}");
}

#[test]
fn a_token_past_the_size_limit_ends_the_scan() {
    let word = |len| trace!(Lexer::new(io::repeat(b'a').take(len).chain(&b";"[..])));
    assert_eq!(word(1000), "Word@0..1000 Semicolon@1000..1001");
    assert_eq!(word(1001), "TooLong!0..1001");
    for byte in [b'a', b' '] {
        let peak = peak_memory(|| {
            let kinds: Vec<_> =
                Lexer::new(io::repeat(byte)).map(|item| item.unwrap_err().into_kind()).collect();
            assert_eq!(kinds, [LexerErrorKind::TooLong]);
        });
        assert!(peak < 5000, "{peak}");
    }
}

#[test]
fn the_size_limit_does_not_depend_on_where_a_read_ends() {
    let blanks = |len| " ".repeat(len);
    let cases = [
        (format!(";{};", blanks(1000)), "Semicolon@0..1 Semicolon@1001..1002"),
        (format!(";{};", blanks(1001)), "Semicolon@0..1 TooLong!1..1002"),
        (format!(";a{};", blanks(999)), "Semicolon@0..1 Word@1..2 Semicolon@1001..1002"),
        (format!(";a{};", blanks(1000)), "Semicolon@0..1 TooLong!1..1002"),
        (format!(";a{}(", blanks(999)), "Semicolon@0..1 TooLong!1..1002"),
        (format!(";{};", "€".repeat(400)), "Semicolon@0..1 TooLong!1..1003"),
    ];
    for (text, wanted) in cases {
        let text = text + &"(".repeat(50);
        for cut in 0..64 {
            let (first, rest) = text.as_bytes().split_at(cut);
            assert_eq!(trace!(Lexer::new(first.chain(rest))), wanted, "cut at {cut}");
            // With all of it at hand, the fast paths see the whole match.
            let mut whole = Lexer::new(first.chain(rest));
            whole.bump(usize::MAX);
            whole.pushback(usize::MAX);
            assert_eq!(trace!(whole), wanted, "cut at {cut}");
        }
    }
}

#[test]
fn an_input_that_outgrows_its_offsets_ends_in_an_error() {
    let start = usize::MAX - 5;
    let scan = |text: &'static str| Lexer::resume(text.as_bytes(), start, LexerState::YYINITIAL);
    assert_eq!(scan("a;b;").filter(Result::is_ok).count(), 4);
    let mut lexer = scan("a;bcdef;");
    let error = lexer.nth(2).unwrap().unwrap_err();
    assert!(matches!(error.kind(), LexerErrorKind::Io(io) if io.kind() == ErrorKind::FileTooLarge));
    assert_eq!((error.span().end, lexer.next()), (usize::MAX - 1, None));
}
