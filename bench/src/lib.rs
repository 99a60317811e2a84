//! Timing that the benchmarks share.
