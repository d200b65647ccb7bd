//! Calls that give a value: the scanner's own, those on text, and those that read numbers.

use super::helpers::Helper;
use super::translator::Translator;
use super::value::{Form, Type, Value};
use crate::tools::import::foreign::expression::Expr;
use crate::tools::import::names::snake_case;

/// Java's readers of numbers, each also called as `valueOf` and as a constructor.
const PARSERS: &[(&str, &str, Type)] = &[
    ("Integer", "parseInt", Type::Int),
    ("Long", "parseLong", Type::Long),
    ("Float", "parseFloat", Type::Float),
    ("Double", "parseDouble", Type::Double),
    ("Boolean", "parseBoolean", Type::Bool),
];

fn is_null(expr: &Expr) -> bool {
    matches!(expr.name(), Some("NULL" | "nullptr")) || *expr == Expr::Number("0".into())
}

impl Translator<'_> {
    pub fn library(&mut self, expr: &Expr) -> Option<Value> {
        let called = match expr {
            Expr::New(class, arguments) => Some((class.as_str(), &arguments[..])),
            _ => expr.call(),
        };
        match called {
            Some((name, arguments)) if self.is_c() && !name.contains('.') => {
                self.in_c(name, arguments)
            }
            Some((name, arguments))
                if name.starts_with(char::is_uppercase) || !name.contains('.') =>
            {
                self.in_java(name, arguments)
            }
            _ => {
                let (receiver, method, arguments) = expr.method_call()?;
                self.on_text(&receiver, method, arguments)
            }
        }
    }

    fn text(&mut self, expr: &Expr) -> Option<Value> {
        self.value(expr).filter(|value| value.ty.is_text())
    }

    /// Text that no later change to a buffer affects.
    fn copy(&mut self, expr: &Expr) -> Option<Value> {
        let text = self.text(expr)?;
        let ty = text.ty;
        text.to(ty, self.language)
    }

    fn in_c(&mut self, name: &str, arguments: &[Expr]) -> Option<Value> {
        let ten = Expr::Number("10".into());
        let (text, radix) = match (name, arguments) {
            ("YYText", []) => return self.value(&Expr::Name("yytext".into())),
            ("YYLeng", []) => return self.value(&Expr::Name("yyleng".into())),
            ("string", []) => return Value::literal(b"", self.language),
            ("strdup" | "_strdup" | "xstrdup" | "string", [text]) => return self.copy(text),
            ("strndup" | "string", [text, length]) => {
                let (text, length) = (self.text(text)?, self.value_as(length, Type::Size)?);
                return self.slice(text, None, Some(length));
            }
            ("strlen", [text]) => return self.on_text(text, "length", &[]),
            ("toupper" | "tolower", [c]) => {
                let c = self.value(c).filter(|c| c.ty == Type::Char)?.operand();
                let code = format!("{c}.to_ascii_{}case()", &name[2..]);
                return Value::new(Type::Char, code).to(Type::Int, self.language);
            }
            ("atof" | "stod" | "stof", [text]) => return self.real(name, text),
            ("strtod" | "strtof", [text, end]) if is_null(end) => return self.real(name, text),
            ("atoi" | "atol" | "atoll" | "stoi" | "stol" | "stoll", [text]) => (text, &ten),
            ("strtol" | "strtoll", [text, end, radix]) if is_null(end) => (text, radix),
            _ => return None,
        };
        let Form::Number(radix @ (0 | 2..=36)) = self.value(radix)?.form else { return None };
        let text = self.text(text)?.borrowed(self.language)?;
        let long =
            Value::new(Type::Long, self.helper(Helper::ParseInt, &format!("{text}, {radix}")));
        long.to(if name.ends_with('i') { Type::Int } else { Type::Long }, self.language)
    }

    fn real(&mut self, name: &str, text: &Expr) -> Option<Value> {
        // The helper reads no hexadecimal numbers.
        let text = self.text(text).filter(|text| text.ty == Type::Text && !self.may_hold("xX"))?;
        let double = Value::new(Type::Double, self.helper(Helper::ParseFloat, &text.code));
        let is_float = matches!(name, "stof" | "strtof");
        double.to(if is_float { Type::Float } else { Type::Double }, self.language)
    }

    /// C's `text + start`, cut to `length`.
    pub fn slice(
        &mut self,
        text: Value,
        start: Option<Value>,
        length: Option<Value>,
    ) -> Option<Value> {
        let size =
            |value: Value| value.ty.is_integer().then(|| value.to(Type::Size, self.language))?;
        // For a `std::string`, `+` would join.
        (text.ty == Type::Text || start.is_none()).then_some(())?;
        let mut code = text.borrowed(self.language)?;
        if let Some(start) = start {
            code = format!("{code}.get({}..).unwrap_or_default()", size(start)?.operand());
        }
        if let Some(length) = length {
            let length = size(length)?.code;
            if code != "self.text()" || length != "self.text().len()" {
                code = self.helper(Helper::Prefix, &format!("{code}, {length}"));
            }
        }
        Value::new(Type::Text, code).to(text.ty, self.language)
    }

    pub fn character_at(&mut self, text: &Expr, index: &Expr) -> Option<Value> {
        let text = self.text(text)?.borrowed(self.language)?;
        let index = self.value_as(index, Type::Size)?.code;
        let code = match self.is_c() {
            true if (text.as_str(), index.as_str()) == ("self.text()", "0")
                && !self.may_be_empty =>
            {
                "self.text()[0]".into()
            }
            // A string in C ends in a NUL.
            true if index == "0" => format!("{text}.first().copied().unwrap_or(0)"),
            true => format!("{text}.get({index}).copied().unwrap_or(0)"),
            false if index == "0" => format!("{text}.chars().next().unwrap()"),
            false => format!("{text}.chars().nth({index}).unwrap()"),
        };
        Some(Value::new(Type::Char, code))
    }

    fn in_java(&mut self, name: &str, arguments: &[Expr]) -> Option<Value> {
        (!self.is_c()).then_some(())?;
        let yytext = Expr::call_of("yytext", []);
        match (name, arguments) {
            ("yytext", []) if self.scope.reads_bytes => {
                Some(Value::new(Type::OwnedText, self.helper(Helper::Latin1, "self.text()")))
            }
            ("yytext", []) => Some(Value::new(Type::Text, "self.text()")),
            ("yylength", []) if self.scope.reads_bytes => {
                Some(Value::new(Type::Size, "self.text().len()"))
            }
            ("yylength", []) => self.on_text(&yytext, "length", &[]),
            ("yycharat", [index]) => self.character_at(&yytext, index),
            ("yystate", []) => Some(Value::new(Type::State, "self.state()")),
            ("yyatEOF", []) => Some(Value::new(Type::Bool, "self.at_end()")),
            ("StringBuffer" | "StringBuilder" | "String", [] | [Expr::Number(_)]) => {
                Some(Value::new(Type::OwnedText, "String::new()"))
            }
            ("StringBuffer" | "StringBuilder" | "String", [text]) => self.copy(text),
            ("String.valueOf" | "Integer.toString", [value]) => {
                self.joined(&Expr::Text(vec![]), value)
            }
            ("String.format", [format, values @ ..]) => self.formatted_text(format, values),
            ("Character" | "Character.valueOf", [c]) => {
                self.value(c).filter(|c| c.ty == Type::Char)
            }
            _ => {
                let (class, method) = name.split_once('.').unwrap_or((name, "valueOf"));
                let is_called = |parser: &&(&str, &str, Type)| {
                    parser.0 == class && (parser.1 == method || method == "valueOf")
                };
                self.parsed(PARSERS.iter().find(is_called)?.2, arguments)
            }
        }
    }

    /// Where Java throws a `NumberFormatException`, the action gives an error.
    fn parsed(&mut self, ty: Type, arguments: &[Expr]) -> Option<Value> {
        let (value, rust) = (self.value(arguments.first()?)?, ty.rust(self.language, ""));
        let Some(text) = value.borrowed(self.language) else {
            return value.to(ty, self.language).filter(|_| arguments.len() == 1);
        };
        let code = match (ty, &arguments[1..]) {
            (Type::Bool, []) => format!("{text}.eq_ignore_ascii_case(\"true\")"),
            _ if !self.may_return => return None,
            (Type::Float | Type::Double, []) if self.may_hold("xX") => return None,
            (Type::Float | Type::Double, []) if self.may_hold("fFdD \t\r\n") => {
                format!("{text}.trim().trim_end_matches(['f', 'F', 'd', 'D']).parse::<{rust}>()?")
            }
            (_, []) => format!("{text}.parse::<{rust}>()?"),
            (Type::Int | Type::Long, [radix]) => {
                let Form::Number(radix @ 2..=36) = self.value(radix)?.form else { return None };
                format!("{rust}::from_str_radix({text}, {radix})?")
            }
            _ => return None,
        };
        Some(Value::new(ty, code))
    }

    /// A method of Java's `String` or C++'s `string`.
    fn on_text(&mut self, receiver: &Expr, method: &str, arguments: &[Expr]) -> Option<Value> {
        let value = self.text(receiver)?;
        let (text, is_c) = (value.borrowed(self.language)?, self.is_c());
        let borrowed =
            |code: String| Value::new(Type::Text, code).to(value.ty, self.scope.language);
        match (method, arguments, is_c) {
            ("toString" | "intern" | "c_str", [], _) => self.copy(receiver),
            ("length" | "size", [], true) => Some(Value::new(Type::Size, text + ".len()")),
            ("length", [], false) => Some(Value::new(Type::Size, text + ".chars().count()")),
            ("isEmpty" | "empty", [], _) => Some(Value::new(Type::Bool, text + ".is_empty()")),
            ("charAt", [index], false) => self.character_at(receiver, index),
            ("equals", [other], false) => self.equal_texts("==", receiver, other),
            ("startsWith" | "endsWith" | "contains", [other], false) => {
                let other = self.text(other)?.borrowed(self.language)?;
                Some(Value::new(Type::Bool, format!("{text}.{}({other})", snake_case(method))))
            }
            // A regex with no operator matches itself, and `$` and `\` are special in a replacement.
            ("replaceAll", [Expr::Text(old), Expr::Text(new)], false)
                if !old.iter().chain(new).any(|byte| br"\^$.|?*+()[]{}".contains(byte)) =>
            {
                self.on_text(receiver, "replace", arguments)
            }
            ("trim", [], false) => borrowed(text + ".trim_matches(|c| c <= ' ')"),
            ("toLowerCase", [], false) => {
                Some(Value::new(Type::OwnedText, text + ".to_lowercase()"))
            }
            ("toUpperCase", [], false) => {
                Some(Value::new(Type::OwnedText, text + ".to_uppercase()"))
            }
            ("replace", [old @ Expr::Text(bytes), new], false) if !bytes.is_empty() => {
                let (old, new) = (self.text(old)?.code, self.text(new)?.borrowed(self.language)?);
                Some(Value::new(Type::OwnedText, format!("{text}.replace({old}, {new})")))
            }
            ("substring", [start, end @ ..], false) if end.len() <= 1 => {
                let ty = value.ty;
                let end = match end.first() {
                    Some(end) => self.value_as(end, Type::Size)?.code,
                    None => "usize::MAX".into(),
                };
                let start = self.value_as(start, Type::Size)?.code;
                let code = self.helper(Helper::Substring, &format!("{text}, {start}, {end}"));
                Value::new(Type::Text, code).to(ty, self.language)
            }
            ("substr", [start, length @ ..], true) if length.len() <= 1 => {
                let (start, ty) = (self.value(start)?, value.ty);
                let length = match length.first() {
                    Some(length) => Some(self.value_as(length, Type::Size)?),
                    None => None,
                };
                self.slice(Value::new(Type::Text, text), Some(start), length)?.to(ty, self.language)
            }
            _ => None,
        }
    }
}
