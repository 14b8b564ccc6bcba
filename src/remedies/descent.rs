//! Takes steps down until none is left.

use rayon::prelude::*;

/// `lower` gives a design with some of `count` things a step lower, or None if that will not do. Things that each
/// can go down are tried together, and halved if that fails.
pub fn lowest<Design: Send + Sync>(
    mut design: Design,
    count: usize,
    lower: impl Fn(&Design, &[usize]) -> Option<Design> + Sync,
) -> Design {
    let mut hopeful: Vec<usize> = (0..count).collect();
    let mut is_full_pass = true;
    loop {
        let mut lowered: Vec<(usize, Design)> =
            hopeful.par_iter().filter_map(|&one| Some((one, lower(&design, &[one])?))).collect();
        hopeful = lowered.iter().map(|(one, _)| *one).collect();
        if lowered.is_empty() {
            if is_full_pass {
                return design;
            }
            (hopeful, is_full_pass) = ((0..count).collect(), true);
            continue;
        }
        is_full_pass = false;
        let mut counts =
            std::iter::successors(Some(hopeful.len()), |count| Some(count / 2)).take_while(|count| *count > 1);
        design = counts.find_map(|count| lower(&design, &hopeful[..count])).unwrap_or_else(|| lowered.swap_remove(0).1);
    }
}
