//! A streaming reader and writer for the LIBSVM format.
