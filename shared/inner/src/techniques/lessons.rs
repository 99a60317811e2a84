//! A short lesson for each technique.

use super::Technique;
use crate::message;
use crate::message::Message;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lesson {
    pub look_for: Message,
    /// Why the technique is sound, and what follows from it.
    pub why: Message,
}

impl Lesson {
    /// The words that the lessons take for granted.
    pub fn terms() -> Message {
        message!("lesson-terms")
    }
}

impl Technique {
    pub fn lesson(self) -> Lesson {
        let part = |part| Message::of("technique", self.name(), part);
        Lesson { look_for: part("look-for"), why: part("why") }
    }
}
