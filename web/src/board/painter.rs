//! Keeps the cells' elements in step with a face, in one pass that touches only what changed.

use super::cell::{self, Drawn};
use super::wash::{Wash, unwashed};
use super::{CellFace, Face, Selection, speech};
use shared::grid::message::Arg;
use shared::grid::{Cell, CellSet};
use shared::puzzle::SharedRules;
use shared::techniques::Step;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Text};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Picture,
    Reading,
    Selecting,
}

struct Painted {
    cell: Cell,
    element: HtmlElement,
    /// What a screen reader hears of the rules here.
    surroundings: Vec<Arg>,
    /// Comparing this is far cheaper than drawing, and a move changes few cells.
    face: Option<CellFace>,
    drawn: Drawn,
    sheet: Option<Text>,
}

pub(super) struct Painter {
    purpose: Purpose,
    rules: SharedRules,
    cells: Vec<Painted>,
    wash: Wash,
    step: Option<Step>,
    selected: CellSet,
    /// The one cell that Tab leads to.
    home: Cell,
}

impl Painter {
    /// Fills `grid` with empty cells.
    pub fn new(
        grid: &HtmlElement,
        under: &HtmlElement,
        rules: &SharedRules,
        purpose: Purpose,
    ) -> Self {
        grid.set_inner_html(&skeleton(rules.side(), purpose));
        let children = |parent: &web_sys::Element| {
            std::iter::successors(parent.first_element_child(), |it| it.next_element_sibling())
        };
        let elements = children(grid).flat_map(|row| children(&row));
        let painted = |(cell, element): (Cell, web_sys::Element)| Painted {
            cell,
            element: element.unchecked_into(),
            surroundings: speech::surroundings(rules, cell),
            face: None,
            drawn: Drawn::default(),
            sheet: None,
        };
        Self {
            purpose,
            rules: rules.clone(),
            cells: rules.cells().iter().zip(elements).map(painted).collect(),
            wash: Wash::new(under, rules.side()),
            step: None,
            selected: CellSet::EMPTY,
            home: Cell::new(0, 0),
        }
    }

    pub fn fits(&self, face: &Face) -> bool {
        self.rules.shape() == face.shape
    }

    pub fn paint(&mut self, face: &Face, step: Option<&Step>) {
        let has_new_rules = self.rules != face.rules;
        if has_new_rules || self.step.as_ref() != step {
            (self.rules, self.step) = (face.rules.clone(), step.cloned());
            self.cells.iter_mut().for_each(|painted| painted.face = None);
        }
        self.wash.paint(face, step.is_some());
        for painted in &mut self.cells {
            let look = unwashed(&face[painted.cell], step.is_some());
            if has_new_rules {
                painted.surroundings = speech::surroundings(&self.rules, painted.cell);
            }
            if painted.face.as_ref() != Some(&look) {
                let drawn =
                    cell::draw(&self.rules, painted.cell, &look, step, &painted.surroundings);
                painted.patch(drawn, self.purpose);
                painted.face = Some(look);
            }
        }
    }

    pub fn select(&mut self, Selection { cells, cursor, .. }: Selection) {
        let shape = self.rules.shape();
        let set = |cell, name, value| {
            let _ = self.cells[shape.index_of(cell)].element.set_attribute(name, value);
        };
        if self.purpose == Purpose::Selecting {
            for cell in (cells ^ self.selected) & shape.cells() {
                set(cell, "aria-selected", if cells.contains(cell) { "true" } else { "false" });
            }
        }
        let home = if shape.cells().contains(cursor) { cursor } else { Cell::new(0, 0) };
        if self.purpose != Purpose::Picture && home != self.home {
            set(self.home, "tabindex", "-1");
            set(home, "tabindex", "0");
        }
        (self.selected, self.home) = (cells, home);
    }
}

impl Painted {
    fn patch(&mut self, new: Drawn, purpose: Purpose) {
        let (element, old) = (&self.element, &self.drawn);
        if new.class != old.class {
            element.set_class_name(&new.class);
        }
        if new.heat != old.heat {
            let _ = HtmlElement::style(element).set_property("--heat", &new.heat);
        }
        if new.label != old.label && purpose != Purpose::Picture {
            let _ = element.set_attribute("aria-label", &new.label);
        }
        if new.content != old.content {
            new.content.put_in(element, &mut self.sheet);
        }
        self.drawn = new;
    }
}

fn skeleton(side: usize, purpose: Purpose) -> String {
    let row_role = if purpose == Purpose::Picture { "" } else { r#" role="row""# };
    let selected = if purpose == Purpose::Selecting { r#" aria-selected="false""# } else { "" };
    let mut html = String::new();
    for row in 0..side {
        html += &format!(r#"<div class="board-row"{row_role}>"#);
        for column in 0..side {
            html += &format!(r#"<div data-cell="{}"{selected}"#, Cell::new(row, column));
            html += match purpose {
                Purpose::Picture => "></div>",
                _ if row + column == 0 => r#" role="gridcell" tabindex="0"></div>"#,
                _ => r#" role="gridcell" tabindex="-1"></div>"#,
            };
        }
        html += "</div>";
    }
    html
}
