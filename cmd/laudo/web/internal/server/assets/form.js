// The form: draws the sections that the server describes, and puts each fault beside its field.

import { collection, isNamed, terms } from "./collections.js";
import { button, byId, h, newId, sentence } from "./dom.js";
import * as fields from "./fields.js";
import { tableKey } from "./session.js";
import { Spot } from "./spot.js";
import { childrenOf, find, holdsText, isBlank, make, nameOf, valueOf } from "./tree.js";

const MAX_ITEMS = 600; // a longer list is left to the YAML view
const ACCOUNTS = ["cheque_especial", "cartao"];
const COLLECTIONS = ["list", "grid", "named", "pairs"];

const LOCKED =
  "O formulário não pode mostrar este arquivo: ele tem um erro de escrita, apontado ao lado, ou listas longas demais. Edite-o na aba YAML.";

// fits tells whether a field can show a node without changing it.
function fits(spec, node) {
  if (node === null) return false;
  if (isBlank(node)) return true;
  if (COLLECTIONS.includes(spec.type)) return node.kind === (isNamed(spec) ? "map" : "list") && childrenOf(node).length <= MAX_ITEMS;
  if (spec.type !== "lines") return !node.kind;
  return node.kind !== "map" && [node, ...childrenOf(node)].every((item) => item.kind !== "map" && !item.text?.trim().includes("\n"));
}

export const severity = (fault) => (fault.warning ? "warning" : fault.missing ? "missing" : "error");

// A widget is {spec, spot, element}, and may have: control; notes, where its faults
// go; holds, if it edits its spot's whole value; sync, show and focus.
export class Form {
  widgets = [];
  tree = null;
  #homes = new Map(); // the widget of each fault

  constructor(session, catalog, showYaml) {
    Object.assign(this, { session, catalog, showYaml });
  }

  get kind() {
    return ACCOUNTS.includes(valueOf(find(this.tree, ["contrato", "tipo"]))) ? "account" : "loan";
  }

  applies(spec) {
    return !spec.only || spec.only === this.kind;
  }

  options(list) {
    const titled = (value, node) => ({ value, label: find(node, ["titulo"])?.text || value });
    if (list === "own") return childrenOf(find(this.tree, ["series"])).filter(nameOf).map((node) => titled(nameOf(node), node));
    if (list !== "scenarios") return this.catalog.lists[list] ?? [];
    const listed = find(this.tree, ["cenarios"]);
    const implied = isBlank(listed) && this.kind === "loan" ? [{ value: "sem_capitalizacao", label: "Sem capitalização" }] : [];
    const own = childrenOf(listed).map((node) => titled(valueOf(find(node, ["id"])), node));
    return [{ value: "contratual", label: "Contratual" }, ...implied, ...own.filter((option) => option.value)];
  }

  register(widget) {
    this.widgets.push(widget);
  }

  render() {
    this.tree = this.session.draft.tree;
    this.widgets = [];
    byId("sections").replaceChildren();
    if (!this.tree) {
      byId("form").replaceChildren(h("p", { class: "empty" }, this.session.fresh ? LOCKED : "Lendo o caso…"));
      return;
    }
    make(this.tree, ["contrato"]).keep = !find(this.tree, ["contrato"]).text;
    const sections = this.catalog.form.map((spec) => this.#section(spec));
    byId("form").replaceChildren(...sections, ...this.#leftovers());
    this.#sync();
    if (this.session.fresh) this.showFaults();
  }

  changed() {
    this.#sync();
    this.session.changed();
  }

  build(specs, spot) {
    return specs.map((spec) => {
      const at = spot.at(spec);
      if (spec.type === "group" || spec.type === "fold") return this.#group(spec, at);
      if (spec.type === "terms") return terms(this, spec, at);
      if (!fits(spec, at.node())) return fields.opaque(this, spec, at);
      return COLLECTIONS.includes(spec.type) ? collection(this, spec, at) : fields[spec.type ?? "text"](this, spec, at);
    });
  }

  #section(spec) {
    const spot = new Spot(this.tree).at(spec).within(spec.label);
    const title = h("h2", { id: newId(), tabindex: -1 }, spec.label);
    const notes = h("div", { class: "notes" });
    const inside = h("div", { class: "fields" }, this.build(spec.fields, spot));
    const element = h("section", { "aria-labelledby": title.id }, title, h("p", { class: "hint lead" }, spec.hint), notes, inside);
    const focus = () => (element.scrollIntoView(), title.focus({ preventScroll: true }));
    const link = button(spec.label, focus);
    byId("sections").append(link);
    this.register({ spec: { only: spec.only }, spot, element, notes, link, focus });
    return element;
  }

  #group(spec, spot) {
    const start = this.widgets.length;
    const inside = h("div", { class: "fields" }, this.build(spec.fields, spot));
    const notes = h("div", { class: "notes" });
    const open = this.widgets.slice(start).some((widget) => widget.holds && holdsText(widget.spot.node()));
    const element =
      spec.type === "fold"
        ? h("details", { class: "fold wide", open }, h("summary", {}, spec.label), notes, inside)
        : h("div", { class: "wide" }, notes, inside);
    this.register({ spec, spot, element, notes: spec.key && notes, focus: () => inside.querySelector("input, select, textarea, button").focus() });
    return element;
  }

