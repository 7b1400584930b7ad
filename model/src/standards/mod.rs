//! The codes of Wi-Fi, WiMAX, 5G NR, CCSDS and DVB-S2.

mod expand;
mod tables;

use crate::{Code, Error, Result};
use tables::Table;

/// The built-in codes of one standard.
#[non_exhaustive]
pub struct Family {
    /// What every name in the family starts with.
    pub prefix: &'static str,
    /// The standard.
    pub standard: &'static str,
    /// How the names are formed.
    pub naming: &'static str,
    tables: &'static [Table],
    sizes: Sizes,
    expand: fn(&Member) -> Result<Code>,
}

/// The circulant sizes that one table serves.
enum Sizes {
    Own,
    Wimax,
    Nr,
}

struct Member {
    name: String,
    table: &'static str,
    /// The circulant size, where one table serves several.
    z: usize,
}

/// Every family of built-in codes.
pub const FAMILIES: &[Family] = &[
    Family {
        prefix: "wifi",
        standard: "IEEE 802.11n/ac/ax",
        naming: "wifi-{648,1296,1944}-{r12,r23,r34,r56}",
        tables: tables::WIFI,
        sizes: Sizes::Own,
        expand: expand::plain,
    },
    Family {
        prefix: "wimax",
        standard: "IEEE 802.16e",
        naming: "wimax-{576,672,...,2304}-{r12,r23a,r23b,r34a,r34b,r56}",
        tables: tables::WIMAX,
        sizes: Sizes::Wimax,
        expand: expand::wimax,
    },
    Family {
        prefix: "nr",
        standard: "3GPP TS 38.212 (5G NR)",
        naming: "nr-{bg1,bg2}-z{2,3,...,384}",
        tables: tables::NR,
        sizes: Sizes::Nr,
        expand: expand::nr,
    },
    Family {
        prefix: "ccsds-tc",
        standard: "CCSDS 231.0-B, 231.1-O",
        naming: "ccsds-tc-{128,256,512}",
        tables: tables::CCSDS_TC,
        sizes: Sizes::Own,
        expand: expand::plain,
    },
    Family {
        prefix: "ccsds-ar4ja",
        standard: "CCSDS 131.0-B",
        naming: "ccsds-ar4ja-{1024,4096,16384}-{r12,r23,r45}",
        tables: tables::CCSDS_AR4JA,
        sizes: Sizes::Own,
        expand: expand::ar4ja,
    },
    Family {
        prefix: "ccsds-c2",
        standard: "CCSDS 131.0-B",
        naming: "ccsds-c2",
        tables: tables::CCSDS_C2,
        sizes: Sizes::Own,
        expand: expand::c2,
    },
    Family {
        prefix: "dvbs2",
        standard: "ETSI EN 302 307-1",
        naming: "dvbs2-{16200,64800}-{r14,r13,...,r910}",
        tables: tables::DVB_S2,
        sizes: Sizes::Own,
        expand: expand::dvb_s2,
    },
];

impl Family {
    /// The names that [`Code::builtin`] takes.
    pub fn names(&self) -> Vec<String> {
        self.members().into_iter().map(|member| member.name).collect()
    }

    fn members(&self) -> Vec<Member> {
        let mut members = Vec::new();
        for &(name, table) in self.tables {
            match self.sizes {
                Sizes::Own => members.push(Member { name: name.into(), table, z: 0 }),
                Sizes::Wimax => members.extend((24..=96).step_by(4).map(|z| {
                    let name = name.replace("2304", &(24 * z).to_string());
                    Member { name, table, z }
                })),
                Sizes::Nr => {
                    members.extend(nr_lifting_sizes().map(|z| Member { name: format!("{name}-z{z}"), table, z }))
                }
            }
        }
        members
    }
}

/// The 51 lifting sizes of 5G NR, ascending.
pub(crate) fn nr_lifting_sizes() -> impl Iterator<Item = usize> {
    (2..=384).filter(|&z| nr_set(z).is_some())
}

/// Which of the eight sets of shifts serves a lifting size (TS 38.212, Table 5.3.2-1).
pub(crate) fn nr_set(z: usize) -> Option<usize> {
    (2..=384).contains(&z).then(|| (z >> z.trailing_zeros()) / 2).filter(|&set| set < 8)
}

impl Code {
    /// A standard's code, by a name from [`Family::names`] in either case.
    pub fn builtin(name: &str) -> Result<Self> {
        let wanted = name.to_ascii_lowercase();
        for family in FAMILIES.iter().filter(|family| wanted.starts_with(family.prefix)) {
            if let Some(member) = family.members().iter().find(|member| member.name == wanted) {
                return Ok((family.expand)(member)?.with_origin(family.standard));
            }
        }
        Err(Error::UnknownCode { name: name.into(), nearest: nearest_names(&wanted) })
    }
}

/// Ranks names by their letters, and then by how close their numbers are.
fn nearest_names(wanted: &str) -> Vec<String> {
    let letters = |name: &str| name.chars().filter(|c| c.is_alphabetic()).take(64).collect::<String>();
    let numbers = |name: &str| -> Vec<f64> {
        name.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).take(8).collect()
    };
    let (wanted_letters, wanted_numbers) = (letters(wanted), numbers(wanted));
    let distance = |name: &str| {
        let own = numbers(name);
        let closest = |a: &f64| own.iter().map(|b| (a - b).abs() / (a + b + 1.0)).fold(1.0, f64::min);
        1.0 - strsim::jaro_winkler(&wanted_letters, &letters(name))
            + 0.1 * wanted_numbers.iter().map(closest).sum::<f64>()
    };
    let mut ranked: Vec<_> = FAMILIES.iter().flat_map(Family::names).map(|name| (distance(&name), name)).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranked.into_iter().take(3).map(|(_, name)| name).collect()
}
