//! The links in a `TextView`: clicking them, moving through them with Tab, and describing them.

use std::{ops::Range, sync::Arc};

use viewroot_core::{
    HoverAction, HoverEvent, Key, KeyEvent, Listener, Modifiers, MotionAction, MotionEvent,
    TextLink, UpdateCx, ViewRoot, ViewState,
};
use viewroot_display_list::{Canvas, Paint, Point, Rect};
use viewroot_style::{ColorRole, dp};
use viewroot_text::{LinkKinds, Span};

use super::TextView;
use crate::text::{TextWidget, selection::Selectable};

#[derive(Clone, Debug, Default)]
pub(super) struct Links {
    on_click: Listener<String>,
    /// What is made a link in each new text.
    pub auto: LinkKinds,
    /// Where the link that Enter would click starts.
    focused: Option<usize>,
    /// Whether the gesture in hand began on a link.
    is_pressed: bool,
    pub is_hovered: bool,
}

impl Links {
    pub(super) fn forget_focus(&mut self) {
        self.focused = None;
    }

    /// For when the text has changed.
    pub(super) fn forget_places(&mut self) {
        self.focused = None;
        self.is_hovered = false;
    }
}

pub(super) struct Link {
    bytes: Range<usize>,
    target: Arc<str>,
}

impl TextView {
    /// Sets a listener that hears the target of a [link](Span::Link) when the user clicks it. With
    /// no listener, links are only underlined and coloured: nothing opens a URL but the program.
    #[must_use]
    pub fn on_link_click(mut self, listener: impl FnMut(&mut ViewRoot, String) + 'static) -> Self {
        self.interaction_mut().links.on_click = Listener::new(listener);
        self
    }

    /// Replaces the listener that hears of clicks on links.
    pub fn set_on_link_click(
        &mut self,
        cx: &mut UpdateCx,
        listener: impl FnMut(&mut ViewRoot, String) + 'static,
    ) {
        self.interaction_mut().links.on_click = Listener::new(listener);
        self.update_focusable(cx);
        cx.invalidate_semantics();
    }

    /// Makes links of some kinds of address, in this text and in any that replaces it: Android's
    /// `autoLink`.
    #[must_use]
    pub fn auto_link(mut self, kinds: LinkKinds) -> Self {
        self.interaction_mut().links.auto = kinds;
        let text = self.label.block().text().clone();
        self.label.put_text(text.with_auto_links(kinds));
        self
    }

    /// Changes the kinds of address that are made links. The links that the text has already stay.
    pub fn set_auto_link(&mut self, cx: &mut UpdateCx, kinds: LinkKinds) {
        self.interaction_mut().links.auto = kinds;
        let text = self.label.block().text().clone();
        self.set_text(cx, text);
    }

    /// The kinds of address that are made links.
    pub fn auto_link_kinds(&self) -> LinkKinds {
        self.interaction.as_ref().map(|interaction| interaction.links.auto).unwrap_or_default()
    }

    /// The links that can be clicked, in reading order.
    pub(super) fn links(&self) -> Vec<Link> {
        let mut links = Vec::new();
        if self.interaction.as_ref().is_some_and(|it| it.links.on_click.is_set()) {
            for (bytes, span) in self.label.block().shown_text().spans() {
                if let Span::Link(target) = span {
                    links.push(Link { bytes: bytes.clone(), target: target.clone() });
                }
            }
        }
        links.sort_by_key(|link| link.bytes.start);
        links
    }

    /// The links that are not cut off, each with the rectangle of the view that holds it.
    fn shown_links(&self, view: &ViewState) -> Vec<(Link, Rect)> {
        let mut shown = Vec::new();
        for link in self.links() {
            let parts = self.bounds_of(view, link.bytes.clone(), 0..view.size().height);
            if let Some(bounds) = parts.into_iter().reduce(|all, part| all.union(&part)) {
                shown.push((link, bounds));
            }
        }
        shown
    }

    fn link_at(&self, view: &ViewState, point: Point) -> Option<Link> {
        if !view.is_enabled() {
            return None;
        }
        let row = point.y.floor() as i32;
        self.links().into_iter().find(|link| {
            let parts = self.bounds_of(view, link.bytes.clone(), row..row.saturating_add(1));
            parts.iter().any(|part| part.contains(point))
        })
    }

    fn focused_link_start(&self) -> Option<usize> {
        self.interaction.as_ref()?.links.focused
    }

    fn focused_link(&self) -> Option<Link> {
        let start = self.focused_link_start()?;
        self.links().into_iter().find(|link| link.bytes.start == start)
    }

