//! The paper's figures 11 to 14: solving and rule accuracy, by step.

use super::scores::Judged;
use anyhow::Result;
use plotters::coord::Shift;
use plotters::prelude::*;
use shared::engines::rrn::{ENGINE, RULES};
use shared::engines::rule_reader::LABELS;

const OURS: RGBColor = RGBColor(0, 94, 170);
const CONSTANT: RGBColor = RGBColor(205, 95, 0);

struct Curve {
    name: Option<&'static str>,
    colour: RGBColor,
    per_cents: Vec<f64>,
}

/// Every run must have spent its budget.
pub fn plots(set: &str, runs: &[Vec<Judged>]) -> Result<Vec<(&'static str, String)>> {
    let by_step = |holds: &dyn Fn(&Judged) -> bool| -> Vec<f64> {
        let count = |step: usize| runs.iter().filter(|run| holds(&run[step])).count() as f64;
        (0..ENGINE.default_steps).map(|step| 100.0 * count(step) / runs.len() as f64).collect()
    };
    let title = |what: &str| format!("{what}, by step: {set}, {} puzzles", runs.len());
    let solved = picture(&title("Puzzles solved"), 360, |area| {
        panel(
            area,
            "",
            &[Curve { name: None, colour: OURS, per_cents: by_step(&|it| it.is_solved) }],
        )
    })?;
    let rules = picture(&title("Rule accuracy"), 560, |area| {
        area.split_evenly((2, RULES / 2)).iter().enumerate().try_for_each(|(rule, area)| {
            let used = by_step(&|it| it.used[rule]).into_iter();
            let constant = used.map(|share| share.max(100.0 - share)).collect();
            let right = by_step(&|it| it.used[rule] == it.read[rule]);
            let key = |name| (rule == RULES - 1).then_some(name);
            let curves = [
                Curve { name: key("the commoner answer"), colour: CONSTANT, per_cents: constant },
                Curve { name: key("the module"), colour: OURS, per_cents: right },
            ];
            panel(area, &LABELS[rule].replace('-', " "), &curves)
        })
    })?;
    Ok(vec![("solved", solved), ("rules", rules)])
}

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;

fn picture(title: &str, height: u32, draw: impl FnOnce(&Area) -> Result<()>) -> Result<String> {
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, (900, height)).into_drawing_area();
        area.fill(&WHITE)?;
        draw(&area.margin(10, 0, 0, 0).titled(title, ("sans-serif", 22))?)?;
        area.present()?;
    }
    Ok(svg)
}

fn panel(area: &Area, caption: &str, curves: &[Curve]) -> Result<()> {
    let is_accuracy = curves.len() > 1;
    let lowest = curves.iter().flat_map(|it| &it.per_cents).fold(50.0, |a: f64, &b| a.min(b));
    let mut chart = ChartBuilder::on(area)
        .caption(caption, ("sans-serif", 18))
        .margin(12)
        .x_label_area_size(38)
        .y_label_area_size(46)
        .build_cartesian_2d(
            0..ENGINE.default_steps,
            if is_accuracy { lowest } else { 0.0 }..101.0,
        )?;
    (chart.configure_mesh().x_desc("step").x_labels(8).y_labels(6))
        // Asking for no light lines makes plotters loop for ever on an axis of whole numbers.
        .light_line_style(TRANSPARENT)
        .label_style(("sans-serif", 14))
        .y_label_formatter(&|per_cent| format!("{per_cent:.0}%"))
        .draw()?;
    for Curve { name, colour, per_cents } in curves {
        let style = colour.stroke_width(2);
        let line = chart.draw_series(LineSeries::new((1..).zip(per_cents.clone()), style))?;
        if let Some(name) = name {
            line.label(*name).legend(move |(x, y)| PathElement::new([(x, y), (x + 16, y)], style));
        }
    }
    if curves.iter().any(|curve| curve.name.is_some()) {
        (chart.configure_series_labels().position(SeriesLabelPosition::LowerRight))
            .label_font(("sans-serif", 14))
            .background_style(WHITE.mix(0.8))
            .draw()?;
    }
    Ok(())
}
