//! The usual languages that the judge does not run by itself.

use std::path::Path;

use crate::runner::harmless::Shown;

/// Each ending, and the name of its language.
const LANGUAGES: [(&str, &str); 12] = [
    ("cs", "C#"),
    ("go", "Go"),
    ("hs", "Haskell"),
    ("java", "Java"),
    ("js", "JavaScript"),
    ("kt", "Kotlin"),
    ("lua", "Lua"),
    ("pas", "Pascal"),
    ("php", "PHP"),
    ("pl", "Perl"),
    ("rb", "Ruby"),
    ("rs", "Rust"),
];

/// `ending` is in lower case.
pub fn with_ending(ending: &str) -> Option<&'static str> {
    LANGUAGES.iter().find(|(known, _)| *known == ending).map(|(_, name)| *name)
}

/// The script's lines are not indented, so that they can be pasted.
pub fn advice(file: &Path, language: &str) -> String {
    format!(
        "'{}' is {language} source, which is not judged by itself. Judge the compiled program, or a script that starts it. \
         Save these two lines beside it as run.sh, with the command that runs it there in place of COMMAND:\n\
         #!/bin/sh\ncd \"$(dirname \"$0\")\" && exec COMMAND",
        file.shown()
    )
}
