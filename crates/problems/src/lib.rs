//! Composite convex problems with certified lower bounds.
