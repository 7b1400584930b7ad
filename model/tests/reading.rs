//! A file is read as the code that it holds, or the user hears of it: never as another code in silence.

mod common;
mod spellings;

use common::rng;
use ldpcgen_model::formats::{self, Format, ReadOptions, Reading};
use ldpcgen_model::standards::{FAMILIES, with_same_matrix};
use ldpcgen_model::{Code, Result};
use spellings::Sample;

/// Reads `content` with options as the command line spells them.
fn parse(content: impl AsRef<[u8]>, arguments: &str) -> Result<Reading> {
    let (mut options, mut words) = (ReadOptions::default(), arguments.split_whitespace());
    while let Some(option) = words.next() {
        let mut number = || words.next().unwrap().parse().ok();
        match option {
            "--z" => options.z = number(),
            "--n" => options.n = number(),
            "--first-index" => options.first_index = number(),
            "--zero-block" => options.zero_block = number(),
            "--skip-rows" => options.skip_rows = number(),
            "--skip-columns" => options.skip_columns = number(),
            "--transpose" => options.transpose = true,
            "--wrap-shifts" => options.wrap_shifts = true,
            "--table" => options.table = words.next().map(Into::into),
            "--format" => options.format = Some(words.next().unwrap().parse().unwrap()),
            _ => panic!("{option}"),
        }
    }
    formats::parse(content.as_ref(), "sample", &options)
}

/// A message as the command line prints it.
fn with_flags(message: &str) -> String {
    let spell = |part: &str| {
        part.strip_prefix('.').map_or(part.into(), |field| format!("--{}", field.replace(" = ", " ").replace('_', "-")))
    };
    message.split('`').map(spell).collect()
}

fn is_same(a: &Code, b: &Code) -> bool {
    a.n() == b.n() && a.rows().eq(b.rows())
}

/// The warnings of a file that must give `expected`.
fn warnings(content: impl AsRef<[u8]>, arguments: &str, expected: &Code) -> String {
    let shown = String::from_utf8_lossy(content.as_ref()).into_owned();
    let reading = parse(content, arguments).unwrap_or_else(|error| panic!("{arguments}\n{shown}\n{error}"));
    assert!(is_same(&reading.code, expected), "{arguments}\n{shown}\n{reading:?}");
    with_flags(&reading.warnings.join("\n"))
}

fn refusal(content: impl AsRef<[u8]>, arguments: &str) -> String {
    let shown = String::from_utf8_lossy(content.as_ref()).into_owned();
    with_flags(&parse(content, arguments).expect_err(&shown).to_string())
}

#[test]
fn random_codes_in_every_form_are_never_misread_in_silence() {
    const SAMPLES: usize = 3000;
    let (mut rng, mut unaided, mut failures) = (rng(14), 0, Vec::new());
    for _ in 0..SAMPLES {
        let Sample { code, bytes, usual, settling } = spellings::random(&mut rng);
        // After those two, options that do not belong.
        let attempts = [settling, usual.clone(), String::new(), format!("{usual} --wrap-shifts"), "--z 400".into()];
        let count = if usual.contains("--z") { 4 } else { 5 };
        for (attempt, arguments) in attempts[..count].iter().enumerate() {
            let result = parse(&bytes, arguments);
            let is_right = result.as_ref().is_ok_and(|reading| is_same(&reading.code, &code));
            let is_silent = result.as_ref().is_ok_and(|reading| reading.warnings.is_empty());
            if !is_right && (attempt == 0 || is_silent) {
                let start: String = String::from_utf8_lossy(&bytes).replace('\0', "").chars().take(250).collect();
                failures.push(format!("{arguments}: {start:?}\n  {code:?} gave {result:?}"));
            }
            unaided += usize::from(attempt == 1 && is_right);
        }
    }
    assert!(failures.is_empty(), "{} failures:\n{}", failures.len(), failures[..failures.len().min(25)].join("\n"));
    assert!(4 * unaided > 3 * SAMPLES, "only {unaided} were read without help");
}

