//! Error-rate curves as an SVG picture.

use plotters::coord::Shift;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use super::{Curve, Metric, Results, bounds};

const WIDTH: u32 = 820;
const CHART_HEIGHT: u32 = 520;
const LEGEND_ROW: u32 = 20;
const LEGEND_COLUMNS: usize = 110;
const FONT: &str = "sans-serif";
const GREY: RGBColor = RGBColor(110, 110, 110);
/// Okabe and Ito's colours, which colour-blind readers can tell apart.
const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];
/// The capacity limit widens the picture by at most this, so that it cannot squeeze the curves.
const MAX_CAPACITY_MARGIN_DB: f64 = 4.0;
const LOWEST_DECADE: f64 = -20.0;

/// The vertical axis is the rate's logarithm.
type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Drawn = Result<(), DrawingAreaErrorKind<std::io::Error>>;

/// Curves with their intervals, the uncoded curve, the capacity limit, and a self-orthogonal code's floor.
pub struct Plot<'a> {
    /// The heading, which may be empty.
    pub title: &'a str,
    /// The rate that the curves hold.
    pub metric: Metric,
    /// The curves.
    pub curves: &'a [Curve],
    /// A rate at which to mark each curve's loss from the first.
    pub loss_at: Option<f64>,
}

/// A line of the picture, and its row in the legend.
struct Line {
    label: String,
    colour: RGBColor,
    /// The lengths of a dash and a gap, or `None` for a solid line.
    dashes: Option<(u32, u32)>,
    points: Vec<(f64, f64)>,
}

/// The part of the plane that is shown.
#[derive(Clone, Copy)]
struct Window {
    left: f64,
    right: f64,
    bottom: f64,
}

impl Window {
    fn trace(self, rate: impl Fn(f64) -> Option<f64>) -> Vec<(f64, f64)> {
        let ratios = (0..=200).map(|step| self.left + (self.right - self.left) * f64::from(step) / 200.0);
        ratios.filter_map(|db| Some((db, rate(db)?.log10()))).filter(|&(_, y)| y >= self.bottom).collect()
    }
}

