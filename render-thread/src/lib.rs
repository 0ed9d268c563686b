//! viewroot's render thread: damage tracking and display-list replay through Skia.
