// The fields that hold one value. Each builder takes the form, the field's
// description (form.yaml) and its Spot, and returns an element.

import { button, h, newId, pickFiles, say } from "./dom.js";
import { editor } from "./editor.js";
import { tableKey } from "./session.js";
import { copyOf } from "./store.js";
import { filesIn, sameId } from "./suit.js";
import { childrenOf, setText, unusedName, valueOf } from "./tree.js";

// frame puts a control between its label and its hint, and registers it for faults.
// In a grid the column's heading stands for the label.
export function frame(form, spec, spot, control, { body = control, wide = spec.wide, ...widget } = {}) {
  const id = (control.id = newId());
  const notes = h("div", { class: "notes", id: `${id}-notes` });
  const required = spec.required && !spot.term && h("span", { class: "required", "aria-hidden": "true" }, " *");
  control.setAttribute("aria-describedby", spec.hint ? `${id}-notes ${id}-hint` : `${id}-notes`);
  if (spot.row) control.setAttribute("aria-label", `${spec.label}, ${spot.row}`);
  const element = h(
    "div",
    { class: wide ? "field wide" : "field" },
    !spot.row && h("label", { for: id }, spec.label, required),
    body,
    notes,
    spec.hint && h("p", { class: "hint", id: `${id}-hint` }, spec.hint),
  );
  form.register({ spec, spot, element, control, notes, holds: true, ...widget });
  return element;
}

