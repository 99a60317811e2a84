//! The learned engines, for the commands that run them.
