//! Each design is written as a workbook and read back, so that what is checked is what the engineer gets.

use proptest::prelude::*;

use super::*;
use crate::calc::{Cell, Status};
use crate::findings::Verdict;
use crate::input::sheets::building::walls;
use crate::input::sheets::layout::{ring_beams, tie_columns};
use crate::input::sheets::supports::{footings, lintels, pads};
use crate::model::supports::FootingKind;
use crate::options::Options;
use crate::remedies::trial::{self, Edit};
use crate::testing::house::House;
use crate::testing::properties::{Redrawn, config, plans};
use crate::testing::{assert_near, run};

const SITE: &str = "Soil pressure|2;Founding soil|firm soil;Seismic method|coefficient;Seismic coefficient|0.04;\
    Joint friction|0.7;Joint reduction factor|0.7;Base friction|0.4;Overturning safety factor|1.5;Drift limit|500;\
    Concrete strength|20;Steel yield|400";

fn on_site(house: House) -> House {
    house.add("Project", SITE).add("Project", "Wind speed|30;Terrain|3")
}

fn designed(given: &Results) -> (Vec<Revision>, Results) {
    let revisions = design(given, &|_| {});
    let bytes = crate::workbook::annotate::designed(given, Options::default().style(&given.project), &revisions, &[]);
    (revisions, Results::of_bytes(&bytes.unwrap()))
}

fn added(revisions: &[Revision], sheet: &Sheet) -> usize {
    revisions.iter().filter(|revision| revision.sheet == sheet && revision.row.is_none()).count()
}

fn thickness(results: &Results, id: &str) -> f64 {
    (100.0 * results.project.walls.iter().find(|wall| wall.id == id).unwrap().thickness.value).round()
}

#[test]
fn a_bare_house_gets_what_it_lacks_and_no_more() {
    let house = on_site(House::storeys(1)).add("Openings", "X1|1.5|1|2.1|0;X3|1|2|1.2|0.9");
    let (revisions, after) = designed(&house.run());
    assert_eq!(after.verdict(), Verdict::Pass);
    assert_eq!(
        [&ring_beams::SHEET, &tie_columns::SHEET, &walls::SHEET].map(|sheet| added(&revisions, sheet)),
        [1, 0, 0]
    );
    assert!(revisions.iter().all(|revision| revision.row.is_none()));
    // 4 bars of 8 mm are 2.01 cm², where 0.15 % of 30 × 25 cm is 1.13.
    let ring = &after.project.layout.ring_beams[0];
    assert_near(ring.depth.value + ring.cage.bar_diameter.value, 0.25 + 0.008);
    // A tenth of 1.05 × 2 m is 21 cm.
    assert_near(after.project.supports.lintels.last().unwrap().depth.value, 0.25);
    assert!(designed(&after).0.is_empty());
}

#[test]
fn three_storeys_get_tie_columns_and_a_tall_one_a_ring_at_mid_height() {
    let (revisions, after) =
        designed(&on_site(House::grid(3, &[0.0, 5.0, 10.0], &[0.0, 5.0])).change("S1|3", "S1|4.2").run());
    assert_eq!([&ring_beams::SHEET, &tie_columns::SHEET].map(|sheet| added(&revisions, sheet)), [2, 1]);
    assert_eq!([after.status("ring-beams"), after.status("tie-columns")], [Some(Status::Pass); 2]);
}

#[test]
fn a_beam_gets_the_pad_that_its_load_needs() {
    let load = "Wall|Position|Dead|Width|Bearing length|Eccentricity;X2|2|150|20|30|0";
    let (revisions, after) = designed(&on_site(House::storeys(1)).add("Point loads", load).run());
    assert_eq!((added(&revisions, &pads::SHEET), after.status("bearing")), (1, Some(Status::Pass)));
    assert_eq!(thickness(&after, "X2"), 30.0);
}

#[test]
fn footings_on_weak_soil_are_reinforced() {
    let kinds = |soil: &str| {
        let (_, after) = designed(&on_site(House::storeys(1)).change("Soil pressure|2", soil).run());
        assert_eq!(after.verdict(), Verdict::Pass);
        after.project.supports.footings.iter().map(|row| row.kind.value).collect::<Vec<_>>()
    };
    assert!(!kinds("Soil pressure|2").contains(&FootingKind::Reinforced));
    assert!(kinds("Soil pressure|0.45").contains(&FootingKind::Reinforced));
}

