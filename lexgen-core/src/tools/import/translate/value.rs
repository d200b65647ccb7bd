//! A translated expression with its type, and the conversions between types.

use crate::tools::import::foreign::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Type {
    Bool,
    /// A byte in C.
    Char,
    // The numbers, from the narrowest to the widest.
    Unsigned,
    Size,
    Int,
    Long,
    Float,
    Double,
    /// Text that is borrowed from the input, or a literal.
    Text,
    OwnedText,
    State,
    /// A variant of the enum of constants that the file uses but does not define.
    Constant,
}

impl Type {
    /// The type that holds the values of a declared one.
    pub fn of(declared: &str) -> Option<Self> {
        Some(match declared {
            "bool" | "boolean" => Self::Bool,
            "char" => Self::Char,
            "unsigned" | "unsigned int" | "uint32_t" => Self::Unsigned,
            "size_t" | "unsigned long" | "unsigned long int" => Self::Size,
            "int" | "signed" | "signed int" => Self::Int,
            "long" | "long int" | "long long" | "long long int" | "int64_t" => Self::Long,
            "float" => Self::Float,
            "double" => Self::Double,
            "String" | "string" | "StringBuffer" | "StringBuilder" | "char *" | "char []" => {
                Self::OwnedText
            }
            _ => return None,
        })
    }

    pub fn is_integer(self) -> bool {
        (Self::Unsigned..=Self::Long).contains(&self)
    }

    pub fn is_number(self) -> bool {
        (Self::Unsigned..=Self::Double).contains(&self)
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Text | Self::OwnedText)
    }

    /// The narrowest type that holds both.
    pub fn common(self, other: Self) -> Option<Self> {
        let fit = self.is_number() && other.is_number() || self.is_text() && other.is_text();
        (fit || self == other).then_some(self.max(other))
    }

    /// `state` is the name of the scanner's enum of states.
    pub fn rust(self, language: Language, state: &str) -> &str {
        match (self, language) {
            (Self::Bool, _) => "bool",
            (Self::Char, Language::C) => "u8",
            (Self::Char, Language::Java) => "char",
            (Self::Unsigned, _) => "u32",
            (Self::Size, _) => "usize",
            (Self::Int, _) => "i32",
            (Self::Long, _) => "i64",
            (Self::Float, _) => "f32",
            (Self::Double, _) => "f64",
            (Self::Text, Language::C) => "&'s [u8]",
            (Self::Text, Language::Java) => "&'s str",
            (Self::OwnedText, Language::C) => "Vec<u8>",
            (Self::OwnedText, Language::Java) => "String",
            (Self::State, _) => state,
            (Self::Constant, _) => "Constant",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Value {
    pub code: String,
    pub ty: Type,
    pub form: Form,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    /// A call or the like, which a method call can follow.
    Tight,
    /// It needs parentheses as an operand.
    Loose,
    /// A variable, which must not be moved from.
    Variable,
    /// A whole number or a character that is known now.
    Number(i64),
    /// A string that is known now.
    Literal(Vec<u8>),
}

impl Value {
    pub fn new(ty: Type, code: impl Into<String>) -> Self {
        Self { code: code.into(), ty, form: Form::Tight }
    }

    pub fn loose(ty: Type, code: String) -> Self {
        Self { code, ty, form: Form::Loose }
    }

    /// `None` if the type cannot hold the number.
    pub fn number(ty: Type, number: i64, language: Language) -> Option<Self> {
        let is_small = i32::try_from(number).is_ok();
        let code = match (ty, language) {
            (Type::Bool, Language::C) => (number != 0).to_string(),
            (Type::Char, Language::C) => {
                format!("b'{}'", u8::try_from(number).ok()?.escape_ascii())
            }
            (Type::Char, Language::Java) => {
                format!("{:?}", char::from_u32(number.try_into().ok()?)?)
            }
            (Type::Unsigned | Type::Size, _) if number < 0 => return None,
            (Type::Unsigned | Type::Size | Type::Int | Type::Long, _) if is_small => {
                number.to_string()
            }
            (Type::Long, _) => format!("{number}_i64"),
            (Type::Float | Type::Double, _) => return Some(Self::loose(ty, format!("{number}.0"))),
            _ => return None,
        };
        let number = if ty == Type::Bool { (number != 0).into() } else { number };
        Some(Self { code, ty, form: Form::Number(number) })
    }

    pub fn literal(bytes: &[u8], language: Language) -> Option<Self> {
        let code = match language {
            // In C, a string ends at its first NUL.
            Language::C if bytes.contains(&0) => return None,
            Language::C => format!("b\"{}\"", bytes.escape_ascii()),
            Language::Java => format!("{:?}", str::from_utf8(bytes).ok()?),
        };
        Some(Self { code, ty: Type::Text, form: Form::Literal(bytes.into()) })
    }

    pub fn operand(&self) -> String {
        match self.form {
            Form::Loose | Form::Number(..0) => format!("({})", self.code),
            _ => self.code.clone(),
        }
    }

    /// Text as a `&str` or a `&[u8]`.
    pub fn borrowed(&self, language: Language) -> Option<String> {
        let method = match (self.ty, language, &self.form) {
            (Type::Text, Language::C, Form::Literal(_)) | (Type::OwnedText, Language::C, _) => {
                ".as_slice()"
            }
            (Type::OwnedText, Language::Java, _) => ".as_str()",
            (Type::Text, ..) => "",
            _ => return None,
        };
        Some(self.operand() + method)
    }

    /// The value as C or Java would convert it on assignment. Owned text is one's own copy.
    pub fn to(self, ty: Type, language: Language) -> Option<Self> {
        let (operand, in_c) = (self.operand(), language == Language::C);
        let rust = ty.rust(language, "");
        Some(match (self.ty, ty, &self.form) {
            (Type::OwnedText, Type::OwnedText, Form::Variable) => {
                Self::new(ty, operand + ".clone()")
            }
            (from, _, _) if from == ty => self,
            (Type::Text, Type::OwnedText, _) => {
                Self::new(ty, operand + if in_c { ".to_vec()" } else { ".to_owned()" })
            }
            (_, _, &Form::Number(number)) => Self::number(ty, number, language)?,
            (Type::Bool, _, _) if in_c && ty.is_number() => {
                Self::new(ty, format!("{rust}::from({})", self.code))
            }
            (from, Type::Bool, _) if in_c && (from.is_integer() || from == Type::Char) => {
                Self::loose(ty, format!("{operand} != 0"))
            }
            // C's `char` is signed on the common platforms.
            (Type::Char, _, _) if ty.is_integer() => {
                Self::loose(ty, format!("{operand}{} as {rust}", if in_c { " as i8" } else { "" }))
            }
            (from, _, _) if from.is_number() && (ty.is_number() || in_c && ty == Type::Char) => {
                Self::loose(ty, format!("{operand} as {rust}"))
            }
            _ => return None,
        })
    }
}
