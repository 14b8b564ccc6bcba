//! What an import says: its guesses, what it found and left out, and what there is to choose from.

use super::guess::{Doubt, LayerFacts};
use super::linework::{Source, clipped, is_in};
use super::plans::Plan;
use super::trace::{BEARING, OpeningKind, Wall};
use super::{Choices, Import, Storey, Survey, Unit};
use crate::geometry::{Point, Rectangle};
use crate::input::dxf::Drawing;
use crate::input::limits;
use crate::text::spelling::quoted;
use crate::text::{Text, Worded, text};

/// Of names in one sentence, and of lines in one list.
const MOST_NAMED: usize = 25;
/// Below this share of walls on walls, two storeys may not have been laid over each other rightly.
const WELL_CARRIED: f64 = 0.7;

/// The guesses, and what lies outside the plans or could not be read.
pub(super) fn of_drawing(source: &Source, survey: &Survey, choices: &Choices) -> Vec<Text> {
    let (drawing, mut notes) = (source.drawing, Vec::new());
    let names = layer_names(drawing, survey.layers.iter().copied());
    if choices.layers.is_empty() {
        notes.push(text!(
            "Guessed: the walls are on {names}. --layer picks others.",
            "تخمين: الجدران في الطبقة {names}. لاختيار غيرها استعمل --layer.",
            names
        ));
    }
    if choices.unit.is_none() {
        let unit = survey.unit.label();
        notes.push(match Unit::stated(drawing).filter(|stated| *stated != survey.unit) {
            Some(stated) => text!(
                "Guessed: the drawing is in {unit}, though its header says {stated}. --unit picks another.",
                "تخمين: واحدة الرسم {unit}، مع أن إعدادات الملف تذكر {stated}. لاختيار غيرها استعمل --unit.",
                unit,
                stated = stated.label()
            ),
            None => text!(
                "Guessed: the drawing is in {unit}. --unit picks another.",
                "تخمين: واحدة الرسم {unit}. لاختيار غيرها استعمل --unit.",
                unit
            ),
        });
    }
    for plan in survey.all_plans.iter().take(MOST_NAMED) {
        let (is_taken, plan) = (survey.taken.iter().any(|taken| taken.window == plan.window), described(plan));
        notes.push(match is_taken {
            true => text!("Guessed to be a storey: {plan}", "تخمين: هذا مسقط طابق: {plan}", plan),
            false => text!(
                "Left out, as too small to be a storey: {plan}",
                "لم يؤخذ لأنه أصغر من أن يكون طابقاً: {plan}",
                plan
            ),
        });
    }
    for facts in survey.all_layers.iter().filter(|facts| facts.walls > 0.0 && !survey.layers.contains(&facts.layer)) {
        notes.push(text!(
            "Layer {name} was not read, but holds about {length} m of what could be wall. To read it too, name each layer with --layer.",
            "لم تُقرأ الطبقة {name}، وفيها نحو {length} م مما قد يكون جدراناً. لقراءتها أيضاً سمِّ كل طبقة بالخيار --layer.",
            name = quoted(&drawing.layers[facts.layer].name),
            length = facts.walls.round()
        ));
    }
    let windows = || survey.taken.iter().map(|plan| plan.window);
    let lines = drawing.lines.iter().filter(|line| survey.layers.contains(&line.origin.layer));
    let curves = drawing.curves.iter().filter(|curve| survey.layers.contains(&curve.origin.layer));
    let count = lines.filter(|line| windows().all(|window| clipped(line.ends, Some(window)).is_none())).count()
        + curves.filter(|curve| windows().all(|window| !is_in(curve, window))).count();
    if count > 0 {
        notes.push(text!(
            "Lines of the wall layers that lie outside the plans: {count}.",
            "خطوط طبقات الجدران الواقعة خارج المساقط: {count}.",
            count
        ));
    }
    notes.extend(unread(drawing));
    notes
}

fn unread(drawing: &Drawing) -> Option<Text> {
    let entry = |((layer, kind), count): (&(usize, String), &usize)| {
        text!(
            "{kind} on {layer} ({count})",
            "{kind} في الطبقة {layer} ({count})",
            kind = quoted(kind),
            layer = quoted(&drawing.layers[*layer].name),
            count
        )
    };
    (!drawing.unread.is_empty()).then(|| {
        text!(
            "Not read: {list}. If they hold walls, bind or explode them in the CAD program.",
            "عناصر لم تُقرأ: {list}. إن كان فيها جدران فادمجها (BIND) أو فجّرها (EXPLODE) في برنامج الرسم.",
            list = some_of(drawing.unread.iter().map(entry))
        )
    })
}

