//! How a colour combines with what is already there.

/// How a source colour combines with the destination: the Porter-Duff modes, then the separable
/// modes of CSS compositing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BlendMode {
    /// Erases the destination.
    Clear,
    /// The source replaces the destination.
    Src,
    /// The destination stays.
    Dst,
    /// The source over the destination.
    #[default]
    SrcOver,
    /// The destination over the source.
    DstOver,
    /// The source, where the destination is.
    SrcIn,
    /// The destination, where the source is.
    DstIn,
    /// The source, where the destination is not.
    SrcOut,
    /// The destination, where the source is not.
    DstOut,
    /// The source over the destination, where the destination is.
    SrcAtop,
    /// The destination over the source, where the source is.
    DstAtop,
    /// The source and the destination, each where the other is not.
    Xor,
    /// The sum of the source and the destination.
    Plus,
    /// The product of every channel, alpha too. Android's `PorterDuff.Mode.MULTIPLY`.
    Modulate,
    /// The inverse of the product of the inverses.
    Screen,
    /// Multiplies dark destinations and screens light ones.
    Overlay,
    /// The darker of the source and the destination, in each channel.
    Darken,
    /// The lighter of the source and the destination, in each channel.
    Lighten,
    /// The absolute difference between the source and the destination.
    Difference,
    /// The product of the colours, composited over the destination.
    Multiply,
}
