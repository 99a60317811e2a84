//! Forcing chains: follow an assumption, or every case of a cell or house, to one conclusion.

use super::Search;

pub(super) fn find(_search: &mut Search) {}
