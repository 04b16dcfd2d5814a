//! Why a file that the user gave is not judged, though others could be.

use std::fmt;
use std::path::Path;

use crate::runner::compiling::outcome::Rejected;
use crate::runner::harmless::Shown;

#[derive(Clone, Debug)]
pub struct Refusal {
    /// A few words for a table.
    pub reason: String,
    pub message: String,
}

impl Refusal {
    pub fn not_started(message: String) -> Self {
        Self { reason: "cannot be started".into(), message }
    }

    pub fn of_folder(folder: &Path) -> Self {
        let message = format!("'{}' is a folder. To judge what is in it, name those files", folder.shown());
        Self { reason: "not judged, as it is a folder".into(), message }
    }

    /// In the short form that suits a table. It is `None` if the error would stop any file.
    pub fn within(error: &anyhow::Error) -> Option<Self> {
        if let Some(rejected) = error.downcast_ref::<Rejected>() {
            return Some(Self {
                reason: rejected.reason().into(),
                message: format!("{error}: {}", rejected.summary()),
            });
        }
        error.downcast_ref::<Self>().cloned()
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)
    }
}
