//! Makes a tree smaller, for shrinking a failing input.

use std::ops::Range;

use super::Case;

/// The tree with the two ends of each of these roads made one city. Labels keep their order, so a line stays one.
/// `None` if that would merge the festivals.
pub fn contracted(case: &Case, roads: Range<usize>) -> Option<Case> {
    let mut labels: Vec<usize> = (0..case.cities()).collect();
    for road in roads.clone() {
        let [first, second] = [case.from[road], case.to[road]].map(|city| {
            let mut city = city as usize;
            while labels[city] != city {
                labels[city] = labels[labels[city]];
                city = labels[city];
            }
            city
        });
        labels[first.max(second)] = first.min(second);
    }
    // Each city points to itself or to an earlier one, whose new label is known by then.
    let mut kept = 0;
    for city in 0..labels.len() {
        let stays = labels[city] == city;
        labels[city] = if stays { kept } else { labels[labels[city]] };
        kept += usize::from(stays);
    }
    let label = |city: i32| labels[city as usize] as i32;
    let [x, y] = case.festivals.map(label);
    let rest = case.roads().enumerate().filter(|(road, _)| !roads.contains(road));
    let rest = rest.map(|(_, [from, to, length])| [label(from), label(to), length]);
    (x != y).then(|| Case::new([x, y], rest).in_contest_form())
}
