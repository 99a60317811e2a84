//! The solving techniques. Each finds steps and changes nothing.
