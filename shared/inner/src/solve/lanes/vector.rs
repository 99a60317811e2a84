//! The few operations on lanes of 32 bits that the kernel needs, and their portable form.

use core::ops::{Add, BitAnd, BitOr, BitXor, Sub};

/// The widest vector has this many lanes.
pub(super) const MAX_LANES: usize = 16;

/// Sums and differences wrap.
pub(super) trait Vector:
    Copy
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
{
    const LANES: usize;

    fn splat(value: u32) -> Self;
    /// Reads the first `LANES` words.
    fn load(words: &[u32]) -> Self;
    /// Writes the first `LANES` words.
    fn store(self, words: &mut [u32]);
    /// `self & !other`.
    fn without(self, other: Self) -> Self;
    fn shift_up(self, bits: u32) -> Self;
    fn shift_down(self, bits: u32) -> Self;
    /// Bit `n` of the answer is the top bit of lane `n`.
    fn top_bits(self) -> u32;

    /// Bit `n` of the answer is set if lane `n` is not zero.
    #[inline(always)]
    fn nonzero(self) -> u32 {
        (self | (Self::splat(0) - self)).top_bits()
    }
}

/// Implements the operators of a one-field vector type from an expression for each.
macro_rules! operators {
    ($type:ident, |$a:ident, $b:ident| $($trait:ident::$method:ident => $result:expr),+ $(,)?) => {$(
        impl core::ops::$trait for $type {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($result)
            }
        }
    )+};
}
#[cfg(any(all(target_arch = "x86_64", feature = "std"), target_feature = "simd128"))]
pub(super) use operators;

/// Plain arrays, which the compiler turns into whatever vectors every machine of the target has.
#[derive(Clone, Copy)]
pub(super) struct Portable([u32; 4]);

#[inline(always)]
fn zip(a: [u32; 4], b: [u32; 4], operation: impl Fn(u32, u32) -> u32) -> [u32; 4] {
    [operation(a[0], b[0]), operation(a[1], b[1]), operation(a[2], b[2]), operation(a[3], b[3])]
}

operators!(Portable, |a, b|
    BitAnd::bitand => zip(a, b, u32::bitand),
    BitOr::bitor => zip(a, b, u32::bitor),
    BitXor::bitxor => zip(a, b, u32::bitxor),
    Add::add => zip(a, b, u32::wrapping_add),
    Sub::sub => zip(a, b, u32::wrapping_sub),
);

impl Vector for Portable {
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: u32) -> Self {
        Self([value; 4])
    }

    #[inline(always)]
    fn load(words: &[u32]) -> Self {
        Self([words[0], words[1], words[2], words[3]])
    }

    #[inline(always)]
    fn store(self, words: &mut [u32]) {
        words[..4].copy_from_slice(&self.0);
    }

    #[inline(always)]
    fn without(self, other: Self) -> Self {
        Self(zip(self.0, other.0, |a, b| a & !b))
    }

    #[inline(always)]
    fn shift_up(self, bits: u32) -> Self {
        Self(zip(self.0, [bits; 4], u32::wrapping_shl))
    }

    #[inline(always)]
    fn shift_down(self, bits: u32) -> Self {
        Self(zip(self.0, [bits; 4], u32::wrapping_shr))
    }

    #[inline(always)]
    fn top_bits(self) -> u32 {
        let [a, b, c, d] = self.0;
        a >> 31 | (b >> 31) << 1 | (c >> 31) << 2 | (d >> 31) << 3
    }
}
