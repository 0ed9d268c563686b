//! One step of the three-way merge by which an inflated widget follows its resources.

/// Gives a setting its new value, if it still has the old one.
pub(super) fn merge<T: PartialEq + Clone>(setting: &mut T, old: &T, new: &T) {
    if setting == old {
        setting.clone_from(new);
    }
}
