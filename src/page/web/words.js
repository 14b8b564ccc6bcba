// The page's own wording, in English and Arabic. All that is said of a building comes from the server.

import { recall, remember } from "./memory.js";

const WORDS = {
  jidar: ["jidar", "جدار"],
  motto: ["Load-bearing walls, checked to the Syrian code", "تدقيق الجدران الحاملة وفق الكود العربي السوري"],
  home: ["Back to the folder", "العودة إلى المجلد"],
  otherLanguage: ["العربية", "English"],
  stopped: [
    "jidar has stopped, so this page no longer follows anything. Start it again.",
    "توقّف البرنامج، فلم تعد هذه الصفحة تتابع شيئاً. شغّله من جديد.",
  ],
  close: ["Close", "إغلاق"],
  cancel: ["Cancel", "إلغاء"],
  open: ["Open", "فتح"],
  notDone: ["It could not be done", "تعذّر التنفيذ"],
  notice: ["A file had to make way", "حُفظ ملف سابق باسم آخر"],
  working: ["Working…", "جارٍ العمل…"],

  pass: ["Pass", "محقق"],
  fail: ["Fails", "غير محقق"],
  warn: ["Warning", "تنبيه"],
  "needs-input": ["Needs input", "تنقصه معطيات"],
  info: ["For information", "للعلم"],
  error: ["Error in the input", "خطأ في الإدخال"],

  folder: ["Folder", "مجلد"],
  workbook: ["Workbook", "مصنف"],
  book: ["Book", "مذكرة"],
  drawing: ["Drawing", "مخطط"],
  places: ["Places", "الأماكن"],
  recent: ["Recent", "آخر ما فُتح"],
  up: ["Up one folder", "المجلد الأعلى"],
  path: ["A folder or a file: type or paste its path", "اكتب مسار مجلد أو ملف، أو الصقه"],
  emptyFolder: ["This folder has no workbook, book or drawing.", "ليس في هذا المجلد مصنف ولا مذكرة ولا مخطط."],
  moreFiles: ["Not listed: {}. Type a file's path to open it.", "عدد ما لم يُعرض: {}. اكتب مسار الملف لفتحه."],
  openFile: ["Open a workbook or a book", "افتح مصنفاً أو مذكرة"],
  begin: ["Start a building", "ابدأ بناءً جديداً"],
  example: ["From the example", "من المثال"],
  exampleHint: ["A small house that passes", "بيت صغير محقق، تعدّله ليصبح بناءك"],
  blank: ["From the template", "من القالب"],
  blankHint: ["Empty sheets, with help on each column", "أوراق فارغة، ولكل عمود شرحه"],
  fromDrawing: ["From a drawing", "من مخطط المعماري"],
  fromDrawingHint: ["Walls and openings from a DXF", "الجدران والفتحات من ملف DXF"],
  pickDrawing: ["Pick the architect's drawing (DXF)", "اختر مخطط المعماري (DXF)"],
  name: ["The workbook's name", "اسم المصنف"],
  usualName: ["house", "بيت"],
  inFolder: ["It is written in this folder:", "يُكتب في هذا المجلد:"],
  full: ["Include the sheets for concrete members and special loads", "أضف أوراق العناصر الخرسانية والأحمال الخاصة"],
  create: ["Create the workbook", "أنشئ المصنف"],
  register: ["Register of books", "سجل المذكرات"],
  registerHint: [
    "A workbook that lists every book under this folder:",
    "مصنف يسرد كل المذكرات التي في هذا المجلد وفروعه:",
  ],
  recheck: [
    "Check each book again, and mark those whose verdict has changed",
    "أعد تدقيق كل مذكرة، وعلّم ما تغيّر حكمه منها",
  ],
  makeRegister: ["Write the register", "اكتب السجل"],

  openInExcel: ["Open in Excel", "افتح في Excel"],
  following: ["Follows each save · last saved {}", "يتابع كل حفظ · آخر حفظ {}"],
  awaiting: ["Waiting for the file", "بانتظار الملف"],
  checking: ["Checking…", "جارٍ التدقيق…"],
  outOfDate: ["The workbook has changed. Checking…", "تغيّر المصنف. جارٍ التدقيق…"],
  result: ["Result", "النتيجة"],
  sinceSave: ["Since the save before", "منذ الحفظ السابق"],
  was: ["The verdict was: {}", "كانت النتيجة: {}"],
  worse: ["Worse", "ساء"],
  better: ["Better", "تحسّن"],
  unchanged: ["No result got better or worse.", "لم تتحسن أي نتيجة ولم تسؤ."],
  absent: ["none", "لا يرد"],
  "todo-error": ["Errors in the input", "أخطاء في الإدخال"],
  "todo-fail": ["Failures, worst first", "غير المحقق، بدءاً بالأسوأ"],
  "todo-needs-input": ["Missing input", "معطيات ناقصة"],
  "todo-warn": ["Warnings", "تنبيهات"],
  moreTasks: ["The checked workbook lists the rest.", "البقية في المصنف المدقَّق."],
  remedy: ["Remedies", "العلاج"],
  seeking: ["Seeking remedies…", "جارٍ البحث عن العلاج…"],
  notSought: ["Its remedies are sought once the worse ones are mended.", "يُبحث عن علاجه بعد معالجة ما هو أسوأ منه."],
  cell: ["Cell", "الخلية"],
  topics: ["The greatest strength ratios", "أكبر نسب المقاومة"],
  noCheck: ["no check", "لم يُدقَّق"],

  plan: [
    "Plan. Arrow keys move it, + and − zoom, and 0 fits it.",
    "المسقط. تحرّكه الأسهم، ويكبّره + ويصغّره −، ويعيده 0.",
  ],
  levels: ["Storeys", "الطوابق"],
  noPlan: ["There is no plan to show.", "لا يوجد مسقط لعرضه."],
  noPlanHint: ["It appears here once the workbook has storeys and walls.", "يظهر هنا حين يحوي المصنف طوابق وجدراناً."],
  goTo: ["Pick a member…", "اختر عنصراً…"],
  zoomIn: ["Zoom in", "تكبير"],
  zoomOut: ["Zoom out", "تصغير"],
  fit: ["Show it all", "عرض الكل"],
  strengthRatio: ["Strength ratio", "نسبة المقاومة"],
  noSlab: ["No slab", "بلا بلاطة"],
  wall: ["Wall", "الجدار"],
  slab: ["Slab", "البلاطة"],
  beam: ["Beam", "الجائز"],
  column: ["Column", "العمود"],
  strip: ["Footing of wall", "أساس الجدار"],
  pad: ["Pad footing", "الأساس المنفرد"],

  member: ["The picked member", "العنصر المختار"],
  wholeWall: ["Whole wall", "الجدار كله"],
  pier: ["Pier", "اللمعة"],
  elevation: ["Elevation", "الواجهة"],
  loads: ["Loads", "الأحمال"],
  checks: ["Checks", "التحقيقات"],
  case: ["Case", "الحالة"],
  stresses: ["The stresses across the section", "الإجهادات في المقطع"],
  gone: ["It is not in this save of the workbook.", "لا يرد هذا العنصر في الحفظ الحالي للمصنف."],
  unchecked: ["No check has been made of it.", "لم يُجرَ عليه أي تحقق."],

  outputs: ["Outputs", "المخرجات"],
  "output-book": ["Calculation book", "المذكرة الحسابية"],
  "output-checked": ["Checked workbook", "المصنف المدقَّق"],
  "output-drawings": ["Drawings", "المخططات"],
  "output-design": ["Design", "التصميم"],
  make: ["Make", "إعداد"],
  notMade: ["Not made yet", "لم يُعدّ بعد"],
  designHint: ["A copy, sized to pass", "نسخة بأبعاد تحقق الكود"],
  current: ["Up to date", "من آخر حفظ"],
  outdated: ["Out of date", "أقدم من المصنف"],
  madeAt: ["Made {}", "أُعدّ {}"],
  show: ["Show", "عرض"],
  showDesign: ["Show the designed workbook", "اعرض المصنف المصمَّم"],
  verify: ["Verify", "مطابقة"],

  openBook: ["Open the book", "افتح المذكرة"],
  project: ["Project", "المشروع"],
  parcel: ["Parcel", "العقار"],
  revision: ["Revision", "المراجعة"],
  date: ["Date", "التاريخ"],
  version: ["Version of jidar", "إصدار البرنامج"],
  verification: ["Is it the book that the workbook inside it gives?", "هل هي المذكرة التي يعطيها المصنف المرفق بها؟"],
  comparison: ["What has changed since?", "ما الذي تغيّر بعدها؟"],
  comparedWith: ["Compared with", "بالمقارنة مع"],
  pickLater: ["Compare with a file…", "قارن بملف…"],
  pickLaterTitle: ["Pick the later workbook or book", "اختر المصنف أو المذكرة الأحدث"],
  noWorkbook: ["No workbook of the same name lies beside it.", "ليس بجانبها مصنف بالاسم نفسه."],

  layers: ["Layers with walls", "طبقات الجدران"],
  layersHint: ["Tick them, or click one of their lines.", "علّمها هنا، أو انقر أحد خطوطها في الرسم."],
  layerOff: ["turned off", "مطفأة"],
  lines: ["lines: {}", "الخطوط: {}"],
  unit: ["The drawing's unit", "واحدة الرسم"],
  thinnest: ["Thinner walls are partitions (cm)", "ما دون هذه السماكة قواطع (سم)"],
  automatic: ["auto", "تلقائي"],
  plans: ["Plans, from the lowest storey up", "المساقط، من الطابق الأدنى إلى الأعلى"],
  plansHint: ["Pick them in order, here or on the drawing.", "اخترها بالترتيب، هنا أو على الرسم."],
  planNumber: ["Plan {}", "المسقط {}"],
  ownFrame: ["Your frame", "إطارك"],
  drawFrame: ["Frame a plan", "ارسم إطاراً حول مسقط"],
  theDrawing: ["The drawing", "الرسم"],
  found: ["Found: storey {}", "المستخرج: الطابق {}"],
  notes: ["What was found, and what is left to do", "ما استُخرج وما بقي عليك"],
  reading: ["Reading the drawing…", "جارٍ قراءة الرسم…"],
};

let english = recall("language") === "en";

export function isEnglish() {
  return english;
}

export function switchLanguage() {
  english = !english;
  remember("language", english ? "en" : "ar");
}

/**
 * @param {keyof typeof WORDS} key
 * @param {string | number} value What stands for `{}`.
 */
export function say(key, value = "") {
  return WORDS[key][english ? 0 : 1].replace("{}", () => `${value}`);
}

/**
 * The time alone for today, or else the date. It runs left to right in either language.
 * @param {number} milliseconds
 */
export function when(milliseconds) {
  const time = new Date(milliseconds);
  const isToday = time.toDateString() === new Date().toDateString();
  const parts = isToday
    ? [time.getHours(), time.getMinutes(), time.getSeconds()]
    : [time.getFullYear(), time.getMonth() + 1, time.getDate()];
  return `\u2066${parts.map((part) => `${part}`.padStart(2, "0")).join(isToday ? ":" : "-")}\u2069`;
}
