//! What ties a request to its reply.

use alloc::vec::Vec;
use shared::message::Say;

pub trait Request: Sized {
    type Reply;

    /// Any bulky bytes in a reply, such as a picture's. They are left out of its JSON, and travel
    /// beside it.
    fn attachments(_reply: &mut Self::Reply) -> Vec<&mut Vec<u8>> {
        Vec::new()
    }
}

/// A request that has one reply.
pub trait Answer: Request {
    type Refusal: Say;

    fn answer(self) -> Result<Self::Reply, Self::Refusal>;
}

/// A request that has many replies, each worked out only when it is asked for.
pub trait Stream: Request {
    type Refusal: Say;

    fn replies(self) -> Result<impl Iterator<Item = Self::Reply>, Self::Refusal>;
}
