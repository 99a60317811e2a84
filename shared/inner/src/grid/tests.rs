use super::*;

fn cell(text: &str) -> Cell {
    text.parse().unwrap()
}

#[test]
fn every_shape_has_full_houses_and_the_right_number_of_peers() {
    for (shape, peers) in Shape::ALL.into_iter().zip([7, 12, 20, 39]) {
        assert!(shape.houses().all(|house| shape.cells_of(house).len() == shape.side()));
        for cell in shape.cells() {
            assert_eq!(shape.peers(cell).len(), peers);
            assert_eq!(shape.cell_at(shape.index_of(cell)), cell);
            assert!(
                shape.houses_of(cell).iter().all(|&house| shape.cells_of(house).contains(cell))
            );
        }
    }
}

#[test]
fn six_by_six_boxes_are_two_rows_by_three_columns() {
    assert_eq!(Shape::Six.houses_of(cell("r2c3"))[0].to_string(), "box 1");
    assert_eq!(Shape::Six.houses_of(cell("r3c4"))[0].to_string(), "box 4");
}

#[test]
fn notation_reads_back_and_refuses_what_is_out_of_range() {
    assert_eq!("r16c10=G".parse::<Candidate>().unwrap().to_string(), "r16c10=G");
    assert_eq!("column 7".parse::<House>().unwrap().to_string(), "column 7");
    for text in ["r0c1=1", "r17c1=1", "r1c1=0", "r1c1=H", "r1c1=12", "r1=1", ""] {
        assert!(text.parse::<Candidate>().is_err(), "{text}");
    }
}

#[test]
fn a_bad_line_names_its_length_or_its_cell() {
    assert_eq!("123".parse::<Grid>(), Err(LineError::Length(3)));
    let error = ".....5..........".parse::<Grid>().unwrap_err();
    assert_eq!(error.to_string(), "'5' at r2c2 is not a digit of a 4x4 puzzle");
}

#[test]
fn a_clash_names_both_cells() {
    let clash = "1.......1.......".parse::<Grid>().unwrap().first_clash().unwrap();
    assert_eq!(clash.to_string(), "1 appears twice in column 1, at r1c1 and r3c1");
}

#[test]
fn a_solution_must_be_full_and_keep_the_givens() {
    let solution: Grid = "1234341221434321".parse().unwrap();
    assert!(solution.solves(&"1..............1".parse().unwrap()));
    assert!(!solution.solves(&"2...............".parse().unwrap()));
    assert!(!"123434122143432.".parse::<Grid>().unwrap().solves(&Grid::empty(Shape::Four)));
}

#[test]
fn a_position_keeps_givens_placed_digits_and_marks_apart() {
    let puzzle: Grid = "1...............".parse().unwrap();
    let mut position = Position::new(&puzzle);
    position.place("r2c3=2".parse().unwrap());
    position.remove("r4c4=3".parse().unwrap());
    assert_eq!(position.candidates(cell("r2c1")).to_string(), "34");
    assert_eq!(position.puzzle(), puzzle);
    let stored = serde_json::to_string(&position).unwrap();
    assert_eq!(stored, r#"{"puzzle":"1...............","placed":["r2c3=2"],"removed":["r4c4=3"]}"#);
    assert_eq!(serde_json::from_str::<Position>(&stored).unwrap(), position);
    assert!(serde_json::from_str::<Position>(&stored.replace("r2c3", "r9c9")).is_err());
}
