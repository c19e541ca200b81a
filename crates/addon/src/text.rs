//! Bindings of `ohkits-text`.
