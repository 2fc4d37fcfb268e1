// Filters, stepping and keys. The page is complete without them, and no text here is parsed as HTML.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const findings = all(".finding");
const shownFindings = () => findings.filter((finding) => !finding.hidden);

// Stepping

const steppers = new WeakMap();

function stepper(timeline) {
  if (!steppers.has(timeline)) steppers.set(timeline, new Stepper(timeline));
  return steppers.get(timeline);
}

class Stepper {
  constructor(timeline) {
    this.rows = all(".step", timeline);
    this.chunks = all(".chunk", timeline);
    this.slider = make("input", { type: "range", max: this.rows.length - 1, ariaLabel: "Step" });
    this.slider.addEventListener("input", () => this.show(this.slider.valueAsNumber));
    this.status = make("output");
    const fault = this.rows.findIndex((row) => row.matches(".diverges"));
    const button = (textContent, onclick) => make("button", { type: "button", textContent, onclick });
    const controls = make("div", { className: "controls" });
    controls.append(button("Back", () => this.move(-1)), button("Next", () => this.move(1)), this.slider, this.status);
    if (fault >= 0) controls.append(button("Go to the fault", () => this.show(fault)));
    if (this.rows.length > 1) timeline.prepend(controls);
    for (const parts of [this.rows, this.chunks]) {
      parts.forEach((part, at) => part.addEventListener("click", () => this.show(at)));
    }
    this.show(Math.max(fault, 0));
  }

  move(by) {
    this.show(Math.min(Math.max(this.at + by, 0), this.rows.length - 1));
  }

  show(at) {
    this.at = this.slider.value = at;
    for (const parts of [this.rows, this.chunks]) {
      parts.forEach((part, index) => {
        part.classList.toggle("current", index === at);
        part.classList.toggle("ahead", index > at);
      });
      scrollWithin(parts[at].closest(".steps, .input"), parts[at]);
    }
    const name = this.rows[at].cells[0].textContent;
    const moment = name === "end" ? "at the end" : `after chunk ${name}`;
    this.status.value = this.slider.ariaValueText = moment + (this.rows[at].matches(".diverges") ? ": diverges" : "");
  }
}

// Unlike scrollIntoView, this leaves the page where it is.
function scrollWithin(box, part) {
  const outer = box.getBoundingClientRect();
  const inner = part.getBoundingClientRect();
  const margin = 40; // clears the table's sticky heading
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom) {
    box.scrollTop += inner.top - outer.top - Math.max((outer.height - inner.height) / 2, margin);
  }
}

// A report can hold hundreds of timelines, so each gets its controls when it is first opened.
function prepare(details) {
  const timeline = details.querySelector(".timeline");
  if (details.open && timeline?.closest("details") === details) stepper(timeline);
}

// Filters

function addFilters(bar) {
  const search = bar.querySelector("input");
  const expand = bar.querySelector("#expand");
  const selects = ["suite", "guarantee", "kind", "mode", "topic"].map(makeSelect).filter((select) => select.length > 2);
  const words = new Map(findings.map((finding) => [finding, searchable(finding)]));

  function apply() {
    const terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const finding of findings) {
      const isChosen = selects.every(({ name, value }) => !value || valuesOf(finding, name).includes(value));
      finding.hidden = !isChosen || !terms.every((term) => words.get(finding).includes(term));
    }
    bar.querySelector("output").value = `${shownFindings().length} of ${findings.length}`;
    labelExpand();
  }

  const areAllOpen = () => shownFindings().every((finding) => finding.open);
  const labelExpand = () => (expand.textContent = areAllOpen() ? "Close all" : "Open all");
  expand.addEventListener("click", () => {
    const open = !areAllOpen();
    for (const finding of shownFindings()) finding.open = open;
  });
  document.addEventListener("toggle", labelExpand, true);

  // A link from the table of clauses must reach its finding, even one that is filtered out.
  function reveal(hash) {
    const finding = findings.find(({ id }) => `#${id}` === hash);
    if (!finding) return;
    if (finding.hidden) for (const field of [search, ...selects]) field.value = "";
    finding.open = true;
    apply();
  }
  document.addEventListener("click", ({ target }) => reveal(target.closest("a")?.hash));
  addEventListener("hashchange", () => reveal(location.hash));

  search.after(...selects);
  bar.addEventListener("input", apply);
  bar.hidden = false;
  apply();
  reveal(location.hash);
}

const valuesOf = (finding, name) => finding.dataset[name].split(" ").filter(Boolean);

function makeSelect(name) {
  const values = [...new Set(findings.flatMap((finding) => valuesOf(finding, name)))].sort();
  const select = make("select", { name, ariaLabel: name });
  select.append(new Option(`Every ${name}`, ""), ...values.map((value) => new Option(value)));
  return select;
}

function searchable(finding) {
  const parts = all("summary, p, blockquote, li:not(:has(details))", finding);
  return parts.map((part) => part.textContent).join(" ").toLowerCase();
}

// Keys

function focusFinding(by) {
  const shown = shownFindings();
  const next = shown[Math.max(shown.indexOf(document.activeElement.closest(".finding")) + by, 0)];
  if (!next) return;
  next.open = true;
  next.querySelector("summary").focus({ preventScroll: true });
  next.scrollIntoView();
}

function stepFocused(by) {
  const timeline = document.activeElement.closest("details[open]")?.querySelector(".timeline");
  if (timeline) stepper(timeline).move(by);
}

const keys = new Map([
  ["/", () => document.querySelector("#filters input").focus()],
  ["j", () => focusFinding(1)],
  ["k", () => focusFinding(-1)],
  ["ArrowRight", () => stepFocused(1)],
  ["ArrowLeft", () => stepFocused(-1)],
]);

function onKey(event) {
  const isArrow = event.key.startsWith("Arrow");
  const isTaken = event.target.matches(isArrow ? "input, :not(.finding *)" : "[type=search], select");
  if (isTaken || event.ctrlKey || event.metaKey || event.altKey || !keys.has(event.key)) return;
  event.preventDefault();
  keys.get(event.key)();
}

if (findings.length) {
  document.addEventListener("toggle", ({ target }) => prepare(target), true);
  document.addEventListener("keydown", onKey);
  findings.forEach(prepare);
  addFilters(document.getElementById("filters"));
  document.getElementById("keys").hidden = false;
}
