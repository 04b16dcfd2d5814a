//! Draws time a city against size.

use std::path::Path;

use anyhow::Result;
use plotters::prelude::*;

/// A name, and the nanoseconds a city at each size.
pub type Curve = (String, Vec<f64>);

pub fn draw(path: &Path, call: &str, sizes: &[i32], curves: &[Curve]) -> Result<()> {
    let least = sizes.iter().fold(f64::MAX, |least, &size| least.min(size.into()));
    let most = sizes.iter().fold(2.0 * least, |most, &size| most.max(size.into()));
    let slowest = curves.iter().flat_map(|(_, times)| times).fold(0.0, |slowest, &time| time.max(slowest));
    let area = SVGBackend::new(path, (760, 380)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(20)
        .x_label_area_size(45)
        .y_label_area_size(50)
        .build_cartesian_2d((least..most).log_scale(), 0.0..1.1 * slowest)?;
    let (whole, font) = (|value: &f64| format!("{value:.0}"), ("sans-serif", 16));
    chart
        .configure_mesh()
        .max_light_lines(0)
        .x_label_formatter(&whole)
        .y_label_formatter(&whole)
        .label_style(font)
        .x_desc("cities")
        .y_desc(format!("nanoseconds a city in {call}"))
        .draw()?;
    let colours =
        [(0, 114, 178), (230, 159, 0), (0, 158, 115), (204, 121, 167), (213, 94, 0), (86, 180, 233), (0, 0, 0)];
    for ((name, times), &(red, green, blue)) in curves.iter().zip(colours.iter().cycle()) {
        let style = RGBColor(red, green, blue).stroke_width(2);
        let points = sizes.iter().zip(times).map(|(&size, &time)| (f64::from(size), time));
        let legend = move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style);
        chart.draw_series(LineSeries::new(points, style))?.label(name).legend(legend);
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .background_style(WHITE)
        .label_font(font)
        .draw()?;
    Ok(area.present()?)
}
