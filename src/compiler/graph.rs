//! Walks over graphs whose nodes are numbers. None recurses, so no program can exhaust the stack.

/// Each node that the roots lead to, before those that it leads to, cycles aside.
/// A node's first successor comes as soon after it as it can.
pub fn reverse_postorder(
    roots: impl IntoIterator<Item = usize>,
    successors: &[Vec<usize>],
) -> Vec<usize> {
    let mut seen = vec![false; successors.len()];
    let mut order: Vec<usize> =
        roots.into_iter().flat_map(|root| postorder(root, successors, &mut seen)).collect();
    order.reverse();
    order
}

/// The nodes that `root` leads to and that are not yet `seen`, each after its successors.
fn postorder(root: usize, successors: &[Vec<usize>], seen: &mut [bool]) -> Vec<usize> {
    let (mut order, mut path) = (Vec::new(), Vec::new());
    if !std::mem::replace(&mut seen[root], true) {
        path.push((root, successors[root].iter().rev()));
    }
    while let Some((node, rest)) = path.last_mut() {
        match rest.find(|&&next| !seen[next]) {
            Some(&next) => {
                seen[next] = true;
                path.push((next, successors[next].iter().rev()));
            }
            None => {
                order.push(*node);
                path.pop();
            }
        }
    }
    order
}

/// For each node, whether it is one of the roots, or they lead to it.
pub fn reached_from(roots: &[usize], successors: &[Vec<usize>]) -> Vec<bool> {
    let mut seen = vec![false; successors.len()];
    roots.iter().for_each(|&root| drop(postorder(root, successors, &mut seen)));
    seen
}

pub fn predecessors(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (from, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&to| predecessors[to].push(from));
    }
    predecessors
}

/// The groups of nodes that all lead to each other, each before those that it leads to (Kosaraju).
pub fn components(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let (backwards, mut seen) = (predecessors(successors), vec![false; successors.len()]);
    (reverse_postorder(0..successors.len(), successors).into_iter())
        .map(|node| postorder(node, &backwards, &mut seen))
        .filter(|component| !component.is_empty())
        .collect()
}

/// Keeps the nodes that are in `order`, in that order. Gives the new number of each.
pub fn rearrange<T>(nodes: &mut Vec<T>, order: &[usize]) -> Vec<usize> {
    let mut rank = vec![0; nodes.len()];
    order.iter().zip(0..).for_each(|(&node, place)| rank[node] = place);
    let mut old: Vec<Option<T>> = nodes.drain(..).map(Some).collect();
    nodes.extend(order.iter().filter_map(|&node| old[node].take()));
    rank
}

/// Sets of numbers that can be merged (union-find).
pub struct Partition(Vec<usize>);

impl Partition {
    /// With each number in a set of its own.
    pub fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    /// Adds a number in a set of its own.
    pub fn add(&mut self) -> usize {
        self.0.push(self.0.len());
        self.0.len() - 1
    }

    /// The number that stands for the whole set.
    pub fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    /// The number that stood for the set of `into` then stands for both.
    pub fn merge(&mut self, member: usize, into: usize) {
        let (member, into) = (self.find(member), self.find(into));
        self.0[member] = into;
    }
}