#[test]
fn damage_to_any_form_never_panics() {
    use rand::Rng;
    let mut rng = rng(15);
    let pieces: [&[u8]; 14] = [
        b"",
        b"0",
        b"-",
        b"\n",
        b",",
        b"(",
        b"]",
        b"{",
        b"\"",
        b":",
        b"=",
        b"/*",
        b"\xff\xff\xff\x7f",
        "\u{2212}".as_bytes(),
    ];
    let mut refused = 0;
    for _ in 0..3000 {
        let Sample { mut bytes, usual, settling, .. } = spellings::random(&mut rng);
        let start = rng.random_range(0..bytes.len());
        let end = bytes.len().min(start + [0, 1, 4, 4, 1000][rng.random_range(0..5)]);
        bytes.splice(start..end, pieces[rng.random_range(0..pieces.len())].iter().copied());
        refused += usize::from(parse(&bytes, if rng.random() { &usual } else { &settling }).is_err());
    }
    assert!(refused > 1000, "{refused}");
}

const BASE: &str = "3 -1 5 1 0 -1\n6 2 -1 4 0 0\n-1 5 2 6 -1 0\n";
const FLAT: &str = "3, -1, 5, 1, 0, -1, 6, 2, -1, 4,\n0, 0, -1, 5, 2, 6, -1, 0";
const BY_COLUMNS: &str = "3, 6, -1, -1, 2, 5, 5, -1, 2, 1, 4, 6, 0, 0, -1, -1, 0, 0";
const PLUS_ONE: &str = "4 0 6 2 1 0; 7 3 0 5 1 1; 0 6 3 7 0 1";

fn base() -> Code {
    parse(BASE, "--z 7").unwrap().code
}

fn latex(separator: &str) -> String {
    BASE.trim().replace(' ', separator).replace('\n', " \\\\\n")
}

fn in_braces(nested: &str) -> String {
    nested.replace('[', "'{").replace(']', "}")
}

/// Each line of `table`, as `write` spells it with its number.
fn each_line(table: &str, write: impl Fn(usize, &str) -> String) -> String {
    table.lines().enumerate().map(|(number, line)| write(number, line) + "\n").collect()
}

#[test]
fn labels_and_summaries_are_not_data() {
    let table = format!("{BASE}1 4 3 -1 1 2\n").replace(' ', ",");
    let (code, series) = (parse(&table, "--z 7").unwrap().code, "c0,c1,c2,c3,c4,c5");
    let numbered = each_line(&table, |number, row| format!("{number},{row}"));
    for (text, expected) in [
        (format!("row,{series}\n{numbered}weight,3,3,3,3,3,3"), "labelled \"weight\""),
        (format!(",{series}\n{}Total,3,3,3,3,3,3", each_line(&table, |at, row| format!("r{at},{row}"))), "\"Total\""),
        (format!("{series},dc\n{}", table.replace('\n', ",5\n")), "headed \"dc\""),
        (format!("Z,{series}\n{}", each_line(&table, |_, row| format!("7,{row}"))), "headed \"Z\""),
        (format!("row,layer,{series}\n{}", each_line(&table, |at, row| format!("{at},0,{row}"))), "\"layer\""),
        (format!("0,1,2,3,4,0\n{table}"), "first row"),
        (format!(",0,1,2,3,4,0\n{numbered}"), "first row and column"),
        (format!("5,4,3,2,1,0\n{table}"), "first row"),
        (format!("{table}0,1,2,3,4,5"), "last row"),
        (each_line(&table, |at, row| format!("{},{row}", 3 - at)), "first column"),
    ] {
        let warnings = warnings(&text, "--z 7", &code);
        assert!(warnings.contains(expected), "{text}: {warnings}");
    }
}

