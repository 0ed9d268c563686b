//! Values that a window carries for whoever has it: Android's `getSystemService`.

use std::any::{Any, TypeId};

use rustc_hash::FxHashMap;

use super::ViewRoot;

pub(super) type Services = FxHashMap<TypeId, Box<dyn Any>>;

impl ViewRoot {
    /// Keeps `service` with the window, in place of any other of its type.
    pub fn set_service<T: Any>(&mut self, service: T) {
        self.services.insert(TypeId::of::<T>(), Box::new(service));
    }

    /// The value of this type that the window was [given](Self::set_service).
    pub fn service<T: Any>(&self) -> Option<&T> {
        self.services.get(&TypeId::of::<T>())?.downcast_ref()
    }
}
