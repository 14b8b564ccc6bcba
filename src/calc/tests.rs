use super::units::*;
use crate::calc::*;

symbols! {
    N: Force = FORCE, "N", "N", "force", "قوة";
    H: Length = DISTANCE, "H", "H", "height", "ارتفاع";
    T: Length = SIZE, "t", "t", "thickness", "سماكة";
    SIGMA: Stress = STRESS, "sigma", "σ_1", "stress", "إجهاد";
    RATIO: Number = NUMBER, "r", "r", "ratio", "نسبة";
}

fn last_step(calc: &Calc, units: Units) -> (String, String) {
    let Some(Line::Step(result, formula, _)) = calc.lines.last() else { panic!("no step") };
    let excel = excel::formula(formula, result.meaning.shown.unit(units), units, &|named| named.key());
    (print::plain(&print::step(result, formula, units)), excel)
}

#[test]
fn one_expression_gives_value_line_and_formula() {
    let mut calc = Calc::new();
    let sigma = calc.step(&SIGMA, N.of(300.0) / (H.of(1.0) * T.of(0.3)));
    assert!((sigma.value() - 1000.0).abs() < 1e-9);
    assert_eq!(
        last_step(&calc, Units::Kgf),
        ("σ_1 = N / (H · t) = 30000 kgf / (1 m × 30 cm) = 10 kgf/cm²".into(), "N/(H*t)/100".into())
    );
    assert_eq!(
        last_step(&calc, Units::Si),
        ("σ_1 = N / (H · t) = 300 kN / (1 m × 0.3 m) = 1 MPa".into(), "N/(H*t)/1000".into())
    );
    assert_eq!(calc.lines.len(), 4, "each value used is listed as a given");
}

#[test]
fn an_empirical_formula_keeps_its_own_unit() {
    let mut calc = Calc::new();
    calc.step(&SIGMA, (0.48 * SIGMA.of(10_000.0).in_unit(KGF_PER_CM2).root()).with_unit(KGF_PER_CM2));
    let (line, excel) = last_step(&calc, Units::Si);
    assert_eq!(line, "σ_1 = 0.48 · √(σ_1) [kgf/cm²] = 0.48 × √(100) [kgf/cm²] = 0.48 MPa");
    assert_eq!(excel, "0.48*SQRT(sigma*10)/10");
    assert_eq!(reread::follow(&calc, Units::Si), 1);
}

#[test]
fn brackets_survive_printing() {
    let mut calc = Calc::new();
    let (h, t) = (H.of(3.0), T.of(-0.3));
    calc.step(&RATIO, (h - (h + t) - t * 2.0).squared() / (h * -t) + greatest(h / t, 1.0).power(0.75) * pi());
    assert_eq!(reread::follow(&calc, Units::Kgf), 1);
    assert_eq!(
        last_step(&calc, Units::Kgf).1,
        "((H-(H+t/100)-t*2/100)^2/(H*(-(t)))+(MAX(H/t,0.01)*100)^0.75*PI()/100)*100"
    );
}

#[test]
#[should_panic(expected = "gives")]
fn rereading_catches_a_line_that_lies() {
    let mut calc = Calc::new();
    calc.step(&RATIO, H.of(3.0) / T.of(0.3));
    if let Some(Line::Step(result, ..)) = calc.lines.last_mut() {
        result.value = 10.1;
    }
    reread::follow(&calc, Units::Kgf);
}

#[test]
fn a_limit_allows_for_floating_point_and_no_more() {
    assert!(Calc::new().at_most(H.of(0.1 + 0.2), T.of(0.3)));
    let mut calc = Calc::new();
    assert!(!calc.at_most(RATIO.of(1.000_01), 1.0));
    let (left, relation, right) = print::comparison(calc.governing().unwrap(), Units::Si);
    assert_eq!(format!("{} {} {}", print::plain(&left), relation.sign(), print::plain(&right)), "r = 1.00001 > 1");
    assert_eq!([1.000_01, 0.9999, 1.2].map(digits::show_ratio), ["1.00001", "1.00", "1.20"]);
}

#[test]
fn a_capacity_that_is_not_above_zero_fails() {
    for capacity in [0.0, -5.0, f64::NAN, f64::INFINITY] {
        let mut calc = Calc::new();
        calc.at_most(N.of(-10.0), N.of(capacity));
        assert_eq!(calc.status(), Status::Fail, "{capacity}");
    }
}

#[test]
fn a_value_that_is_not_a_number_fails_through_min_and_max() {
    let mut calc = Calc::new();
    let ratio = calc.step(&RATIO, least(1.0, H.of(0.0) / T.of(0.0)));
    assert!(ratio.value().is_nan());
    assert_eq!(calc.status(), Status::Fail);
}

#[test]
fn a_table_is_interpolated_and_never_extrapolated() {
    let read = |height: f64| {
        let found = bracket(&mut Calc::new(), H.of(height), &[3.0, 5.0], M)?;
        Some(found.between(H.of(height), [10.0, 20.0][found.low], [10.0, 20.0][found.high]).node().value())
    };
    assert_eq!([2.99, 3.0, 4.5, 5.0, 5.01].map(read), [None, Some(10.0), Some(17.5), Some(20.0), None]);
}