  // leftovers names the keys that no field shows, so that nothing moves a figure unseen.
  #leftovers() {
    const held = new Set(this.widgets.filter((widget) => widget.holds).map((widget) => widget.spot.node()));
    const reaches = (node) => held.has(node) || childrenOf(node).some(reaches);
    const visit = (node, path) => {
      if (held.has(node) || path === "formato" || !holdsText(node)) return [];
      if (!reaches(node) && path) return [{ node, path }];
      return childrenOf(node).flatMap((child, i) => visit(child, node.kind === "list" ? `${path}[${i + 1}]` : `${path}${path && "."}${nameOf(child)}`));
    };
    const found = visit(this.tree, "");
    if (found.length === 0) return [];
    const links = found.slice(0, 50).map(({ node, path }) => button(path, () => this.showYaml(node), { class: "key" }));
    const hint = "Este caso tem chaves que o formulário não mostra. Elas valem no cálculo e são editadas na aba YAML.";
    const element = h("section", { id: "leftovers" }, h("h2", {}, "Outras chaves"), h("p", { class: "hint lead" }, hint), h("div", { class: "adders" }, links));
    byId("sections").append(button("Outras chaves", () => links[0].focus()));
    return [element];
  }

  // What is for the other kind of case is hidden, unless something is typed in it.
  #sync() {
    this.widgets = this.widgets.filter((widget) => widget.element.isConnected);
    const filled = this.widgets.filter((widget) => widget.holds && holdsText(widget.spot.node()));
    for (const { spec, spot, element, link, control, sync, names } of this.widgets) {
      if (spec.only) element.hidden = !this.applies(spec) && !filled.some((widget) => element.contains(widget.element));
      if (link) link.hidden = element.hidden;
      if (control) control.name = spot.path() + (names ? ":nome" : "");
      sync?.();
    }
  }

  // homeOf finds the field of a fault's key, or else what encloses it.
  #homeOf(fault, byPath) {
    if (fault.table) return this.widgets.find((widget) => widget.file && tableKey(widget.file()) === tableKey(fault.table));
    for (let key = fault.key; key; key = key.replace(/(^|\.|\[)[^.[]*$/, "")) {
      if (byPath.has(key)) return byPath.get(key);
    }
    return undefined;
  }

  #byPath() {
    const byPath = new Map();
    const claim = (path, widget) => byPath.has(path) || byPath.set(path, widget);
    const able = this.widgets.filter((widget) => widget.notes && !widget.names);
    const parentOf = ({ spot }) => spot.path().replace(/\.[^.]*$/, "");
    // A short form's fault comes under the parent key; a list's items, right under that key.
    for (const widget of able) if (widget.holds && widget.spot.short) claim(parentOf(widget), widget);
    for (const widget of able) claim(widget.spot.path(), widget);
    for (const widget of able) claim(widget.spot.path().replace(".lista[", "["), widget);
    for (const widget of able) if (widget.holds) claim(parentOf(widget), widget);
    return byPath;
  }

  showFaults() {
    const { reply } = this.session;
    const byPath = this.#byPath();
    const before = new Set(this.#homes.values());
    this.#homes = new Map(reply.faults.map((fault) => [fault, this.#homeOf(fault, byPath)]));
    for (const widget of this.widgets.filter((one) => one.notes)) {
      const faults = reply.faults.filter((fault) => this.#homes.get(fault) === widget);
      const worded = (fault) => (widget.numbered && fault.line >= reply.pasted[fault.key] && !/^as? linhas? /.test(fault.message) ? `linha ${fault.line}: ` : "") + fault.message;
      widget.notes.replaceChildren(...faults.map((fault) => h("p", { class: severity(fault) }, sentence(worded(fault)))));
      widget.control?.setAttribute("aria-invalid", faults.some((fault) => severity(fault) === "error"));
      widget.link?.classList.toggle("faulty", reply.faults.some((fault) => !fault.warning && widget.element.contains(this.#homes.get(fault)?.element ?? null)));
      widget.show?.(faults, reply);
      if (!before.has(widget) && faults.some((fault) => !fault.warning)) unfold(widget.element);
    }
  }

  // placeOf names a fault's field as the form labels it.
  placeOf(fault) {
    const widget = this.#homes.get(fault);
    return widget && [...widget.spot.trail, widget.spec.label].filter(Boolean).join(" › ");
  }

  // goTo moves to a fault's field, and tells whether the form has one in sight.
  goTo(fault) {
    const widget = this.#homes.get(fault);
    if (!widget || fault.key?.startsWith(`${widget.spot.path()}.`) && !widget.holds || widget.element.closest("[hidden]")) return false;
    unfold(widget.element);
    widget.element.scrollIntoView({ block: "center" });
    if (widget.focus) widget.focus(fault);
    else widget.control.focus();
    return true;
  }
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}
