//! The yes-or-no state of a view.

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Flags: u32 {
        /// It hangs from the window's top view.
        const ATTACHED = 1;
        /// It is attached, and it and all its ancestors are visible.
        const SHOWN = 1 << 1;
        /// Its parent draws it, but does not lay it out or send it input.
        const GUEST = 1 << 2;
        /// It is hidden, but still drawn while a transition fades it out.
        const FADING_OUT = 1 << 3;

        /// `request_layout` has reached it, and it has not been measured since.
        const MEASURE_REQUESTED = 1 << 4;
        /// `on_layout` must run even if the frame stays the same.
        const LAYOUT_REQUIRED = 1 << 5;
        /// It has been given a frame since it was added.
        const LAID_OUT = 1 << 6;
        const LAYOUT_SUPPRESSED = 1 << 7;
        /// A transition is moving its children, which holds its layout back.
        const IN_TRANSITION = 1 << 8;
        /// Its children were added, removed, shown or hidden, so their next moves are animated.
        const TRANSITION_ARMED = 1 << 9;
        /// A layout was held back, and must be replayed.
        const LAYOUT_DEFERRED = 1 << 10;
        const OPTICAL_BOUNDS = 1 << 11;

        /// It is in the queue of views to send to the renderer.
        const QUEUED = 1 << 12;
        const STALE_LIST = 1 << 13;
        const STALE_PROPERTIES = 1 << 14;
        const STALE_ANIMATIONS = 1 << 15;
        /// The renderer's list for it names a node that is no longer its to draw.
        const LOST_CHILD = 1 << 16;
        /// The renderer has a node for it.
        const SENT = 1 << 17;
        /// It may be raised by an animation, so it needs an outline even while it lies flat.
        const ANIMATES_Z = 1 << 18;
        const CLIP_CHILDREN = 1 << 19;
        const CLIP_TO_PADDING = 1 << 20;
        const AUTOFILLED = 1 << 21;
        const DEFAULT_FOCUS_HIGHLIGHT = 1 << 22;

        const CLICKABLE = 1 << 23;
        const LONG_CLICKABLE = 1 << 24;
        const FOCUSABLE = 1 << 25;
        const FOCUSABLE_IN_TOUCH_MODE = 1 << 26;
        const HAS_FOCUS = 1 << 27;
        /// It looks pressed, focused and so on whenever its parent does.
        const DUPLICATE_PARENT_STATE = 1 << 28;
        const HAS_LAYOUT_LISTENERS = 1 << 29;
        /// The direct path has seen it draw content, or its children in an order of its own. Either
        /// may depend on which children it has.
        const DRAWS_CONTENT = 1 << 30;
        /// The mouse is on one of its scrollbars, so they do not fade.
        const SCROLLBARS_HELD = 1 << 31;

        /// Either reason to hold its layout back.
        const LAYOUT_HELD = Self::LAYOUT_SUPPRESSED.bits() | Self::IN_TRANSITION.bits();
        /// Any reason to take a tap, and to look hovered.
        const TAKES_TAPS = Self::CLICKABLE.bits()
            | Self::LONG_CLICKABLE.bits()
            | Self::FOCUSABLE_IN_TOUCH_MODE.bits();
        const NEW = Self::MEASURE_REQUESTED.bits()
            | Self::STALE_LIST.bits()
            | Self::STALE_PROPERTIES.bits()
            | Self::CLIP_CHILDREN.bits()
            | Self::CLIP_TO_PADDING.bits()
            | Self::DEFAULT_FOCUS_HIGHLIGHT.bits();
    }
}
