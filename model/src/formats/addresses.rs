//! The address tables of DVB and ATSC: a line for each group of message bits, in a repeat-accumulate code.
//!
//! Bit w of a group is in check (x + w q) mod m for each address x on its line, where q is m over the group's size.
//! Check i also holds parity bits i and i - 1.

use super::index_lists::{IndexLists, without_trailing};
use super::{Fault, ReadOptions};
use crate::lists::Lists;
use crate::{Code, limits};

pub(crate) const USUAL_GROUP: usize = 360;
/// Below this chance, addresses that all fall short of m were not drawn from all of it.
const UNLIKELY: f64 = 1e-4;

/// How many message bits share a line.
pub(super) fn group(options: &ReadOptions) -> usize {
    options.z.filter(|&z| z > 1).unwrap_or(USUAL_GROUP)
}

/// Whether a table that no option or length explains has the looks of one.
pub(super) fn resembles(lists: &IndexLists) -> bool {
    let is_uneven = !lists.is_rectangular || lists.pads_with_zeros() == Some(true);
    let is_tall = lists.items.len() >= lists.items[0].len();
    let is_list = |list: &[u32]| {
        let mut sorted = without_trailing(list, 0).to_vec();
        sorted.sort_unstable();
        sorted.len() > 1 && sorted.is_sorted_by(|a, b| a < b)
    };
    let (largest, all) = (lists.largest(), lists.items.items());
    let is_spread = 5 * all.iter().filter(|&&address| 4 * address as usize >= largest).count() >= all.len();
    let is_sparse = largest >= USUAL_GROUP && !lists.may_cover(largest) && is_spread;
    lists.items.len() > 1 && is_sparse && (is_uneven || is_tall) && lists.items.iter().all(is_list)
}

pub(super) fn read(
    lists: &IndexLists,
    n: usize,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Code, Fault> {
    let (group, first) = (group(options), u32::from(options.first_index == Some(1)));
    let (groups, last) = (lists.items.len(), lists.items.len() - 1);
    let (k, largest) = (groups.saturating_mul(group), lists.largest());
    if !n.is_multiple_of(group) || n <= k {
        let cause = format!("{groups} lines give k = {k}, so n must be a larger multiple of {group}, and `.n` is {n}");
        return Err(lists.fault(last, cause));
    }
    let (m, q) = (n - k, (n - k) / group);
    limits::check(
        "the number of ones",
        lists.items.items().len() as u128 * group as u128 + 2 * m as u128,
        limits::MAX_ONES,
    )?;
    // An address of 0 stands first on its line in every standard.
    let is_padded = first == 1 || lists.pads_with_zeros() != Some(false);
    if first == 0 && lists.pads_with_zeros().is_none() {
        warnings.push("took the zeros at the lines' ends as padding, and not as addresses".into());
    }
    let (mut table, mut is_used) = (Lists::new(), vec![false; q]);
    for (index, list) in lists.items.iter().enumerate() {
        let list = table.push(if is_padded { without_trailing(list, 0) } else { list }.iter().copied());
        list.sort_unstable();
        let cause = match (list.last(), list.windows(2).find(|pair| pair[0] == pair[1])) {
            (None, _) => "this line has no address".into(),
            _ if list[0] < first => "this line has address 0, but `.first_index` is 1".into(),
            (Some(&address), _) if (address - first) as usize >= m => {
                format!(
                    "address {address} is beyond the parity length: n = {n} and {groups} lines leave {m} parity bits"
                )
            }
            (_, Some(pair)) => format!("this line has address {} twice", pair[0]),
            _ => {
                list.iter_mut().for_each(|address| *address -= first);
                list.iter().for_each(|&address| is_used[address as usize % q] = true);
                continue;
            }
        };
        return Err(lists.fault(index, cause));
    }
    let falls_short = libm::pow((largest + 1) as f64 / m as f64, table.items().len() as f64) < UNLIKELY;
    let unused = is_used.iter().filter(|&&is_used| !is_used).count() * group;
    let doubt = format!(
        "n = {n} leaves {m} parity bits, but the largest address is {largest}, and {unused} checks get no message bit"
    );
    if falls_short && unused > 0 {
        let line = lists.items.iter().position(|list| list.contains(&(largest as u32))).unwrap_or(last);
        return Err(lists.fault(line, format!("{doubt}: the table cannot have that `.n`")));
    } else if falls_short || unused > 0 {
        warnings.push(format!("{doubt}; check `.n`, and that the table is whole"));
    }
    if is_wrapped(&table) {
        warnings.push("long and short lines take turns; if a long line was wrapped, join its parts".into());
    }
    let message = table.iter().enumerate().flat_map(|(index, list)| {
        list.iter().flat_map(move |&x| (0..group).map(move |w| ((x as usize + w * q) % m, (index * group + w) as u32)))
    });
    let rows = Lists::grouped(m, message);
    let rows = rows
        .iter()
        .enumerate()
        .map(|(i, row)| row.iter().map(|&bit| bit as usize).chain(k + i.saturating_sub(1)..=k + i));
    Ok(Code::from_rows("", n, rows)?)
}

/// A page's width breaks each long line in two, and in the same place.
fn is_wrapped(table: &Lists<u32>) -> bool {
    let lengths: Vec<usize> = table.iter().map(<[u32]>::len).collect();
    lengths.windows(6).any(|six| six[0] > six[1] && six.windows(3).all(|three| three[0] == three[2]))
}
