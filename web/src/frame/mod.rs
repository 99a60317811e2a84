//! What every screen stands on: addresses, the shell, notices, storage and small controls.

pub mod browser;
mod controls;
mod icon;
mod notice;
mod route;
mod shell;
pub mod storage;

pub use controls::{Choice, Dialog, Problem, Switch};
pub use icon::Icon;
pub use notice::{announce, notify, warn};
pub use route::{Route, Screen, navigate, rewrite};
pub use shell::Shell;
