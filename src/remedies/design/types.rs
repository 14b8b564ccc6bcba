//! Sorts many sizes into the few that are built.

use crate::calc::at_most;

const MOST_TYPES: usize = 3;
/// A further type must save this share of the whole.
const WORTH_A_TYPE: f64 = 0.05;

/// The greatest size of each type, from the smallest up. Each need is a size, and how much there is of it.
pub fn in_types(needs: &[(f64, f64)]) -> Vec<f64> {
    let mut sizes: Vec<f64> = needs.iter().map(|(size, _)| *size).collect();
    sizes.sort_by(|a, b| b.total_cmp(a));
    sizes.dedup_by(|smaller, larger| at_most(*larger, *smaller));
    let built = |tops: &[f64]| {
        let top = |size: f64| tops.iter().copied().filter(|top| at_most(size, *top)).fold(f64::INFINITY, f64::min);
        needs.iter().map(|(size, amount)| top(*size) * amount).sum::<f64>()
    };
    let mut tops: Vec<f64> = sizes.iter().copied().take(1).collect();
    while tops.len() < MOST_TYPES {
        let more = sizes.iter().map(|size| [&tops[..], &[*size]].concat()).min_by(|a, b| built(a).total_cmp(&built(b)));
        match more.filter(|more| built(more) < (1.0 - WORTH_A_TYPE) * built(&tops)) {
            Some(more) => tops = more,
            None => break,
        }
    }
    tops.sort_by(f64::total_cmp);
    tops
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_type_is_added_only_while_it_saves_a_twentieth_and_up_to_three() {
        assert!(in_types(&[]).is_empty());
        // Of 2 m built, a second type would save 0.09 and 0.11.
        assert_eq!(in_types(&[(0.91, 1.0), (1.0, 1.0)]), [1.0]);
        assert_eq!(in_types(&[(0.89, 1.0), (1.0, 1.0)]), [0.89, 1.0]);
        assert_eq!(in_types(&[(0.6, 9.0), (0.7, 1.0), (1.2, 9.0), (3.0, 1.0)]), [0.6, 1.2, 3.0]);
    }
}
