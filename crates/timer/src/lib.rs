//! A hierarchical priority timer wheel.
