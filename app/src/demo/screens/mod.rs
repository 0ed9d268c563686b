//! The screens, in the order of the navigation.

mod blocked;
mod cards;
mod effects;
mod feed;
mod form;
mod layout;
mod mail;
mod scratch;
mod threads;

use super::Screen;

/// Every screen. The app opens on the first unless it is told another.
pub(crate) const SCREENS: &[Screen] = &[
    feed::SCREEN,
    cards::SCREEN,
    layout::SCREEN,
    form::SCREEN,
    scratch::SCREEN,
    blocked::SCREEN,
    threads::SCREEN,
    effects::SCREEN,
    mail::SCREEN,
];
