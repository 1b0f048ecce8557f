//! The shape of a bulb flat to EN 10067.

/// Height, bulb projection c and bulb radius r.
const SIZES: [(f64, f64, f64); 18] = [
    (60.0, 13.0, 3.5),
    (80.0, 14.0, 4.0),
    (100.0, 15.5, 4.5),
    (120.0, 17.0, 5.0),
    (140.0, 19.0, 5.5),
    (160.0, 22.0, 6.0),
    (180.0, 25.0, 7.0),
    (200.0, 28.0, 8.0),
    (220.0, 31.0, 9.0),
    (240.0, 34.0, 10.0),
    (260.0, 37.0, 11.0),
    (280.0, 40.0, 12.0),
    (300.0, 43.0, 13.0),
    (320.0, 46.0, 14.0),
    (340.0, 49.0, 15.0),
    (370.0, 53.5, 16.5),
    (400.0, 58.0, 18.0),
    (430.0, 62.5, 19.5),
];

/// The projection and radius of the bulb at a standard height.
pub(super) fn size(height: f64) -> Option<(f64, f64)> {
    SIZES.iter().find(|size| (size.0 - height).abs() < 0.5).map(|&(_, c, r)| (c, r))
}

pub(super) fn heights() -> String {
    format!("the heights are {}", SIZES.map(|size| size.0.to_string()).join(", "))
}

/// The outline with the toe at the origin. The underside of the bulb slopes at 30° and both its ends have the radius r.
pub(super) fn outline(height: f64, thickness: f64) -> Vec<[f64; 2]> {
    let (c, r) = size(height).unwrap_or((0.0, 0.0));
    let arc = |centre: [f64; 2], from: f64, to: f64| {
        (0..=16).map(move |step| {
            let (sin, cos) = (from + (to - from) * f64::from(step) / 16.0).to_radians().sin_cos();
            [centre[0] + r * cos, centre[1] + r * sin]
        })
    };
    let slope = 30f64.to_radians();
    let root = height - r - r * slope.cos() - (c - r / 2.0) * slope.tan();
    let mut points = vec![[0.0, 0.0], [thickness, 0.0]];
    points.extend(arc([thickness + r, root - r * slope.tan()], 180.0, 120.0));
    points.extend(arc([thickness + c - r, height - r], -60.0, 90.0));
    points.push([0.0, height]);
    points
}
