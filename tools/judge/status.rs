//! How a command ends. A command that cannot judge returns an error instead, which is exit status 2.

#[derive(Clone, Copy)]
pub enum Status {
    Passed = 0,
    Failed = 1,
    /// Stress found only slowness.
    Slow = 3,
}

impl Status {
    pub fn passed_if(passed: bool) -> Self {
        if passed {
            Self::Passed
        } else {
            Self::Failed
        }
    }
}