#[test]
fn labels_and_padding_are_not_indices() {
    let code = base();
    let lists = |first: u32, end: &str| -> String {
        let list = |row: &[u32]| row.iter().map(|column| (column + first).to_string()).collect::<Vec<_>>().join(",");
        code.rows().map(|row| list(row) + if row.len() < 5 { end } else { "" } + "\n").collect()
    };
    let numbered = |table: &str| each_line(table, |number, line| format!("{number},{line}"));
    let pairs: String =
        code.rows().zip(0..).flat_map(|(row, at)| row.iter().map(move |one| format!("{at},{one}\n"))).collect();
    let circulants = |first: usize| -> String {
        let line =
            |row, c: &ldpcgen_model::Circulant| format!("{} {} {}\n", row + first, c.column + first, c.shift + first);
        (0..3).flat_map(|row| code.circulants(row).iter().map(move |c| line(row, c))).collect()
    };
    let place = |at: usize| code.rows().map(move |row| format!("{} ", row.get(at).map_or(0, |one| one + 1)));
    let by_columns: String = (0..5).map(|at| place(at).collect::<String>() + "\n").collect();
    for (text, arguments, expected) in [
        (format!("0,1,2,3,4\n{}", lists(0, "")), "--format row-lists", "first row"),
        (format!(",0,1,2,3,4\n{}", numbered(&lists(0, ""))), "--format row-lists", "first row and column"),
        (format!(",0,1,2,3,4\n{}", numbered(&lists(0, ""))), "--format row-lists --skip-columns 1", ""),
        (lists(1, "").replace('\n', ",0\n"), "--format row-lists", "took 0 as padding"),
        (each_line(&lists(1, ""), |_, list| format!("0,{list}")), "--format row-lists", "took 0 as padding"),
        (lists(0, ",42"), "--format row-lists", "took 42 as padding"),
        (by_columns, "", "each column"),
        (format!("i,j,v\n{}", pairs.replace('\n', ",1\n")), "", ""),
        (format!("edge,row,col\n{}", numbered(&pairs)), "", ""),
        (format!(",0,1\n{}", numbered(&pairs)), "--format pairs", "first row and column"),
        (format!("3 6 7\n{}", circulants(0)), "--format circulants --z 7", "size of H"),
        (format!("row col shift\n{}", circulants(1)), "--z 7 --first-index 1", "counted from 1"),
    ] {
        let warnings = warnings(&text, arguments, &code);
        assert!(warnings.contains(expected) && warnings.is_empty() == expected.is_empty(), "{text}: {warnings}");
    }
    assert!(refusal(lists(0, ""), "--format row-lists --first-index 1").contains("index 0 is not from 1"));
    let gallager = parse("0 1 2\n3 4 5\n6 7 8\n0 3 6\n1 4 7\n2 5 8\n", "--format row-lists").unwrap();
    assert!(gallager.code.m() == 6 && gallager.warnings.is_empty(), "{gallager:?}");
    for zero in ["", "-"] {
        let text = formats::render(&code, Format::DenseCsv).unwrap().replace('0', zero);
        assert!(refusal(&text, "").ends_with("add --format dense"));
        assert_eq!(warnings(&text, "--format dense", &code), "");
    }
}

