//! K3.6.1.3.3, K3.6.1.4.1 and Table K3.6.3: fillet welds.

use hullcheck_model::schema::welds::fillets::*;
use hullcheck_model::schema::welds::{PITCH, THROAT, WELD_LENGTH};

use super::least_throat;
use crate::engine::prelude::*;

static THIN_PARTS: Reading = Reading::convention(
    "K3.6.1.3.3.3",
    "On thin parts the least throat exceeds 0.7 times the thickness, and then it governs.",
);
static HATCH_NOTE: Reading = Reading::repaired(
    "Table K3.6.3",
    "Note 5 is an exception to a permission, so it belongs to the general row for hatch covers. Tight welds have no cross, and are continuous.",
);

const INTERMITTENT: &[Pattern] = &[Pattern::Chain, Pattern::Staggered, Pattern::Scalloped];

/// a/t_0, and whether the weld may be intermittent.
fn table_row(connection: Connection) -> (f64, bool) {
    use Connection::*;
    match connection {
        Stiffener | Girder | HatchCover => (0.15, true),
        BilgeKeel => (0.15, false),
        BottomGirderToShell => (0.20, true),
        Rudder | Stem => (0.25, true),
        GirderEnd => (0.25, false),
        PeakStiffener => (0.30, true),
        BottomForward | MachineryGirderToShell | SeaChestDry | FoundationBrackets | CoamingStiffener => (0.30, false),
        TightHatchCover => (0.30, false),
        BottomGirders => (0.35, true),
        MachineryGirders => (0.35, false),
        CentreGirder | InnerBottom | FoundationGirders | FoundationFace | ThrustBearing | DeckToShell => (0.40, false),
        Cantilever | Pillar | Bulkhead | CoamingToDeck => (0.40, false),
        SeaChestWet | FoundationTop | Stringer => (0.50, false),
        FoundationBolts => (0.70, false),
    }
}

pub(super) fn checks() -> Vec<Check> {
    let on = |clause, title| Check::on(&SHEET, clause, title);
    let (throat, pattern) = (|| Quantity::of(THROAT), || Quantity::of(PATTERN));
    let intermittent = [
        on("K3.6.1.3.3.9", "Throat of an intermittent weld").computes(throat(), |c| {
            let a_u = 1.1 * basic_throat(c)? * pitch_ratio(c)?;
            Ok(at_least(effective_throat(c), c.step("a_u", MM, "K3.6.1.3.3.9", "required throat").is(a_u)))
        }),
        on("K3.6.1.3.3.9", "Pitch against weld length")
            .computes(Quantity::new("pitch-ratio", NONE), |c| Ok(at_most(pitch_ratio(c)?, 5.0))),
        on("K3.6.1.3.3.9", "Unwelded length").computes(Quantity::new("unwelded-length", MM), unwelded),
        on("K3.6.1.3.3.8", "Intermittent welding allowed here").computes(pattern(), allowed_here),
        on("K3.6.1.4.1.1", "Continuous weld at the member's ends").at_least_by(END_RUN, |c| end_run(c, 1.0)),
        on("K3.6.1.4.1.2", "Continuous weld along a bracket")
            .at_least_by(END_RUN, |c| Ok(c.num(BRACKET_LENGTH)))
            .only_given(BRACKET_LENGTH),
        on("K3.6.1.4.1.4", "Continuous weld beside a flange butt")
            .at_least_by(BUTT_RUN, |c| Ok(c.num(FLANGE_WIDTH)))
            .when("only where a flange butt is stated", |c| Ok(c.given(FLANGE_WIDTH) || c.given(BUTT_RUN))),
    ];
    let others = [
        on("K3.6.1.4.1.3", "Continuous weld at sniped ends")
            .at_least_by(END_RUN, |c| end_run(c, 1.7))
            .only(PATTERN, INTERMITTENT)
            .when("only for sniped ends", |c| c.flag(SNIPED)),
        on("K3.6.1.3.3.1", "Throat for the connection")
            .computes(throat(), continuous)
            .only(PATTERN, &[Pattern::Continuous, Pattern::OneSide])
            .also(&["Table K3.6.3", "K3.6.1.3.3.5"]),
        on("K3.6.1.3.3.1", "Leg against throat").at_least_by(LEG, |c| Ok(1.4 * c.num(THROAT))).only_given(LEG),
        on("K3.6.1.3.3.3", "Least throat").at_least_by(THROAT, |c| Ok(least_throat(c, c.num(THINNER), c.num(THICKER)))),
        on("K3.6.1.3.3.3", "Greatest throat")
            .at_most_by(THROAT, |c| Ok((0.7 * thinner(c)).max(least_throat(c, c.num(THINNER), c.num(THICKER)))))
            .named("greatest-throat")
            .reading(&THIN_PARTS),
        on("K3.6.1.3.3.7", "Throat under severe dynamic load")
            .computes(throat(), |c| {
                if !c.is(PATTERN, &[Pattern::Continuous])? {
                    return Ok(Verdict::fail("The weld must be continuous on both sides."));
                }
                Ok(at_least(effective_throat(c), 0.7 * thinner(c)))
            })
            .only_if(DYNAMIC),
        on("Table K3.6.3", "Thickest foundation plate that fillets may join")
            .computes(Quantity::new("plate-thickness", MM), |c| Ok(at_most(thinner(c), 15.0)))
            .only(CONNECTION, &[Connection::FoundationTop, Connection::FoundationBolts]),
    ];
    others.into_iter().chain(intermittent.map(|check| check.only(PATTERN, INTERMITTENT))).collect()
}

