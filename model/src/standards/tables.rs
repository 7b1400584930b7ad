//! The standards' tables, compiled into the library. `data/README.md` names their sources.

macro_rules! tables {
    ($extension:literal: $($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../../data/", $name, ".", $extension)))),*]
    };
}

/// A name and the text of its table.
pub type Table = (&'static str, &'static str);

pub const WIFI: &[Table] = tables!("qc":
    "wifi-648-r12", "wifi-648-r23", "wifi-648-r34", "wifi-648-r56", "wifi-1296-r12", "wifi-1296-r23",
    "wifi-1296-r34", "wifi-1296-r56", "wifi-1944-r12", "wifi-1944-r23", "wifi-1944-r34", "wifi-1944-r56",
);
pub const WIMAX: &[Table] = tables!("qc":
    "wimax-2304-r12", "wimax-2304-r23a", "wimax-2304-r23b", "wimax-2304-r34a", "wimax-2304-r34b", "wimax-2304-r56",
);
pub const NR: &[Table] = tables!("csv":
    "nr-bg1", "nr-bg2",
);
pub const CCSDS_TC: &[Table] = tables!("qc":
    "ccsds-tc-128", "ccsds-tc-256", "ccsds-tc-512",
);
pub const CCSDS_AR4JA: &[Table] = tables!("qc":
    "ccsds-ar4ja-1024-r12", "ccsds-ar4ja-1024-r23", "ccsds-ar4ja-1024-r45", "ccsds-ar4ja-4096-r12",
    "ccsds-ar4ja-4096-r23", "ccsds-ar4ja-4096-r45", "ccsds-ar4ja-16384-r12", "ccsds-ar4ja-16384-r23",
    "ccsds-ar4ja-16384-r45",
);
pub const CCSDS_C2: &[Table] = tables!("qc":
    "ccsds-c2",
);
pub const DVB_S2: &[Table] = tables!("txt":
    "dvbs2-16200-r12", "dvbs2-16200-r13", "dvbs2-16200-r14", "dvbs2-16200-r23", "dvbs2-16200-r25",
    "dvbs2-16200-r34", "dvbs2-16200-r35", "dvbs2-16200-r45", "dvbs2-16200-r56", "dvbs2-16200-r89",
    "dvbs2-64800-r12", "dvbs2-64800-r13", "dvbs2-64800-r14", "dvbs2-64800-r23", "dvbs2-64800-r25",
    "dvbs2-64800-r34", "dvbs2-64800-r35", "dvbs2-64800-r45", "dvbs2-64800-r56", "dvbs2-64800-r89",
    "dvbs2-64800-r910",
);
