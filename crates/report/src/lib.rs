//! Tables, figures and the scorecard, made from stored results.
