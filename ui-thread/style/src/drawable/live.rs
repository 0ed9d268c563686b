//! A drawable resource that is another in another configuration.

use std::{cell::RefCell, rc::Rc};

use viewroot_display_list::{Canvas, Insets, Outline, Size};

use super::{Draw, Drawable, DrawableCx, PathOutline};

/// A drawable that the inflater can replace wherever it is held. It must then refresh the holders.
#[derive(Debug)]
pub struct LiveDrawable(RefCell<Drawable>);

impl LiveDrawable {
    /// Starts as `drawable`.
    pub fn new(drawable: Drawable) -> Rc<Self> {
        Rc::new(Self(RefCell::new(drawable)))
    }

    /// A drawable that is always what this holds.
    pub fn drawable(self: &Rc<Self>) -> Drawable {
        Follower(self.clone()).into()
    }

    /// Takes on what `other` holds now.
    pub fn copy_from(&self, other: &Self) {
        self.0.replace(other.get());
    }

    fn get(&self) -> Drawable {
        self.0.borrow().clone()
    }
}

#[derive(Debug)]
struct Follower(Rc<LiveDrawable>);

impl Draw for Follower {
    fn draw(&self, cx: &DrawableCx, canvas: &mut dyn Canvas) {
        self.0.get().draw(cx, canvas);
    }

    fn intrinsic_size(&self, cx: &DrawableCx) -> Size {
        self.0.get().intrinsic_size(cx)
    }

    fn padding(&self, cx: &DrawableCx) -> Insets {
        self.0.get().padding(cx)
    }

    fn optical_insets(&self, cx: &DrawableCx) -> Insets {
        self.0.get().optical_insets(cx)
    }

    fn outline(&self, cx: &DrawableCx) -> Option<Outline> {
        self.0.get().outline(cx)
    }

    fn path_outline(&self, cx: &DrawableCx) -> Option<PathOutline> {
        self.0.get().path_outline(cx)
    }

    fn is_opaque(&self, cx: &DrawableCx) -> bool {
        self.0.get().is_opaque(cx)
    }

    fn is_stateful(&self) -> bool {
        self.0.get().is_stateful()
    }

    fn is_projected(&self) -> bool {
        self.0.get().is_projected()
    }

    fn has_large_image(&self) -> bool {
        self.0.get().has_large_image()
    }
}