impl Import {
    /// The remarks, what each storey gave, and what is left to do.
    pub fn notes(&self) -> Vec<Text> {
        let mut notes = self.remarks.clone();
        for (index, (storey, ids)) in self.storeys.iter().zip(self.wall_ids()).enumerate() {
            let own = found(storey, &ids).into_iter().chain(if index > 0 { stacked(storey) } else { Vec::new() });
            notes.extend(own.map(|note| text!("{name}: {note}", "الطابق {name}: {note}", name = storey.name(), note)));
        }
        let walls = || self.storeys.iter().flat_map(|storey| &storey.tracing.walls);
        if let Err(limit) = limits::ROWS.check(walls().count().max(walls().map(|wall| wall.openings.len()).sum())) {
            notes.push(text!(
                "The workbook is too large to be checked. {problem} Take each building with its own --window.",
                "المصنف أكبر من أن يُدقَّق. {problem} خذ كل بناء على حدة بالخيار --window.",
                problem = limit.problem()
            ));
        }
        if self.storeys.iter().any(|storey| !storey.tracing.partitions.is_empty()) {
            notes.push(text!(
                "Partitions are a load on the slab under them: give it under Partitions in Slabs, for every storey above the lowest.",
                "القواطع حمل على البلاطة التي تحتها: أدخله في عمود «القواطع» من ورقة البلاطات، لكل طابق فوق الطابق الأدنى."
            ));
        }
        notes.push(text!(
            "Compare the picture with the drawing. Then fill in the yellow cells, and Project: a drawing gives no heights, materials or loads.",
            "قارن الصورة بالمخطط، ثم املأ الخلايا الصفراء وورقة المشروع، فالمخطط لا يعطي الارتفاعات ولا المواد ولا الأحمال."
        ));
        notes
    }

    /// A line for each partition.
    pub fn partitions(&self) -> Vec<Text> {
        let line = |storey: &Storey, (number, wall): (usize, &Wall)| {
            let [from, to] = wall.axis.ends().map(|end| place(end + storey.shift));
            text!(
                "{name}: partition P{number}, {thickness} cm thick and {length} m long, from {from} to {to}",
                "الطابق {name}: القاطع P{number} بسماكة {thickness} سم وطول {length} م، من {from} إلى {to}",
                name = storey.name(),
                number,
                thickness = wall.thickness * 100.0,
                length = figure(wall.axis.length),
                from,
                to
            )
        };
        self.storeys
            .iter()
            .flat_map(|storey| (1..).zip(&storey.tracing.partitions).map(move |one| line(storey, one)))
            .collect()
    }
}

fn found(storey: &Storey, ids: &[String]) -> Vec<Text> {
    let tracing = &storey.tracing;
    let length = |walls: &[Wall]| figure(walls.iter().map(|wall| wall.axis.length).sum());
    let [doors, windows, gaps] = OpeningKind::ALL.map(|kind| tracing.count(kind));
    let mut notes = vec![
        text!(
            "walls: {walls} ({length} m); doors: {doors}; windows: {windows}; gaps with neither drawn in them: {gaps}; axes: {axes}.",
            "الجدران: {walls} (بطول {length} م)؛ الأبواب: {doors}؛ النوافذ: {windows}؛ فتحات لم يُرسم فيها باب ولا نافذة: {gaps}؛ المحاور: {axes}.",
            walls = tracing.walls.len(),
            length = length(&tracing.walls),
            doors,
            windows,
            gaps,
            axes = storey.axes.len()
        ),
        text!(
            "left out: partitions thinner than {least} cm: {partitions} ({length} m); curved walls: {curved}; lines that became no wall: {lines}.",
            "ما لم يؤخذ: قواطع أرق من {least} سم: {partitions} (بطول {length} م)؛ جدران منحنية: {curved}؛ خطوط لم تصبح جدراناً: {lines}.",
            least = tracing.thinnest * 100.0,
            partitions = tracing.partitions.len(),
            length = length(&tracing.partitions),
            curved = tracing.curved.len(),
            lines = tracing.leftovers.len()
        ),
    ];
    if !tracing.curved.is_empty() {
        notes.push(text!(
            "if a curved wall bears load, add it to Walls as straight lengths.",
            "إن كان الجدار المنحني حاملاً فأضفه إلى ورقة الجدران قطعاً مستقيمة."
        ));
    }
    let those = |is_one: fn(&Wall) -> bool| {
        let ids: Vec<&String> =
            tracing.walls.iter().zip(ids).filter(|(wall, _)| is_one(wall)).map(|(_, id)| id).collect();
        (!ids.is_empty()).then(|| some_of(ids.into_iter()))
    };
    notes.extend(those(|wall| wall.thickness < BEARING[0]).map(|ids| {
        text!(
            "thinner than the code's 20 cm, but taken as walls (--thinnest sets the limit): {ids}.",
            "جدران أُخذت مع أنها أرق من 20 سم التي يطلبها الكود (يُضبط الحد بالخيار --thinnest): {ids}.",
            ids
        )
    }));
    notes.extend(those(|wall| wall.greatest_thickness > wall.thickness).map(|ids| {
        text!(
            "the faces are not parallel, so the least thickness was taken: {ids}.",
            "جدران وجهاها غير متوازيين فأُخذت أصغر سماكة لها: {ids}.",
            ids
        )
    }));
    notes.extend(those(|wall| wall.is_layered).map(|ids| {
        text!(
            "lines run inside these walls, so check that the whole thickness bears: {ids}.",
            "جدران في داخلها خطوط طولية، فتأكد من أن سماكتها كلها حاملة: {ids}.",
            ids
        )
    }));
    notes
}

