use super::*;
use crate::generate::{full_grid, minimal_puzzle};
use crate::grid::{Cell, Grid, Position, Shape};
use crate::random::Rng;
use crate::techniques::Step;

fn generated(shape: Shape, seed: u64) -> (Position, Grid) {
    let mut rng = Rng::new(seed);
    let solution = full_grid(shape, &mut rng);
    (Position::new(&minimal_puzzle(&solution, &mut rng)), solution)
}

fn replay(mut position: Position, solution: &Grid, steps: impl Iterator<Item = Step>) -> Position {
    for step in steps {
        assert!(step.place.iter().all(|entry| solution.get(entry.cell) == Some(entry.digit)));
        assert!(step.remove.iter().all(|mark| solution.get(mark.cell) != Some(mark.digit)));
        assert!(step.place.iter().chain(&step.remove).all(|&mark| position.has(mark)));
        step.apply(&mut position);
    }
    position
}

#[test]
fn any_order_gets_as_far_as_the_simplest() {
    for seed in 0..20 {
        let (start, solution) = generated(Shape::Nine, seed);
        let plain = replay(start.clone(), &solution, Path::new(&start, Rules::Six).unwrap());
        let mut order: Vec<Cell> = start.empty_cells().iter().collect();
        Rng::new(seed).shuffle(&mut order);
        let steps = guided(&start, &order, Rules::Six).unwrap().map(|guided| guided.step);
        assert_eq!(replay(start, &solution, steps), plain);
    }
}
