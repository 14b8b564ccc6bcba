//! Input for wind and earthquake.

use crate::calc::Field;
use crate::model::choices;

#[derive(Clone, Debug, Default)]
pub struct Lateral {
    pub wind: Wind,
    pub earthquake: Earthquake,
    pub stability: Stability,
}

#[derive(Clone, Debug, Default)]
pub struct Wind {
    pub method: Field<WindMethod>,
    pub station: Field<Station>,
    /// The 3-second gust V.
    pub speed: Field<f64>,
    /// 1 to 4.
    pub terrain: Field<f64>,
    pub class: Field<SizeClass>,
    pub topography: Field<f64>,
    /// Z, L and s of Annex 1, 5-9.
    pub hill_height: Field<f64>,
    pub hill_length: Field<f64>,
    pub hill_place: Field<f64>,
    pub statistical: Field<f64>,
    pub dynamic: Field<f64>,
    pub parapet: Field<f64>,
    /// How far the lowest floor that is no basement's lies above the ground.
    pub exposed_basement: Field<f64>,
    pub force_coefficient: Field<f64>,
    pub cladding: Field<Cladding>,
    pub internal_pressure: Field<f64>,
    pub internal_suction: Field<f64>,
    /// Cpe − Cpi, as a size.
    pub wall_coefficient: Field<f64>,
    /// k of M = k p H².
    pub moment_coefficient: Field<f64>,
    /// 1 to 4, for the base code's method.
    pub zone: Field<f64>,
    pub site: Field<Site>,
}

#[derive(Clone, Debug, Default)]
pub struct Earthquake {
    pub method: Field<SeismicMethod>,
    pub coefficient: Field<f64>,
    /// Z, K, C and S of the first static method.
    pub zone: Field<f64>,
    pub structure: Field<f64>,
    pub period: Field<f64>,
    pub soil: Field<f64>,
    pub importance: Field<f64>,
    pub ca: Field<f64>,
    pub cv: Field<f64>,
    pub response: Field<f64>,
    pub redundancy: Field<f64>,
    pub snow_is_trapped: Field<bool>,
    /// f and Ω of equation 6-7.
    pub joint_friction: Field<f64>,
    pub joint_reduction: Field<f64>,
    pub submerged: Field<bool>,
}

#[derive(Clone, Debug, Default)]
pub struct Stability {
    pub base_friction: Field<f64>,
    pub overturning_factor: Field<f64>,
    /// n of h/n.
    pub drift_limit: Field<f64>,
    pub seismic_drift_limit: Field<f64>,
}

choices! {
    pub enum WindMethod {
        Annex = "annex 1", "الملحق 1", "annex", "الملحق";
        BaseCode = "base code", "الكود الأساس";
    }

    /// The rows of Annex 1, table 5-1.
    pub enum Station {
        Albukamal = "Albukamal", "البوكمال", "Abu Kamal";
        Palmyra = "Palmyra", "تدمر", "Tadmur";
        TalAbyad = "Tal Abyad", "تل أبيض";
        Tanf = "Tanf", "التنف";
        Hasakah = "Hasakah", "الحسكة";
        Aleppo = "Aleppo", "حلب";
        Hama = "Hama", "حماة";
        DeirEzzor = "Deir ez-Zor", "دير الزور";
        Raqqa = "Raqqa", "الرقة";
        Suwayda = "Suwayda", "السويداء";
        Safita = "Safita", "صافيتا";
        Slinfah = "Slinfah", "صلنفة";
        Tartus = "Tartus", "طرطوس";
        Qamishli = "Qamishli", "القامشلي";
        Qattinah = "Homs", "حمص", "Qattinah", "قطينة", "قطينة (حمص)";
        Quneitra = "Quneitra", "القنيطرة";
        Latakia = "Latakia", "اللاذقية";
        Mezzeh = "Damascus", "دمشق", "Mezzeh", "المزة", "المزة (دمشق)";
        Nabk = "Nabk", "النبك";
        WadiAzib = "Wadi al-Azib", "وادي العزيب";
    }

    /// Annex 1, 5-5-5: cladding, buildings up to 50 m, and larger ones.
    pub enum SizeClass {
        A = "A", "A";
        B = "B", "B";
        C = "C", "C";
    }

    /// The rows of Annex 1, table 5-6.
    pub enum Cladding {
        Smooth = "smooth", "أملس";
        Corrugated = "corrugated", "مموج";
        Ribbed = "ribbed", "ذو أعصاب";
    }

    /// The rows of table 6-7 of the actions notes.
    pub enum Site {
        Exposed = "exposed", "معرض للعواصف";
        Ordinary = "ordinary", "عادي";
        Sheltered = "sheltered", "محمي";
    }

    pub enum SeismicMethod {
        Coefficient = "coefficient", "معامل قص قاعدي معطى", "معامل";
        FirstStatic = "first static", "الستاتيكية الأولى";
        SecondStatic = "second static", "الستاتيكية الثانية";
        None = "none", "لا يوجد", "بدون";
    }
}
