//! Lists, ranges and counts on the command line.

const MAX_POINTS: usize = 1000;
const MAX_COUNT: f64 = 1e18;

/// The values of `1.5,2`, of `1:0.25:3`, or of a list of both, each once.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep(pub Vec<f64>);

pub fn parse_sweep(text: &str) -> Result<Sweep, String> {
    if text.trim().is_empty() {
        return Err("the list is empty; give values such as 1.5,2 or a range such as 1:0.25:3".into());
    }
    let mut values = Vec::new();
    for item in text.split(',') {
        let numbers = item.split(':').map(parse_number).collect::<Result<Vec<f64>, _>>()?;
        let new = match numbers[..] {
            [value] => vec![value],
            [first, step, last] => range(first, step, last).map_err(|cause| format!("the range {item} {cause}"))?,
            _ => return Err(format!("{item:?} is not a range, which is FIRST:STEP:LAST")),
        };
        for value in new {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        if values.len() > MAX_POINTS {
            return Err(format!("that is more than {MAX_POINTS} points"));
        }
    }
    Ok(Sweep(values))
}

fn parse_number(text: &str) -> Result<f64, String> {
    text.trim().parse().ok().filter(|value: &f64| value.is_finite()).ok_or(format!("{text:?} is not a finite number"))
}

fn range(first: f64, step: f64, last: f64) -> Result<Vec<f64>, String> {
    // The slack keeps the last point of 0:0.1:0.3.
    let steps = ((last - first) / step + 1e-9).floor();
    if step == 0.0 {
        Err("is endless: its step is 0".into())
    } else if steps < 0.0 {
        Err(format!("is empty: steps of {step} lead away from {last}, and a range is FIRST:STEP:LAST"))
    } else if steps >= MAX_POINTS as f64 {
        Err(format!("has more than {MAX_POINTS} points"))
    } else {
        Ok((0..=steps as u32).map(|index| ((first + step * f64::from(index)) * 1e12).round() / 1e12 + 0.0).collect())
    }
}

/// A positive whole number, such as `5000` or `1e9`.
pub fn parse_count(text: &str) -> Result<u64, String> {
    let value = parse_number(&text.replace('_', ""))?;
    if value.fract() != 0.0 || !(1.0..=MAX_COUNT).contains(&value) {
        return Err(format!("it must be a whole number from 1 to {MAX_COUNT:e}"));
    }
    Ok(text.parse().unwrap_or(value as u64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sweeps_hold_their_ends_and_no_value_twice() {
        assert_eq!(parse_sweep("0:0.1:0.3,-1,0.2").unwrap().0, [0.0, 0.1, 0.2, 0.3, -1.0]);
        assert_eq!(parse_sweep("3:-1:1.5").unwrap().0, [3.0, 2.0]);
    }

    #[test]
    fn bad_sweeps_say_why() {
        let cases = [("", "empty"), ("3:1:1", "empty"), ("1:0:2", "endless"), ("1:1:inf", "finite"), ("1:2", "STEP")];
        for (text, reason) in cases.into_iter().chain([("0:1e-300:9", "more than"), ("1,,2", "number")]) {
            assert!(parse_sweep(text).unwrap_err().contains(reason), "{text}");
        }
    }
}
