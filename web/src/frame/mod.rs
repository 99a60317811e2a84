//! What every screen stands on: addresses, the shell, notices, storage and small controls.

pub mod bridge;
pub mod browser;
mod controls;
mod deferred;
mod history;
mod icon;
mod keeping;
mod notice;
mod route;
mod shell;
pub mod storage;
pub mod wording;

pub use controls::{Choice, Dialog, Problem, Switch};
pub use deferred::deferred;
pub use history::{navigate, rewrite};
pub use icon::Icon;
pub use notice::{announce, notify, warn};
pub use route::{Route, Screen};
pub use shell::Shell;
pub(crate) use wording::say;
