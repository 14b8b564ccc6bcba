//! 5-3-3 and 5-3-4: a pad in plan, and the pressure that a rigid footing puts on the soil.

use super::Pad;
use crate::analysis::off_centre::edge_factor;
use crate::codes::prelude::*;
use crate::loads::REINFORCED_CONCRETE;
use crate::model::concrete::PadKind;
use crate::resistance::concrete::given_forces::Action;

symbols! {
    pub WIDTH: Length = SIZE, "B", "B", "Side of the footing along x", "بعد الأساس باتجاه x";
    pub LENGTH: Length = SIZE, "L", "L", "Side of the footing along y", "بعد الأساس باتجاه y" from Input;
    pub THICKNESS: Length = SIZE, "h", "h", "Thickness of the footing", "سماكة الأساس" from Input;
    FOUNDING_DEPTH: Length = DISTANCE, "D", "D", "Founding depth below the floor", "عمق التأسيس تحت الأرضية";
    COLUMN_X: Length = SIZE, "a_x", "a_x", "Side of the column along x", "بعد العمود باتجاه x" from Input;
    COLUMN_Y: Length = SIZE, "a_y", "a_y", "Side of the column along y", "بعد العمود باتجاه y" from Input;
    OFFSET_X: Length = SIZE, "offset_x", "o_x", "Offset of the column along x", "انزياح العمود باتجاه x";
    OFFSET_Y: Length = SIZE, "offset_y", "o_y", "Offset of the column along y", "انزياح العمود باتجاه y";
    TIE_HEIGHT: Length = DISTANCE, "h_tie", "h_t", "Height of the floor or tie that holds the column", "ارتفاع البلاطة أو الشداد الذي يمسك العمود";
    pub EDGE: Length = SIZE, "h_edge", "h_e", "Thickness at the edge", "السماكة عند الطرف";
    WORKING: Length = SIZE, "h_working", "h'", "Thickness at one depth from the column", "السماكة على بعد عمق واحد من العمود";
    STRAP_SPAN: Length = DISTANCE, "L_strap", "L_s", "Span of the strap beam", "مجاز جائز التقويم";
    AREA: Area = PLAN_AREA, "A", "A", "Area of the footing", "مساحة الأساس";
    pub GAMMA: UnitWeight = UNIT_WEIGHT, "gamma", "γ", "Unit weight of the footing", "الوزن الحجمي للأساس";
    STRAPPED: Force = TOTAL_FORCE, "R", "R", "Reaction, with what the strap adds", "رد الفعل مع زيادة جائز التقويم";
    WEIGHT: Force = TOTAL_FORCE, "G_footing", "G_f", "Weight of the footing that helps", "الوزن المثبِّت من الأساس";
    E_X: Length = SIZE, "e_x", "e_x", "Eccentricity on the soil along x", "اللامركزية على التربة باتجاه x";
    E_Y: Length = SIZE, "e_y", "e_y", "Eccentricity on the soil along y", "اللامركزية على التربة باتجاه y";
    KERN: Number = NUMBER, "kern", "k_e", "Eccentricity over the kern's", "نسبة اللامركزية إلى حد النواة";
    PEAK: Number = NUMBER, "peak", "k", "Greatest pressure over the mean", "نسبة الإجهاد الأعظمي إلى الوسطي";
    CONTACT: Number = SHARE, "contact", "k_c", "Share of the base that presses the soil", "نسبة المساحة المضغوطة من الأساس";
}

static BOTH_WAYS: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-3",
    "The soil takes no tension. Once a footing lifts with moments both ways, the two directions' factors on the pressure are multiplied. The area in contact is that under the greater e/B, times the lesser of 1 − 4e/3B and 8 (0.5 − e/B)/3 for the other, which never exceeds the exact area.",
    "لا تتحمل التربة الشد. وإذا انفصل الأساس تحت عزمين ضُرب عاملا الإجهاد في الاتجاهين أحدهما بالآخر. وتؤخذ المساحة المضغوطة للاتجاه ذي النسبة e/B الأكبر، مضروبة بالأصغر من 1 − 4e/3B و8 (0.5 − e/B)/3 للاتجاه الآخر، فلا تزيد على المساحة الدقيقة.",
);

static SLOPED: Reading = Reading::assumed(
    Source::Concrete,
    "5-3-6",
    "A footing whose top slopes is designed throughout with its thickness at one depth from the column, and only the thickness at its edge is counted on to hold it down.",
    "يُصمم الأساس ذو السطح المائل كله بسماكته على بعد عمق واحد من العمود، ولا يُعتمد في تثبيته إلا على سماكته عند الطرف.",
);