#[test]
fn what_a_file_says_is_honoured_without_a_warning() {
    let nested = "[[3,-1,5,1,0,-1],[6,2,-1,4,0,0],[-1,5,2,6,-1,0]]";
    for (text, arguments) in [
        (format!("#define ROWS 3\n#define COLS 6\n#define Z 7\nstatic const int8_t h[ROWS][COLS] =\n{{{FLAT}}};"), ""),
        (format!("int h[][6] = {{{FLAT}}};"), "--z 7"),
        (format!("int h[] = {{{FLAT}}};"), "--z 7 --n 42"),
        (format!("H = np.array([{FLAT}], dtype=np.int8).reshape(3, -1)"), "--z 7"),
        (format!("H = reshape([{BY_COLUMNS}], 3, 6);"), "--z 7"),
        (format!("H <- matrix(c({FLAT}), nrow = 3, byrow = TRUE)"), "--z 7"),
        (format!("integer, parameter :: h(3,6) = reshape((/ {BY_COLUMNS} /), &\n (/3, 6/)) ! by columns"), "--z 7"),
        (format!("      INTEGER H(6,3)\n      DATA H / {FLAT} /"), "--z 7"),
        (format!("Z = 7;\nP = [{PLUS_ONE}];\nP = P - 1;\nH = ldpcQuasiCyclicMatrix(Z, P);"), ""),
        (format!("const Z: usize = 7;\nconst H: [[i8; 6]; 3] = {nested};"), ""),
        (format!("{{\"name\": \"mine\", \"n\": 42, \"lifting_size\": 7, \"H\": {nested}}}"), ""),
        (format!("A = [1 2 3 4; 2 3 4 5];\nB = {nested};"), "--z 7 --table B"),
        (format!("int h[2][3][6] = [{}, {nested}];", nested.replace('5', "4")), "--z 7 --table h[1]"),
        (format!("# one\n1 2 3 4\n0 1 -1 2\n\n# two\n{BASE}"), "--z 7 --table 2"),
        (format!("P = ([ ...\n{PLUS_ONE}] ...\n - 1);"), "--z 7"),
        (format!("P = [{PLUS_ONE}] ...\n - 1;"), "--z 7"),
        (format!("let h = {};", nested.replace('[', "vec![")), "--z 7"),
        (format!("std::array<Row, 3> h{};", nested.replace('[', "{{").replace(']', "}}")), "--z 7"),
        (BASE.lines().map(|row| format!("H(end+1,:) = [{row}];\n")).collect(), "--z 7 --table all"),
        (BASE.lines().zip('A'..).map(|(row, label)| format!("{label} {row}\n")).collect(), "--z 7"),
        (format!("7 3 6\n{BASE}"), ""),
        (format!("cfg.P = [{PLUS_ONE}];\ncfg.P = cfg.P - 1;"), "--z 7"),
        (
            format!(
                "class C:\n def f(self, a=1):\n  self.P = np.array([[{}]])\nself.P -= 1",
                PLUS_ONE.replace("; ", "], [")
            ),
            "--z 7",
        ),
        (format!("P <- matrix(c({}), nrow=3, byrow=TRUE)\nP <- P - 1", PLUS_ONE.replace(';', "")), "--z 7"),
        (format!("P = [{PLUS_ONE}];\npunct = [1 2 3 4 5];\nP = P - 1;"), "--z 7 --table P"),
        (format!("P = [{BASE}];\ns = mod(c * P', 2);\nn = [size(P, 2), 1];"), "--z 7"),
        (format!("integer :: h(3,6) = reshape([{FLAT}], shape(h), order=[2,1])"), "--z 7"),
        (format!("P = [{}];", BASE.replace('\n', "; ... a row\n")), "--z 7"),
        (format!("H = \\begin{{bmatrix}}\n{}\n\\end{{bmatrix}}", latex("&")), "--z 7"),
        (
            format!("\\begin{{tabular}}{{c|c}}\n${}$\n\\end{{tabular}}", latex("$ & $").replace("\\\n", "\\[2pt]\n")),
            "--z 7",
        ),
        (format!("localparam logic [0:2][0:5][7:0] H = {};", in_braces(nested)), "--z 7"),
        (format!("# n = 42, k = 21\nrows = 3\ncols = 6\n{BASE}"), "--z 7"),
        (BASE.into(), "--n 42"),
        (PLUS_ONE.replace("; ", "\n"), "--z 7 --first-index 1"),
        (BASE.replace("-1", "7"), "--z 7 --zero-block 7"),
        ("z: 7\nH:\n  - [3, -1, 5, 1, 0, -1]\n  - [6, 2, -1, 4, 0, 0]\n  - [-1, 5, 2, 6, -1, 0]\n".into(), ""),
        (
            "     [,1] [,2] [,3] [,4] [,5] [,6]\n[1,] 3 NA 5 1 0 NA\n[2,] 6 2 NA 4 0 0\n[3,] NA 5 2 6 NA 0".into(),
            "--z 7",
        ),
        (
            "constant H : t := ( -- rate 1/2\n0 => (3,-1,5,1,0,-1),\n1 => (6,2,-1,4,0,0),\n2 => (-1,5,2,6,-1,0));"
                .into(),
            "--z 7",
        ),
    ] {
        assert_eq!(warnings(&text, arguments, &base()), "", "{text}");
    }
}