const placeholder = ({ example }) => example && (/^(dd|mm)\//.test(example) ? example : `ex.: ${example}`);

// bind ties a control to its text in the tree.
function bind(form, spot, control) {
  control.value = spot.node()?.text ?? "";
  control.addEventListener("input", () => {
    setText(spot.make(), control.value);
    form.changed();
  });
  return control;
}

export const input = (spec) => h("input", { type: "text", autocomplete: "off", placeholder: placeholder(spec) });

export function text(form, spec, spot) {
  if (spot.node()?.text?.trim().includes("\n")) return long(form, spec, spot); // an input would drop the line ends
  const control = bind(form, spot, input(spec));
  const element = frame(form, spec, spot, control, {
    sync() {
      if (!spec.required || spot.term) return;
      const required = form.applies({ only: "loan" }, spot) && form.applies(spec, spot) && !(spec.optional && form.applies({ only: spec.optional }, spot));
      control.setAttribute("aria-required", required);
      element.classList.toggle("optional", !required);
    },
  });
  return element;
}

export function long(form, spec, spot) {
  return frame(form, spec, spot, bind(form, spot, h("textarea", { rows: 2, autocomplete: "off" })), { wide: true });
}

export function lines(form, spec, spot) {
  const control = h("textarea", { rows: 2, autocomplete: "off", placeholder: placeholder(spec) });
  const node = spot.node();
  control.value = node?.kind ? childrenOf(node).map((item) => item.text).join("\n") : (node?.text ?? "");
  control.addEventListener("input", () => {
    const items = control.value.split("\n").filter((line) => line.trim());
    setText(spot.make(), "");
    if (items.length > 0) Object.assign(spot.make(), { kind: "list", cleared: false, children: items.map((line) => ({ text: line })) });
    form.changed();
  });
  return frame(form, spec, spot, control, { wide: true });
}

const offered = new WeakMap();

// offer sets a menu's value, and redraws its options only if they changed.
function offer(menu, options, value) {
  if (offered.get(menu) !== JSON.stringify(options)) {
    offered.set(menu, JSON.stringify(options));
    menu.replaceChildren(...options.map((option) => h("option", { value: option.value }, option.label)));
  }
  menu.value = value;
}

// offerContracts is offer for a contract's id, however the file spells it. One that names none of the options is offered too.
export function offerContracts(menu, options, id) {
  const known = options.find(({ value }) => sameId(value, id));
  offer(menu, known ? options : [...options, { value: id, label: id }], known?.value ?? id);
}

function optionsOf(form, spec, spot) {
  return [...(spec.options ?? []).filter((option) => form.applies(option, spot)), ...(spec.more ?? []).flatMap((name) => form.options(name, spot))];
}

// A choice also offers whatever the file has, so that showing a case never changes it.
export function choice(form, spec, spot) {
  const control = h("select");
  const note = h("p", { class: "hint chosen", id: newId() });
  function sync() {
    const value = valueOf(spot.node());
    let options = optionsOf(form, spec, spot);
    const hasDefault = spot.route.length > 1 && !spot.short && options[0]?.value === ""; // a subkey may stay blank
    if (spot.term && !hasDefault) options = [{ value: "", label: "Escolha…" }, ...options.filter((option) => option.value)];
    if (!options.some((option) => option.value === value)) options.push({ value, label: value });
    offer(control, options, value);
    say(note, options.find((option) => option.value === value).note ?? "");
  }
  control.addEventListener("change", () => {
    setText(spot.make(), control.value);
    form.changed();
  });
  const element = frame(form, spec, spot, control, { sync });
  element.append(note);
  control.setAttribute("aria-describedby", `${control.getAttribute("aria-describedby")} ${note.id}`);
  return element;
}

// choices is a choice of one value or of several, in order. After each value there is a menu for one more.
export function choices(form, spec, spot) {
  const menus = [h("select")];
  const body = h("div", { class: "choices" }, menus[0]);
  const items = () => (spot.node()?.kind ? childrenOf(spot.node()) : [spot.node()]).filter((item) => valueOf(item));
  function choose(i, value) {
    const kept = items().map((item) => ({ ...item }));
    kept.splice(i, 1, ...(value ? [{ text: value }] : []));
    const asList = kept.length > 1 || (kept.length === 1 && spot.node()?.kind);
    setText(spot.make(), asList ? "" : valueOf(kept[0]));
    if (asList) Object.assign(spot.make(), { kind: "list", cleared: false, children: kept.map(({ text, word }) => ({ text, word })) });
    form.changed();
  }
  function sync() {
    const values = [...items().map(valueOf), ""];
    menus.splice(values.length).forEach((menu) => menu.remove());
    values.forEach((value, i) => {
      const menu = (menus[i] ??= body.appendChild(h("select", { "aria-label": `${spec.label} ${i + 1}` })));
      const options = optionsOf(form, spec, spot).map((option) => (option.value || i === 0 ? option : { value: "", label: value ? "Retirar" : spec.item }));
      if (!options.some((option) => option.value === value)) options.push({ value, label: value });
      offer(menu, options, value);
      menu.onchange = () => choose(i, menu.value);
      if (i > 0) menu.name = `${spot.path()}[${i + 1}]`;
    });
  }
  return frame(form, spec, spot, menus[0], { body, sync });
}

// A pasted table's rows are numbered as lines of the case file, which is how faults cite them.
export function paste(form, spec, spot) {
  const table = editor({ rows: 6, placeholder: `Cole aqui (Ctrl+V). Por exemplo:\n\n${spec.example}` });
  return frame(form, spec, spot, bind(form, spot, table.area), {
    body: table.element,
    wide: true,
    show: (faults, firstLine) => table.mark(firstLine, faults),
    focus: (fault) => table.goTo(fault.line),
  });
}

export const TABLE_TYPES = ".pdf,.xlsx,.xls,.ofx,.csv,.txt,.tsv,.htm,.html,.xml";
export const CASE_AND_TABLE_TYPES = `.yaml,.yml,${TABLE_TYPES}`;
export const isCase = (chosen) => /\.ya?ml$/i.test(chosen.name);

export function file(form, spec, spot) {
  const { session } = form;
  const ofCase = spec.type === "case";
  const noun = ofCase ? "caso" : "tabela";
  const current = () => spot.node()?.text ?? "";
  const usedElsewhere = () => filesIn(form.tree).filter((node) => node !== spot.node()).map((node) => tableKey(node.text));
  function set(name, data) {
    if (current() && !usedElsewhere().includes(tableKey(current()))) session.setTable(current(), null);
    if (!name || tableKey(name) !== tableKey(current())) setText(spot.make(), name);
    if (name) session.setTable(name, data);
    form.changed();
  }
  // attachCase takes a case with its own tables, and replaces none of those that this one has.
  async function attachCase(files) {
    if (files.filter(isCase).length !== 1) throw new Error("Escolha um só arquivo de caso (.yaml), junto com as tabelas que ele usa.");
    const tables = await Promise.all(files.filter((chosen) => !isCase(chosen)).map(copyOf));
    const same = (a, b) => a.byteLength === b.byteLength && ((bytes) => new Uint8Array(a).every((byte, i) => byte === bytes[i]))(new Uint8Array(b));
    const clash = tables.find(({ name, data }) => session.table(name) && !same(session.table(name).data, data));
    if (clash) throw new Error(`Este caso já tem outra tabela chamada ${clash.name}, e a página não distingue pastas. Troque a deste caso por uma cópia de outro nome, e repita.`);
    for (const { name, data } of tables) session.setTable(name, data);
    await attach(files.filter(isCase));
  }
  async function attach([chosen]) {
    const { name, data } = await copyOf(chosen);
    // Another field's table may have this name, or a removed one's that can still be put back.
    const key = tableKey(name);
    const free = unusedName(key, [...usedElsewhere(), tableKey(session.draft.name), ...session.draft.tables.map((table) => tableKey(table.name))], (n) => key.replace(/(\.\w+)?$/, ` (${n})$1`));
    set(free === key || key === tableKey(current()) ? name : free, data);
  }
  const control = button(`Juntar ${noun}`, () => (ofCase ? pickFiles(CASE_AND_TABLE_TYPES, true, attachCase) : pickFiles(TABLE_TYPES, false, attach)));
  const name = h("span", { class: "file-name", id: newId() });
  const remove = button("Retirar", () => (set(""), control.focus()), { class: "quiet", "aria-describedby": name.id });
  function sync() {
    say(name, current());
    say(control, `${session.table(current()) ? "Trocar" : "Juntar"} ${noun}`);
    control.setAttribute("aria-label", `${spec.label}: ${control.textContent} ${current()}`);
    remove.hidden = !current();
  }
  return frame(form, spec, spot, control, { body: h("div", { class: "file" }, control, name, remove), wide: true, file: current, sync });
}
export { file as case };

// opaque stands for a value in a shape that the field does not have.
export function opaque(form, spec, spot) {
  const control = button("Definido no YAML: ver", () => form.showYaml(spot.nearest()), { class: "opaque" });
  const label = spec.label ?? spec.item;
  control.setAttribute("aria-label", `${label}, definido no YAML: ver`);
  return frame(form, { label }, spot, control);
}
