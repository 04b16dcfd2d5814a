//! How a whole program reads, as far as the probe has shown.

#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Usual,
    /// Each input must start with the marker line.
    AfterMarker,
    CallsFreopen,
    NothingSeen,
    WithoutTheCount,
}

impl Reading {
    /// What seems amiss, if anything. It is a guess, so it is added to what a checked build finds.
    pub fn hint(self) -> Option<&'static str> {
        match self {
            Self::Usual | Self::AfterMarker => None,
            Self::CallsFreopen => Some(
                "its code calls freopen, and on a small input it failed and was not seen to read standard input. \
                 Remove the call or, if it is under #ifndef ONLINE_JUDGE, give score or stress the source and \
                 --flags -DONLINE_JUDGE",
            ),
            Self::NothingSeen => Some(
                "on a small input it was not right, and was not seen to read standard input. Does it open a file, \
                 as with freopen, or only define a function? It must read the input itself, and print the scores.",
            ),
            Self::WithoutTheCount => Some(
                "it failed a small input, but gave the right score for one scenario once the first line was left out. \
                 Does it read the number of scenarios?",
            ),
        }
    }
}
