use super::*;

/// The value, then the formula in symbols, with numbers and for a spreadsheet, given s = 0.4 in A1 and ℓ = 0.5 in A2.
fn written(formula: impl Fn(Expr, Expr) -> Expr) -> (f64, [String; 3]) {
    let ((value, node), tape) = tape::record(|| {
        let result = formula(Expr::line(0.4, 0, 0, false), Expr::line(0.5, 1, 1, false));
        (result.value(), result.node())
    });
    let symbols = tape.print(node, Style::Symbols(&|line| ["s", "ℓ"][line]));
    (value, [symbols, tape.print(node, Style::Numbers), tape.spreadsheet(node, &|line| format!("A{}", line + 1))])
}

#[test]
fn one_formula_gives_value_working_and_spreadsheet() {
    let (value, texts) = written(|s, l| (1.1 - 0.5 * (s / l).squared()).sqrt().min(1.0));
    assert!((value - 0.78f64.sqrt()).abs() < 1e-12);
    assert_eq!(
        texts,
        ["min(√(1.1 − 0.5 · (s/ℓ)²); 1)", "min(√(1.1 − 0.5 · (0.4/0.5)²); 1)", "MIN(SQRT(1.1-0.5*(A1/A2)^2),1)"]
    );
}

#[test]
fn brackets_keep_the_order_of_operations() {
    let (_, [symbols, _, sheet]) = written(|s, l| s - (l - 1.0) / (s * l) * -s.squared() + s.pow(-2.0));
    assert_eq!(symbols, "s − ((ℓ − 1)/(s · ℓ)) · (−s²) + s^(−2)");
    assert_eq!(sheet, "A1-(A2-1)/(A1*A2)*(-(A1^2))+A1^(-2)");
}

#[test]
fn a_branch_prints_all_its_pieces_and_then_the_one_taken() {
    let (value, texts) = written(|s, l| when(s.lt(0.2), 1.0, when(s.le(l), s + l, 3.0)));
    assert_eq!(value, 0.9);
    assert_eq!(
        texts,
        [
            "1 if s < 0.2; s + ℓ if s ≤ ℓ; else 3",
            "0.4 + 0.5, as 0.4 ≥ 0.2 and 0.4 ≤ 0.5",
            "IF(A1<0.2,1,IF(A1<=A2,A1+A2,3))"
        ]
    );
}

#[test]
fn tables_are_never_extrapolated() {
    let rows = [(1.0, 10.0), (2.0, 30.0), (4.0, 40.0)];
    let at = |look: fn(Expr, &[(f64, f64)]) -> Expr, x| look(lit(x), &rows).value();
    assert_eq!([1.0, 1.5, 3.0, 4.0].map(|x| at(interpolate, x)), [10.0, 20.0, 35.0, 40.0]);
    assert_eq!([0.0, 1.0, 1.1, 4.0].map(|x| at(row_up_to, x)), [10.0, 10.0, 30.0, 40.0]);
    assert_eq!([1.0, 1.9, 2.0, 9.0].map(|x| at(row_from, x)), [10.0, 10.0, 30.0, 40.0]);
    for beyond in [at(interpolate, 0.9), at(interpolate, 4.1), at(row_up_to, 4.1), at(row_from, 0.9)] {
        assert!(beyond.is_nan());
    }
}

#[test]
fn nothing_turns_an_unknown_into_a_number() {
    let unknown = lit(f64::NAN);
    for result in [
        unknown.min(1.0),
        lit(1.0).max(unknown),
        unknown.pow(0.0),
        lit(1.0).pow(unknown),
        when(unknown.lt(1.0), 1.0, 2.0),
        when(lit(0.0).lt(1.0).or(unknown.lt(1.0)), 1.0, 2.0),
        greatest([lit(1.0), unknown]),
        row_up_to(unknown, &[(1.0, 1.0)]),
        (lit(1.0) / 0.0).min(1.0),
    ] {
        assert!(result.value().is_nan());
    }
}
