// Small helpers over the DOM. Text goes in as text nodes, never as markup.

export const byId = (id) => document.getElementById(id);

let ids = 0;
export const newId = () => `c${++ids}`;

// h builds an element. An attribute named on… is a listener; false, null and undefined are left out.
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

export const button = (label, onclick, attributes = {}) => h("button", { type: "button", onclick, ...attributes }, label);

// say changes a text only if it differs, so that a screen reader does not repeat it.
export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const counted = (n, one, many) => `${n} ${n === 1 ? one : many}`;

// warn shows what went wrong outside the case itself; an empty message clears it.
export function warn(message) {
  const box = byId("alert");
  if (box.firstChild?.textContent === message) return;
  box.replaceChildren(...(message ? [h("span", {}, message), button("Fechar", () => warn(""))] : []));
}

// toast tells what was just done, and may offer to undo it: then it waits to be closed.
export function toast(message, undo) {
  const box = byId("toast");
  const text = h("span", {}, message);
  const close = () => text.isConnected && box.replaceChildren();
  box.replaceChildren(text);
  if (undo) box.append(button("Desfazer", () => (close(), undo())), button("Fechar", close));
  else setTimeout(close, 5000);
}

// tabs wires a tab list, arrow keys included, and returns the function that selects a view.
export function tabs(list, onSelect) {
  const all = [...list.querySelectorAll("[role=tab]")];
  const select = (view) => {
    for (const tab of all) {
      tab.setAttribute("aria-selected", tab.dataset.view === view);
      tab.tabIndex = tab.dataset.view === view ? 0 : -1;
    }
    onSelect(view);
  };
  all.forEach((tab, i) => {
    tab.addEventListener("click", () => select(tab.dataset.view));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowRight: i + 1, ArrowLeft: i - 1, Home: 0, End: -1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      const next = all.at(to % all.length);
      next.focus();
      select(next.dataset.view);
    });
  });
  return select;
}

// pickFiles opens the system's dialog, and calls use with what was chosen.
export function pickFiles(accept, multiple, use) {
  const input = h("input", { id: "picker", type: "file", accept, multiple, hidden: true });
  input.addEventListener("change", () => input.files.length && Promise.resolve(use([...input.files])).catch((error) => warn(error.message)));
  byId("picker")?.remove();
  document.body.append(input);
  input.click();
}
