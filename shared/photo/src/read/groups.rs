//! Sorting cells into groups.

pub type Group = Vec<usize>;

/// The best cut through one hump leaves its halves about 3 standard deviations apart.
const TWO_HUMPS: f32 = 3.8;
const SMALLEST_HALF: usize = 3;

/// Cells are in one group if a chain of alike cells joins them, so only a real gap parts two.
pub fn groups(cells: &[usize], are_alike: impl Fn(usize, usize) -> bool) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    for &cell in cells {
        let joined = groups.extract_if(.., |group| group.iter().any(|&it| are_alike(cell, it)));
        let joined = joined.flatten().chain([cell]).collect();
        groups.push(joined);
    }
    groups
}

/// Otsu's cut, and how many standard deviations part its halves, if that shows two humps whose
/// means differ by 1 or more.
pub fn split(cells: &[usize], measure: &dyn Fn(usize) -> f32) -> Option<(f32, [Group; 2])> {
    let mut cells = cells.to_vec();
    cells.sort_by(|&a, &b| measure(a).total_cmp(&measure(b)));
    let values: Vec<f32> = cells.iter().map(|&cell| measure(cell)).collect();
    let mean = |part: &[f32]| part.iter().sum::<f32>() / part.len() as f32;
    let scatter = |part: &[f32]| {
        let mean = mean(part);
        part.iter().map(|value| (value - mean).powi(2)).sum::<f32>()
    };
    let cuts = SMALLEST_HALF..=cells.len().checked_sub(SMALLEST_HALF)?;
    let cuts = cuts.map(|cut| (cut, scatter(&values[..cut]) + scatter(&values[cut..])));
    let (cut, scatter) = cuts.min_by(|a, b| a.1.total_cmp(&b.1))?;
    let gap = mean(&values[cut..]) - mean(&values[..cut]);
    let clarity = gap / (scatter / cells.len() as f32).sqrt().max(0.01);
    let high = cells.split_off(cut);
    (gap >= 1.0 && clarity >= TWO_HUMPS).then_some((clarity, [cells, high]))
}