fn stacked(storey: &Storey) -> Vec<Text> {
    let moved = text!(
        "moved by {shift} m, which puts {share}% of its walls over those below.",
        "أُزيح بمقدار {shift} م، فوقع {share}% من جدرانه فوق جدران الطابق الذي تحته.",
        shift = place(storey.shift),
        share = (storey.carried * 100.0).round() as usize
    );
    let doubt = text!(
        "check that it lies rightly. If not, give one --base for each storey: the same point of the building in each plan.",
        "تأكد من صحة موضعه، وإلا فأعطِ لكل طابق الخيار --base: النقطة نفسها من البناء في كل مسقط."
    );
    std::iter::once(moved).chain((storey.carried < WELL_CARRIED).then_some(doubt)).collect()
}

/// Why nothing can be written yet.
pub fn doubt(drawing: &Drawing, survey: &Survey, choices: &Choices) -> Option<Text> {
    Some(match survey.doubt? {
        Doubt::NoWalls => no_walls(drawing, survey, choices, None),
        Doubt::Layer => text!(
            "It is not clear which layers hold the walls. Name each with --layer.",
            "لم يتضح في أي الطبقات رُسمت الجدران. سمِّ كلاً منها بالخيار --layer."
        ),
        Doubt::Unit => {
            text!("The drawing's unit is not clear. Give it with --unit.", "لم تتضح واحدة الرسم. حدّدها بالخيار --unit.")
        }
        Doubt::Plans => text!(
            "The drawing holds several plans, and no titles put them in order. Give one --window for each storey, from the lowest up.",
            "في الرسم عدة مساقط، وليس لها عناوين تبيّن ترتيبها. أعطِ الخيار --window مرة لكل طابق، من الأدنى إلى الأعلى."
        ),
    })
}

/// The layers, units and plans, each with the flag that picks it.
pub fn choices(drawing: &Drawing, survey: &Survey) -> Vec<Text> {
    let mut lines = vec![text!("Layers:", "الطبقات:")];
    let mut layers: Vec<&LayerFacts> = survey.all_layers.iter().collect();
    layers.sort_by_key(|facts| (!survey.layers.contains(&facts.layer), -facts.walls as i64));
    for facts in layers.into_iter().take(4 * MOST_NAMED) {
        let layer = &drawing.layers[facts.layer];
        let mut about = vec![text!("lines: {count}", "الخطوط: {count}", count = facts.lines)];
        about.extend(
            (facts.walls > 0.0)
                .then(|| text!("about {length} m of wall", "جدران بطول نحو {length} م", length = facts.walls.round())),
        );
        about.extend(layer.is_hidden.then(|| text!("turned off", "مطفأة")));
        // In double quotes, a Unix shell would read the `$` that attached drawings put in names.
        let quote = if layer.name.contains(['$', '`']) && !cfg!(windows) { '\'' } else { '"' };
        lines.push(flagged(format!("--layer {quote}{}{quote}", layer.name), Text::list(about)));
    }
    lines.extend(survey.all_units.first().map(|_| text!("Units:", "الواحدات:")));
    for (unit, thickness) in &survey.all_units {
        let about = text!(
            "a usual wall is then {size} cm thick",
            "تكون بها سماكة الجدار الغالبة {size} سم",
            size = thickness * 100.0
        );
        lines.push(flagged(format!("--unit {}", unit.key()), about));
    }
    lines
        .extend(survey.all_plans.first().map(|_| text!("Plans, from left to right:", "المساقط من اليسار إلى اليمين:")));
    lines.extend(survey.all_plans.iter().map(|plan| text!("  {plan}", "  {plan}", plan = described(plan))));
    lines.extend(unread(drawing));
    lines
}

