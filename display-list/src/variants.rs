//! Lets a test in another crate know that it has tried every variant of an enum.

/// An enum that frames hold. Those are `#[non_exhaustive]`, so the compiler cannot tell a back end
/// of a new variant: its tests must.
///
/// The capture format implements this from its own exhaustive match, so no name can be left out.
pub trait Variants {
    /// The name of each variant, as `Debug` prints it.
    const NAMES: &[&str];
}
