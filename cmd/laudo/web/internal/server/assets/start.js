// The first screen: a blank form, a case from the disk, a draft or a sample.

import { button, byId, h, pickFiles, warn } from "./dom.js";
import { CASE_AND_TABLE_TYPES, isCase } from "./fields.js";
import * as store from "./store.js";
import { find, valueOf } from "./tree.js";

const BLANK = "formato: 1\n\ncontrato: {}\n";

// unnamed keeps the cases that no other names, as clarifications name the case that was filed.
async function unnamed(cases) {
  const texts = await Promise.all(cases.map(async (file) => (await file.text()).normalize().toLowerCase().replace(/(^|\s)#.*/g, "")));
  const names = (text, file) => text.split(file.name.normalize().toLowerCase()).slice(0, -1).some((before) => /(:\s+|["'/\\])$/.test(before));
  return cases.filter((file, i) => !texts.some((text, other) => other !== i && names(text, file)));
}

// showStart calls begin with the new draft that the user starts.
export async function showStart(catalog, begin) {
  const fromText = (name, text) => begin(store.newDraft(name, new TextEncoder().encode(text)));
  async function fromFiles(files) {
    if (files.some((file) => /\.zip$/i.test(file.name))) throw new Error("Descompacte o arquivo .zip e escolha o caso com as tabelas que estão nele.");
    const cases = files.length === 1 && !/\.(pdf|xlsx?|ofx|csv)$/i.test(files[0].name) ? files : await unnamed(files.filter(isCase));
    if (cases.length !== 1) throw new Error("Escolha um só arquivo de caso (.yaml), junto com as tabelas que ele usa.");
    const [source, ...tables] = await Promise.all([...cases, ...files.filter((file) => file !== cases[0])].map(store.copyOf));
    begin(store.newDraft(source.name, source.data, tables));
  }

  byId("blank").addEventListener("click", () => fromText("caso.yaml", BLANK));
  byId("open").addEventListener("click", () => pickFiles(CASE_AND_TABLE_TYPES, true, fromFiles));
  addEventListener("drop", (event) => byId("start").hidden || fromFiles([...event.dataTransfer.files]).catch((error) => warn(error.message)));
  const sample = ({ name, title, text }) => h("li", {}, button(title, () => fromText(`${name}.yaml`, text), { "data-sample": name }));
  byId("samples").replaceChildren(...catalog.samples.map(sample));
  byId("version").textContent = `Versão: ${catalog.version}`;
  await listDrafts();
  byId("start").hidden = false;
}

async function listDrafts() {
  const drafts = await store.list();
  const when = new Intl.DateTimeFormat("pt-BR", { dateStyle: "short", timeStyle: "short" });
  const item = (draft) => {
    const name = draft.name || "caso.yaml";
    const about = [["processo", "numero"], ["processo", "autor"], ["contrato", "credor"]].map((path) => valueOf(find(draft.tree, path)));
    async function remove() {
      if (!confirm(`Apagar deste navegador o rascunho ${name}? Os arquivos já baixados não são afetados.`)) return;
      await store.remove(draft.id);
      await listDrafts();
      byId("blank").focus();
    }
    const link = h("a", { href: `/?caso=${draft.id}` }, h("strong", {}, name), " ", h("span", {}, [...about.filter(Boolean), when.format(draft.saved)].join(" · ")));
    return h("li", {}, link, button("Apagar", remove, { class: "quiet", "aria-label": `Apagar ${name}` }));
  };
  byId("drafts").replaceChildren(...drafts.map(item));
  byId("drafts-section").hidden = drafts.length === 0;
}
