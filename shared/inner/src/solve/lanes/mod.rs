//! The 9x9 kernel: as many puzzles at once as a vector has lanes.
//!
//! `board` draws the data layout, `sweep` deduces, `branch` guesses and `search` drives them. All
//! are written once, over `vector::Vector`.

mod board;
mod branch;
mod search;
mod sweep;
mod vector;
#[cfg(target_feature = "simd128")]
mod wasm;
#[cfg(all(target_arch = "x86_64", feature = "std"))]
mod x86;

use fearless_simd::Level;
pub(super) use search::{Job, Work};

/// The kernel, compiled for one set of instructions that this machine has.
#[derive(Clone, Copy)]
pub struct Kernel {
    name: &'static str,
    lanes: usize,
    search: fn(&mut dyn Work),
    /// The instructions for puzzles with clues.
    pub(super) level: fn() -> Level,
}

impl Kernel {
    const PORTABLE: Self = Self {
        name: "portable",
        lanes: 4,
        search: search::search::<vector::Portable>,
        level: Level::baseline,
    };

    /// Fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        [
            #[cfg(all(target_arch = "x86_64", feature = "std"))]
            x86::has_avx512().then_some(Self {
                name: "avx512",
                lanes: 16,
                search: x86::search_avx512,
                level: Level::new,
            }),
            #[cfg(all(target_arch = "x86_64", feature = "std"))]
            x86::has_avx2().then_some(Self {
                name: "avx2",
                lanes: 8,
                search: x86::search_avx2,
                level: || Level::new().as_avx2().map_or(Level::new(), Level::Avx2),
            }),
            #[cfg(target_feature = "simd128")]
            Some(Self {
                name: "simd128",
                lanes: 4,
                search: search::search::<wasm::Simd128>,
                level: Level::baseline,
            }),
            Some(Self::PORTABLE),
        ]
        .into_iter()
        .flatten()
    }

    pub fn fastest() -> Self {
        Self::available().next().unwrap_or(Self::PORTABLE)
    }

    pub fn name(self) -> &'static str {
        self.name
    }

    pub(super) fn lanes(self) -> usize {
        self.lanes
    }

    pub(super) fn run(self, work: &mut dyn Work) {
        (self.search)(work);
    }
}
