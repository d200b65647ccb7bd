//! A spec gives the same scanner however an editor saved it.

use std::fs;

use lexgen_core::Options;

const SPEC: &str = "\
// The tokens.
pub enum Token { Word, Euro }
%%
%class Words
%type Token
%field depth: usize = 0
%xstate QUOTE
%{
    fn depth(&self) -> usize { self.depth }
%}
Word = {Letter}+ |
    \"_\"
%include letters.inc
%%
{Word} |
\"é\" [0-9] {
    Token::Word // a word
}
<*> {
    € { Token::Euro }
    [^] { }
}
";
const INCLUDED: &str = "/* Letters. */\nLetter = [a-zß]\n";

/// The scanner of the two files when `save` writes them, without comments and layout.
fn scanner(options: &Options, folder_name: &str, save: impl Fn(&str) -> Vec<u8>) -> String {
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join(folder_name);
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("words.flex"), save(SPEC)).unwrap();
    fs::write(folder.join("letters.inc"), save(INCLUDED)).unwrap();
    let compiled = options.load(folder.join("words.flex")).unwrap();
    assert!(compiled.warnings().is_empty(), "{}", compiled.warnings()[0]);
    let generated = compiled.generate().unwrap();
    let code = generated.source().lines().map(|line| line.split("//").next().unwrap());
    code.flat_map(str::split_whitespace).collect()
}

fn clean() -> String {
    scanner(&Options::new(), "clean", |text| text.into())
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(bytes).collect()
}

#[test]
fn encodings_line_ends_and_blanks_change_nothing() {
    type Save = fn(&str) -> Vec<u8>;
    let ways: [(&str, Save); 11] = [
        ("UTF-8 mark", |text| format!("\u{feff}{text}").into()),
        ("UTF-16LE", |text| utf16(text, u16::to_le_bytes)),
        ("UTF-16BE", |text| utf16(text, u16::to_be_bytes)),
        ("CRLF", |text| text.replace('\n', "\r\n").into()),
        ("CR", |text| text.replace('\n', "\r").into()),
        ("tabs", |text| text.replace(' ', "\t").into()),
        ("trailing blanks", |text| text.replace('\n', " \t \n").into()),
        ("blank lines first", |text| format!("\n \n\n{text}").into()),
        ("no final newline", |text| text.trim_end().into()),
        ("a Latin-1 comment", |text| [b"// caf\xe9\n", text.as_bytes()].concat()),
        ("mes données (2)", |text| text.into()),
    ];
    let clean = clean();
    for (name, save) in ways {
        assert!(scanner(&Options::new(), name, save) == clean, "{name}");
    }
}

#[test]
fn a_legacy_byte_is_harmless_in_every_kind_of_comment() {
    let save = |text: &str| -> Vec<u8> {
        let text = text.replace("a word", "\0").replace("%type Token", "%type Token // \0");
        let text =
            text.replace("%{\n", "%{ // \0\n// \0\n").replace("{Letter}+", "{Letter}+ /* \0 */");
        text.bytes().map(|byte| if byte == 0 { 0xe9 } else { byte }).collect()
    };
    assert!(scanner(&Options::new(), "legacy", save) == clean());
}

#[test]
fn utf16_without_a_mark_is_recognised() {
    let unmarked = &utf16("%%\n%%\na { }", u16::to_le_bytes)[2..];
    let error = Options::new().load_reader("spec.flex", unmarked).unwrap_err();
    assert!(error.to_string().contains("--encoding utf-16le"), "{error}");
    assert!(
        Options::new().encoding("utf-16le").unwrap().load_reader("spec.flex", unmarked).is_ok()
    );
}

#[test]
fn a_named_encoding_is_decoded() {
    let save = |text: &str| text.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect();
    let options = Options::new().encoding("windows-1252").unwrap();
    assert!(scanner(&options, "cp1252", save) == clean());
}