#[test]
fn what_cannot_be_honoured_is_refused() {
    for (text, arguments, expected) in [
        (format!("int h[4][6] = {{{FLAT}}};"), "--z 7", ":1: the table is declared with 24 entries, and has 18"),
        ("int h[3][4] = {{1,2,3,4},{0,1,-1,2}};".into(), "--z 7", "declared with 3 rows, and has 2"),
        (format!("P = [{PLUS_ONE}] * 2;"), "--z 7", "\"* 2\" after the table"),
        (format!("P = fliplr([{PLUS_ONE}]);"), "--z 8", "\"fliplr\" around the table"),
        (format!("P = [{PLUS_ONE}];\nP(P == 0) = -1;"), "--z 8", "after the table may change it"),
        ("int h[][4] = {{1,2,3,4},\n#if A\n{0,1,-1,2},\n#else\n{0,2,-1,2}\n#endif\n};".into(), "--z 7", ":2: "),
        ("int h[][4] = {{1,2,3,4}, {0,010,-1,2}};".into(), "--z 17", "octal"),
        (format!("{BASE}\nRate 2/3\n{BASE}"), "--z 7", ":6: a second table starts here; --table 1 to 2"),
        (format!("#N/A #N/A #N/A #N/A #N/A #N/A\n{BASE}"), "--z 7", ":1: \"#N/A\""),
        (format!("#YOK;3;-1;1;0;-1\n{}", BASE.replace(' ', ";")), "--z 7", ":1: \"#YOK\""),
        ("0: 1 2 3\n2: 2 3 4\n".into(), "", ":2: this row is numbered 2, where 1 should follow"),
        (BASE.replace("-1", "7"), "--z 7", "--zero-block 7"),
        (format!("cfg.P = [{BASE}];\ncfg.P = fliplr(cfg.P);"), "--z 7", "after the table may change it"),
        ("P = [[1,2,3,4], [0,1,-1,2]][::-1]".into(), "--z 7", "\"[::-1]\" after the table"),
        ("P = [[1,2,3,4], [0,1,-1,2]]\nP.reverse()".into(), "--z 7", "after the table may change it"),
        (format!("P = [{BASE}];\nP = [P; 1 4 3 -1 1 2];"), "--z 7", "after the table may change it"),
        (format!("A = [{BASE}];\nH = [A, [0; 0; -1]];"), "--z 7", "after the table may change it"),
        ("P = [[1 2 3; 4 5 6], [0 -1 2; 0 0 1]];".into(), "--z 7", "joined from blocks"),
        (BASE.into(), "--z 7 --n 49", "the code has n = 42, and --n says 49"),
        ("- {row: 0, col: 1}\n- {row: 0, col: 2, shift: 1}".into(), "--z 7", ":2: the record before this lacks"),
    ] {
        let message = refusal(&text, arguments);
        assert!(message.contains(expected), "{text}: {message}");
    }
}

