//! Empty: this crate is its manifest and its tests.
