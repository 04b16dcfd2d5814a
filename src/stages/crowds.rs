//! How far each crowd has come, packed so that one step moves both.

/// Where a crowd enters a piece of the tree: at its festival, or by the cut road whose mark is this number.
#[derive(Clone, Copy)]
pub(crate) struct Gate(pub(crate) u32);

impl Gate {
    pub(crate) const FESTIVAL: Self = Self(1);
    /// A gate's number fits in these bits. No gate has the number 0.
    const BITS: u32 = 31;
}

/// The gates that one crowd gets to.
#[derive(Clone, Copy)]
pub(crate) struct Passed(u32);

impl Passed {
    pub(crate) const FESTIVAL_ONLY: Self = Self(1 << Gate::FESTIVAL.0);

    pub(crate) fn add(&mut self, gate: Gate) {
        self.0 |= 1 << gate.0;
    }

    #[inline(always)]
    pub(crate) fn has(self, gate: Gate) -> bool {
        self.0 >> gate.0 & 1 == 1
    }
}

/// What is known of a city, in a word of the workspace. Each half has a byte for each crowd. In the low half it is
/// the gate from which the crowd gets here, or 0. In the high half it is all ones if the city is open to the crowd.
#[derive(Clone, Copy)]
pub(crate) struct State(pub(crate) u32);

impl State {
    /// A city that no crowd has come to yet.
    #[inline(always)]
    pub(crate) fn new([open_to_x, open_to_y]: [bool; 2]) -> Self {
        Self(if open_to_x { 0x00FF_0000 } else { 0 } | if open_to_y { 0xFF00_0000 } else { 0 })
    }

    /// A neighbour that stands for one crowd at a gate.
    pub(crate) fn at_gate(gate: Gate, crowd: usize) -> Self {
        Self(gate.0 << (8 * crowd))
    }

    #[inline(always)]
    pub(crate) fn gate(self, crowd: usize) -> Gate {
        Gate(self.0 >> (8 * crowd) & Gate::BITS)
    }

    pub(crate) fn has_a_crowd(self) -> bool {
        self.0 & 0xFFFF != 0
    }

    /// With the neighbour's crowds let in, if the city is open to them.
    fn admitting(self, neighbour: Self) -> Self {
        let open = self.0 >> 16;
        Self(self.0 | neighbour.0 & open)
    }
}

/// Each city's `State`.
pub(crate) struct States<'a>(pub(crate) &'a mut [u32]);

impl States<'_> {
    pub(crate) fn get(&self, city: usize) -> State {
        State(self.0[city])
    }

    pub(crate) fn admit(&mut self, city: usize, neighbour: State) {
        self.0[city] = self.get(city).admitting(neighbour).0;
    }
}
