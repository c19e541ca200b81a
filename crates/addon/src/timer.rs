//! Bindings of `ohkits-timer`.
