//! Every directive in JFlex's manual is accepted. What those with a meaning do to a generated
//! scanner is tested with the scanners.

use super::load;
use crate::diagnostics::{names, partial, spec};

fn found(directive: &str) -> Vec<String> {
    names(partial().load_str("spec.flex", &spec(directive, "a { }")))
}

#[test]
fn directives_with_a_meaning_pass_in_silence() {
    for directive in [
        "%class Scanner",
        "%class Scanner<T extends Node> // generic",
        "%public",
        "%{\nint depth;\n%}",
        "%init{\ndepth = 0;\n%init}",
        "%ctorarg java.util.List<String> names",
        "%buffer 1024",
        "%token_size_limit 0x400",
        "%token_size_limit Limits.TOKEN",
        "%function next_token",
        "%integer\n%int\n%intwrap",
        "%type Token[]",
        "%eofval{\nreturn 0;\n%eofval}",
        "%eof{\nclose();\n%eof}",
        "%debug\n%standalone",
        "%7bit\n%full\n%8bit",
        "%16bit\n%unicode\n%unicode 16.0\n%unicode 16",
        "%caseless\n%ignorecase",
        "%char\n%line\n%column",
        "%line %column /* both */",
        "  %line",
        "%warn all\n%suppress unused\n%no-warn cupsym-after-cup",
    ] {
        assert_eq!(found(directive), [""; 0], "{directive}");
    }
}

#[test]
fn directives_for_java_get_a_note() {
    for directive in [
        "%implements Closeable, Iterator<Token>",
        "%extends Base",
        "%final",
        "%abstract",
        "%apiprivate",
        "%no_suppress_warnings",
        "%initthrow java.io.IOException",
        "%initthrow{\nA, B\n%initthrow}",
        "%yylexthrow A, B",
        "%yylexthrow{\nA\n%yylexthrow}",
        "%eofthrow A",
        "%eofthrow{\nA\n%eofthrow}",
        "%throws A",
        "%scanerror A",
        "%eofclose",
        "%eofclose false",
        "%cup",
        "%cup2",
        "%cupsym Symbols",
        "%cupdebug",
        "%byacc",
        "%byaccj",
        "%notunix",
        "%yyeof",
        "%pack",
        "%table",
        "%switch",
    ] {
        assert_eq!(found(directive), ["java-directive"], "{directive}");
    }
}

#[test]
fn states_are_declared_in_every_form() {
    let declarations = "%s A\n%state B, C\n%states D E\n%x F\n%xstate G,H\n%xstates I // last";
    let compiled = load(&spec(declarations, "a { }"));
    assert_eq!(compiled.states().collect::<String>(), "YYINITIALABCDEFGHI");
    let empty = compiled.warnings().iter().filter(|warning| warning.name() == "state-empty");
    assert_eq!(empty.count(), 4);
}
