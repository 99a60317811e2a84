//! The worker behind solution paths, lessons and puzzles to order.

fn main() {
    console_error_panic_hook::set_once();
}
