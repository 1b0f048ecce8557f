//! Telling contents apart.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use sha2::{Digest, Sha256};

fn hexadecimal(digest: &[u8]) -> String {
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The SHA-256 of `bytes`, in hexadecimal.
pub fn sha256(bytes: &[u8]) -> String {
    hexadecimal(&Sha256::digest(bytes))
}

/// The length and the SHA-256 of a file, which is never held whole.
pub fn sha256_of_file(path: &Path) -> io::Result<(u64, String)> {
    let (mut file, mut digest, mut length) = (BufReader::with_capacity(1 << 16, File::open(path)?), Sha256::new(), 0);
    while let block @ [_, ..] = file.fill_buf()? {
        let read = block.len();
        digest.update(block);
        file.consume(read);
        length += read as u64;
    }
    Ok((length, hexadecimal(&digest.finalize())))
}
