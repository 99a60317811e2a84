//! Giving each of up to 16 items a different place.

/// The item at each place, where `options` has a bit for each place that an item may take.
/// `pick` chooses one bit of a set, and so decides which matching is found.
pub(crate) fn perfect_matching(
    options: &[u16],
    mut pick: impl FnMut(u16) -> usize,
) -> Option<[u8; 16]> {
    let mut matching = Matching { options, holders: [0; 16], taken: 0, visited: 0 };
    for item in 0..options.len() {
        matching.visited = 0;
        if !matching.seat(item, &mut pick) {
            return None;
        }
    }
    Some(matching.holders)
}

struct Matching<'a> {
    options: &'a [u16],
    holders: [u8; 16],
    taken: u16,
    visited: u16,
}

impl Matching<'_> {
    /// Finds the item a place, moving others on if need be.
    fn seat(&mut self, item: usize, pick: &mut impl FnMut(u16) -> usize) -> bool {
        loop {
            let untried = self.options[item] & !self.visited;
            if untried == 0 {
                return false;
            }
            let free = untried & !self.taken;
            let place = pick(if free == 0 { untried } else { free });
            self.visited |= 1 << place;
            if free != 0 || self.seat(self.holders[place].into(), pick) {
                self.holders[place] = item as u8;
                self.taken |= 1 << place;
                return true;
            }
        }
    }
}
