//! Writing a file so that a failure leaves the earlier one whole.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::{Error, Result};

/// Writes `contents` beside `path` and then renames it into place.
///
/// A symbolic link is followed, an existing file keeps its permissions, and a device or pipe is written directly.
pub fn write_atomically(path: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> Result<()> {
    let path = path.as_ref();
    replace(path, contents.as_ref()).map_err(|source| Error::Io { action: "write", path: path.to_owned(), source })
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return fs::write(path, contents);
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Opened by hand so that the file gets the usual permissions, and errors do not name the temporary file.
    let mut file = tempfile::Builder::new()
        .prefix(".ldpcgen-")
        .make_in(folder, |path| fs::OpenOptions::new().write(true).create_new(true).open(path))?;
    file.as_file_mut().write_all(contents)?;
    if let Some(metadata) = existing {
        file.as_file().set_permissions(metadata.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(&target).map(drop).map_err(|error| error.error)
}