/// Each pair is along x and along y. A strip is one metre long, with its wall over all of that.
#[derive(Clone, Copy)]
pub struct PadShape {
    pub size: [Length; 2],
    pub area: Area,
    pub thickness: Length,
    pub depth: Length,
    pub column: [Length; 2],
    /// Sizes.
    pub offset: [Option<Length>; 2],
    pub strap: Option<Strap>,
    /// Up to the floor or tie that lets the column take the offsets' moments.
    pub tie: Option<Length>,
    /// At the column, and at the edge of a top that slopes. `thickness` is then that at the section of shear.
    pub slope: Option<[Length; 2]>,
    pub backfill: crate::model::concrete::PadBackfill,
}

#[derive(Clone, Copy)]
pub struct Strap {
    pub axis: usize,
    pub span: Length,
    pub offset: Length,
}

/// How the soil answers one combination.
pub struct Reaction {
    /// From the column, and from the strap.
    pub force: Force,
    /// Of the footing, as far as it can be counted on.
    pub weight: Force,
    /// Σ 6e/B. None with no moment.
    pub kern: Option<Number>,
    pub peak: Option<Number>,
    /// None while the whole base presses the soil.
    pub contact: Option<Number>,
}

impl PadShape {
    /// None if input lacks or, with a failure, if the column is not on the footing.
    pub(super) fn of(calc: &mut Calc, pad: Pad) -> Option<Self> {
        let (row, is_strip) = (pad.row, pad.row.kind == PadKind::Strip);
        let width = calc.input(&WIDTH, row.size[0]);
        let along = if is_strip { calc.carry(LENGTH.of(1.0)) } else { calc.input(&LENGTH, row.size[1]) };
        let (size, thickness) = ([width, along], calc.input(&THICKNESS, row.thickness));
        let deeper = row.founding_depth.given().filter(|depth| depth.value > thickness.value());
        let depth = deeper.map_or(thickness, |depth| calc.input(&FOUNDING_DEPTH, depth));
        let column = [(&COLUMN_X, 0), (&COLUMN_Y, 1)].map(|(symbol, axis)| match pad.column.map(|member| member.row) {
            Some(column) => match column.diameter.value {
                // A round column counts as the square of the same area.
                Some(diameter) => Some(symbol.of(diameter * std::f64::consts::FRAC_PI_4.sqrt())),
                None => calc.required(symbol, [column.width, column.depth][axis]),
            },
            None if is_strip && axis == 1 => Some(along),
            None => calc.required(symbol, row.column_size[axis]),
        });
        let offset = [(&OFFSET_X, 0), (&OFFSET_Y, 1)].map(|(symbol, axis)| {
            row.offset[axis]
                .map(f64::abs)
                .given()
                .filter(|given| given.value > 0.0)
                .map(|given| calc.input(symbol, given))
        });
        let axis = usize::from(row.offset[1].or(0.0).abs() > row.offset[0].or(0.0).abs());
        let strap = match offset[axis].filter(|_| row.strap.iter().any(|field| field.value.is_some())) {
            Some(offset) => Some(Strap { axis, span: calc.required(&STRAP_SPAN, row.strap[0])?, offset }),
            None => None,
        };
        let (column, area) = ([column[0]?, column[1]?], calc.step(&AREA, size[0] * size[1]));
        let has_tie = strap.is_none() && offset.iter().any(Option::is_some);
        let tie = has_tie.then(|| calc.optional(&TIE_HEIGHT, row.tie_height)).flatten();
        let edge = row.edge_thickness.given().filter(|edge| edge.value < thickness.value());
        let slope = edge.map(|edge| [thickness, calc.input(&EDGE, edge)]);
        let mut plan = Self { size, area, thickness, depth, column, offset, strap, tie, slope, backfill: row.backfill };
        if (0..2).any(|axis| !at_least(plan.projections(axis)[0].clone().node().value(), 0.0)) {
            calc.fail(label("The column stands out past the footing's edge.", "يتجاوز العمود حافة الأساس."));
            return None;
        }
        if strap.is_some_and(|strap| !calc.compare(Role::Guard, strap.span, Above, size[strap.axis])) {
            calc.fail(label("The strap ends within the footing.", "ينتهي جائز التقويم ضمن الأساس."));
            return None;
        }
        if let Some([whole, edge]) = slope {
            calc.relies_on(&SLOPED);
            let run = greatest(plan.shortest_projection(is_strip), whole);
            plan.thickness = calc.step(&WORKING, whole - (whole - edge) * whole / run);
        }
        Some(plan)
    }

    /// Of the sides that project at all, which is where a sloping top is steepest.
    pub fn shortest_projection(&self, is_strip: bool) -> Expr<typenum::Z0, typenum::P1> {
        let sides = (0..if is_strip { 1 } else { 2 }).flat_map(|axis| self.projections(axis));
        let projecting = sides.filter(|side| side.value() > crate::geometry::TOLERANCE);
        projecting.min_by(|a, b| a.value().total_cmp(&b.value())).unwrap_or_else(|| self.thickness.expr())
    }

