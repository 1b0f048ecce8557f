//! Hull materials.

mod parse;

#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    /// As the input names it.
    pub name: String,
    pub metal: Metal,
    /// An assumption or a conflict in the input, printed beside every result that uses the material.
    pub note: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Metal {
    Steel {
        yield_mpa: f64,
    },
    /// Rule books tabulate the welded strength by alloy, so none is kept here.
    Aluminium(Alloy),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Alloy {
    /// Such as `5083` or `6005A`.
    pub number: String,
    /// Such as `H116` or `T6`, in upper case.
    pub temper: Option<String>,
    /// `None` unless the name says which.
    pub product: Option<Product>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Product {
    Rolled,
    Extruded,
}

impl Material {
    pub fn is_steel(&self) -> bool {
        matches!(self.metal, Metal::Steel { .. })
    }

    /// For estimates of mass.
    pub fn density_t_m3(&self) -> f64 {
        if self.is_steel() { 7.85 } else { 2.66 }
    }
}
