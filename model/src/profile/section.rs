//! The properties of a profile without plating, with sharp corners.

use std::f64::consts::PI;

use super::{Profile, bulb};

/// In powers of millimetres, measured from the toe that is welded to the plating.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Section {
    pub height: f64,
    pub area: f64,
    /// The height of the centroid.
    pub centroid: f64,
    /// About the centroid, for bending in the plane of the web.
    pub inertia: f64,
    /// About the weakest axis.
    pub least_inertia: f64,
    pub shear_area: f64,
}

impl Section {
    /// The properties of a polygon whose points, `[across, up]`, run anticlockwise with the toe at height 0.
    pub fn of_outline(points: &[[f64; 2]], shear_area: f64) -> Self {
        let [mut area, mut su, mut sv, mut uu, mut vv, mut uv] = [0.0; 6];
        for (&[u0, v0], &[u1, v1]) in points.iter().zip(points.iter().cycle().skip(1)) {
            let cross = u0 * v1 - u1 * v0;
            area += cross / 2.0;
            su += cross * (u0 + u1) / 6.0;
            sv += cross * (v0 + v1) / 6.0;
            uu += cross * (u0 * u0 + u0 * u1 + u1 * u1) / 12.0;
            vv += cross * (v0 * v0 + v0 * v1 + v1 * v1) / 12.0;
            uv += cross * (u0 * v1 + 2.0 * u0 * v0 + 2.0 * u1 * v1 + u1 * v0) / 24.0;
        }
        let (uu, vv, uv) = (uu - su * su / area, vv - sv * sv / area, uv - su * sv / area);
        Self {
            height: points.iter().map(|point| point[1]).fold(0.0, f64::max),
            area,
            centroid: sv / area,
            inertia: vv,
            least_inertia: (uu + vv) / 2.0 - ((uu - vv) / 2.0).hypot(uv),
            shear_area,
        }
    }

    /// Half the area of a tube carries shear, and three quarters of a solid bar's.
    fn circular(outer: f64, inner: f64) -> Self {
        let area = PI / 4.0 * (outer.powi(2) - inner.powi(2));
        let inertia = PI / 64.0 * (outer.powi(4) - inner.powi(4));
        let shear_area = area * if inner > 0.0 { 0.5 } else { 0.75 };
        Self { height: outer, area, centroid: outer / 2.0, inertia, least_inertia: inertia, shear_area }
    }
}

impl Profile {
    pub fn section(&self) -> Section {
        match *self {
            Self::Flat { height: h, thickness: t } => {
                Section::of_outline(&[[0.0, 0.0], [t, 0.0], [t, h], [0.0, h]], h * t)
            }
            Self::Angle { height: h, width: b, web: t, flange } => {
                let under = h - flange;
                Section::of_outline(&[[0.0, 0.0], [t, 0.0], [t, under], [b, under], [b, h], [0.0, h]], h * t)
            }
            Self::Tee { height: h, width, web, flange } => {
                let (t, b, top) = (web / 2.0, width / 2.0, h + flange);
                let points = [[-t, 0.0], [t, 0.0], [t, h], [b, h], [b, top], [-b, top], [-b, h], [-t, h]];
                Section::of_outline(&points, h * web)
            }
            Self::Bulb { height, thickness } => {
                Section::of_outline(&bulb::outline(height, thickness), height * thickness)
            }
            Self::Tube { diameter, wall } => Section::circular(diameter, diameter - 2.0 * wall),
            Self::Round { diameter } => Section::circular(diameter, 0.0),
            Self::Box { height, width, wall } => {
                let (h, b) = (height - 2.0 * wall, width - 2.0 * wall);
                let inertia = (width * height.powi(3) - b * h.powi(3)) / 12.0;
                let sideways = (height * width.powi(3) - h * b.powi(3)) / 12.0;
                Section {
                    height,
                    area: height * width - h * b,
                    centroid: height / 2.0,
                    inertia,
                    least_inertia: inertia.min(sideways),
                    shear_area: 2.0 * height * wall,
                }
            }
            Self::Shaped(ref shaped) => shaped.section,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_near(got: f64, expected: f64, share: f64) {
        assert!((got / expected - 1.0).abs() <= share, "{got} is not {expected}");
    }

    /// Cotecmar's section tables (Cotecmar-ILS/ABSHSC_ISO_scantlings), which are good to about 1.5 %.
    #[test]
    fn bulb_flats_agree_with_published_tables() {
        for (height, thickness, area_cm2, centroid_cm, inertia_cm4) in [
            (80.0, 6.0, 6.21, 4.78, 38.7),
            (100.0, 6.0, 7.74, 5.98, 76.1),
            (120.0, 8.0, 11.72, 6.96, 165.0),
            (140.0, 7.0, 12.43, 8.32, 241.0),
            (160.0, 8.0, 16.2, 9.5, 411.0),
            (180.0, 10.0, 22.46, 10.59, 717.0),
        ] {
            let section = Profile::Bulb { height, thickness }.section();
            assert_near(section.area / 1e2, area_cm2, 0.005);
            assert_near(section.centroid / 10.0, centroid_cm, 0.005);
            assert_near(section.inertia / 1e4, inertia_cm4, 0.015);
        }
    }

    #[test]
    fn a_flat_bar_is_weakest_across_its_thickness() {
        let section = Profile::Flat { height: 80.0, thickness: 8.0 }.section();
        assert_near(section.inertia, 8.0 * 80f64.powi(3) / 12.0, 1e-12);
        assert_near(section.least_inertia, 80.0 * 8f64.powi(3) / 12.0, 1e-9);
    }

    /// With thin equal legs of length b, the least radius of gyration is b/√24, about the diagonal.
    #[test]
    fn an_angle_is_weakest_about_its_diagonal() {
        let section = Profile::Angle { height: 1000.0, width: 1000.0, web: 1.0, flange: 1.0 }.section();
        assert_near((section.least_inertia / section.area).sqrt(), 1000.0 / 24f64.sqrt(), 1e-3);
    }
}
