//! Steps in order, with the words for each.
