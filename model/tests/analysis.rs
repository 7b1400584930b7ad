//! Girth, cycle counts and degrees against exhaustive search.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::{neighbours, random_code, rng};
use ldpcgen_model::Code;
use ldpcgen_model::analysis::{self, FourCycle};

/// Every closed path from `path[0]` of up to 10 edges, once in each direction.
fn closed_paths(graph: &[Vec<usize>], path: &mut Vec<usize>, found: &mut impl FnMut(&[usize])) {
    for &next in &graph[path[path.len() - 1]] {
        if next == path[0] && path.len() > 2 {
            found(path);
        } else if path.len() < 10 && !path.contains(&next) {
            path.push(next);
            closed_paths(graph, path, found);
            path.pop();
        }
    }
}

#[test]
fn cycles_match_exhaustive_search() {
    let mut rng = rng(1);
    for (z, rows, columns) in [(1, 7, 10), (2, 3, 4), (3, 2, 4), (4, 2, 3), (5, 2, 3)].into_iter().cycle().take(150) {
        let code = random_code(&mut rng, z, rows, columns);
        let graph = neighbours(&code);
        let none = || BTreeMap::from([(4, 0), (6, 0), (8, 0), (10, 0)]);
        let (mut total, mut blocks) = (none(), BTreeSet::new());
        for bit in 0..code.n() {
            let mut through = none();
            closed_paths(&graph, &mut vec![bit], &mut |path| {
                if path[1] < path[path.len() - 1] {
                    *through.get_mut(&path.len()).unwrap() += 1;
                    *total.get_mut(&path.len()).unwrap() += u64::from(path.iter().all(|&node| node >= bit));
                    if path.len() == 4 && path[0] < path[2] {
                        let rows = [path[1], path[3]].map(|check| (check - code.n()) / z);
                        blocks.insert(FourCycle { rows, columns: [path[0] / z, path[2] / z] });
                    }
                }
            });
            assert_eq!(analysis::count_cycles_through(&code, bit, 10).unwrap(), through);
        }
        assert_eq!(analysis::count_cycles(&code, 10).unwrap(), total);
        assert_eq!(analysis::four_cycles(&code, usize::MAX), (blocks.into_iter().collect(), true));
    }
}

#[test]
fn girth_matches_a_search_from_every_edge() {
    let mut rng = rng(2);
    let mut seen = BTreeSet::new();
    for z in [1, 2, 5, 12, 29].into_iter().cycle().take(600) {
        let code = random_code(&mut rng, z, if z == 1 { 14 } else { 4 }, if z == 1 { 16 } else { 5 });
        let girth = common::girth(&code);
        assert_eq!(analysis::girth(&code), girth);
        assert_eq!(analysis::girth(&code.unstructured()), girth);
        seen.insert(girth);
    }
    assert!([None, Some(4), Some(6), Some(8), Some(12)].iter().all(|girth| seen.contains(girth)), "{seen:?}");
}

#[test]
fn a_textbook_matrix() {
    let code = Code::from_rows("textbook", 6, [[0, 1, 3], [1, 2, 4], [0, 4, 5], [2, 3, 5]]).unwrap();
    assert_eq!((analysis::girth(&code), analysis::rank(&code).unwrap()), (Some(6), 3));
    assert_eq!(analysis::column_degrees(&code), BTreeMap::from([(2, 6)]));
    assert_eq!(analysis::row_degrees(&code), BTreeMap::from([(3, 4)]));
}

#[test]
fn a_count_that_would_take_hours_is_refused() {
    let code = Code::from_rows("full", 100, vec![0..100; 50]).unwrap();
    assert_eq!(analysis::count_cycles(&code, 4).unwrap()[&4], (100 * 99 / 2) * (50 * 49 / 2));
    assert!(analysis::count_cycles(&code, 10).unwrap_err().to_string().contains("too many cycles of length 10"));
    assert!(!analysis::four_cycles(&code, 10).1);
}

#[test]
fn pictures_show_each_one_and_keep_the_name_as_text() {
    let code = Code::from_rows("<b>&\n", 3, [[0, 1], [1, 2]]).unwrap();
    let (matrix, graph) = (analysis::matrix_svg(&code), analysis::tanner_svg(&code).unwrap());
    assert!(matrix.contains("\"M0 0h1v1h-1zM1 0h1v1h-1zM1 1h1v1h-1zM2 1h1v1h-1z\""));
    assert_eq!((graph.matches("<circle").count(), graph.matches('L').count()), (3, 4));
    assert!([matrix, graph].iter().all(|svg| svg.contains(">&lt;b&gt;&amp; <") && !svg.contains("<b>")));
    assert!(analysis::tanner_svg(&Code::builtin("wifi-648-r12").unwrap()).is_err());
}
