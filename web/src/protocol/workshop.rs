//! The worker behind solution paths, lessons and puzzles to order.
