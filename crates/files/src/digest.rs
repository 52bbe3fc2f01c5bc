//! Hashes that are the same on every machine and in every version: keys and seeds.

use serde_json::Value;
use sha2::{Digest, Sha256};

/// 128 bits of SHA-256 over the parts and their lengths, in hexadecimal.
pub fn of_parts<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> String {
    hash(parts)[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The digest of a description.
pub fn of_json(description: &Value) -> String {
    of_parts([description.to_string().as_bytes()])
}

/// The seed that belongs to a name. It has 53 bits, so any reader of JSON keeps it exact.
pub fn seed(name: &str) -> u64 {
    hash([name.as_bytes()])[..8].iter().fold(0, |seed, &byte| seed << 8 | u64::from(byte)) >> 11
}

fn hash<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> [u8; 32] {
    let mut hasher = Sha256::new();
    for part in parts {
        hasher.update((part.len() as u64).to_le_bytes());
        hasher.update(part);
    }
    hasher.finalize().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seed_is_the_one_that_python_hashlib_gives() {
        assert_eq!(seed("w1a"), 3_427_671_644_077_596);
    }

    #[test]
    fn moving_a_boundary_changes_the_digest() {
        assert_ne!(of_parts([&b"ab"[..], b"c"]), of_parts([&b"a"[..], b"bc"]));
    }
}
