//! A field's text as AccessKit's text runs, through which a reader moves by character, word and line.
//!
//! # Invariant
//! The runs, in order, spell the field's value. Each is on one line, and has one direction.

use std::collections::HashSet;

use accesskit::{Node, NodeId, Rect, Role, TextDirection, TextPosition, TextSelection};
use unicode_segmentation::UnicodeSegmentation;
use viewroot_ui_thread::{AccessAction, EditableText, Grapheme};

/// AccessKit counts a character's bytes, and a run's characters, in a `u8`.
const MAX_COUNT: usize = u8::MAX as usize;

/// The runs that a reader has been sent for one field.
#[derive(Default)]
pub(super) struct TextRuns {
    runs: Vec<Run>,
}

struct Run {
    id: NodeId,
    /// The offset in the value of its first byte.
    start: usize,
    node: Node,
}

/// A grapheme, or as much of a very long one as AccessKit can count.
struct Character<'a> {
    start: usize,
    text: &'a str,
    grapheme: &'a Grapheme,
}

impl TextRuns {
    /// Follows the field's text, and adds the runs that have changed to `nodes`.
    pub(super) fn update(
        &mut self,
        value: &str,
        graphemes: &[Grapheme],
        mut new_id: impl FnMut() -> NodeId,
        nodes: &mut Vec<(NodeId, Node)>,
    ) {
        let characters = characters(value, graphemes);
        let word_starts = word_starts(value);
        let same_run = |a: &Character, b: &Character| {
            a.grapheme.line == b.grapheme.line && a.grapheme.is_rtl == b.grapheme.is_rtl
        };
        let groups: Vec<_> =
            characters.chunk_by(same_run).flat_map(|group| group.chunks(MAX_COUNT)).collect();

        let old = std::mem::take(&mut self.runs);
        let mut ids: Vec<_> = old.iter().map(|run| run.id).collect();
        ids.resize_with(groups.len(), &mut new_id);
        let line_of = |index: usize| groups.get(index).map(|group| group[0].grapheme.line);
        for (index, group) in groups.iter().enumerate() {
            let mut node = describe_run(group, &word_starts);
            if index > 0 && line_of(index - 1) == line_of(index) {
                node.set_previous_on_line(ids[index - 1]);
            }
            if line_of(index + 1) == line_of(index) {
                node.set_next_on_line(ids[index + 1]);
            }
            if old.get(index).is_none_or(|run| run.node != node) {
                nodes.push((ids[index], node.clone()));
            }
            self.runs.push(Run { id: ids[index], start: group[0].start, node });
        }
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = NodeId> {
        self.runs.iter().map(|run| run.id)
    }

    pub(super) fn selection(&self, text: &EditableText) -> Option<TextSelection> {
        Some(TextSelection {
            anchor: self.position(text.anchor)?,
            focus: self.position(text.caret)?,
        })
    }

    /// `None` if the selection names a run that the field does not have.
    pub(super) fn action_of(&self, selection: &TextSelection) -> Option<AccessAction> {
        let anchor = self.offset(selection.anchor)?;
        let caret = self.offset(selection.focus)?;
        Some(AccessAction::SetSelection { anchor, caret })
    }

    fn position(&self, offset: usize) -> Option<TextPosition> {
        let run = self.runs.iter().rfind(|run| run.start <= offset)?;
        let mut end = run.start;
        let before = run.node.character_lengths().iter().take_while(|&&length| {
            end += usize::from(length);
            end <= offset
        });
        Some(TextPosition { node: run.id, character_index: before.count() })
    }

    fn offset(&self, position: TextPosition) -> Option<usize> {
        let run = self.runs.iter().find(|run| run.id == position.node)?;
        let before = run.node.character_lengths().iter().take(position.character_index);
        Some(run.start + before.map(|&length| usize::from(length)).sum::<usize>())
    }
}

/// Leaves out any grapheme that a view has placed outside its value, or inside a code point.
fn characters<'a>(value: &'a str, graphemes: &'a [Grapheme]) -> Vec<Character<'a>> {
    let mut characters = Vec::with_capacity(graphemes.len());
    for (index, grapheme) in graphemes.iter().enumerate() {
        let end = graphemes.get(index + 1).map_or(value.len(), |next| next.start);
        let Some(mut rest) = value.get(grapheme.start..end) else { continue };
        loop {
            let (text, after) = rest.split_at(rest.floor_char_boundary(MAX_COUNT));
            characters.push(Character { start: end - rest.len(), text, grapheme });
            rest = after;
            if rest.is_empty() {
                break;
            }
        }
    }
    characters
}

fn word_starts(value: &str) -> HashSet<usize> {
    let words = value.split_word_bound_indices().filter(|(_, word)| !word.trim().is_empty());
    words.map(|(start, _)| start).collect()
}

/// `characters` has from one to [`MAX_COUNT`] of them.
fn describe_run(characters: &[Character], word_starts: &HashSet<usize>) -> Node {
    let is_rtl = characters[0].grapheme.is_rtl;
    let mut bounds = characters[0].grapheme.bounds;
    for character in characters {
        bounds.min = bounds.min.min(character.grapheme.bounds.min);
        bounds.max = bounds.max.max(character.grapheme.bounds.max);
    }

    let mut value = String::new();
    let mut lengths = Vec::new();
    let mut positions = Vec::new();
    let mut widths = Vec::new();
    let mut words = Vec::new();
    for character in characters.iter().filter(|character| !character.text.is_empty()) {
        if word_starts.contains(&character.start) {
            words.push(lengths.len() as u8);
        }
        let own = character.grapheme.bounds;
        value.push_str(character.text);
        lengths.push(character.text.len() as u8);
        positions.push(if is_rtl { bounds.max.x - own.max.x } else { own.min.x - bounds.min.x });
        widths.push(own.width());
    }

    let mut node = Node::new(Role::TextRun);
    let bounds = bounds.to_f64();
    node.set_bounds(Rect::new(bounds.min.x, bounds.min.y, bounds.max.x, bounds.max.y));
    node.set_text_direction(if is_rtl {
        TextDirection::RightToLeft
    } else {
        TextDirection::LeftToRight
    });
    node.set_value(value);
    node.set_character_lengths(lengths);
    node.set_character_positions(positions);
    node.set_character_widths(widths);
    node.set_word_starts(words);
    node
}
