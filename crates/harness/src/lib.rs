//! Experiment files, cells, tuning, claims and the regression check.
