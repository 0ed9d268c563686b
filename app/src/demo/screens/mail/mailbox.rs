//! The messages, and which of them are wanted. Nothing here knows of views.

use std::rc::Rc;

use crate::demo::landscape::scatter;

const MESSAGES: usize = 50_000;
const SENDERS: [&str; 8] = [
    "Trail office",
    "Hut bookings",
    "Weather desk",
    "Map room",
    "Walking club",
    "Ferry tickets",
    "Gear repairs",
    "Lost property",
];
const TOPICS: [&str; 6] =
    ["News of", "A change of plan for", "Your visit to", "Snow on", "Photos of", "A new way to"];
const PLACES: [&str; 5] = ["the high pass", "the north ridge", "the dunes", "the lake", "the moor"];
const REPORTS: [&str; 4] = [
    "The path is clear again, and the bridge below the falls has been mended.",
    "We leave at dawn, an hour earlier than we said. Bring a lamp.",
    "Cloud will lift by noon, with a cold wind from the west all day.",
    "There is room for two more, if you tell us by Friday.",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Folder {
    Inbox,
    Sent,
    Archive,
    Bin,
}

/// The words of a message. Many messages share one letter.
#[derive(Debug, PartialEq)]
pub(super) struct Letter {
    pub(super) correspondent: String,
    pub(super) subject: String,
    pub(super) body: String,
    /// All of that in lower case, to search in.
    words: String,
}

impl Letter {
    pub(super) fn new(correspondent: String, subject: String, body: String) -> Rc<Self> {
        let words = format!("{correspondent}\n{subject}\n{body}").to_lowercase();
        Rc::new(Self { correspondent, subject, body, words })
    }
}

/// A message's place in the mailbox. Later messages have higher ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct MessageId(pub(super) usize);

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Message {
    pub(super) id: MessageId,
    pub(super) letter: Rc<Letter>,
    pub(super) folder: Folder,
    pub(super) is_unread: bool,
    pub(super) is_starred: bool,
}

/// What the list shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shelf {
    Folder(Folder),
    Starred,
}

pub(super) struct Mailbox {
    messages: Vec<Message>,
    pub(super) shelf: Shelf,
    pub(super) query: String,
}

impl Mailbox {
    pub(super) fn sample() -> Self {
        let letters: Vec<_> = (0..240).map(sample_letter).collect();
        let message = |number| Message {
            id: MessageId(number),
            letter: letters[scatter(number, 0) % letters.len()].clone(),
            folder: Folder::Inbox,
            is_unread: number + 40 > MESSAGES && scatter(number, 1).is_multiple_of(3),
            is_starred: scatter(number, 2).is_multiple_of(9),
        };
        let messages = (0..MESSAGES).map(message).collect();
        Self { messages, shelf: Shelf::Folder(Folder::Inbox), query: String::new() }
    }

    /// The messages of the shelf that match the query, the latest first.
    pub(super) fn shown(&self) -> Vec<Message> {
        let query = self.query.trim().to_lowercase();
        let is_on_shelf = |message: &&Message| match self.shelf {
            Shelf::Folder(folder) => message.folder == folder,
            Shelf::Starred => message.is_starred && message.folder != Folder::Bin,
        };
        let on_shelf = self.messages.iter().rev().filter(is_on_shelf);
        on_shelf.filter(|message| message.letter.words.contains(&query)).cloned().collect()
    }

    pub(super) fn unread_in(&self, folder: Folder) -> usize {
        self.messages.iter().filter(|it| it.folder == folder && it.is_unread).count()
    }

    pub(super) fn message_mut(&mut self, id: MessageId) -> &mut Message {
        &mut self.messages[id.0]
    }

    pub(super) fn send(&mut self, letter: Rc<Letter>, is_starred: bool) {
        let id = MessageId(self.messages.len());
        self.messages.push(Message {
            id,
            letter,
            folder: Folder::Sent,
            is_unread: false,
            is_starred,
        });
    }
}

fn sample_letter(number: usize) -> Rc<Letter> {
    let pick = |words: &[&'static str], salt| words[scatter(number, salt) % words.len()];
    let (sender, place) = (pick(&SENDERS, 0), pick(&PLACES, 2));
    let body = format!(
        "{}\n\nThe map of {place} is at https://example.org/maps, with the huts and the springs \
         marked.\n\n{sender}",
        pick(&REPORTS, 3),
    );
    Letter::new(sender.into(), format!("{} {place}", pick(&TOPICS, 1)), body)
}
