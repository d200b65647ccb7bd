//! What an action's last expression is, as far as its syntax tells. Where that is a token, rustc
//! can infer types in it from the token type, and coerce it: `b"one"` to a `&[u8]`.

use syn::{Expr, Stmt};

use crate::scanner::emit::Ending;

pub(super) fn of_block(block: &syn::Block) -> Ending {
    match block.stmts.last() {
        Some(Stmt::Expr(last, None)) => of_expression(last),
        Some(Stmt::Macro(last)) if last.semi_token.is_none() => of_macro(&last.mac),
        _ => Ending::Nothing,
    }
}

fn of_expression(last: &Expr) -> Ending {
    match last {
        _ if is_token(last) => Ending::Token,
        Expr::Break(_) | Expr::Assign(_) | Expr::ForLoop(_) | Expr::While(_) => Ending::Nothing,
        Expr::If(choice) if choice.else_branch.is_none() => Ending::Nothing,
        Expr::Block(inner) if inner.label.is_none() => of_block(&inner.block),
        Expr::Macro(last) => of_macro(&last.mac),
        Expr::Try(attempt) if called(&attempt.expr, "Err") => Ending::Nothing,
        Expr::Try(attempt) => match &*attempt.expr {
            Expr::MethodCall(call) if converts(call) => Ending::Token,
            _ => Ending::Unknown,
        },
        Expr::MethodCall(call) if converts(call) && call.method != "parse" => Ending::Token,
        _ => Ending::Unknown,
    }
}

/// Whether `value` can be neither `()` nor a `Result`. One such branch settles a choice.
fn is_token(value: &Expr) -> bool {
    let ends_in_token = |block: &syn::Block| matches!(block.stmts.last(), Some(Stmt::Expr(last, None)) if is_token(last));
    match value {
        Expr::Lit(_) | Expr::Reference(_) | Expr::Array(_) | Expr::Closure(_) => true,
        Expr::Tuple(tuple) => !tuple.elems.is_empty(),
        Expr::Paren(inner) => is_token(&inner.expr),
        Expr::Block(inner) => ends_in_token(&inner.block),
        Expr::Unsafe(inner) => ends_in_token(&inner.block),
        Expr::Match(choice) => choice.arms.iter().any(|arm| is_token(&arm.body)),
        Expr::If(syn::ExprIf { then_branch, else_branch: Some((_, otherwise)), .. }) => {
            ends_in_token(then_branch) || is_token(otherwise)
        }
        _ => {
            let path = callee(value);
            let path: Vec<&str> = path.iter().map(String::as_str).collect();
            matches!(path[..], [.., "Some"] | [.., "Box" | "Rc" | "Arc", "new"])
                || matches!(path[..], [.., "Default", "default"] | [.., "From", "from"])
        }
    }
}

/// The path of the function that `value` calls. It is empty if `value` is no such call.
fn callee(value: &Expr) -> Vec<String> {
    match value {
        Expr::Call(call) => match &*call.func {
            Expr::Path(name) => name.path.segments.iter().map(|it| it.ident.to_string()).collect(),
            _ => Vec::new(),
        },
        _ => Vec::new(),
    }
}

/// Whether `value` makes that `variant` of a `Result`, as in `Err(e)` or `Result::Err(e)`.
pub(super) fn called(value: &Expr, variant: &str) -> bool {
    match &callee(value)[..] {
        [name] => name == variant,
        [.., owner, name] => owner == "Result" && name == variant,
        [] => false,
    }
}

/// Whether the type of a call's result is whatever is wanted of it.
fn converts(call: &syn::ExprMethodCall) -> bool {
    match (call.method.to_string().as_str(), &*call.receiver) {
        // These are the user's own methods, which may give `()`.
        (_, Expr::Path(receiver)) if receiver.path.is_ident("self") => false,
        ("collect" | "sum" | "product", Expr::Field(_)) => false,
        ("into" | "try_into" | "parse" | "collect" | "sum" | "product", _) => {
            call.turbofish.is_none()
        }
        ("unwrap" | "expect" | "unwrap_or_default" | "map_err", Expr::MethodCall(inner)) => {
            converts(inner)
        }
        _ => false,
    }
}

fn of_macro(call: &syn::Macro) -> Ending {
    let diverges = ["unreachable", "panic", "todo", "unimplemented"];
    if diverges.iter().any(|name| call.path.is_ident(name)) {
        Ending::Nothing
    } else {
        Ending::Unknown
    }
}