#[test]
fn an_implausible_code_gets_a_warning() {
    let hdl = in_braces("[[1,2,3,4], [0,1,-1,2]]");
    let generator: String =
        (0..10).map(|row| format!("{:010b}{:010b}\n", 512 >> row, (row + 3) * 677 % 1024)).collect();
    for (text, arguments, expected) in [
        ("3 6 -1\n-1 2 5\n5 -1 2\n1 4 6\n0 0 -1\n", "--z 7", "--transpose"),
        ("3 -1 5\n6 2 -1\n-1 5 2\n", "--z 7 --format shifts", "rate is near 0"),
        (&generator, "", "generator"),
        ("3 -1 5 -1\n6 2 -1 -1\n", "--z 7", "7 of the 28 bits are in no check"),
        ("1 3 -1 5 2\n2 6 2 -1 0\n", "--z 7", "--skip-columns 1"),
        ("4 0 6 2 1 0 0 3\n7 3 0 5 0 1 0 0\n0 6 3 0 7 0 1 0\n", "--z 27", "--zero-block 0"),
        ("2 3 -1 5 2 1\n3 6 2 -1 0 1\n4 1 1 1 1 1\n5 0 -1 2 2 1\n", "--z 7", "even steps"),
        (&format!("a b c d e weight\n{BASE}"), "--z 7", "headed \"weight\""),
        (&format!("A = [{PLUS_ONE}];\nP = A - 1;"), "--z 8", "did not follow"),
        (&format!("P = [{PLUS_ONE}];\nH = f(8, P - 1);"), "--z 8", "did not follow"),
        (&format!("localparam logic [1:0][3:0][7:0] H = {hdl};"), "--z 7", "indices descend"),
        (&format!("typedef int t [1:0][3:0];\nlocalparam t H = {hdl};"), "--z 7", "indices descend"),
        ("constant H : t(1 downto 0, 3 downto 0) := ((1,2,3,4), (0,1,-1,2));", "--z 7", "indices descend"),
        (&format!("H = [{BASE}];\naugmented = [H, eye(3)];"), "--z 7", "did not follow"),
        ("P = [[1,2,3,4], [0,1,-1,2]]\nw = [len(row) for row in P]", "--z 7", "did not follow"),
        (&format!("rows = 4\n{BASE}"), "--z 7", "states rows = 4"),
        (&format!("# n = 42, k = 14\n{BASE}"), "--z 7", "states k = 14"),
        (&format!("- - - - - -\n{BASE}"), "--z 7", "row 0 of H has no ones"),
        (&format!("Z = 8\n{BASE}"), "--z 7", "states Z = 8"),
        (&format!("N = 49;\nH = [{BASE}];"), "--z 7", "states n = 49"),
        (&format!("{BASE}\n{BASE}"), "--z 7", "a second table may start"),
    ] {
        let warnings = parse(text, arguments).unwrap_or_else(|error| panic!("{text}: {error}")).warnings.join("\n");
        assert!(with_flags(&warnings).contains(expected), "{text}: {warnings}");
    }
}

#[test]
fn lists_of_indices_are_not_advised_a_circulant_size() {
    let code = Code::builtin("ccsds-tc-128").unwrap();
    let list = |row: &[u32]| row.iter().map(|column| format!("{} ", column + 1)).collect::<String>() + "\n";
    let text: String = code.rows().map(list).collect();
    assert!(warnings(&text, "", &code).contains("--format row-lists"));
    assert!(refusal(&text, "--z 129").contains("--format row-lists"));
    let message = refusal(text.replace(" 128 ", " 900 "), "");
    assert!(message.contains("--format row-lists") && !message.contains("--z"), "{message}");
}

