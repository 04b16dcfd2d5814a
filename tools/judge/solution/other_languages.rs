//! The usual languages that the judge does not run by itself, and the script that would run each.

use std::path::Path;

use crate::quoting::as_argument;
use crate::runner::harmless::Shown;

pub struct OtherLanguage {
    ending: &'static str,
    pub name: &'static str,
    /// In both commands, the words in capitals stand for paths. An interpreter needs no `compile`.
    compile: &'static str,
    run: &'static str,
}

const fn language(ending: &'static str, name: &'static str, compile: &'static str, run: &'static str) -> OtherLanguage {
    OtherLanguage { ending, name, compile, run }
}

const LANGUAGES: [OtherLanguage; 12] = [
    language("cs", "C#", "mcs FILE", "mono EXE"),
    language("go", "Go", "go build -o PROGRAM FILE", "PROGRAM"),
    language("hs", "Haskell", "ghc -O2 FILE -o PROGRAM", "PROGRAM"),
    language("java", "Java", "javac FILE", "java -Xss512m -cp FOLDER CLASS"),
    language("js", "JavaScript", "", "node FILE"),
    language("kt", "Kotlin", "kotlinc FILE -include-runtime -d JAR", "java -Xss512m -jar JAR"),
    language("lua", "Lua", "", "lua FILE"),
    language("pas", "Pascal", "fpc -O2 FILE", "PROGRAM"),
    language("php", "PHP", "", "php FILE"),
    language("pl", "Perl", "", "perl FILE"),
    language("rb", "Ruby", "", "ruby FILE"),
    language("rs", "Rust", "rustc -O FILE -o PROGRAM", "PROGRAM"),
];

impl OtherLanguage {
    /// `ending` is in lower case.
    pub fn with_ending(ending: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.ending == ending)
    }

    /// The script's lines are not indented, so that they can be pasted.
    pub fn advice(&self, file: &Path) -> String {
        let first = match self.compile {
            "" => "Save".into(),
            compile => format!("Compile it with `{}`, save", command(compile, file)),
        };
        format!(
            "'{}' is {} source, which is not judged by itself. {first} these two lines as a file, and judge that:\n\
             #!/bin/sh\nexec {}",
            file.shown(),
            self.name,
            command(self.run, file)
        )
    }
}

fn command(pattern: &str, file: &Path) -> String {
    let from_here = Path::new(".").join(file);
    let word = |word| match word {
        "FILE" => as_argument(file),
        "PROGRAM" => as_argument(&from_here.with_extension("")),
        "EXE" | "JAR" => as_argument(&file.with_extension(word.to_lowercase())),
        "FOLDER" => as_argument(from_here.parent().unwrap_or(file)),
        "CLASS" => as_argument(file.file_stem().unwrap_or_default().as_ref()),
        _ => word.into(),
    };
    pattern.split(' ').map(word).collect::<Vec<_>>().join(" ")
}
