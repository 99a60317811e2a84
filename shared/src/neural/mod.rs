//! The learned solvers: encodings, decoding policies and the model runner.
