//! Bindings of `ohkits-audio`.
