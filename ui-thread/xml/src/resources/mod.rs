//! An Android app's `res/` folders, read as they are saved, with no compiler in between.
//!
//! [`Resources`] picks the variants that suit a device and decodes only what is asked for. The
//! [`Attributes`] of an XML element come out typed, with references, styles and the theme applied.
//!
//! # Nothing is dropped silently
//! A file or value that cannot be read is a [`ResourceError`] that shows the line. Whatever is
//! missing, unsupported, approximated, or readable but not valid is a [`Warning`], said once. A broken
//! file fails only what needs it. `tests/ui/resources.rs` checks all three.
//!
//! The layers, from the bottom:
//!
//! | Modules | Job |
//! | --- | --- |
//! | `storage`, `embedded`, `source`, `xml`, `images`, `image_cache`, `font_files` | Bytes to text, elements, pixels and fonts, with positions |
//! | `qualifiers`, `locale`, `table`, `defaults` | Which definition a name has on this device |
//! | `reference`, `literal`, `strings`, `format`, `pseudolocale`, `rewrite` | The syntax of values |
//! | `resolver`, `styles`, `theme` | Following `@` and `?` references |
//! | `entry`, `attributes`, `colors`, `drawables`, `shapes`, `vectors`, `fonts`, `live` | Typed values |
//! | `store` | [`Resources`] itself |

mod animators;
mod attributes;
mod colors;
mod defaults;
mod diagnostic;
mod drawables;
mod embedded;
mod entry;
mod font_files;
mod fonts;
mod format;
mod image_cache;
mod images;
mod literal;
mod live;
mod locale;
mod progress;
mod pseudolocale;
mod qualifiers;
mod reference;
mod resolver;
mod rewrite;
mod shapes;
mod source;
mod storage;
mod store;
mod strings;
mod styles;
mod table;
mod theme;
mod vectors;
mod xml;

pub use attributes::Attributes;
pub use diagnostic::{ResourceError, Warning, WarningKind};
pub use embedded::EmbeddedFolder;
pub use format::FormatArg;
#[doc(hidden)]
pub use include_dir as __include_dir;
pub use store::Resources;
pub use strings::{Markup, StyledText};

pub(crate) use images::WarningListener;
pub(crate) use live::{HeldValues, LiveValues};
pub(crate) use resolver::{Outcome, Resolver, cycle};
pub(crate) use rewrite::Rewrite;
pub(crate) use source::Place;
pub(crate) use theme::ThemeValues;
pub(crate) use xml::{Element, MAX_NESTING, RawValue, parse_str, too_deep};