#[test]
fn typed_members_are_enlarged_and_their_blanks_filled_in_the_user_s_units() {
    let house = on_site(House::storeys(1)).add("Strip footings", "ID|Type|Width (m);F|plain concrete|0.3");
    let (revisions, after) = designed(&house.run());
    assert_eq!((added(&revisions, &footings::SHEET), after.verdict()), (0, Verdict::Pass));
    // 20 cm wider than the wall, and the least thickness of 4-9.
    let footing = &after.project.supports.footings[0];
    assert_near(footing.width.value.unwrap(), 0.5);
    assert_near(footing.thickness.value.unwrap(), 0.4);
}

/// 13 kgf/cm² is 390 kN/m on 30 cm, and 520 on 40.
fn overloaded(existing: &str) -> House {
    let house = on_site(House::storeys(1))
        .change("Soil pressure|2", "Soil pressure|6")
        .change("Role|Cast length", "Role|Existing");
    house.change("X2|0|4|8|4|30|M", &format!("X2|0|4|8|4|30|M||||{existing}")).add("Loads", "Wall|Dead;X2|430")
}

#[test]
fn a_wall_is_thickened_unless_it_exists() {
    let (_, after) = designed(&overloaded("no").run());
    assert_eq!((thickness(&after, "X2"), thickness(&after, "X1"), after.verdict()), (40.0, 30.0, Verdict::Pass));

    let mut given = overloaded("yes").run();
    let (_, after) = designed(&given);
    assert_eq!((thickness(&after, "X2"), after.status("compression")), (30.0, Some(Status::Fail)));
    assert_eq!(thickness(&crate::remedies::size::size(&given).unwrap().after, "X2"), 30.0);
    crate::remedies::seek(&given).attach(&mut given);
    let failure = given.of_rule("compression").iter().find(|finding| finding.status == Status::Fail).unwrap();
    assert_eq!(failure.remedies.as_ref().map(Vec::len), Some(0));
}

fn shaken(coefficient: f64) -> Results {
    let house = House::grid(2, &[0.0, 5.0, 10.0], &[0.0, 5.0])
        .add("Openings", "X1|1.5|2|2.1|0;X1|6.5|2|2.1|0;X2|1.5|2|2.1|0;X2|6.5|2|2.1|0");
    on_site(house).change("coefficient|0.04", &format!("coefficient|{coefficient}")).run()
}

#[test]
fn an_earthquake_is_met_with_ties_before_thicker_walls() {
    let given = shaken(0.1);
    assert_eq!(given.status("seismic-total"), Some(Status::Fail));
    let (revisions, after) = designed(&given);
    assert_eq!((added(&revisions, &tie_columns::SHEET), after.verdict()), (1, Verdict::Pass));
    assert_eq!(thickness(&after, "X1"), 30.0);
}

#[test]
fn no_wall_grows_for_an_earthquake_that_it_cannot_meet() {
    let (_, after) = designed(&shaken(0.9));
    assert_eq!((after.status("seismic-total"), thickness(&after, "X1")), (Some(Status::Fail), 30.0));
    assert!(account::more_wall(&after).iter().any(|advice| advice.en.contains("more wall along x")));
}

#[test]
fn nothing_of_the_site_or_the_materials_is_invented() {
    let (revisions, after) = designed(&House::storeys(1).add("Openings", "X1|1.5|1|2.1|0").run());
    assert!(revisions.iter().all(|one| [&ring_beams::SHEET, &lintels::SHEET].contains(&one.sheet)));
    assert_eq!(after.verdict(), Verdict::Incomplete);
}