#[test]
fn address_tables_give_the_standards_codes() {
    let table = include_str!("../data/dvbs2-16200-r12.txt");
    let code = Code::builtin("dvbs2-16200-r12").unwrap();
    let lines: Vec<&str> = table.lines().filter(|line| !line.starts_with('#')).collect();
    let annex = lines.join("\n");
    let padded = |line: &&str| {
        let count = line.split(' ').count();
        format!("{{{count}, {}{}}},\n", line.replace(' ', ", "), ", 0".repeat(8 - count))
    };
    let array = format!("const int table[20][9] = {{\n{}}};", lines.iter().map(padded).collect::<String>());
    for (text, arguments) in [(&annex[..], "--n 16200"), (&array, "--n 16200"), (table, "")] {
        assert_eq!(warnings(text, &format!("--format addresses {arguments}"), &code), "");
    }
    let plus_one = |line: &str| line.split(' ').map(|x| format!("{} ", x.parse::<u32>().unwrap() + 1)).collect();
    let from_one = each_line(&annex, |_, line| plus_one(line));
    assert_eq!(warnings(from_one, "--format addresses --n 16200 --first-index 1", &code), "");
    let numbered = each_line(&annex, |number, line| format!("{} {line}", number + 1));
    assert!(warnings(numbered, "--format addresses --n 16200", &code).contains("took the first column as labels"));
    assert_eq!(parse(&annex, "--n 16200").unwrap().format, Format::Addresses);
    for (text, arguments, expected) in [
        (&annex, "", "--format addresses --n N"),
        (&array, "--z 360 --wrap-shifts", "--format addresses --n N"),
        (&annex, "--format addresses", "add --n N"),
        (&annex, "--format addresses --n 16000", ":20: 20 lines give k = 7200, so n must be a larger multiple of 360"),
        (&annex, "--format addresses --n 10800", ":1: address 6354 is beyond the parity length"),
        (&annex, "--format addresses --n 64800", "the table cannot have that --n"),
    ] {
        let message = refusal(text, arguments);
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn files_that_other_programs_wrote() {
    let read =
        |name: &str| std::fs::read(format!("{}/tests/data/containers/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    for (name, arguments) in [
        ("several.mat", "--table H"),
        ("several.mat", "--table code.base"),
        ("several.mat", "--table logical"),
        ("uncompressed.mat", ""),
        ("by-columns.npy", "--z 7"),
        ("arrays.npz", ""),
        ("csr.npz", ""),
        ("csc.npz", ""),
        ("coo.npz", ""),
        ("sheets.xlsx", "--z 7 --table Labelled"),
        ("sheets.xlsx", "--z 7 --table 2"),
    ] {
        assert_eq!(warnings(read(name), arguments, &base()), "", "{name}");
        let bytes = read(name);
        assert!(
            (0..bytes.len() - 7)
                .step_by(13)
                .all(|end| parse(&bytes[..end], arguments).ok().is_none_or(|cut| is_same(&cut.code, &base())))
        );
    }
    assert!(refusal(read("several.mat"), "").ends_with("--table: H, logical, code.base"));
    assert!(refusal(read("sheets.xlsx"), "--z 7").ends_with("--table: Labelled, Blanks, Formula, Error"));
    assert!(refusal(read("sheets.xlsx"), "--z 7 --table Formula").contains(":1: a formula has no stored value"));
    assert!(refusal(read("sheets.xlsx"), "--z 7 --table Error").contains(":1: \"#N/A\""));
    assert!(refusal("MATLAB 7.3 MAT-file", "").contains("save('h.mat', 'H', '-v7')"));
}

#[test]
fn the_size_limit_holds_after_unpacking() {
    use std::io::{Read, Write};
    let mut packer = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::copy(&mut std::io::repeat(0).take(129 << 20), &mut packer).unwrap();
    packer.flush().unwrap();
    let packed = packer.finish().unwrap();
    let element = [&15u32.to_le_bytes()[..], &(packed.len() as u32).to_le_bytes(), &packed].concat();
    let file = [&[b' '; 124][..], b"\0\x01IM", &element, &element].concat();
    assert!(refusal(file, "").contains("unpacked, the file is larger than the limit"));
}

#[test]
fn built_in_codes_are_recognized_by_their_matrix() {
    for family in FAMILIES {
        let names = family.names();
        for name in [&names[0], &names[names.len() - 1]] {
            let code = Code::builtin(name).unwrap();
            assert!(with_same_matrix(&code.unstructured()).is_some_and(|found| is_same(&found, &code)), "{name}");
            let reversed =
                Code::from_rows("", code.n(), code.rows().rev().map(|row| row.iter().map(|&one| one as usize)));
            assert!(code.n() > 2000 || with_same_matrix(&reversed.unwrap()).is_none());
        }
    }
}
