//! The kernel on AVX2 and on AVX-512.
//!
//! The two vector types are private, and only the functions at the top name them. So their
//! methods run only inside a function whose caller has checked for the instructions.

#![expect(unsafe_code, reason = "vector instructions that not every x86-64 processor has")]

use super::search::{Work, search};
use super::vector::{Vector, operators};
use core::arch::x86_64::*;

pub(super) fn has_avx2() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
}

pub(super) fn has_avx512() -> bool {
    has_avx2() && is_x86_feature_detected!("avx512f")
}

pub(super) fn search_avx2(work: &mut dyn Work) {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn enabled(work: &mut dyn Work) {
        search::<Avx2>(work);
    }
    assert!(has_avx2());
    // SAFETY: the processor has these instructions, as just checked.
    unsafe { enabled(work) }
}

pub(super) fn search_avx512(work: &mut dyn Work) {
    #[target_feature(enable = "avx512f,avx2,bmi1,bmi2,popcnt")]
    fn enabled(work: &mut dyn Work) {
        search::<Avx512>(work);
    }
    assert!(has_avx512());
    // SAFETY: the processor has these instructions, as just checked.
    unsafe { enabled(work) }
}

/// Calls intrinsics that touch no memory.
macro_rules! checked {
    ($call:expr) => {
        // SAFETY: the instructions were checked for; see the top of the file.
        unsafe { $call }
    };
}

#[derive(Clone, Copy)]
struct Avx2(__m256i);

operators!(Avx2, |a, b|
    BitAnd::bitand => checked!(_mm256_and_si256(a, b)),
    BitOr::bitor => checked!(_mm256_or_si256(a, b)),
    BitXor::bitxor => checked!(_mm256_xor_si256(a, b)),
    Add::add => checked!(_mm256_add_epi32(a, b)),
    Sub::sub => checked!(_mm256_sub_epi32(a, b)),
);

impl Vector for Avx2 {
    const LANES: usize = 8;

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self(checked!(_mm256_set1_epi32(value as i32)))
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        // SAFETY: the slice is one vector long, and the load needs no alignment.
        Self(unsafe { _mm256_loadu_si256(words[..Self::LANES].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        // SAFETY: the slice is one vector long, and the store needs no alignment.
        unsafe { _mm256_storeu_si256(words[..Self::LANES].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        Self(checked!(_mm256_andnot_si256(other.0, self.0)))
    }

    #[inline(always)]
    fn shift_up(self, bits: u32) -> Self {
        Self(checked!(_mm256_sll_epi32(self.0, _mm_cvtsi32_si128(bits as i32))))
    }

    #[inline(always)]
    fn shift_down(self, bits: u32) -> Self {
        Self(checked!(_mm256_srl_epi32(self.0, _mm_cvtsi32_si128(bits as i32))))
    }

    #[inline(always)]
    fn top_bits(self) -> u32 {
        checked!(_mm256_movemask_ps(_mm256_castsi256_ps(self.0))) as u32
    }
}

#[derive(Clone, Copy)]
struct Avx512(__m512i);

operators!(Avx512, |a, b|
    BitAnd::bitand => checked!(_mm512_and_si512(a, b)),
    BitOr::bitor => checked!(_mm512_or_si512(a, b)),
    BitXor::bitxor => checked!(_mm512_xor_si512(a, b)),
    Add::add => checked!(_mm512_add_epi32(a, b)),
    Sub::sub => checked!(_mm512_sub_epi32(a, b)),
);

impl Vector for Avx512 {
    const LANES: usize = 16;

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self(checked!(_mm512_set1_epi32(value as i32)))
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        // SAFETY: the slice is one vector long, and the load needs no alignment.
        Self(unsafe { _mm512_loadu_si512(words[..Self::LANES].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        // SAFETY: the slice is one vector long, and the store needs no alignment.
        unsafe { _mm512_storeu_si512(words[..Self::LANES].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        Self(checked!(_mm512_andnot_si512(other.0, self.0)))
    }

    #[inline(always)]
    fn shift_up(self, bits: u32) -> Self {
        Self(checked!(_mm512_sll_epi32(self.0, _mm_cvtsi32_si128(bits as i32))))
    }

    #[inline(always)]
    fn shift_down(self, bits: u32) -> Self {
        Self(checked!(_mm512_srl_epi32(self.0, _mm_cvtsi32_si128(bits as i32))))
    }

    #[inline(always)]
    fn top_bits(self) -> u32 {
        checked!(_mm512_cmplt_epi32_mask(self.0, _mm512_setzero_si512())).into()
    }
}