    /// From the column's faces to the footing's edges: the shorter, then the longer.
    pub fn projections(&self, axis: usize) -> [Expr<typenum::Z0, typenum::P1>; 2] {
        let even = (self.size[axis] - self.column[axis]) / 2.0;
        self.offset[axis].map_or([even.clone(), even.clone()], |offset| [even.clone() - offset, even + offset])
    }

    /// None, with a failure, if the footing lifts or tips over.
    pub(super) fn react(&self, calc: &mut Calc, action: &Action) -> Option<Reaction> {
        let force = match self.strap {
            Some(Strap { span, offset, .. }) => calc.step(&STRAPPED, action.axial * span / (span - offset)),
            None => action.axial,
        };
        let gamma = calc.cite(&GAMMA, REINFORCED_CONCRETE, label("Annex 1, chapter 1", "الملحق 1، الباب الأول"));
        let weight = gamma * self.area * self.slope.map_or(self.thickness, |[_, edge]| edge);
        let soil = (force.value() < 0.0).then(|| super::uplift::by_soil(calc, self)).flatten();
        let weight = soil.into_iter().fold(weight, |weight, soil| weight + soil);
        let weight = calc.step(&WEIGHT, if action.case.is_some() { 0.9 * weight } else { weight });
        if !calc.compare(Role::Guard, weight, Above, -force) {
            calc.compare(Role::Limit, -force, Below, weight);
            calc.fail(label("The column lifts its footing.", "يرفع العمود أساسه."));
            return None;
        }
        let mut eccentric: Vec<(Length, Length)> = Vec::new();
        for (axis, symbol) in [&E_X, &E_Y].into_iter().enumerate() {
            eccentric
                .extend(self.eccentricity(calc, symbol, axis, action, force + weight).map(|e| (e, self.size[axis])));
        }
        let mut reaction = Reaction { force, weight, kern: None, peak: None, contact: None };
        if eccentric.is_empty() {
            return Some(reaction);
        }
        let kern = calc.step(&KERN, sum(eccentric.iter().map(|&(e, side)| 6.0 * e / side)));
        reaction.kern = Some(kern);
        if calc.branch(kern, AtMost, 1.0) {
            return Some(Reaction { peak: Some(calc.step(&PEAK, 1.0 + kern)), ..reaction });
        }
        calc.relies_on(&BOTH_WAYS);
        let (mut peaks, mut contacts) = (Vec::new(), Vec::new());
        let share = |(e, side): &(Length, Length)| e.value() / side.value();
        eccentric.sort_by(|a, b| share(b).total_cmp(&share(a)));
        for (e, side) in eccentric {
            if !calc.compare(Role::Guard, e, Below, side / 2.0) {
                calc.compare(Role::Limit, e, Below, side / 2.0);
                calc.fail(label("The resultant falls outside the footing.", "تقع المحصلة خارج الأساس."));
                return None;
            }
            let is_whole = calc.compare(Role::Guard, e, AtMost, side / 6.0);
            peaks.push(if is_whole { edge_factor(e, side) } else { 2.0 / (3.0 * (0.5 - e / side)) });
            contacts.push(if contacts.is_empty() {
                least(3.0 * (0.5 - e / side), 1.0)
            } else {
                least(1.0 - 4.0 * e / (3.0 * side), 8.0 * (0.5 - e / side) / 3.0)
            });
        }
        reaction.peak = Some(calc.step(&PEAK, peaks.into_iter().reduce(|a, b| a * b)?));
        reaction.contact = Some(calc.step(&CONTACT, contacts.into_iter().reduce(|a, b| a * b)?));
        Some(reaction)
    }

    /// The frame's moment may turn either way, so it always adds to the offset's.
    fn eccentricity(
        &self,
        calc: &mut Calc,
        symbol: &'static Symbol<Length>,
        axis: usize,
        action: &Action,
        holding: Expr<typenum::P1, typenum::Z0>,
    ) -> Option<Length> {
        let offset =
            self.offset[axis].filter(|_| self.tie.is_none() && self.strap.is_none_or(|strap| strap.axis != axis));
        let axial = if action.axial.value() < 0.0 { action.axial.magnitude() } else { action.axial.expr() };
        let moments = [
            action.moments[axis].map(Term::expr),
            action.shears[axis].map(|shear| shear * self.depth),
            offset.map(|offset| axial * offset),
        ];
        moments.iter().any(Option::is_some).then(|| calc.step(symbol, sum(moments.into_iter().flatten()) / holding))
    }
}

impl Reaction {
    /// The greatest pressure, of one whose mean is given.
    pub fn at_edge(&self, mean: Expr<typenum::P1, typenum::N2>) -> Expr<typenum::P1, typenum::N2> {
        self.peak.into_iter().fold(mean, |mean, peak| peak * mean)
    }
}
