// A text area with line numbers, for the YAML view and for pasted tables.

import { h } from "./dom.js";

export function editor(attributes) {
  const area = h("textarea", { wrap: "off", spellcheck: "false", autocomplete: "off", autocapitalize: "off", ...attributes });
  const gutter = h("pre", { class: "gutter", "aria-hidden": "true" });
  let first = 1;
  let marks = new Map();

  // Only the numbers in sight are drawn, so that a long table costs nothing.
  function draw() {
    const height = parseFloat(getComputedStyle(area).lineHeight) || 20;
    const top = Math.floor(area.scrollTop / height);
    const lines = area.value ? area.value.split("\n").length : 0;
    const numbers = [];
    for (let i = top; i < Math.min(lines, top + area.clientHeight / height + 1); i++) {
      numbers.push(h("span", { class: marks.get(first + i) }, String(first + i)));
    }
    gutter.replaceChildren(...numbers);
    gutter.style.translate = `0 ${top * height - area.scrollTop}px`;
  }
  area.addEventListener("input", draw);
  area.addEventListener("scroll", draw);
  new ResizeObserver(draw).observe(area);

  return {
    area,
    element: h("div", { class: "editor" }, gutter, area),
    // mark numbers the lines from start, and colours those that have a fault.
    mark(start, faults) {
      first = start;
      marks = new Map();
      for (const fault of faults) if (marks.get(fault.line) !== "error") marks.set(fault.line, fault.warning ? "warning" : "error");
      draw();
    },
    goTo(line) {
      const lines = area.value.split("\n");
      const index = Math.min(Math.max(line - first, 0), lines.length - 1);
      const start = lines.slice(0, index).reduce((length, text) => length + text.length + 1, 0);
      area.focus();
      area.setSelectionRange(start, start + lines[index].length);
      area.scrollTo(0, index * parseFloat(getComputedStyle(area).lineHeight) - area.clientHeight / 3);
    },
  };
}
