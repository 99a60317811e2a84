//! Vector routines for the fused CPU step. Matrices are row-major, and a row is whole `Lane`s.

use bytemuck::{Pod, Zeroable, cast_slice, cast_slice_mut};
use std::array::from_fn;
use std::ops::{Add, Mul};

pub const LANE: usize = 16;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
pub struct Lane([f32; LANE]);

impl Lane {
    pub const ZERO: Self = Self([0.0; LANE]);

    #[inline(always)]
    pub fn splat(value: f32) -> Self {
        Self([value; LANE])
    }

    #[inline(always)]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(from_fn(|i| self.0[i].mul_add(factor.0[i], addend.0[i])))
    }

    /// Spelt out for AVX-512, with which the compiler would otherwise turn a tile sideways and be
    /// twenty times slower.
    #[inline(always)]
    #[allow(unsafe_code)]
    fn add_multiple<const WIDE: bool>(self, factor: f32, other: Self) -> Self {
        #[cfg(target_arch = "x86_64")]
        if WIDE {
            use std::arch::x86_64::{_mm512_fmadd_ps, _mm512_set1_ps};
            let (other, sum) = (bytemuck::cast(other), bytemuck::cast(self));
            // SAFETY: only the routines that are compiled for AVX-512 are `WIDE`.
            return bytemuck::cast(unsafe { _mm512_fmadd_ps(_mm512_set1_ps(factor), other, sum) });
        }
        Self::splat(factor).mul_add(other, self)
    }

    #[inline(always)]
    fn total(self) -> f32 {
        let half: [f32; 8] = from_fn(|i| self.0[i] + self.0[i + 8]);
        let quarter: [f32; 4] = from_fn(|i| half[i] + half[i + 4]);
        (quarter[0] + quarter[2]) + (quarter[1] + quarter[3])
    }
}

impl Add for Lane {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] + other.0[i]))
    }
}

impl Mul for Lane {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] * other.0[i]))
    }
}

pub fn floats(lanes: &[Lane]) -> &[f32] {
    cast_slice(lanes)
}

fn floats_mut(lanes: &mut [Lane]) -> &mut [f32] {
    cast_slice_mut(lanes)
}

pub fn to_lanes(floats: &[f32]) -> Vec<Lane> {
    floats.as_chunks::<LANE>().0.iter().map(|&chunk| Lane(chunk)).collect()
}

/// Proof that this processor has the instructions that the routines are compiled for.
#[derive(Clone, Copy)]
pub struct Vectors {
    /// Whether a register holds a whole lane. The sums are the same either way.
    is_wide: bool,
}

impl Vectors {
    pub fn detect() -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        let (present, is_wide) = (
            is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma"),
            is_x86_feature_detected!("avx512f"),
        );
        #[cfg(not(target_arch = "x86_64"))]
        let (present, is_wide) = (cfg!(target_arch = "aarch64"), false);
        present.then_some(Self { is_wide })
    }
}

/// Declares methods of `Vectors` whose bodies are compiled with vector instructions.
macro_rules! routines {
    ($($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),* $(,)?) $body:block)*) => {
        impl Vectors {$(
            $(#[$doc])*
            #[allow(unsafe_code, unused_unsafe)]
            pub fn $name(self, $($argument: $type),*) {
                #[inline(always)]
                fn routine<const WIDE: bool>($($argument: $type),*) $body
                #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma"))]
                fn narrow($($argument: $type),*) { routine::<false>($($argument),*) }
                #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx512f"))]
                fn wide($($argument: $type),*) { routine::<true>($($argument),*) }
                // SAFETY: a `Vectors` exists only where `detect` found these instructions.
                unsafe { if self.is_wide { wide($($argument),*) } else { narrow($($argument),*) } }
            }
        )*}
    };
}