    /// Returns whether there was a link to follow.
    fn follow(&self, cx: &mut UpdateCx, link: Option<Link>) -> bool {
        let (Some(link), Some(interaction)) = (link, &self.interaction) else { return false };
        cx.emit(&interaction.links.on_click, link.target.to_string());
        true
    }

    /// Returns whether there is a link at `point`.
    pub(super) fn click_link_at(&self, cx: &mut UpdateCx, point: Point) -> bool {
        let link = self.link_at(cx, point);
        self.follow(cx, link)
    }

    /// Returns whether there is a link at this index of [`describe_links`](Self::describe_links).
    pub(super) fn click_link(&self, cx: &mut UpdateCx, index: usize) -> bool {
        let link = self.shown_links(cx).into_iter().nth(index).map(|(link, _)| link);
        self.follow(cx, link)
    }

    /// Takes a gesture that begins on a link, and returns whether this is one.
    pub(super) fn touch_link(&mut self, cx: &mut UpdateCx, event: &MotionEvent) -> bool {
        if event.action == MotionAction::Down {
            self.interaction_mut().links.is_pressed = self.link_at(cx, event.position).is_some();
        }
        let is_pressed = self.interaction_mut().links.is_pressed;
        if is_pressed
            && event.action == MotionAction::Up
            && event.travel.length() <= cx.touch_slop()
        {
            self.click_link_at(cx, event.position - event.travel);
        }
        is_pressed
    }

    pub(super) fn hover_links(&mut self, view: &ViewState, event: &HoverEvent) {
        let is_hovered =
            event.action != HoverAction::Exit && self.link_at(view, event.position).is_some();
        if let Some(interaction) = &mut self.interaction {
            interaction.links.is_hovered = is_hovered;
        }
    }

    /// Focus that comes by the keyboard goes to the first link, or with Shift to the last.
    pub(super) fn enter_links(&mut self, cx: &mut UpdateCx, by_keys: bool) {
        self.interaction_mut().links.focused = None;
        if by_keys && self.selection().is_empty() {
            let backwards = cx.ui().modifiers().contains(Modifiers::SHIFT);
            self.focus_next_link(cx, backwards);
        }
    }

    /// Returns whether the key was of use.
    pub(super) fn key_on_links(&mut self, cx: &mut UpdateCx, event: &KeyEvent) -> bool {
        let backwards = event.modifiers == Modifiers::SHIFT;
        match event.key {
            Key::Tab if event.down && (backwards || event.modifiers.is_empty()) => {
                self.focus_next_link(cx, backwards)
            }
            Key::Enter if event.down && !event.repeat => self.follow(cx, self.focused_link()),
            Key::Enter => self.focused_link().is_some(),
            _ => false,
        }
    }

    /// Returns false if there is no link that way.
    fn focus_next_link(&mut self, cx: &mut UpdateCx, backwards: bool) -> bool {
        let from = self.focused_link_start();
        let mut links = self.shown_links(cx).into_iter();
        let next = if backwards {
            links.rfind(|(link, _)| from.is_none_or(|from| link.bytes.start < from))
        } else {
            links.find(|(link, _)| from.is_none_or(|from| link.bytes.start > from))
        };
        let Some((link, bounds)) = next else { return false };
        self.interaction_mut().links.focused = Some(link.bytes.start);
        cx.reveal(bounds);
        cx.invalidate();
        true
    }

    /// Returns whether a link has focus.
    pub(super) fn draw_focused_link(&self, view: &ViewState, canvas: &mut dyn Canvas) -> bool {
        let Some(link) = self.focused_link() else { return false };
        let line = view.px(dp(1)) as f32;
        let fill = Paint::fill(view.color(ColorRole::Primary.faded(0.12)));
        let outline = Paint::stroke(view.color(ColorRole::Primary), line);
        for part in self.bounds_of(view, link.bytes, 0..view.size().height) {
            let around =
                part.round().inflate(2.0 * line, 0.0).intersection_unchecked(&view.bounds());
            canvas.draw_rect(around, &fill);
            canvas.draw_rect(around.inflate(-line / 2.0, -line / 2.0), &outline);
        }
        true
    }

    pub(super) fn describe_links(&self, view: &ViewState) -> Vec<TextLink> {
        let text = self.label.block().shown_text().as_str();
        let mut described = Vec::new();
        for (link, bounds) in self.shown_links(view) {
            let mut entry = TextLink::default();
            entry.is_focused = self.focused_link_start() == Some(link.bytes.start);
            entry.label = text[link.bytes].to_owned();
            entry.target = link.target.to_string();
            entry.bounds = bounds;
            described.push(entry);
        }
        described
    }
}
