//! Lists, as a sentence has them.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt::Display;

/// `a, b and c`.
pub(crate) fn and(items: impl IntoIterator<Item = impl Display>) -> String {
    list(items, " and ")
}

/// `a, b or c`.
pub(crate) fn or(items: impl IntoIterator<Item = impl Display>) -> String {
    list(items, " or ")
}

fn list(items: impl IntoIterator<Item = impl Display>, last_joint: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{}{last_joint}{last}", items.join(", ")) }
}
