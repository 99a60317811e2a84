//! The kernel on WebAssembly's 128-bit vectors.

use super::vector::{Vector, operators};
use core::arch::wasm32::*;

#[derive(Clone, Copy)]
pub(super) struct Simd128(v128);

operators!(Simd128, |a, b|
    BitAnd::bitand => v128_and(a, b),
    BitOr::bitor => v128_or(a, b),
    BitXor::bitxor => v128_xor(a, b),
    Add::add => u32x4_add(a, b),
    Sub::sub => u32x4_sub(a, b),
);

impl Vector for Simd128 {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self(u32x4_splat(value))
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "a vector load")]
    fn load(words: &[u32]) -> Self {
        // SAFETY: the slice is one vector long, and the load needs no alignment.
        Self(unsafe { v128_load(words[..Self::LANES].as_ptr().cast()) })
    }

    #[inline(always)]
    #[expect(unsafe_code, reason = "a vector store")]
    fn store(self, words: &mut [u32]) {
        // SAFETY: the slice is one vector long, and the store needs no alignment.
        unsafe { v128_store(words[..Self::LANES].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        Self(v128_andnot(self.0, other.0))
    }

    #[inline(always)]
    fn shift_up(self, bits: u32) -> Self {
        Self(u32x4_shl(self.0, bits))
    }

    #[inline(always)]
    fn shift_down(self, bits: u32) -> Self {
        Self(u32x4_shr(self.0, bits))
    }

    #[inline(always)]
    fn top_bits(self) -> u32 {
        u32x4_bitmask(self.0).into()
    }
}
