//! Pictures of H and of its Tanner graph.

use std::collections::BTreeSet;

use crate::{Code, Error, Result};

const MARGIN: f64 = 20.0;
const TOP: f64 = 62.0;
const INK: &str = "#17406d";
const PUNCTURED: &str = "#f9d9b4";
/// The longer side of H, in pixels.
const SIDE: f64 = 1200.0;
/// The most bits, and the most checks, in a Tanner graph that can still be read.
const MAX_NODES: usize = 256;

/// H as an SVG image: a square for each one while those can be seen, and past that the circulants as lines.
pub fn matrix_svg(code: &Code) -> String {
    let scale = (SIDE / code.n().max(code.m()) as f64).min(24.0);
    let (width, height, block) = (code.n() as f64 * scale, code.m() as f64 * scale, code.z() as f64 * scale);
    let mut body = String::new();
    let shaded: BTreeSet<usize> = code.punctured_positions().iter().map(|&bit| cell(bit, scale)).collect();
    let side = scale.max(1.0);
    let shade: String =
        shaded.iter().map(|&x| format!("M{:.2} 0h{side:.2}V{height:.2}h-{side:.2}z", x as f64 * side)).collect();
    body += &format!("<path d=\"{shade}\" fill=\"{PUNCTURED}\" shape-rendering=\"crispEdges\"/>\n");
    if block >= 6.0 {
        let columns = (1..code.block_columns()).map(|column| format!("M{:.2} 0V{height:.2}", column as f64 * block));
        let rows = (1..code.block_rows()).map(|row| format!("M0 {:.2}H{width:.2}", row as f64 * block));
        body += &format!(
            "<path d=\"{}\" stroke=\"#ccc\" stroke-width=\"0.6\"/>\n",
            columns.chain(rows).collect::<String>()
        );
    }
    body += &if scale < 2.0 && block >= 6.0 && code.ones() / code.z() <= 100_000 {
        lines(code, scale)
    } else {
        squares(code, scale)
    };
    body += &format!("<rect width=\"{width:.2}\" height=\"{height:.2}\" fill=\"none\" stroke=\"#666\"/>\n");
    document(code, width, height, &body)
}

/// The square that shows a row or a column. Below one pixel each, several share a square.
fn cell(index: usize, scale: f64) -> usize {
    (index as f64 * scale.min(1.0)) as usize
}

fn squares(code: &Code, scale: f64) -> String {
    let mut filled = BTreeSet::new();
    for (row, columns) in code.rows().enumerate() {
        filled.extend(columns.iter().map(|&column| (cell(row, scale), cell(column as usize, scale))));
    }
    let square = |&(y, x): &(usize, usize)| format!("M{x} {y}h1v1h-1z");
    // Several paths, since XML readers limit the length of an attribute.
    let path = |part: &[_]| format!("<path d=\"{}\"/>\n", part.iter().map(square).collect::<String>());
    let paths: String = Vec::from_iter(filled).chunks(5000).map(path).collect();
    format!("<g transform=\"scale({:.4})\" fill=\"{INK}\">\n{paths}</g>\n", scale.max(1.0))
}

fn lines(code: &Code, scale: f64) -> String {
    let z = code.z();
    let mut path = String::new();
    for row in 0..code.block_rows() {
        for c in code.circulants(row) {
            let (left, top) = (c.column * z, row * z);
            for (x, y, length) in [(left + c.shift, top, z - c.shift), (left, top + z - c.shift, c.shift)] {
                let [x, y, length] = [x, y, length].map(|value| value as f64 * scale);
                path += &format!("M{x:.2} {y:.2}l{length:.2} {length:.2}");
            }
        }
    }
    format!("<path d=\"{path}\" stroke=\"{INK}\" stroke-width=\"1.2\"/>\n")
}

/// The Tanner graph as an SVG image, with the bits as circles and the checks as squares. Only for small codes.
pub fn tanner_svg(code: &Code) -> Result<String> {
    let nodes = code.n().max(code.m());
    if nodes > MAX_NODES {
        let cause =
            format!("a Tanner graph is drawn for at most {MAX_NODES} bits and checks, and this code has {nodes}");
        return Err(Error::InvalidOption(cause));
    }
    let width = (32.0 * nodes as f64).max(480.0);
    let height = (width / 5.0).clamp(200.0, 700.0);
    let (bits_y, checks_y) = (13.0, height - 13.0);
    let x = |index: usize, count: usize| (index as f64 + 0.5) * width / count as f64;
    let label = |x: f64, y: f64, index: usize| format!("<text x=\"{x:.1}\" y=\"{:.1}\">{index}</text>\n", y + 4.0);
    let (mut edges, mut shapes) = (String::new(), String::new());
    for (row, columns) in code.rows().enumerate() {
        let at = x(row, code.m());
        edges.extend(
            columns.iter().map(|&bit| format!("M{at:.1} {checks_y:.1}L{:.1} {bits_y}", x(bit as usize, code.n()))),
        );
        let (left, top) = (at - 12.0, checks_y - 12.0);
        shapes += &format!(
            "<rect x=\"{left:.1}\" y=\"{top:.1}\" width=\"24\" height=\"24\" fill=\"#dbe7f5\" stroke=\"{INK}\"/>"
        );
        shapes += &label(at, checks_y, row);
    }
    for bit in 0..code.n() {
        let at = x(bit, code.n());
        let fill = if code.punctured_positions().contains(&bit) { PUNCTURED } else { "white" };
        shapes += &format!("<circle cx=\"{at:.1}\" cy=\"{bits_y}\" r=\"12\" fill=\"{fill}\" stroke=\"{INK}\"/>");
        shapes += &label(at, bits_y, bit);
    }
    let edges = format!("<path d=\"{edges}\" stroke=\"{INK}\" stroke-opacity=\"0.6\" fill=\"none\"/>\n");
    Ok(document(code, width, height, &format!("{edges}<g font-size=\"11\" text-anchor=\"middle\">\n{shapes}</g>\n")))
}

fn document(code: &Code, width: f64, height: f64, body: &str) -> String {
    let name = code.name().replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    let shading = if code.sent() < code.n() { "; punctured bits are shaded" } else { "" };
    let facts = format!("n = {}, m = {}, Z = {}, {} ones{shading}", code.n(), code.m(), code.z(), code.ones());
    let (width, height) = ((width.max(480.0) + 2.0 * MARGIN).ceil(), (height + TOP + MARGIN).ceil());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"sans-serif\">\n\
         <title>{name}</title>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n\
         <text x=\"{MARGIN}\" y=\"28\" font-size=\"17\" font-weight=\"bold\">{name}</text>\n\
         <text x=\"{MARGIN}\" y=\"48\" font-size=\"13\">{facts}</text>\n\
         <g transform=\"translate({MARGIN} {TOP})\">\n{body}</g>\n</svg>\n"
    )
}
