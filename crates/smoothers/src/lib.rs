//! Nonsmooth convex functions and their smooth approximations.
