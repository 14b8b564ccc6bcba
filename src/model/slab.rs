//! Slabs, and what they are used for.

use super::slab_details::SlabDetail;
use super::storeys::Storeys;
use crate::calc::{Cell, Field, Given};
use crate::geometry::Point;
use crate::model::choices;

/// One row of `Slabs`. It holds for each of its storeys.
#[derive(Clone, Debug)]
pub struct Slab {
    pub id: String,
    pub cell: Cell,
    pub storeys: Storeys,
    pub place: SlabPlace,
    /// Of a rectangle, the direction of the sides that were typed along x.
    pub typed_x: Option<Point>,
    pub span: Given<Span>,
    pub thickness: Given<f64>,
    pub self_weight: Field<f64>,
    pub finishes: Field<f64>,
    pub partitions: Field<f64>,
    pub light_partitions: Field<f64>,
    pub usage: Given<SlabUse>,
    pub live: Field<f64>,
    pub stair_well: Field<bool>,
    pub detail: SlabDetail,
}

/// A row of `Slabs` that marks a court, a well or a hole.
#[derive(Clone, Debug)]
pub struct Void {
    pub storeys: Storeys,
    pub place: SlabPlace,
}

#[derive(Clone, Debug)]
pub enum SlabPlace {
    Outline(Vec<Point>),
    /// The room that holds a point.
    Room(Given<Point>),
    /// Each room that no other row covers.
    Typical,
}

choices! {
    pub enum Span {
        X = "x", "x";
        Y = "y", "y";
        TwoWay = "two-way", "باتجاهين", "اتجاهين";
        Cantilever = "cantilever", "ظفر", "ظفري", "ظفرية";
        Short = "short", "الاتجاه القصير", "one-way", "باتجاه واحد";
        Open = "open", "مكشوف";
    }

    /// The rows of Annex 1, table 2-1.
    pub enum SlabUse {
        Residential = "residential", "سكني", "سكن";
        Stairs = "stairs", "درج", "corridor", "ممر";
        Office = "office", "مكاتب", "offices";
        Balcony = "balcony", "شرفة";
        Roof = "roof", "سطح";
        RoofWithAccess = "roof with access", "سطح مستعمل";
        PitchedRoof = "pitched roof", "سطح مائل";
        PublicBalcony = "public balcony", "شرفة بناء عام";
        PublicOffice = "public office", "مكاتب بناء عام";
        PublicStairs = "public stairs", "درج بناء عام";
        FileRoom = "file room", "غرفة أضابير";
        ComputerRoom = "computer room", "غرفة حاسوب";
        HotelRoom = "hotel room", "غرفة فندق";
        HotelStairs = "hotel stairs", "درج فندق";
        Classroom = "classroom", "غرفة صف";
        SchoolStairs = "school stairs", "درج مدرسة";
        HospitalWard = "hospital ward", "غرفة مشفى";
        HospitalStairs = "hospital stairs", "درج مشفى";
        OperatingRoom = "operating room", "غرفة عمليات";
        ReadingRoom = "reading room", "غرفة مطالعة";
        Library = "reading room with stacks", "غرفة مطالعة مع تخزين كتب";
        FixedSeats = "hall with fixed seats", "صالة بمقاعد ثابتة";
        MovableSeats = "hall with movable seats", "صالة بمقاعد متحركة";
        Gymnasium = "dance hall or gymnasium", "صالة رقص أو جمباز";
        ProjectionRoom = "projection room", "غرفة إسقاط";
        Grandstand = "grandstand", "مدرج رياضي";
        Stage = "stage", "منصة مسرح";
        Museum = "museum", "متحف أو قاعة عرض";
        Shop = "shop", "مخزن عرض وبيع", "محل تجاري";
        BookStore = "book store", "مخزن كتب";
        PaperStore = "paper store", "مخزن ورق";
        ColdStore = "cold store", "براد خزن";
        Warehouse = "warehouse", "مستودع", "store", "storage";
        Worship = "worship", "دار عبادة";
        Lobby = "public lobby", "بهو عام";
        Theatre = "theatre or cinema", "مسرح أو سينما";
        Workshop = "workshop", "ورشة";
        Garage = "garage", "مرآب";
        HeavyGarage = "heavy garage", "مرآب سيارات ثقيلة";
        Sanitary = "sanitary rooms", "مرافق صحية";
        Kitchen = "public kitchen or laboratory", "مطبخ عام أو مختبر";
        Laundry = "laundry", "مصبغة";
        PlantRoom = "plant room", "غرفة مراجل ومضخات";
        Studio = "studio", "ستوديو";
        PrintingWorks = "printing works", "مطبعة";
    }
}

impl SlabUse {
    pub fn is_roof(self) -> bool {
        matches!(self, Self::Roof | Self::RoofWithAccess | Self::PitchedRoof)
    }

    pub fn is_balcony(self) -> bool {
        matches!(self, Self::Balcony | Self::PublicBalcony)
    }

    /// A quarter of a store's live load counts as seismic weight (wall code 6-4-3-b).
    pub fn is_store(self) -> bool {
        matches!(
            self,
            Self::Shop | Self::BookStore | Self::PaperStore | Self::ColdStore | Self::Warehouse | Self::FileRoom
        )
    }
}
