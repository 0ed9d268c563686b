//! The manual names files of the project, and must follow them when they move.

use std::{fs, path::Path};

#[test]
fn every_link_to_a_file_leads_to_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let mut pages = vec![root.join("README.md"), root.join("ARCHITECTURE.md")];
    for folder in ["docs", "docs/widgets"] {
        pages.extend(fs::read_dir(root.join(folder)).unwrap().map(|entry| entry.unwrap().path()));
    }
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));

    let mut checked = 0;
    let mut broken = Vec::new();
    for page in pages {
        for target in linked_files(&fs::read_to_string(&page).unwrap()) {
            checked += 1;
            if !page.with_file_name(target).exists() {
                broken.push(format!("{}: {target}", page.display()));
            }
        }
    }
    assert!(checked > 100, "only {checked} links were found");
    assert_eq!(broken, [""; 0]);
}

#[test]
fn the_page_of_widgets_shows_every_reference_picture() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs");
    let page = fs::read_to_string(docs.join("widgets.md")).unwrap();
    for entry in fs::read_dir(docs.join("pictures/widgets")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let is_shown = page.contains(&format!("(pictures/widgets/{name})"));
        assert!(is_shown || name.ends_with(".actual.png"), "{name} is not shown");
    }
}

/// The targets of a page's Markdown links, without their anchors, and without those to the web.
fn linked_files(page: &str) -> impl Iterator<Item = &str> {
    let targets = page.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
    targets.filter(|target| !target.is_empty() && !target.contains("://"))
}