routines! {
    /// `out = left * right`, where `left` has `depth` columns.
    fn product(out: &mut [Lane], left: &[f32], right: &[Lane], depth: usize) {
        multiply::<WIDE, false, false>(out, left, right, depth);
    }

    /// `out += left * right`, where `left` has `depth` columns.
    fn add_product(out: &mut [Lane], left: &[f32], right: &[Lane], depth: usize) {
        multiply::<WIDE, true, false>(out, left, right, depth);
    }

    /// `out += transpose(left) * right`, where both have `depth` rows.
    fn add_transposed_product(out: &mut [Lane], left: &[f32], right: &[Lane], depth: usize) {
        // Blocks of rows small enough to stay in the first-level cache.
        const BLOCK: usize = 81;
        let (left_row, right_row) = (left.len() / depth, right.len() / depth);
        for (left, right) in left.chunks(BLOCK * left_row).zip(right.chunks(BLOCK * right_row)) {
            multiply::<WIDE, true, true>(out, left, right, left.len() / left_row);
        }
    }

    /// Sums the middle axis of `source`, which is `[_, count, inner]`, times `scale`.
    fn gather(out: &mut [Lane], source: &[Lane], count: usize, inner: usize, scale: f32) {
        for (out, group) in out.chunks_exact_mut(inner).zip(source.chunks_exact(count * inner)) {
            out.fill(Lane::ZERO);
            for member in group.chunks_exact(inner) {
                add_scaled::<WIDE>(out, member, scale);
            }
        }
    }

    /// Adds `source` times `scale` along the middle axis of `out`, which is `[_, count, inner]`.
    fn spread(out: &mut [Lane], source: &[Lane], count: usize, inner: usize, scale: f32) {
        for (group, source) in out.chunks_exact_mut(count * inner).zip(source.chunks_exact(inner)) {
            for member in group.chunks_exact_mut(inner) {
                add_scaled::<WIDE>(member, source, scale);
            }
        }
    }

    /// Adds to each row of `out` the rows of `source` that its list names, times `scale`.
    fn add_listed(out: &mut [Lane], source: &[Lane], lists: &[Vec<usize>], scale: f32) {
        let row = out.len() / lists.len();
        for (out, list) in out.chunks_exact_mut(row).zip(lists) {
            let (threes, rest) = list.as_chunks::<3>();
            for three in threes {
                let [a, b, c] = three.map(|index| &source[index * row..][..row]);
                for (((out, a), b), c) in out.iter_mut().zip(a).zip(b).zip(c) {
                    *out = out.add_multiple::<WIDE>(scale, *a + *b + *c);
                }
            }
            for index in rest {
                add_scaled::<WIDE>(out, &source[index * row..][..row], scale);
            }
        }
    }

    fn rectify(values: &mut [Lane]) {
        for value in floats_mut(values) {
            *value = value.max(0.0);
        }
    }

    /// Takes a gradient back through `rectify`.
    fn gate(gradient: &mut [Lane], rectified: &[Lane]) {
        for (gradient, gate) in floats_mut(gradient).iter_mut().zip(floats(rectified)) {
            // A mask, since an `if` becomes a masked store, which is slow with AVX2.
            *gradient = f32::from_bits(gradient.to_bits() & u32::from(*gate > 0.0).wrapping_neg());
        }
    }

    /// Adds each row's dot product with `vector` to `out`.
    fn add_dots(out: &mut [f32], rows: &[Lane], vector: &[Lane]) {
        for (out, row) in out.iter_mut().zip(rows.chunks_exact(vector.len())) {
            *out += dot(row, vector);
        }
    }

    /// RMS-normalises `rows` in place, notes each one's factor, and writes them times `gain`.
    fn normalise(out: &mut [Lane], rows: &mut [Lane], factors: &mut [f32], gain: &[Lane], epsilon: f32) {
        let width = gain.len();
        for (factor, row) in factors.iter_mut().zip(rows.chunks_exact(width)) {
            *factor = dot(row, row);
        }
        for factor in factors.iter_mut() {
            *factor = 1.0 / (*factor / (width * LANE) as f32 + epsilon).sqrt();
        }
        let pairs = out.chunks_exact_mut(width).zip(rows.chunks_exact_mut(width));
        for ((out, row), factor) in pairs.zip(factors) {
            for ((out, value), gain) in out.iter_mut().zip(row).zip(gain) {
                *value = *value * Lane::splat(*factor);
                *out = *value * *gain;
            }
        }
    }

    /// Takes a gradient back through `normalise`, in place.
    fn unnormalise(
        gradient: &mut [Lane],
        gain_gradient: &mut [Lane],
        normal: &[Lane],
        factors: &[f32],
        gain: &[Lane],
    ) {
        let width = gain.len();
        let pairs = gradient.chunks_exact_mut(width).zip(normal.chunks_exact(width));
        for ((row, normal), factor) in pairs.zip(factors) {
            for index in 0..width {
                gain_gradient[index] = row[index].mul_add(normal[index], gain_gradient[index]);
                row[index] = row[index] * gain[index];
            }
            let along = Lane::splat(-dot(row, normal) / (width * LANE) as f32);
            for (value, normal) in row.iter_mut().zip(normal) {
                *value = normal.mul_add(along, *value) * Lane::splat(*factor);
            }
        }
    }
}

