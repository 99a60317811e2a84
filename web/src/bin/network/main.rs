//! The worker that runs the models.

fn main() {
    console_error_panic_hook::set_once();
}
