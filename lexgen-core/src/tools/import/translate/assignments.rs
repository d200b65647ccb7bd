//! Statements that declare or change a variable.

use super::scope::Variable;
use super::statements::Context;
use super::translator::Translator;
use super::value::{Form, Type, Value};
use crate::tools::import::foreign::expression::{ASSIGNMENTS, Expr};
use crate::tools::import::foreign::lexeme::{Lexeme, texts};
use crate::tools::import::foreign::statement::{Declarator, Kind, Statement};

/// The functions that change their first argument, and the methods that change their receiver.
const WRITERS: &[&str] =
    &["strcpy", "strcat", "sprintf", "append", "push_back", "setLength", "clear"];

/// The names that `code` changes, other than by declaring them.
pub(super) fn changed_names(code: &[Lexeme]) -> Vec<String> {
    let words = [vec![""; 2], texts(code), vec![""; 2]].concat();
    let changed = |window: &[&str]| {
        let &[caller, before, name, after, method] = window else { return None };
        let is_declared =
            before == "*" || before.starts_with(char::is_alphabetic) && before != "else";
        let is_changed = ASSIGNMENTS.contains(&after) && !is_declared && before != "."
            || [before, after].iter().any(|step| matches!(*step, "++" | "--"))
            || before == "(" && WRITERS.contains(&caller) && after == ","
            || after == "." && WRITERS.contains(&method)
            || after == "[" && !is_declared;
        is_changed.then(|| name.to_owned())
    };
    words.windows(5).filter_map(changed).collect()
}

/// Whether `name` is `yylval`, or a member of it, under any of its usual names.
pub(super) fn is_payload(name: &str) -> bool {
    name.split('.').any(|segment| segment.ends_with("lval"))
}