#[inline(always)]
fn add_scaled<const WIDE: bool>(out: &mut [Lane], source: &[Lane], scale: f32) {
    for (out, source) in out.iter_mut().zip(source) {
        *out = out.add_multiple::<WIDE>(scale, *source);
    }
}

#[inline(always)]
fn dot(left: &[Lane], right: &[Lane]) -> f32 {
    let mut total = Lane::ZERO;
    for (left, right) in left.iter().zip(right) {
        total = left.mul_add(*right, total);
    }
    total.total()
}

/// Covers `out` with tiles of 2 lanes by as many rows as keep their sums in registers.
#[inline(always)]
fn multiply<const WIDE: bool, const ADD: bool, const TRANSPOSED: bool>(
    out: &mut [Lane],
    left: &[f32],
    right: &[Lane],
    depth: usize,
) {
    let (rows, width) = (left.len() / depth, right.len() / depth);
    let product = Product::<WIDE, ADD, TRANSPOSED> { left, right, rows, depth, width };
    let mut row = 0;
    while row < rows {
        row += match rows - row {
            8.. if WIDE => product.strip::<8>(out, row),
            5.. if WIDE => product.strip::<5>(out, row),
            1 => product.strip::<1>(out, row),
            2 => product.strip::<2>(out, row),
            _ => product.strip::<3>(out, row),
        };
    }
}

struct Product<'a, const WIDE: bool, const ADD: bool, const TRANSPOSED: bool> {
    left: &'a [f32],
    right: &'a [Lane],
    rows: usize,
    depth: usize,
    width: usize,
}

impl<const WIDE: bool, const ADD: bool, const TRANSPOSED: bool> Product<'_, WIDE, ADD, TRANSPOSED> {
    #[inline(always)]
    fn strip<const ROWS: usize>(&self, out: &mut [Lane], row: usize) -> usize {
        let mut lane = 0;
        while lane < self.width {
            lane += match self.width - lane {
                1 => self.tile::<ROWS, 1>(out, row, lane),
                _ => self.tile::<ROWS, 2>(out, row, lane),
            };
        }
        ROWS
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    fn tile<const ROWS: usize, const LANES: usize>(
        &self,
        out: &mut [Lane],
        row: usize,
        lane: usize,
    ) -> usize {
        let mut sums = [[Lane::ZERO; LANES]; ROWS];
        if ADD {
            for (offset, sums) in sums.iter_mut().enumerate() {
                sums.copy_from_slice(&out[(row + offset) * self.width + lane..][..LANES]);
            }
        }
        assert!(row + ROWS <= self.rows && lane + LANES <= self.width);
        let (row_stride, depth_stride) = if TRANSPOSED { (1, self.rows) } else { (self.depth, 1) };
        for k in 0..self.depth {
            for index in 0..LANES {
                let right_index = k * self.width + lane + index;
                for (offset, sums) in sums.iter_mut().enumerate() {
                    let left_index = (row + offset) * row_stride + k * depth_stride;
                    // SAFETY: `left` holds `rows * depth` numbers and `right` holds `depth * width`
                    // lanes, and the assertion keeps the tile inside both. Checks here would take
                    // as long as the arithmetic.
                    let (left, right) = unsafe {
                        (self.left.get_unchecked(left_index), self.right.get_unchecked(right_index))
                    };
                    sums[index] = sums[index].add_multiple::<WIDE>(*left, *right);
                }
            }
        }
        for (offset, sums) in sums.iter().enumerate() {
            out[(row + offset) * self.width + lane..][..LANES].copy_from_slice(sums);
        }
        LANES
    }
}
