//! Two strong links on one digit, joined by a weak link. The names tell the shapes apart.

use super::chains::{Bond, Chain, Node, StrongLink, house_links};
use super::{Search, Technique};
use crate::grid::{House, HouseKind};
use crate::message;
use crate::puzzle::Rules;
use alloc::vec::Vec;

pub(super) fn find(search: &mut Search) {
    let (position, technique) = (search.position, search.technique);
    let rules = position.rules();
    for digit in rules.digits() {
        let suspects = search.memory.suspects(position, digit);
        if suspects.is_empty() {
            continue;
        }
        let strong = house_links(position, digit, technique == Technique::EmptyRectangle);
        // An empty rectangle has many grouped links, and only a box's can be its first.
        let is_in_box = |link: &&StrongLink| matches!(link.bond, Bond::House(house) if house.kind() == HouseKind::Box);
        let is_any = technique != Technique::EmptyRectangle;
        let seconds: Vec<_> = strong.iter().filter(|link| is_any || !link.is_grouped()).collect();
        for first in strong.iter().filter(|link| is_any || is_in_box(link)) {
            let excluded = rules.common_peers(first.on.cells) - first.off.cells;
            let exposed = suspects & rules.common_peers(first.off.cells);
            if exposed.is_empty() {
                continue;
            }
            for &second in seconds.iter().filter(|second| second.off.cells.is_subset_of(excluded)) {
                let (Bond::House(from), Bond::House(to)) = (first.bond, second.bond) else {
                    continue;
                };
                let Some(joint) = shared_house(rules, first.on, second.off) else { continue };
                if second.on.cells.intersects(first.off.cells | first.on.cells)
                    || !exposed.intersects(rules.common_peers(second.on.cells))
                    || !has_shape(technique, [from, joint, to], second)
                {
                    continue;
                }
                let chain = Chain { position, links: &[*first, *second] };
                search.offer(chain.length(), chain.effect_of_ends(), || {
                    let [from_places, to_places] =
                        [from, to].map(|house| position.places_in(house, digit));
                    let (linked, ends) =
                        (first.on.cells | second.off.cells, first.off.cells | second.on.cells);
                    chain
                        .proof_of_ends()
                        .covering([joint])
                        .then(message!("turbot-places", digit, from, from_places, to, to_places))
                        .then(message!("turbot-joint", linked, joint, digit))
                        .then(message!("turbot-ends", ends, digit))
                });
            }
        }
    }
}

/// A line rather than a box, if the nodes share both.
fn shared_house(rules: &Rules, first: Node, second: Node) -> Option<House> {
    let cells = first.cells | second.cells;
    rules.houses_of(cells.first()?).rfind(|&house| cells.is_subset_of(rules.cells_of(house)))
}

/// `houses` are those of the first strong link, the weak link and the second strong link.
fn has_shape(technique: Technique, houses: [House; 3], second: &StrongLink) -> bool {
    use HouseKind::{Box, Column, Row};
    let kinds = houses.map(House::kind);
    match technique {
        Technique::Skyscraper => matches!(kinds, [Row, Column, Row] | [Column, Row, Column]),
        Technique::TwoStringKite => kinds == [Row, Box, Column],
        Technique::EmptyRectangle => {
            matches!(kinds, [Box, Row, Column] | [Box, Column, Row]) && !second.is_grouped()
        }
        _ => true,
    }
}
