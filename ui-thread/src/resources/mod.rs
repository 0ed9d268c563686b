//! Android's resource files.
