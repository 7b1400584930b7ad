//! A folder inside a generated directory, where tools run and leave their logs.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use ldpcgen_hdl::{Lock, Manifest};

use crate::tools::{Log, Program};
use crate::{Error, Result};

/// Files, as relative paths and their contents.
pub(crate) type Sources = Vec<(String, Vec<u8>)>;

/// The Verilog that is now in `directory`.
pub(crate) fn read_rtl(directory: &Path, manifest: &Manifest) -> Result<Sources> {
    manifest.files.iter().map(|file| Ok((file.clone(), read_regular(&directory.join(file))?))).collect()
}

/// Reads a file that is no pipe or device, either of which might never end.
pub(crate) fn read_regular(path: &Path) -> Result<Vec<u8>> {
    if !fs::metadata(path).map_err(Error::io("read", path))?.is_file() {
        return Err(Error::Input(format!("{} is not a regular file", path.display())));
    }
    fs::read(path).map_err(Error::io("read", path))
}

/// Holds a copy of all that its tools read, so they only meet short, plain, relative paths.
pub(crate) struct Workspace {
    folder: PathBuf,
    _lock: Lock,
}

impl Workspace {
    /// Creates and claims the folder `relative` within `directory`.
    pub fn open(directory: &Path, relative: &str) -> Result<Self> {
        let folder = create_inside(directory, Path::new(relative))?;
        Ok(Self { _lock: Lock::exclusive(&folder)?, folder })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Replaces a file, and never writes through a link.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> Result<()> {
        create_inside(&self.folder, Path::new(name).parent().unwrap_or(Path::new("")))?;
        self.remove(&[name])?;
        let path = self.folder.join(name);
        File::create_new(&path)
            .and_then(|mut file| file.write_all(contents.as_ref()))
            .map_err(Error::io("write", &path))
    }

    pub fn write_all(&self, sources: &Sources) -> Result<()> {
        sources.iter().try_for_each(|(name, contents)| self.write(name, contents))
    }

    /// Removes what an earlier run left, so that it cannot pass for a result.
    pub fn remove(&self, names: &[&str]) -> Result<()> {
        names.iter().map(|name| self.folder.join(name)).try_for_each(|path| match fs::remove_file(&path) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => Err(Error::io("replace", &path)(error)),
            _ => Ok(()),
        })
    }

    /// Runs a tool here. The caller judges the exit status.
    pub fn run(&self, program: &Program, arguments: &[impl AsRef<str>], log: &str) -> Result<Log> {
        let mut command = program.command(&self.folder);
        Log::run_unchecked(command.args(arguments.iter().map(AsRef::as_ref)), &self.folder.join(log))
    }

    /// The path of a file that the run of `log` had to write.
    pub fn product(&self, name: &str, log: &Log) -> Result<PathBuf> {
        let path = self.folder.join(name);
        let is_written = path.metadata().is_ok_and(|metadata| metadata.len() > 0);
        if is_written { Ok(path) } else { Err(log.failure(format!("wrote no {name}"))) }
    }

    /// A JSON file that the run of `log` had to write.
    pub fn json<T: serde::de::DeserializeOwned>(&self, name: &str, log: &Log) -> Result<T> {
        serde_json::from_slice(&read_regular(&self.product(name, log)?)?)
            .map_err(|error| log.failure(format!("wrote an unexpected {name}: {error}")))
    }
}

fn create_inside(directory: &Path, relative: &Path) -> Result<PathBuf> {
    let mut folder = directory.to_owned();
    for part in relative {
        folder.push(part);
        if folder.is_symlink() {
            let link = folder.display();
            return Err(Error::Input(format!(
                "{link} is a symbolic link, and ldpcgen writes only inside the directory"
            )));
        }
        fs::create_dir_all(&folder).map_err(Error::io("create", &folder))?;
    }
    Ok(folder)
}

/// For serde, which would refuse a path that is not UTF-8 after all the work is done.
pub(crate) fn serialize_path<S: serde::Serializer>(path: &Path, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(&path.display())
}
