//! Finding a view that must be there: Android's `requireViewById`.

use super::ViewRoot;
use crate::{
    protocol::{Id, ViewId},
    view::{View, short_type_name},
};

/// How alike two names must be, from 0 to 1, for one to be offered in place of the other.
const LEAST_LIKENESS: f64 = 0.5;
const MOST_SUGGESTIONS: usize = 3;

/// Why a view could not be [looked up](ViewRoot::require).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LookupError {
    /// No view has the name.
    #[error("no view has the id `{name}`{}", suggestion(near))]
    #[non_exhaustive]
    NoSuchId {
        /// The name that was asked for.
        name: String,
        /// The names that are most like it, nearest first.
        near: Vec<String>,
    },
    /// The view is of another type.
    #[error("the view `{name}` has the type {found}, not {wanted}")]
    #[non_exhaustive]
    WrongType {
        /// The view's name.
        name: String,
        /// Its type, and the tag that it was inflated from if that is called something else.
        found: String,
        /// The type that was asked for.
        wanted: String,
    },
    /// One of the view's own callbacks is running.
    #[error("the view `{name}` cannot be looked up from its own callback")]
    #[non_exhaustive]
    InUse {
        /// The view's name.
        name: String,
    },
    /// The view to search has been removed, or the window has no top view.
    #[error("there are no views to find `{name}` in: set the window's view, or use `require_in`")]
    #[non_exhaustive]
    NoViews {
        /// The name that was asked for.
        name: String,
    },
}

fn suggestion(near: &[String]) -> String {
    if near.is_empty() { String::new() } else { format!("; is it `{}`?", near.join("` or `")) }
}

impl ViewRoot {
    /// The first view in the window with this name, which is its `android:id`, as a `V`.
    ///
    /// # Errors
    /// If no view has the name, or if that view is not a `V`. The error gives the names that are
    /// like it, or the type that the view has.
    pub fn require<V: View>(&self, name: &str) -> Result<Id<V>, LookupError> {
        let top = self.tree.top.ok_or_else(|| LookupError::NoViews { name: name.into() })?;
        self.require_in(top, name)
    }

    /// The first view with this name among `within` and its descendants, as a `V`.
    ///
    /// # Errors
    /// As for [`require`](Self::require), and if `within` has been removed.
    pub fn require_in<V: View>(
        &self,
        within: impl Into<ViewId>,
        name: &str,
    ) -> Result<Id<V>, LookupError> {
        let within = within.into();
        if !self.tree.contains(within) {
            return Err(LookupError::NoViews { name: name.into() });
        }
        let Some(id) = self.find_in(within, name) else {
            let near = self.names_like(within, name);
            return Err(LookupError::NoSuchId { name: name.into(), near });
        };
        if let Some(typed) = self.downcast(id) {
            return Ok(typed);
        }
        let Some(view) = self.tree.view(id) else {
            return Err(LookupError::InUse { name: name.into() });
        };
        let mut found = view.class_name().to_owned();
        let tag = self.tree[id].class_name();
        if tag != found {
            found += &format!(" (from <{tag}>)");
        }
        let wanted = without_modules(std::any::type_name::<V>());
        Err(LookupError::WrongType { name: name.into(), found, wanted })
    }

    fn names_like(&self, within: ViewId, wanted: &str) -> Vec<String> {
        let mut scored = Vec::new();
        for id in self.descendants(within) {
            let Some(name) = self.tree[id].name() else { continue };
            let likeness = likeness(wanted, name);
            if likeness >= LEAST_LIKENESS {
                scored.push((likeness, name));
            }
        }
        scored.sort_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(b.1)));
        scored.dedup();
        scored.iter().take(MOST_SUGGESTIONS).map(|(_, name)| (*name).to_owned()).collect()
    }
}

/// Case and underscores count for nothing, and a name is like any that holds it.
fn likeness(a: &str, b: &str) -> f64 {
    let a = a.to_lowercase().replace('_', "");
    let b = b.to_lowercase().replace('_', "");
    let by_edits = strsim::normalized_damerau_levenshtein(&a, &b);
    let is_part = a.len().min(b.len()) > 2 && (a.contains(&b) || b.contains(&a));
    if is_part { by_edits.max(LEAST_LIKENESS) } else { by_edits }
}

/// `CompoundButton<Tick>` for `a::CompoundButton<a::b::Tick>`.
fn without_modules(path: &str) -> String {
    let mut short = String::new();
    for part in path.split_inclusive(['<', ',', ' ']) {
        match part.strip_suffix('<') {
            Some(generic) => short += &format!("{}<", short_type_name(generic)),
            None => short += short_type_name(part),
        }
    }
    short
}
