//! Two scanners in one module, beside names that they might have taken for granted.

#![allow(dead_code)]

struct Result;
struct Option;
struct Error;
struct State;
struct Vec;
struct Box;
struct String;
struct Range;
struct Table;
struct Cursor;
struct Some;
struct None;
struct Ok;
struct Err;
trait Iterator {}
trait Clone {}
trait Default {}
trait From {}
trait Into {}
mod core {}
mod std {}
mod alloc {}
mod fmt {}

include!("first.rs");
include!("second.rs");
