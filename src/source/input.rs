//! Text files as people save them: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read},
    path::Path,
    sync::Arc,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::{
    Error, Result,
    source::{
        diagnostic::{Diagnostic, SourceFile},
        limits,
    },
};

pub(crate) fn read(path: &Path) -> Result<Arc<SourceFile>> {
    let mut bytes = Vec::new();
    let file = File::open(path).map_err(Error::io("read", path))?;
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(Error::io("read", path))?;
    decode(&path.display().to_string(), &bytes)
}

/// The text of a whole file, with every line ended by a line feed.
pub(crate) fn decode(name: &str, bytes: &[u8]) -> Result<Arc<SourceFile>> {
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(Error::input(format!("{name} is larger than the limit of {} MiB", limits::FILE_BYTES >> 20)));
    }
    let (encoding, mark) = encoding_of(bytes);
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if let Some(at) = text.find(|c| c == '\0' || (malformed && c == '\u{fffd}')) {
        let line = text[..at].matches('\n').count() + 1;
        let message = format!("{name}:{line}: this is not {} text", encoding.name());
        return Err(Diagnostic::new(message).help("save the file as UTF-8 or UTF-16").into());
    }
    Ok(SourceFile::new(name, text.replace("\r\n", "\n").replace('\r', "\n")))
}

/// The encoding and the length of its mark. Without a mark, UTF-16 shows by the zero half of its first character.
fn encoding_of(start: &[u8]) -> (&'static Encoding, usize) {
    Encoding::for_bom(start).unwrap_or(match start {
        [1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    })
}

/// The lines of a stream of any length, in bounded memory.
pub(crate) struct Lines<R> {
    pub reader: R,
    after_return: bool,
}

/// Decodes a stream as [`decode`] does a file.
pub(crate) fn decoded(mut reader: impl BufRead) -> io::Result<Lines<impl BufRead>> {
    let (encoding, _) = encoding_of(reader.fill_buf()?);
    let decoder = DecodeReaderBytesBuilder::new().encoding(Some(encoding)).strip_bom(true).build(reader);
    Ok(Lines::new(BufReader::new(decoder)))
}

impl<R: BufRead> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, after_return: false }
    }
}

impl<R: BufRead> Iterator for Lines<R> {
    type Item = io::Result<String>;

    /// A line longer than [`limits::LINE_BYTES`] is an error of kind `InvalidData`.
    fn next(&mut self) -> Option<Self::Item> {
        let mut line = Vec::new();
        loop {
            let chunk = match self.reader.fill_buf() {
                Ok([]) if line.is_empty() => return None,
                Ok([]) => break,
                Ok(chunk) => chunk,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                Err(cause) => return Some(Err(cause)),
            };
            if std::mem::take(&mut self.after_return) && chunk[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = memchr::memchr2(b'\n', b'\r', chunk);
            let length = end.unwrap_or(chunk.len());
            line.extend_from_slice(&chunk[..length]);
            self.after_return = chunk.get(length) == Some(&b'\r');
            self.reader.consume(length + usize::from(end.is_some()));
            if line.len() > limits::LINE_BYTES {
                let message = format!("a line is longer than the limit of {} MiB", limits::LINE_BYTES >> 20);
                return Some(Err(io::Error::new(io::ErrorKind::InvalidData, message)));
            }
            if end.is_some() {
                break;
            }
        }
        Some(Ok(String::from_utf8(line).unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into_owned())))
    }
}
