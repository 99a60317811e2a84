//! The share solved, with its interval, for each engine and each group of one kind.

use super::Results;
use anyhow::Result;
use plotters::prelude::*;

/// The part of a group's room over which its engines are spread.
const SPREAD: f64 = 0.6;
const LEGEND_WIDTH: u32 = 150;
const SIZE: (u32, u32) = (1000, 540);

pub fn svg(results: &Results, engines: &[String], kind: &str) -> Result<String> {
    let groups = results.iter().map(|(group, tallies)| (group.kind_and_name(), tallies));
    let groups: Vec<_> = groups.filter(|((of_kind, _), _)| *of_kind == kind).collect();
    let title = if kind == "all" { "Puzzles solved".into() } else { format!("Solved, by {kind}") };
    let name_at = |x: &f64| {
        let group = groups.get(x.round() as usize).filter(|_| (x - x.round()).abs() < 1e-6);
        group.map_or(String::new(), |((_, name), _)| name.clone())
    };

    let mut svg = String::new();
    let area = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
    area.fill(&WHITE)?;
    let (left, legend) = area.split_horizontally(SIZE.0 - LEGEND_WIDTH);
    let mut chart = ChartBuilder::on(&left)
        .caption(title, ("sans-serif", 24))
        .margin(20)
        .x_label_area_size(30)
        .y_label_area_size(60)
        .build_cartesian_2d(-0.5..groups.len().max(1) as f64 - 0.5, 0.0..102.0)?;
    (chart.configure_mesh().disable_x_mesh().max_light_lines(0))
        .label_style(("sans-serif", 16))
        .x_labels(groups.len().clamp(2, 20) + 1)
        .x_label_formatter(&name_at)
        .y_label_formatter(&|y| format!("{y:.0}"))
        .y_desc("% solved, with its 95% interval")
        .draw()?;
    for (index, engine) in engines.iter().enumerate() {
        let colour = Palette99::pick(index);
        let shift = SPREAD * ((index as f64 + 0.5) / engines.len() as f64 - 0.5);
        chart.draw_series(groups.iter().enumerate().map(|(place, (_, tallies))| {
            let ([low, high], share) = (tallies[index].interval(), tallies[index].share_solved());
            let [low, share, high] = [low, share, high].map(|it| 100.0 * it);
            ErrorBar::new_vertical(place as f64 + shift, low, share, high, colour.filled(), 8)
        }))?;
        let y = 70 + 24 * index as i32;
        legend.draw(&Circle::new((8, y + 6), 5, colour.filled()))?;
        legend.draw(&Text::new(engine.as_str(), (22, y), ("sans-serif", 17)))?;
    }
    area.present()?;
    drop(chart);
    drop((left, legend, area));
    Ok(svg)
}
