//! The budgets that are worth trying.

/// Every budget at which the score steps up, one below each, and some beyond the last.
pub fn steps(budgets: &[u64]) -> Vec<i64> {
    let at = budgets.iter().filter_map(|&budget| i64::try_from(budget).ok());
    let mut steps: Vec<i64> = at.flat_map(|budget| [(budget - 1).max(0), budget]).collect();
    let last = steps[steps.len() - 1];
    steps.extend([last.saturating_add(last / 4), last.saturating_mul(2), i64::MAX]);
    steps.sort_unstable();
    steps.dedup();
    steps
}