impl Plot<'_> {
    /// The picture, as the text of an SVG file.
    pub fn to_svg(&self) -> String {
        let window = self.window();
        let lines: Vec<Line> = self.measured_lines(window).chain(self.theory_lines(window)).collect();
        let mut svg = String::new();
        let height = CHART_HEIGHT + LEGEND_ROW * lines.len() as u32 + 10;
        let area = SVGBackend::with_string(&mut svg, (WIDTH, height)).into_drawing_area();
        self.draw(area, window, &lines).expect("drawing into a string cannot fail");
        svg
    }

    fn runs(&self) -> impl Iterator<Item = (usize, &Results)> {
        self.curves.iter().enumerate().filter_map(|(index, curve)| Some((index, curve.results.as_ref()?)))
    }

    fn window(&self) -> Window {
        let points = || self.curves.iter().flat_map(|curve| &curve.points);
        let first = points().map(|point| point.0).reduce(f64::min).unwrap_or(0.0);
        let last = points().map(|point| point.0).reduce(f64::max).unwrap_or(0.0);
        let limits = self.runs().filter_map(|(_, run)| bounds::capacity_limit_db(run.channel, run.rate()));
        let near_limits = limits.filter(|limit| (first - MAX_CAPACITY_MARGIN_DB..last + 1.0).contains(limit));
        let (left, right) = near_limits.fold((first, last), |(left, right), limit| (left.min(limit), right.max(limit)));
        let shown = points().map(|(_, estimate)| if estimate.rate > 0.0 { estimate.rate } else { estimate.high });
        let lowest = shown.filter(|&rate| rate > 0.0).fold(0.1, f64::min);
        let margin = 0.1f64.max((right - left) * 0.03);
        Window { left: left - margin, right: right + margin, bottom: (lowest.log10() - 0.2).floor().max(LOWEST_DECADE) }
    }

    fn measured_lines(&self, window: Window) -> impl Iterator<Item = Line> {
        self.curves.iter().enumerate().map(move |(index, curve)| {
            let mut label = plain_text(&curve.label);
            if let Some((first, own)) = self.crossings(curve).filter(|_| index > 0) {
                label += &format!(" ({:+.2} dB)", own - first);
            }
            let points = curve.points.iter().map(|(db, estimate)| (*db, estimate.rate.log10()));
            let dashes = (index >= COLOURS.len() || curve.results.is_none()).then_some((8, 4));
            Line { label, colour: colour(index), dashes, points: points.filter(|&(_, y)| y >= window.bottom).collect() }
        })
    }

    fn theory_lines(&self, window: Window) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        let mut add = |label: String, colour, dashes, points: Vec<(f64, f64)>| {
            let label = if points.is_empty() { label + " (outside the picture)" } else { label };
            if lines.iter().all(|line| line.label != label) {
                lines.push(Line { label, colour, dashes: Some(dashes), points });
            }
        };
        if let Some((_, run)) = self.runs().next() {
            let k = run.code.k;
            let label = if self.metric == Metric::Ber { "uncoded".into() } else { format!("uncoded, {k} bits") };
            add(label, GREY, (10, 5), window.trace(|db| Some(bounds::uncoded(self.metric, k, db))));
        }
        for (index, run) in self.runs() {
            if let Some(limit) = bounds::capacity_limit_db(run.channel, run.rate()) {
                let label = format!("capacity limit at rate {:.2}, {}: {limit:.2} dB", run.rate(), run.channel);
                let ends = [(limit, window.bottom), (limit, 0.0)];
                add(
                    label,
                    GREY,
                    (2, 3),
                    ends.into_iter().filter(|_| limit > window.left && limit < window.right).collect(),
                );
            }
            if let Some(code) = run.code.self_orthogonal {
                let label = format!("optimal decoder's floor at distance {}", code.distance);
                let label = if self.metric == Metric::Ber { label } else { format!("{label}, k = {}", run.code.k) };
                add(label, colour(index), (2, 3), window.trace(|db| bounds::distance_floor(run, self.metric, db)));
            }
        }
        lines
    }

    /// Where the first curve and `curve` pass the marked rate.
    fn crossings(&self, curve: &Curve) -> Option<(f64, f64)> {
        self.curves[0].crossing(self.loss_at?).zip(curve.crossing(self.loss_at?))
    }

    fn draw(&self, area: DrawingArea<SVGBackend, Shift>, window: Window, lines: &[Line]) -> Drawn {
        area.fill(&WHITE)?;
        let (upper, legend) = area.split_vertically(CHART_HEIGHT);
        let mut builder = ChartBuilder::on(&upper);
        if !self.title.is_empty() {
            builder.caption(plain_text(self.title), (FONT, 20));
        }
        builder.margin(14).x_label_area_size(44).y_label_area_size(66);
        let mut chart = builder.build_cartesian_2d(window.left..window.right, window.bottom..0.0)?;
        let decade = |y: &f64| if y.fract() == 0.0 { format!("1e{}", *y as i32) } else { String::new() };
        chart
            .configure_mesh()
            .max_light_lines(0)
            .y_labels((1.0 - window.bottom) as usize)
            .y_label_formatter(&decade)
            .label_style((FONT, 16))
            .bold_line_style(BLACK.mix(0.15))
            .x_desc("Eb/N0, dB")
            .y_desc(self.metric.to_string())
            .draw()?;
        for (row, line) in lines.iter().enumerate() {
            let (style, y) = (line.colour.stroke_width(2), (LEGEND_ROW * row as u32 + 10) as i32);
            let sample = [(80, y), (116, y)];
            if let Some((dash, gap)) = line.dashes {
                chart.draw_series(DashedLineSeries::new(line.points.iter().copied(), dash, gap, style))?;
                legend.draw(&plotters::element::DashedPathElement::new(sample, dash, gap, style))?;
            } else {
                chart.draw_series(LineSeries::new(line.points.iter().copied(), style))?;
                legend.draw(&PathElement::new(sample, style))?;
            }
            legend.draw(&Text::new(line.label.as_str(), (124, y - 5), (FONT, 15)))?;
        }
        for (index, curve) in self.curves.iter().enumerate() {
            self.draw_marks(&mut chart, window, curve, colour(index))?;
        }
        area.present()
    }

    /// A dot and an interval for each point. A point without errors is a triangle at its upper bound.
    fn draw_marks(&self, chart: &mut Chart, window: Window, curve: &Curve, colour: RGBColor) -> Drawn {
        let area = chart.plotting_area();
        for &(db, estimate) in curve.points.iter().filter(|(_, estimate)| estimate.high > 0.0) {
            let [low, rate, high] = [estimate.low, estimate.rate, estimate.high].map(|y| y.log10().max(window.bottom));
            if estimate.rate == 0.0 {
                area.draw(&(EmptyElement::at((db, high)) + Polygon::new([(-5, 0), (5, 0), (0, 8)], colour)))?;
                continue;
            }
            area.draw(&PathElement::new([(db, low), (db, high)], colour))?;
            for end in [low, high].into_iter().filter(|_| low < high) {
                area.draw(&(EmptyElement::at((db, end)) + PathElement::new([(-4, 0), (4, 0)], colour)))?;
            }
            area.draw(&Circle::new((db, rate), 3, colour.filled()))?;
        }
        if let Some(((first, own), rate)) = self.crossings(curve).zip(self.loss_at) {
            area.draw(&PathElement::new([(first, rate.log10()), (own, rate.log10())], BLACK))?;
            area.draw(&Cross::new((own, rate.log10()), 3, BLACK))?;
        }
        Ok(())
    }
}

fn colour(index: usize) -> RGBColor {
    COLOURS[index % COLOURS.len()]
}

/// The backend escapes markup, but XML has no way to write a control character.
fn plain_text(text: &str) -> String {
    let legal = |c: char| if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c };
    text.chars().map(legal).take(LEGEND_COLUMNS).collect()
}
