//! The layouts of the real apps in `VIEWROOT_CORPUS`, through the command. The UI thread's test of
//! the same name counts their warnings.

use std::{env, fs, path::PathBuf};

use crate::support::isolated;

fn listed(folder: PathBuf) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path())
}

#[test]
#[ignore = "needs a folder of real apps: `make corpus`"]
fn every_real_layout_is_drawn() {
    let corpus =
        PathBuf::from(env::var_os("VIEWROOT_CORPUS").expect("`make corpus` names the apps"));
    assert!(corpus.is_dir(), "there is no corpus at {}", corpus.display());
    let is_layouts =
        |folder: &PathBuf| folder.file_name().unwrap().as_encoded_bytes().starts_with(b"layout");
    let folders: Vec<_> =
        listed(corpus).flat_map(|app| listed(app.join("res"))).filter(is_layouts).collect();
    assert!(!folders.is_empty());
    for folder in folders {
        let (layouts, pictures) = (Vec::from_iter(listed(folder)), tempfile::tempdir().unwrap());
        let mut command = isolated(env!("CARGO_BIN_EXE_viewroot"));
        command.args(["render", "--renderer", "software", "--density", "0.5", "-o"]);
        let output = command.arg(pictures.path()).args(&layouts).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        assert_eq!(listed(pictures.path().into()).count(), layouts.len());
    }
}
