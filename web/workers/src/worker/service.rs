//! Which requests a worker serves.

use serde::{Serialize, de::DeserializeOwned};

/// A worker binary, as the choice of the requests that it serves. The page can send it only what
/// converts into that choice, and the binary must match on all of it.
pub trait Service: Serialize + DeserializeOwned + 'static {
    /// The binary's name.
    const NAME: &'static str;
}

macro_rules! service {
    ($(#[$about:meta])* $service:ident = $name:literal: $($request:ident),+ $(,)?) => {
        $(#[$about])*
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $service {
            $($request(Box<$request>)),+
        }

        impl $crate::worker::Service for $service {
            const NAME: &'static str = $name;
        }

        $(impl From<$request> for $service {
            fn from(request: $request) -> Self {
                Self::$request(Box::new(request))
            }
        })+
    };
}

pub(crate) use service;
