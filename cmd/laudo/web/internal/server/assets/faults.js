// Puts each fault beside its field, or else on the part of the form that encloses its key.

import { h, sentence } from "./dom.js";
import { tableKey } from "./session.js";

export const severity = (fault) => (fault.warning ? "warning" : fault.missing ? "missing" : "error");

const parentOf = (key) => key.replace(/(^|\.|\[)[^.[]*$/, "");

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

// finder returns the function that gives a fault's home: {widget, exact}, or undefined.
// It is not exact when the fault is about a key that only the YAML shows.
function finder(widgets) {
  const index = (entries) => new Map(entries.reverse()); // the first to claim a key has it
  const own = index([
    ...widgets.map((widget) => [widget.spot.path(), widget]),
    ...widgets.map((widget) => [widget.spot.path().replace(".lista[", "["), widget]), // a list right under its key
  ]);
  const byParent = (list) => index(list.map((widget) => [parentOf(widget.spot.path()), widget]));
  const fields = widgets.filter((widget) => widget.holds);
  const [shortForms, firstFields] = [byParent(fields.filter((widget) => widget.spot.short)), byParent(fields)];

  return ({ key, table }) => {
    const widget = table
      ? widgets.find((one) => one.file && tableKey(one.file()) === tableKey(table))
      : key && (shortForms.get(key) ?? own.get(key) ?? firstFields.get(key));
    if (widget) return { widget, exact: true };
    for (let above = parentOf(key ?? ""); above; above = parentOf(above)) {
      if (own.has(above)) return { widget: own.get(above), exact: false };
    }
    return undefined;
  };
}

export class Faults {
  #homes = new Map();
  #pasted = {};

  constructor(form) {
    this.form = form;
  }

  show({ faults, pasted }) {
    const widgets = this.form.widgets.filter((widget) => widget.notes && !widget.names);
    const homeOf = finder(widgets);
    const before = new Set([...this.#homes.values()].map((home) => home?.widget));
    this.#homes = new Map(faults.map((fault) => [fault, homeOf(fault)]));
    const housed = faults.filter((fault) => this.#homes.get(fault));
    this.#pasted = pasted;
    const worded = (fault) => this.describe(fault)?.message ?? `${fault.key}: ${fault.message}`;
    for (const widget of widgets) {
      const own = housed.filter((fault) => this.#homes.get(fault).widget === widget);
      widget.notes.replaceChildren(...own.map((fault) => h("p", { class: severity(fault) }, worded(fault))));
      widget.control?.setAttribute("aria-invalid", own.some((fault) => severity(fault) === "error"));
      widget.link?.classList.toggle("faulty", housed.some((fault) => !fault.warning && widget.element.contains(this.#homes.get(fault).widget.element)));
      widget.show?.(own, pasted[widget.spot.path()] ?? 1);
      if (!before.has(widget) && own.some((fault) => !fault.warning)) unfold(widget.element);
    }
  }

  // describe gives a fault's place and message in the form's words, if it has a field.
  describe(fault) {
    const { widget, exact } = this.#homes.get(fault) ?? {};
    if (!exact) return undefined;
    let message = sentence(fault.message);
    if (fault.blank && fault.warning) message = "Está em branco e não entrou no cálculo";
    else if (fault.blank) message = widget.spec.type === "choice" ? "Falta escolher" : "Falta preencher";
    else if (fault.line >= this.#pasted[fault.key] && !fault.aboutRow) message = `Linha ${fault.line}: ${fault.message}`;
    return { place: [...widget.spot.trail, widget.spec.label].filter(Boolean).join(" › "), message };
  }

  // goTo moves to a fault's field, and tells whether the form has one to show.
  goTo(fault) {
    const { widget, exact } = this.#homes.get(fault) ?? {};
    if (!exact || widget.element.closest("[hidden]")) return false;
    unfold(widget.element);
    widget.element.scrollIntoView({ block: "center" });
    if (widget.focus) widget.focus(fault);
    else widget.control.focus();
    return true;
  }
}
