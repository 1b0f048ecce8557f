//! The record of the operations in one working.
//!
//! The tape belongs to the thread, so that an [`Expr`](super::Expr) can be `Copy` and needs no lifetime. It exists only
//! inside [`record`].

use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::quality::FixedState;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NodeId(u32);

impl NodeId {
    /// A number that is on no tape.
    pub(super) const CONSTANT: Self = Self(u32::MAX);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    And,
    Or,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Function {
    Negate,
    SquareRoot,
    CubeRoot,
    Absolute,
    Exp,
    Ln,
    Log10,
    Floor,
    Ceil,
    Sin,
    Cos,
    Tan,
    Asin,
    Atan,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Lookup {
    Interpolate,
    UpTo,
    From,
}

#[derive(Clone, Debug)]
pub(super) enum Node {
    Constant,
    Line { index: usize, key: u64, vessel_wide: bool },
    Binary(Operator, NodeId, NodeId),
    Call(Function, Vec<NodeId>),
    If(NodeId, NodeId, NodeId),
    Table(Lookup, NodeId, Vec<(f64, f64)>),
}

#[derive(Clone, Debug)]
pub(super) struct Item {
    pub node: Node,
    pub value: f64,
    pub identity: Identity,
}

/// What lets the sheets write a value that several results share only once.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Identity {
    /// Equal for the same formula on the same inputs.
    pub key: u64,
    /// Whether it rests on the Vessel sheet alone. `None` for a formula of constants.
    pub vessel_wide: Option<bool>,
    /// The line that it merely names, if it is one.
    pub line: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tape(Vec<Item>);

impl Tape {
    pub(super) fn item(&self, id: NodeId) -> &Item {
        &self.0[id.0 as usize]
    }

    fn identify(&self, node: &Node, value: f64) -> Identity {
        let mut hasher = FixedState::default().build_hasher();
        std::mem::discriminant(node).hash(&mut hasher);
        let operands: &[NodeId] = match node {
            &Node::Line { index, key, vessel_wide } => {
                return Identity { key, vessel_wide: Some(vessel_wide), line: Some(index) };
            }
            Node::Constant => &[],
            Node::Binary(operator, a, b) => {
                operator.hash(&mut hasher);
                &[*a, *b]
            }
            Node::Call(function, arguments) => {
                function.hash(&mut hasher);
                arguments
            }
            Node::If(condition, then, otherwise) => &[*condition, *then, *otherwise],
            Node::Table(lookup, x, rows) => {
                lookup.hash(&mut hasher);
                rows.iter().for_each(|(x, y)| (x.to_bits(), y.to_bits()).hash(&mut hasher));
                &[*x]
            }
        };
        value.to_bits().hash(&mut hasher);
        let operands = operands.iter().map(|&id| self.item(id).identity);
        operands.clone().for_each(|operand| operand.key.hash(&mut hasher));
        let vessel_wide = operands.filter_map(|operand| operand.vessel_wide).reduce(|a, b| a && b);
        Identity { key: hasher.finish(), vessel_wide, line: None }
    }
}

thread_local! {
    static RECORDING: Cell<bool> = const { Cell::new(false) };
    static TAPE: RefCell<Tape> = RefCell::default();
}

#[inline]
pub(crate) fn recording() -> bool {
    RECORDING.get()
}

pub(super) fn push(node: Node, value: f64) -> NodeId {
    TAPE.with_borrow_mut(|tape| {
        let identity = tape.identify(&node, value);
        tape.0.push(Item { node, value, identity });
        NodeId(tape.0.len() as u32 - 1)
    })
}

pub(crate) fn identity(id: NodeId) -> Identity {
    TAPE.with_borrow(|tape| tape.item(id).identity)
}

/// Runs `work` and returns the operations that it made.
pub(crate) fn record<T>(work: impl FnOnce() -> T) -> (T, Tape) {
    struct Restore(bool, Tape);

    impl Drop for Restore {
        fn drop(&mut self) {
            RECORDING.set(self.0);
            TAPE.set(std::mem::take(&mut self.1));
        }
    }

    let _restore = Restore(RECORDING.replace(true), TAPE.take());
    (work(), TAPE.take())
}