#[test]
fn a_check_that_lacks_a_member_points_to_design_and_a_breach_to_its_study() {
    let results = House::grid(1, &[0.0, 4.0, 8.0], &[0.0, 4.0]).change("S1|3", "S1|7").run();
    assert!(results.find("ring-beams", &[]).calc.missing[0].what.en.contains("jidar design"));
    let hints = |results: &Results, rule: &str| {
        let failure = results.of_rule(rule).iter().find(|finding| finding.status == Status::Fail).unwrap();
        failure.calc.reasons.iter().any(|(_, reason)| reason.en.contains("Justifications"))
    };
    assert_eq!([hints(&results, "storey-height"), hints(&overloaded("no").run(), "compression")], [true, false]);
}

#[test]
fn a_row_that_names_an_existing_wall_is_left_to_fail() {
    let house = overloaded("yes").add("Strip footings", "ID|Wall|Type|Width|Thickness;OLD|X2|plain concrete|30|30");
    let (revisions, after) = designed(&house.run());
    assert!(revisions.iter().all(|revision| revision.row.is_none()));
    assert_eq!(after.find("strip-footing", &["X2"]).status, Status::Fail);
}

/// A bearing of 19 cm is under two thirds of the wall, which no pad cures.
#[test]
fn a_pad_stays_though_its_check_fails_for_another_cause() {
    let load = "Wall|Position|Dead|Width|Bearing length|Eccentricity;X2|2|150|20|19|0";
    let (_, after) = designed(&on_site(House::storeys(1)).add("Point loads", load).run());
    assert_near(after.find("bearing", &["X2"]).ratio().unwrap(), 20.0 / 19.0);
}

/// Rules that only the plan, the site or the materials can satisfy.
const OF_THE_PLAN: [&str; 12] = [
    "plan-aspect",
    "wall-spacing",
    "opening-share",
    "opening-heads",
    "pier-length",
    "pier-area",
    "rigidity-centre",
    "seismic-scope",
    "seismic-total",
    "cantilever-balance",
    "building-overturning",
    "soil-pressure-lateral",
];

proptest! {
    #![proptest_config(config(5))]

    #[test]
    fn a_random_house_passes_with_the_least_of_each_size_or_fails_by_its_plan(plan in plans()) {
        let given = run(&format!("{}\n[Project]\n{}", plan.workbook(Redrawn::default()), SITE.replace(';', "\n")));
        let (_, after) = designed(&given);
        let open: Vec<&str> = after.findings().filter(|it| it.status >= Status::NeedsInput).map(|it| it.rule.name).collect();
        prop_assert!(open.iter().all(|rule| OF_THE_PLAN.contains(rule)), "{open:?}");
        prop_assert!(after.project.supports.lintels.len() <= 3);

        // Each size is lowered in all the rows of its type, which are those with the same sizes.
        let (before, now) = (Proposal::of(&given), Proposal::of(&after));
        let outcome = trial::Outcome::of(&after, None);
        let sizes = |member: &member::Member| member.dials.iter().map(member::Dial::value).collect::<Vec<f64>>();
        for (index, member) in now.members.iter().enumerate().filter(|_| open.is_empty()) {
            let is_alike = |other: &&member::Member| *member.sheet == footings::SHEET && other.sheet == member.sheet && sizes(other) == sizes(member);
            let rows: Vec<u32> = now.members.iter().filter(is_alike).chain([member]).flat_map(|it| it.rows.clone()).collect();
            for dial in &member.dials {
                let rungs = match member.is_wall() {
                    true => before.members[index].dials[0].rungs.clone(),
                    false => sizes::of(member.sheet).find(|size| std::ptr::eq(size.column, dial.column)).unwrap().rungs(None),
                };
                let step = rungs.iter().position(|rung| (rung - dial.value()).abs() < 1e-9).unwrap();
                let Some(less) = step.checked_sub(1) else { continue };
                let cell = |row: &u32| Cell { heading: Some(&dial.column.name), row: Some(*row), ..member.sheet.cell() };
                let edits: Vec<Edit> = rows.iter().map(|row| Edit::Set(cell(row), rungs[less])).collect();
                let smaller = trial::run(&after, &edits).unwrap();
                let is_crowded = Proposal::of(&smaller).members[index].is_crowded();
                let broken = trial::Outcome::of(&smaller, None).broken_since(&outcome);
                prop_assert!(is_crowded || !broken.is_empty(), "{} of {}", dial.column.name.en, member.sheet.name.en);
            }
        }
    }
}