/// Whether `statement` is a `for` that starts by setting the variable `name` to a number.
fn counts_with(statement: &Statement, name: &str) -> bool {
    matches!(texts(statement.lexemes)[..], ["for", "(", counter, "=", number, ";", ..]
        if counter == name && number.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether `value` allocates room for `target`, which the next statement fills with a string.
fn is_room_for_copy(target: &Expr, value: &Expr, at: Context) -> bool {
    let value = if let Expr::Cast(_, inner) = value { inner } else { value };
    let Some(Statement { kind: Kind::Expression(next), .. }) = at.following.first() else {
        return false;
    };
    matches!(value.call(), Some(("malloc" | "calloc", _)))
        && matches!(next.call(), Some(("strcpy" | "strncpy", [filled, ..])) if filled == target)
}

/// Whether `value` points into `yytext`, which a later `yyless` cuts short under the pointer.
fn is_cut_later(value: &Expr, at: Context) -> bool {
    let pointer = match value.uncast() {
        Expr::Binary(plus, start, _) if plus == "+" => start,
        whole => whole,
    };
    pointer.name() == Some("yytext")
        && at.following.iter().any(|later| texts(later.lexemes).contains(&"yyless"))
}

fn is_nul(expr: &Expr) -> bool {
    *expr == Expr::Number("0".into()) || *expr == Expr::Character(vec![0])
}

impl Translator<'_> {
    pub fn note_changes(&mut self, code: &[Lexeme]) {
        self.changed.extend(changed_names(code));
    }

    pub fn declare(&mut self, declared: &Declarator, at: Context) -> Option<()> {
        let Declarator { name, type_name, value } = declared;
        // `this.name` is read as `name`, so it could not be told from the local variable.
        let hides_field = self.scope.fields.iter().any(|(field, _)| field.name == *name);
        (!hides_field || !self.code.contains("this")).then_some(())?;
        let mut local = Variable {
            name: name.clone(),
            code: String::new(),
            ty: None,
            declared: type_name.clone(),
        };
        let Some(ty) = Type::of(type_name) else {
            // A token has its place anyway, so the object that would hold it is not needed.
            let is_location = value.as_ref().is_some_and(|value| self.is_location(value));
            local.code = name.clone();
            return (is_location && !self.changed.contains(name)).then(|| self.locals.push(local));
        };
        let is_changed = self.changed.contains(name) || value.is_none();
        let needs_no_value =
            value.is_none() && at.following.first().is_some_and(|next| counts_with(next, name));
        let value = match value {
            None => Value::new(ty, "Default::default()"),
            Some(value) if type_name == "char *" && is_cut_later(value, at) => return None,
            Some(value) if ty.is_text() => match self.text_for(&local, value)? {
                text if text.ty == Type::Text && !is_changed => text,
                text => text.to(ty, self.language)?,
            },
            Some(value) => self.value_as(value, ty)?,
        };
        (local.code, local.ty) = (self.local_name(name), Some(value.ty));
        let (mutable, rust) =
            (if is_changed { "mut " } else { "" }, value.ty.rust(self.language, ""));
        let value = if needs_no_value { String::new() } else { format!(" = {}", value.code) };
        self.emit(format!("let {mutable}{}: {}{value};", local.code, rust.replace("'s ", "")));
        self.locals.push(local);
        Some(())
    }

    /// Makes the variables of a statement that was left to the user unknown to what follows.
    pub fn hide_declared(&mut self, statement: &Statement) {
        if let Kind::Declaration(declared) = &statement.kind {
            self.locals.extend(declared.iter().map(|Declarator { name, .. }| Variable {
                name: name.clone(),
                code: String::new(),
                ty: None,
                declared: String::new(),
            }));
        }
    }

    /// Text to store in `target`, unless the two would then share it.
    fn text_for(&mut self, target: &Variable, value: &Expr) -> Option<Value> {
        let text = self.value(value).filter(|value| value.ty.is_text())?;
        let copies = matches!(target.declared.as_str(), "String" | "string");
        (copies || text.ty == Type::Text || text.form != Form::Variable).then_some(text)
    }

    /// The variable that `target` names, if it can be changed.
    pub fn target(&mut self, target: &Expr) -> Option<(Variable, Type)> {
        let name = target.name()?;
        (self.local(name).is_none() || self.changed.iter().any(|known| known == name))
            .then_some(())?;
        let variable = self.variable(name)?;
        let ty = variable.ty.filter(|&ty| ty != Type::Text)?;
        Some((variable, ty))
    }

    pub fn assign(
        &mut self,
        operator: &str,
        target: &Expr,
        value: &Expr,
        at: Context,
    ) -> Option<()> {
        if let Expr::Binary(inner, middle, last) = value
            && inner == "="
        {
            self.assign(inner, middle, last, at)?;
            return self.assign(operator, target, middle, at);
        }
        match (operator, target) {
            ("=", _) if is_cut_later(value, at) => return None,
            ("=", Expr::Name(name)) if is_payload(name) => {
                if is_room_for_copy(target, value, at) {
                    return Some(());
                }
                return self.set_payload(name, value, at);
            }
            ("=", Expr::Name(name)) if self.scope.write_pointers.contains_key(name) => {
                (value.name()? == self.scope.write_pointers[name]).then_some(())?;
                return self.clear(value);
            }
            ("=", Expr::Unary(star, inner)) if star == "*" => return self.store(inner, value, at),
            ("=", Expr::Index(array, index)) if is_nul(value) && self.is_c() => {
                return self.truncate(array, index, at);
            }
            _ => {}
        }
        let (variable, ty) = self.target(target)?;
        let value = match operator {
            "=" if ty.is_text() => self.text_for(&variable, value)?.to(ty, self.language)?,
            "=" => self.value_as(value, ty)?,
            "+=" if ty.is_text() => return self.append(target, value),
            "/=" | "%=" if ty.is_number() => {
                let (operator, left) = (operator[..1].into(), target.clone().into());
                self.value_as(&Expr::Binary(operator, left, value.clone().into()), ty)?
            }
            "+=" | "-=" | "*=" if ty.is_number() => {
                let value = self.value(value).filter(|value| value.ty <= ty.max(Type::Long))?;
                let value = value.to(ty, self.language)?;
                return self.emit(format!("{} {operator} {};", variable.code, value.code));
            }
            _ => return None,
        };
        self.emit(format!("{} = {};", variable.code, value.code))
    }

    /// `*pointer = value`. With `p = buffer;` as its start, `*p++ = c;` appends to the buffer.
    fn store(&mut self, pointer: &Expr, value: &Expr, at: Context) -> Option<()> {
        let buffer = |pointer: &Expr| self.scope.write_pointers.get(pointer.name()?).cloned();
        match pointer {
            Expr::Name(name) if is_payload(name) => self.set_payload(name, value, at),
            Expr::Unary(step, pointer) if step == "_++" && !is_nul(value) => {
                let (buffer, _) = self.target(&Expr::Name(buffer(pointer)?))?;
                let byte = self.value_as(value, Type::Char)?;
                self.emit(format!("{}.push({});", buffer.code, byte.code))
            }
            // A `Vec` needs no mark at its end.
            _ => buffer(pointer).filter(|_| is_nul(value)).map(drop),
        }
    }

    /// `array[index] = '\0'`.
    fn truncate(&mut self, array: &Expr, index: &Expr, at: Context) -> Option<()> {
        if let Some(member) = array.name().filter(|name| is_payload(name)) {
            // The payload may be `yytext` itself, so nothing that could read that may follow.
            matches!(at.following.first()?.kind, Kind::Return(Some(Expr::Name(_)))).then_some(())?;
            return self.set_payload(member, &Expr::call_of("strndup", [array, index]), at);
        }
        if array.name()? != "yytext" {
            return is_nul(index).then(|| self.clear(array))?;
        }
        // What follows a branch could not tell which text is meant.
        (at.in_last_block || at.following.iter().any(Statement::always_leaves)).then_some(())?;
        let (text, length) = (self.value(array)?, self.value_as(index, Type::Size)?);
        let code = self.local_name("text");
        self.emit(format!("let {code} = &{}[..{}];", text.code, length.code));
        let (name, declared) = ("yytext".into(), String::new());
        self.locals.push(Variable { name, code, ty: Some(Type::Text), declared });
        Some(())
    }

    /// A variable that holds text of its own, and not a pointer to some.
    fn buffer(&mut self, target: &Expr) -> Option<String> {
        let (variable, ty) = self.target(target)?;
        (ty.is_text() && variable.declared != "char *").then_some(variable.code)
    }

    pub fn clear(&mut self, target: &Expr) -> Option<()> {
        let buffer = self.buffer(target)?;
        self.emit(format!("{buffer}.clear();"))
    }

    pub fn replace_text(&mut self, target: &Expr, text: Value) -> Option<()> {
        let buffer = self.buffer(target)?;
        self.emit(format!("{buffer} = {};", text.to(Type::OwnedText, self.language)?.code))
    }

    pub fn append(&mut self, target: &Expr, value: &Expr) -> Option<()> {
        let (buffer, mut value) = (self.buffer(target)?, self.value(value)?);
        if value.code.contains(&buffer) && value.ty.is_text() {
            let copy = value.to(Type::OwnedText, self.language)?;
            value = Value::new(Type::OwnedText, copy.code);
        }
        let call = match (value.ty, self.is_c()) {
            (Type::Char, _) => format!("push({})", value.code),
            (Type::Text, true) => format!("extend_from_slice({})", value.code),
            (_, true) => format!("extend_from_slice({})", value.borrowed(self.language)?),
            (ty, false) if ty.is_integer() => format!("push_str(&{}.to_string())", value.operand()),
            (_, false) => format!("push_str({})", value.borrowed(self.language)?),
        };
        self.emit(format!("{buffer}.{call};"))
    }
}
