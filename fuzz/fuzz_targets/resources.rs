//! A `res/` folder, through inflation, measure, layout and recording.
//!
//! The input is `layout/main.xml`, then any number of files that each open with a line `=== PATH`.

#![no_main]

use viewroot_display_list::Size;
use viewroot_ui_thread::{
    Configuration,
    inflate::Inflater,
    resources::{ResourceError, Resources},
    testing::Harness,
};

const SCREEN: Size = Size::new(360, 640);

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // Writing the message cuts the line out of the source, which can go wrong too.
    if let Err(error) = show(input) {
        assert!(!error.to_string().is_empty());
    }
});

fn files(input: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut files = vec![("layout/main.xml".to_owned(), Vec::new())];
    for line in input.split_inclusive(|&byte| byte == b'\n') {
        match line.strip_prefix(b"=== ") {
            Some(path) => files.push((String::from_utf8_lossy(path).trim().into(), Vec::new())),
            None => files.last_mut().expect("it starts with one").1.extend(line),
        }
    }
    files
}

fn show(input: &[u8]) -> Result<(), ResourceError> {
    let resources = Resources::from_files(files(input), &Configuration::default(), SCREEN)?;
    let _ = (resources.strings("list"), resources.plural("count", 2));
    let resources = resources.clone().with_theme("App").unwrap_or(resources);
    let mut ui = Harness::with_context(SCREEN.width, SCREEN.height, resources.context()?);
    let inflated = Inflater::new(resources).preview(true).inflate(&mut ui, "main")?;
    ui.set_view(inflated.root);
    ui.next_frame();
    ui.tap((20.0, 20.0));
    ui.next_frame();
    Ok(())
}
