//! Data sets: manifest, download, verification, cache and stand-ins.