/// t_0, whichever column it was typed in.
fn thinner(c: &Calc) -> Expr {
    c.step("t_0", MM, "Table K3.6.3", "thinner plate").is(c.num(THINNER).min(c.num(THICKER)))
}

fn basic_throat(c: &Calc) -> Result<Expr, Stop> {
    let share = c.property(CONNECTION, "r_a", NONE, "a/t_0 of Table K3.6.3", table_row(c.choice(CONNECTION)?).0);
    Ok(c.step("a_0", MM, "Table K3.6.3", "throat of a double continuous weld").is(share * thinner(c)))
}

fn effective_throat(c: &Calc) -> Expr {
    if !c.given(PENETRATION) {
        return c.num(THROAT);
    }
    c.assume("The society has approved the stated deep penetration.");
    c.step("a_deep", MM, "K3.6.1.3.3.5", "effective throat").is(c.num(THROAT) + 2.0 * c.num(PENETRATION) / 3.0)
}

fn continuous(c: &Calc) -> Outcome {
    if c.given(PITCH) {
        return Err(c.reject(PITCH, "a continuous weld has none; clear it, or choose an intermittent Pattern"));
    }
    if c.is(PATTERN, &[Pattern::OneSide])? {
        c.provisional("A fillet on one side only needs the society's approval.");
    }
    Ok(at_least(effective_throat(c), basic_throat(c)?))
}

fn pitch_ratio(c: &Calc) -> Result<Expr, Stop> {
    super::stresses::pitch_ratio(c, "K3.6.1.3.3.9")
}

fn unwelded(c: &Calc) -> Outcome {
    pitch_ratio(c)?;
    let (b, l, pattern) = (c.num(PITCH), c.num(WELD_LENGTH), c.choice(PATTERN)?);
    let step = |symbol, meaning| c.step(symbol, MM, "K3.6.1.3.3.9", meaning);
    let gap = step("e", "unwelded length").is(if pattern == Pattern::Staggered { b / 2.0 - l } else { b - l });
    let most = 25.0 * thinner(c);
    Ok(at_most(
        gap,
        step("e_max", "longest allowed").is(if pattern == Pattern::Scalloped { most.min(150.0) } else { most }),
    ))
}

fn allowed_here(c: &Calc) -> Outcome {
    let connection = c.choice(CONNECTION)?;
    if matches!(connection, Connection::HatchCover | Connection::TightHatchCover) {
        c.cite(&HATCH_NOTE);
    }
    Ok(if !table_row(connection).1 {
        Verdict::fail("Table K3.6.3 asks for a continuous weld at this connection.")
    } else if c.is(PATTERN, &[Pattern::Scalloped])? {
        Verdict::decided(!c.flag(SLAMMED)?, "Scallops are not allowed where the plating is severely stressed.")
    } else {
        let wet = matches!(connection, Connection::PeakStiffener | Connection::Rudder) || c.flag(WET)?;
        Verdict::decided(!wet, "In tanks, rudders and wet places the weld must be continuous or scalloped.")
    })
}

fn end_run(c: &Calc, depths: f64) -> Result<Expr, Stop> {
    Ok((depths * c.num(WEB_DEPTH)).min(300.0))
}
