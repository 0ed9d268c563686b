//! The layers of `viewroot-core`. The compiler keeps the crates apart, but not one crate's folders.

use std::{
    collections::BTreeSet,
    fs,
    path::{Path, PathBuf},
};

/// Each may import only those before it.
const LAYERS: [&str; 8] =
    ["protocol", "schedule", "tree", "view", "passes", "root", "update", "testing"];

/// A view's callbacks and listeners are handed the window that owns the view.
const INHERENT_CYCLE: (&str, &str) = ("view", "root");

#[test]
fn each_folder_of_the_core_imports_only_those_before_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("core/src");
    let folders = entries(&source).into_iter().filter(|path| path.is_dir());
    assert_eq!(folders.count(), LAYERS.len(), "a folder has no place among the layers");

    let mut upward = BTreeSet::new();
    for (index, layer) in LAYERS.into_iter().enumerate() {
        let code = code_in(&source.join(layer));
        for later in &LAYERS[index + 1..] {
            if has_path_through(&code, later) {
                upward.insert((layer, *later));
            }
        }
    }
    assert_eq!(upward, BTreeSet::from([INHERENT_CYCLE]));
}

#[test]
fn no_pass_names_the_window() {
    let passes = Path::new(env!("CARGO_MANIFEST_DIR")).join("core/src/passes");
    let code = code_in(&passes);
    assert!(code.contains("ViewTree"), "the passes were not read");
    assert!(!code.contains("ViewRoot") && !code.contains("UpdateCx"));
}

fn has_path_through(code: &str, module: &str) -> bool {
    let words = code.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == ':'));
    words.into_iter().any(|path| path.split("::").any(|part| part == module) && path.contains("::"))
}

/// Every file under `folder`, without its comments.
fn code_in(folder: &Path) -> String {
    let mut code = String::new();
    for path in entries(folder) {
        if path.is_dir() {
            code += &code_in(&path);
            continue;
        }
        for line in fs::read_to_string(path).unwrap().lines() {
            code += line.split("//").next().unwrap_or_default();
            code.push('\n');
        }
    }
    code
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}
