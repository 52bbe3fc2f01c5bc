//! Plans, run through the library.

mod check;
mod held_out;
mod stand_ins;
