//! Writing so that no reader sees half a file, and no killed writer leaves one for long.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::Path;

use crate::Error;

/// How the name of a file starts while it is being written.
const DRAFT: &str = ".smoothbench-draft-";

/// How often to write a draft that other processes keep taking for abandoned.
const ATTEMPTS: u32 = 20;

/// Replaces a file in one step, creating its folder, unless it has this content already. A link is
/// followed, not replaced.
/// Fails if the file system refuses. The old file is then as it was.
pub fn update_file(path: &Path, content: &[u8]) -> Result<(), Error> {
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    if fs::read(path).is_ok_and(|stored| stored == content) {
        remove_abandoned_drafts(folder_of(&target));
        return Ok(());
    }
    replace(&target, content).map_err(|source| Error::io("write", path, source))
}

/// As [`update_file`], for content whose making can fail.
pub fn update_with(
    path: &Path,
    content: Result<Vec<u8>, impl std::fmt::Display>,
) -> Result<(), Error> {
    update_file(path, &content.map_err(|cause| Error::content(path, cause))?)
}

/// Replaces a file in one step, creating its folder.
pub fn write_atomically(path: &Path, text: &str) -> Result<(), Error> {
    replace(path, text.as_bytes()).map_err(|source| Error::io("write", path, source))
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let mut attempts = 1..ATTEMPTS;
    loop {
        let mut draft = Draft::of(path)?;
        draft.file().write_all(content)?;
        match draft.publish() {
            // It was removed before it was locked, or by a machine that does not see the lock.
            Err(error) if error.kind() == io::ErrorKind::NotFound && attempts.next().is_some() => {}
            other => return other,
        }
    }
}

/// The next content of a file, written beside it. It is locked for as long as its writer lives, so
/// that the next writer in that folder can remove one that a killed process left.
pub struct Draft<'a> {
    own: tempfile::NamedTempFile,
    target: &'a Path,
}

impl<'a> Draft<'a> {
    /// An empty one. The folder is created.
    pub fn of(target: &'a Path) -> io::Result<Self> {
        let folder = folder_of(target);
        fs::create_dir_all(folder)?;
        remove_abandoned_drafts(folder);
        // `File::create_new` gives the user's usual permissions, where tempfile's own are private.
        let own =
            tempfile::Builder::new().prefix(DRAFT).make_in(folder, |p| File::create_new(p))?;
        own.as_file().lock().ok();
        if let Ok(old) = fs::metadata(target) {
            own.as_file().set_permissions(old.permissions()).ok();
        }
        Ok(Self { own, target })
    }

    pub fn file(&mut self) -> &mut File {
        self.own.as_file_mut()
    }

    pub fn path(&self) -> &Path {
        self.own.path()
    }

    /// Puts it in the place of the file, in one step.
    pub fn publish(self) -> io::Result<()> {
        self.own.as_file().sync_data()?;
        self.own.persist(self.target).map(drop).map_err(|failure| failure.error)
    }
}

fn remove_abandoned_drafts(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let is_draft = entry.file_name().as_encoded_bytes().starts_with(DRAFT.as_bytes())
            && entry.file_type().is_ok_and(|kind| kind.is_file());
        // NFS locks only what is open for writing, which a read-only draft cannot be.
        let open =
            || File::options().write(true).open(entry.path()).or_else(|_| File::open(entry.path()));
        if is_draft && open().is_ok_and(|draft| draft.try_lock().is_ok()) {
            fs::remove_file(entry.path()).ok();
        }
    }
}

/// Creates a folder and shows that it takes files, so that no work is done in vain.
pub fn ensure_writable(folder: &Path) -> Result<(), Error> {
    fs::create_dir_all(folder)
        .and_then(|()| tempfile::tempfile_in(folder).map(drop))
        .map_err(|source| Error::io("write to", folder, source))
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_removes_an_abandoned_draft_and_leaves_a_live_one() {
        let folder = tempfile::tempdir().unwrap();
        let [dead, live] =
            ["dead", "live"].map(|name| folder.path().join(format!("{DRAFT}{name}")));
        let writer = File::create(&live).unwrap();
        writer.lock().unwrap();
        for _ in ["new", "unchanged"] {
            fs::write(&dead, "half").unwrap();
            update_file(&folder.path().join("file"), b"whole").unwrap();
            assert_eq!((dead.exists(), live.exists()), (false, true));
        }
    }

    #[cfg(unix)]
    #[test]
    fn a_replaced_file_keeps_its_permissions() {
        use std::os::unix::fs::PermissionsExt;

        let file = tempfile::NamedTempFile::new().unwrap();
        fs::set_permissions(file.path(), fs::Permissions::from_mode(0o604)).unwrap();
        update_file(file.path(), b"new").unwrap();
        assert_eq!(fs::metadata(file.path()).unwrap().permissions().mode() & 0o777, 0o604);
    }

    #[test]
    fn writers_of_one_file_all_succeed_and_a_reader_never_sees_a_mix() {
        let folder = tempfile::tempdir().unwrap();
        let path = &folder.path().join("file");
        std::thread::scope(|scope| {
            for writer in 0..4 {
                scope.spawn(move || {
                    for _ in 0..25 {
                        replace(path, &[writer; 10_000]).unwrap();
                        let seen = fs::read(path).unwrap();
                        assert!(seen == [seen[0]; 10_000]);
                    }
                });
            }
        });
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
