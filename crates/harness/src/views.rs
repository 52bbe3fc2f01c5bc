//! Pictures of solutions.
