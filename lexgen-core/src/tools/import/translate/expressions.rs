//! Literals, names and operators. No expression that is translated has a side effect.

use super::translator::Translator;
use super::value::{Form, Type, Value};
use crate::tools::import::foreign::expression::{Expr, last_segment};

impl Translator<'_> {
    /// `expr`, converted as an assignment to a variable of type `ty` would.
    pub fn value_as(&mut self, expr: &Expr, ty: Type) -> Option<Value> {
        // A length less a number, which would otherwise go through `i32`.
        if let (Expr::Binary(minus, left, right), Type::Size) = (expr, ty)
            && minus == "-"
            && let Expr::Number(_) = **right
            && let Some(length) = self.value(left).filter(|length| length.ty == ty)
        {
            let less = self.value_as(right, ty)?.code;
            return Some(Value::loose(ty, format!("{} - {less}", length.operand())));
        }
        match (self.value(expr)?, ty) {
            (Value { form: Form::Number(0), .. }, Type::State) => Some(Value::new(ty, "YYINITIAL")),
            (value, _) => value.to(ty, self.language),
        }
    }

    pub fn value(&mut self, expr: &Expr) -> Option<Value> {
        let language = self.language;
        match expr {
            Expr::Number(text) => self.number(text),
            Expr::Text(bytes) => Value::literal(bytes, language),
            Expr::Character(bytes) => match (&bytes[..], self.is_c()) {
                (&[byte], true) => Value::number(Type::Char, byte.into(), language),
                (_, true) => None,
                (_, false) => {
                    let c: char = str::from_utf8(bytes).ok()?.parse().ok()?;
                    Value::number(Type::Char, u32::from(c).into(), language)
                }
            },
            Expr::Name(name) => self.named(name),
            // An `int` may hold a state.
            Expr::Cast(to, inner) if to == "int" && self.value(inner)?.ty == Type::State => {
                self.value(inner)
            }
            Expr::Cast(to, inner) => match Type::of(to.trim_start_matches("const "))? {
                Type::OwnedText => self.value(inner).filter(|value| value.ty.is_text()),
                // Java keeps the low 16 bits. Half of a surrogate pair is no `char` in Rust.
                Type::Char if !self.is_c() && self.value(inner)?.ty.is_integer() => {
                    let number = self.value_as(inner, Type::Int)?;
                    let code = format!("char::from_u32({} as u32 & 0xffff)", number.operand());
                    let replaced = code + ".unwrap_or(char::REPLACEMENT_CHARACTER)";
                    number.to(Type::Char, language).or(Some(Value::new(Type::Char, replaced)))
                }
                ty => self.value_as(inner, ty),
            },
            Expr::Unary(operator, inner) => self.unary(operator, inner),
            Expr::Binary(operator, left, right) => self.binary(operator, left, right),
            Expr::Choice(parts) => {
                let condition = self.value_as(&parts[0], Type::Bool)?.code;
                let [then, other] =
                    self.with_common_type(&parts[1], &parts[2]).filter(|v| !v[0].ty.is_text())?;
                let code = format!("if {condition} {{ {} }} else {{ {} }}", then.code, other.code);
                Some(Value::loose(then.ty, code))
            }
            Expr::Index(text, index) if self.is_c() => self.character_at(text, index),
            Expr::Call(..) | Expr::New(..) if !self.is_own_function(expr) => self.library(expr),
            _ => None,
        }
    }

    fn number(&self, text: &str) -> Option<Value> {
        let text = text.to_ascii_lowercase().replace('_', "");
        let digits = text.trim_end_matches('l');
        let whole = match (digits.strip_prefix("0x"), digits.strip_prefix('0')) {
            (Some(hex), _) => i64::from_str_radix(hex, 16),
            (_, Some(octal)) if !octal.is_empty() => i64::from_str_radix(octal, 8),
            _ => digits.parse(),
        };
        if let Ok(whole) = whole {
            let ty = if digits.len() < text.len() { Type::Long } else { Type::Int };
            return Value::number(ty, whole, self.language);
        }
        let real: f64 = text.trim_end_matches(['f', 'd']).parse().ok()?;
        let ty = if text.ends_with('f') { Type::Float } else { Type::Double };
        let is_real = text.contains(['.', 'e', 'f', 'd']) && real < f64::from(f32::MAX);
        is_real.then(|| Value::loose(ty, format!("{real:?}_{}", ty.rust(self.language, ""))))
    }

    fn named(&mut self, name: &str) -> Option<Value> {
        if let Some(variable) = self.variable(name) {
            return Some(Value { code: variable.code, ty: variable.ty?, form: Form::Variable });
        }
        if let Some(payload) = self.payload.iter().find(|payload| payload.member == name) {
            return Some(payload.value.clone());
        }
        let scope = self.scope;
        let state = scope.states.get(if self.is_c() { name } else { last_segment(name) });
        if let Some(state) = state {
            return Some(Value::new(Type::State, state));
        }
        if let Some(constant) = scope.declarations.constants.get(name) {
            return self.value(constant);
        }
        let truth = |code: &str, number| Value {
            code: code.into(),
            ty: Type::Bool,
            form: Form::Number(number),
        };
        let [lines, columns, characters] = scope.counts;
        Some(match (name, self.is_c()) {
            ("true" | "Boolean.TRUE", _) | ("TRUE", true) => truth("true", 1),
            ("false" | "Boolean.FALSE", _) | ("FALSE", true) => truth("false", 0),
            ("Integer.MIN_VALUE", false) | ("INT_MIN", true) => Value::new(Type::Int, "i32::MIN"),
            ("Integer.MAX_VALUE", false) | ("INT_MAX", true) => Value::new(Type::Int, "i32::MAX"),
            ("Long.MIN_VALUE", false) => Value::new(Type::Long, "i64::MIN"),
            ("Long.MAX_VALUE", false) => Value::new(Type::Long, "i64::MAX"),
            ("EXIT_SUCCESS", true) => self.number("0")?,
            ("EXIT_FAILURE", true) => self.number("1")?,
            ("yytext", true) => Value::new(Type::Text, "self.text()"),
            ("yyleng", true) => Value::new(Type::Size, "self.text().len()"),
            ("YY_START" | "YYSTATE", true) => Value::new(Type::State, "self.state()"),
            // flex has counted the lines of the match before its action runs.
            ("yylineno", true) if lines && self.may_hold("\n") => {
                let inside = "self.text().iter().filter(|&&byte| byte == b'\\n').count()";
                Value::loose(Type::Size, format!("self.line() + {inside}"))
            }
            ("yylineno", true) if lines => Value::new(Type::Size, "self.line()"),
            ("yyline", false) if lines => Value::loose(Type::Size, "self.line() - 1".into()),
            ("yycolumn", false) if columns => Value::loose(Type::Size, "self.column() - 1".into()),
            ("yychar", false) if characters => Value::new(Type::Size, "self.span().start"),
            // Without its directive, JFlex leaves a count at 0.
            ("yyline" | "yycolumn" | "yychar", false) => self.number("0")?,
            _ => return None,
        })
    }

    fn unary(&mut self, operator: &str, inner: &Expr) -> Option<Value> {
        match operator {
            "*" => self.character_at(inner, &Expr::Number("0".into())),
            "&" if self.is_c() => match inner {
                Expr::Index(text, start) => {
                    let (text, start) = (self.value(text)?, self.value(start)?);
                    self.slice(text, Some(start), None)
                }
                _ => None,
            },
            "-" => {
                let difference = self.binary("-", &Expr::Number("0".into()), inner)?;
                let negated = difference.code.split_once(" - ").map(|(_, it)| format!("-{it}"));
                Some(Value { code: negated.unwrap_or(difference.code), ..difference })
            }
            "!" => match inner.call() {
                Some(("strcmp", [left, right])) => self.equal_texts("==", left, right),
                _ => Some(Value::loose(
                    Type::Bool,
                    format!("!{}", self.value_as(inner, Type::Bool)?.operand()),
                )),
            },
            _ => None,
        }
    }

    /// Both, converted to one type.
    fn with_common_type(&mut self, left: &Expr, right: &Expr) -> Option<[Value; 2]> {
        let (a, b) = (self.value(left)?, self.value(right)?);
        let ty = match (&a.form, &b.form) {
            _ if a.ty == b.ty => a.ty,
            _ if a.ty == Type::State || b.ty == Type::State => Type::State,
            (_, Form::Number(0..)) if matches!(a.ty, Type::Unsigned | Type::Size) => a.ty,
            _ => a.ty.max(b.ty).max(Type::Int),
        };
        Some([self.value_as(left, ty)?, self.value_as(right, ty)?])
    }

    pub fn equal_texts(&mut self, operator: &str, left: &Expr, right: &Expr) -> Option<Value> {
        let left = self.value(left)?.borrowed(self.language)?;
        let right = self.value(right)?.borrowed(self.language)?;
        Some(Value::loose(Type::Bool, format!("{left} {operator} {right}")))
    }

    fn binary(&mut self, operator: &str, left: &Expr, right: &Expr) -> Option<Value> {
        let is_zero = *right == Expr::Number("0".into());
        let [a, b] = match (operator, left.call()) {
            ("==" | "!=", Some(("strcmp", [a, b]))) if is_zero => {
                return self.equal_texts(operator, a, b);
            }
            ("&&" | "||", _) => {
                [self.value_as(left, Type::Bool)?, self.value_as(right, Type::Bool)?]
            }
            ("==" | "!=", _) => {
                self.with_common_type(left, right).filter(|[a, _]| !a.ty.is_text())?
            }
            ("<" | ">" | "<=" | ">=", _) => {
                self.with_common_type(left, right).filter(|[a, _]| a.ty <= Type::Double)?
            }
            ("+" | "-" | "*" | "/" | "%", _) => return self.arithmetic(operator, left, right),
            _ => return None,
        };
        Some(Value::loose(Type::Bool, format!("{} {operator} {}", a.operand(), b.operand())))
    }

    fn arithmetic(&mut self, operator: &str, left: &Expr, right: &Expr) -> Option<Value> {
        let (a, b) = (self.value(left)?, self.value(right)?);
        if operator == "+" && (a.ty.is_text() || b.ty.is_text()) {
            return if self.is_c() {
                self.slice(a, Some(b), None)
            } else {
                self.joined(left, right)
            };
        }
        if let (Some(count), "+", Form::Number(1)) =
            (a.code.strip_suffix("() - 1"), operator, &b.form)
            && matches!(count, "self.line" | "self.column")
        {
            return Some(Value::new(Type::Size, format!("{count}()")));
        }
        let ty = Some(a.ty.max(b.ty).max(Type::Int)).filter(|ty| ty.is_number())?;
        let (a, b) = (a.to(ty, self.language)?, b.to(ty, self.language)?);
        match (&a.form, operator, &b.form) {
            (_, "/" | "%", Form::Number(0)) => None,
            (&Form::Number(a), _, &Form::Number(b)) => {
                let operations = [
                    i64::checked_add,
                    i64::checked_sub,
                    i64::checked_mul,
                    i64::checked_div,
                    i64::checked_rem,
                ];
                Value::number(ty, operations["+-*/%".find(operator)?](a, b)?, self.language)
            }
            _ => Some(Value::loose(ty, format!("{} {operator} {}", a.operand(), b.operand()))),
        }
    }
}
