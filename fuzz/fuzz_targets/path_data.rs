//! A vector drawable's `pathData`.

#![no_main]

use viewroot_ui_thread::drawable::parse_path_data;

libfuzzer_sys::fuzz_target!(|data: &str| {
    match parse_path_data(data) {
        Ok(path) => assert!(path.is_finite()),
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
