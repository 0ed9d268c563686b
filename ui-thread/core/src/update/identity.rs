//! Changes to what a view is called, by programs and by screen readers.

use std::{any::Any, rc::Rc};

use crate::view::UpdateCx;

impl UpdateCx<'_> {
    /// Sets the name that [`ViewRoot::find`](crate::ViewRoot::find) finds the view by.
    pub fn set_name(&mut self, name: &str) {
        self.state_mut().extras_mut().name = Some(name.into());
        // Its parent may place its children by their names.
        self.request_layout();
    }

    /// Sets what dumps and messages call the view, in place of its type's name.
    pub fn set_class_name(&mut self, class_name: &str) {
        if self.class_name() != class_name {
            self.state_mut().extras_mut().class_name = Some(class_name.into());
        }
    }

    /// Sets what a screen reader says for the view.
    pub fn set_content_description(&mut self, description: &str) {
        self.state_mut().extras_mut().content_description = Some(description.into());
        self.invalidate_semantics();
    }

    /// Attaches any value to the view, for [`ViewState::tag`](crate::ViewState::tag) to give back.
    pub fn set_tag(&mut self, tag: impl Any) {
        self.state_mut().extras_mut().tag = Some(Rc::new(tag));
    }
}
