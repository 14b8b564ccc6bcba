use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::diaphragm::{Diaphragm, Spring};
use super::footings::RigidBase;
use super::piers::NetSection;
use crate::geometry::{Axis, Direction, Point, Stretch};
use crate::testing::assert_near;

fn spring(x: f64, y: f64, degrees: f64, rigidity: f64) -> Spring {
    let (sine, cosine) = libm::sincos(degrees.to_radians());
    Spring { at: Point { x, y }, direction: Point { x: cosine, y: sine }, rigidity }
}

/// Design of Reinforced Masonry Structures, example 7.12, in feet and kips.
#[test]
fn published_example_with_accidental_torsion() {
    let walls = vec![
        spring(0.0, 30.0, 90.0, 4.5),
        spring(90.0, 30.0, 90.0, 5.5),
        spring(45.0, 0.0, 0.0, 4.0),
        spring(45.0, 60.0, 0.0, 4.0),
    ];
    let slab = Diaphragm::on(walls);
    assert_near(slab.centre.x, 49.5);
    assert_near(slab.centre.y, 30.0);
    assert_near(slab.torsional, 27_248.0);
    let force = Point { x: 0.0, y: 100.0 };
    let design = |wall: usize| {
        let with = |shift: f64| slab.share(&slab.springs[wall], force, 100.0 * (45.0 + shift - slab.centre.x)).design();
        with(4.5).max(with(-4.5))
    };
    assert_near(design(0), 52.36);
    assert_near(design(1), 55.0);
}

#[test]
fn walls_that_are_parallel_or_meet_at_one_point_do_not_hold_a_slab() {
    let parallel = Diaphragm::on(vec![spring(0.0, 0.0, 0.0, 1.0), spring(0.0, 4.0, 0.0, 3.0)]);
    assert!(!parallel.is_held);
    assert_near(parallel.centre.y, 3.0);
    assert_near(parallel.share(&parallel.springs[1], Point { x: 8.0, y: 0.0 }, 0.0).direct, 6.0);
    assert!(!Diaphragm::on(vec![spring(2.0, 0.0, 0.0, 1.0), spring(0.0, 2.0, 90.0, 1.0)]).is_held);
    assert!(!Diaphragm::on(Vec::new()).is_held);
}

/// Two piers 1 m and 3 m long: the centroid is (0.5 + 3 × 3.5)/4, and I = 1/12 + 27/12 + 2.25² + 3 × 0.75².
#[test]
fn net_section_of_two_piers() {
    let net = NetSection::of(&[Stretch { from: 0.0, to: 1.0 }, Stretch { from: 2.0, to: 5.0 }]);
    assert_near(net.centroid, 2.75);
    assert_near(net.inertia, 9.0833);
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn shears_balance_the_force_and_the_torque(
        skew in prop::collection::vec((-20.0..20.0, -20.0..20.0, 0.0..360.0, 1e3..1e6), 0..8),
        (x, y, torque) in (-500.0..500.0, -500.0..500.0, -2000.0..2000.0),
        far in 0.0..1e6,
    ) {
        let fixed = [(0.0, 0.0, 0.0, 1e5), (0.0, 6.0, 0.0, 2e5), (0.0, 3.0, 90.0, 1e5)];
        let walls = fixed.into_iter().chain(skew).map(|(x, y, angle, rigidity)| spring(x + far, y - far, angle, rigidity));
        let slab = Diaphragm::on(walls.collect());
        let (mut force, mut turn, mut direct_turn) = (Point::default(), 0.0, 0.0);
        for wall in &slab.springs {
            let share = slab.share(wall, Point { x, y }, torque);
            force = force + wall.direction * (share.direct + share.torsion);
            turn += slab.arm(wall) * (share.direct + share.torsion);
            direct_turn += slab.arm(wall) * share.direct;
            prop_assert!(share.design() >= share.direct.abs());
        }
        prop_assert!((force.x - x).abs() < 1e-4 && (force.y - y).abs() < 1e-4);
        prop_assert!((turn - torque).abs() < 1e-3 && f64::abs(direct_turn) < 1e-3);
    }
}

/// Summed point by point, the pressures M x/I of an uneven group give the moment, and none at right angles.
#[test]
fn a_rigid_base_balances_the_moment() {
    let strip = |x: f64, y: f64| (Axis::between(Point::default(), Point { x, y }), 1e-3);
    let strips = [strip(8.0, 0.0), strip(0.0, 5.0), strip(3.0, 4.0)];
    let base = RigidBase::of(&strips, Direction::X).unwrap();
    let mut moment = Point::default();
    for (axis, width) in strips {
        for step in 0..200 {
            let piece =
                Axis { start: axis.at(axis.length * f64::from(step) / 200.0), length: axis.length / 200.0, ..axis };
            let at = piece.at(piece.length / 2.0);
            moment = moment + at * (piece.length * width * base.signed_distance(at) / base.inertia);
        }
    }
    assert_near(moment.x, 1.0);
    assert!(moment.y.abs() < 1e-3);
}