/// `window` is one that was read.
pub(super) fn no_walls(drawing: &Drawing, survey: &Survey, choices: &Choices, window: Option<Rectangle>) -> Text {
    if survey.all_layers.is_empty() {
        return text!(
            "The drawing's model space has no lines. Put the plan there, with its attached drawings bound, and save it again as DXF.",
            "ليس في حيّز النموذج (Model) أي خط. ضع المسقط فيه بعد دمج المراجع الخارجية، ثم احفظه من جديد بصيغة DXF."
        );
    }
    let window = window.or(choices.windows.first().copied());
    let place = match (window, &survey.layers[..]) {
        (Some(window), _) => text!("in {flag}", "ضمن {flag}", flag = window_flag(window)),
        (None, []) => text!("on any layer", "في أي طبقة"),
        (None, layers) => {
            text!("on {names}", "في الطبقة {names}", names = layer_names(drawing, layers.iter().copied()))
        }
    };
    text!(
        "No bearing wall was found {place}. A wall must be drawn by both its faces, {least} to 150 cm apart. Check --layer, --unit and --window, or lower --thinnest.",
        "لم يُعثر على جدار حامل {place}. يجب أن يُرسم الجدار بوجهيه، وبينهما من {least} إلى 150 سم. دقّق الخيارات --layer و --unit و --window، أو أنقص --thinnest.",
        place,
        least = choices.thinnest.unwrap_or(BEARING[1]) * 100.0
    )
}

/// `found` are the empty layers of that name.
pub(super) fn no_such_layer(drawing: &Drawing, name: &str, found: &[usize], all: &[LayerFacts]) -> Text {
    let name = quoted(name);
    let problem = match found {
        [] => text!("The drawing has no layer {name}.", "ليس في الرسم طبقة باسم {name}.", name),
        _ => text!("Layer {name} is empty: it has no lines.", "الطبقة {name} فارغة: ليس فيها خطوط.", name),
    };
    text!(
        "{problem} Name one of those with lines, or leave out --layer: {names}. {unread}",
        "{problem} سمِّ طبقة فيها خطوط أو احذف الخيار --layer: {names}. {unread}",
        problem,
        names = layer_names(drawing, all.iter().map(|facts| facts.layer)),
        unread = unread(drawing).unwrap_or_default()
    )
}

fn described(plan: &Plan) -> Text {
    let mut about: Vec<Text> = plan.title.iter().map(|title| quoted(title)).collect();
    about.push(text!("{x} m by {y} m", "{x} م في {y} م", x = figure(plan.size.x), y = figure(plan.size.y)));
    about.push(text!("{length} m of wall", "جدران بطول {length} م", length = plan.length.round()));
    text!("{about}: {flag}", "{about}: {flag}", about = Text::list(about), flag = window_flag(plan.window))
}

fn flagged(flag: String, about: Text) -> Text {
    text!("  {flag}  ({about})", "  {flag}  ({about})", flag, about)
}

fn window_flag(Rectangle { low, high }: Rectangle) -> String {
    format!("--window {},{},{},{}", low.x, low.y, high.x, high.y)
}

fn layer_names(drawing: &Drawing, layers: impl ExactSizeIterator<Item = usize>) -> Text {
    some_of(layers.map(|layer| quoted(&drawing.layers[layer].name)))
}

fn some_of<T: Worded>(items: impl ExactSizeIterator<Item = T>) -> Text {
    let (more, list) = (items.len().saturating_sub(MOST_NAMED), Text::list(items.take(MOST_NAMED)));
    if more == 0 { list } else { text!("{list} and {more} more", "{list} و {more} غيرها", list, more) }
}

/// To the centimetre, however large.
fn figure(metres: f64) -> String {
    ((metres * 100.0).round() / 100.0 + 0.0).to_string()
}

/// In Arabic, two bare figures would change places.
fn place(point: Point) -> Text {
    text!("({x}, {y})", "(x = {x}, y = {y})", x = figure(point.x), y = figure(point.y))
}
