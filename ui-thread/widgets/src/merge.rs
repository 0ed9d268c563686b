//! The three-way merge by which an inflated widget follows its resources.

/// Gives a setting its new value, if it still has the old one.
pub(crate) fn merge<T: PartialEq + Clone>(setting: &mut T, old: &T, new: &T) {
    if setting == old {
        setting.clone_from(new);
    }
}

/// The same for a setting that cannot be compared, such as a drawable. A resource is replaced in
/// place, so all that is left to follow is whether there is one.
pub(crate) fn merge_presence<T: Clone>(setting: &mut Option<T>, old: &Option<T>, new: &Option<T>) {
    if setting.is_some() == old.is_some() && old.is_some() != new.is_some() {
        setting.clone_from(new);
    }
}
