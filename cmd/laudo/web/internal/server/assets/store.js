// Drafts, kept in the browser's own database.
//
// A draft is {id, name, saved, source, tree, tables}: the bytes of the case file as
// it was opened or last typed, what the form has made of it (or null), and the
// attached tables, each {name, data}. Tables are stored apart, as they seldom change.

const MAX_TABLE_MB = 50;
const MAX_PDF_MB = 200;

const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let db = null; // stays null if the browser allows no storage

export async function open() {
  try {
    const request = indexedDB.open("laudo", 1);
    request.onupgradeneeded = () => ["drafts", "tables"].forEach((name) => request.result.createObjectStore(name));
    db = await done(request);
  } catch {
    db = null;
  }
}

const reading = (name) => db.transaction(name).objectStore(name);

// write commits before it returns to the event loop, so that closing the tab cannot undo it.
function write(change) {
  return new Promise((resolve, reject) => {
    const transaction = db.transaction(["drafts", "tables"], "readwrite");
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    change(transaction.objectStore("drafts"), transaction.objectStore("tables"));
    transaction.commit();
  });
}

export async function list() {
  const drafts = db ? await done(reading("drafts").getAll()) : [];
  return drafts.sort((a, b) => b.saved - a.saved);
}

export async function load(id) {
  const draft = db && (await done(reading("drafts").get(id)));
  return draft && { ...draft, tables: (await done(reading("tables").get(id))) ?? [] };
}

const otherTabs = new BroadcastChannel("laudo");

export async function save({ tables, ...draft }, withTables) {
  await write((drafts, tableStore) => {
    drafts.put({ ...draft, saved: Date.now() }, draft.id);
    if (withTables) tableStore.put(tables, draft.id);
  });
  otherTabs.postMessage(draft.id);
}

export async function remove(id) {
  await write((...stores) => stores.forEach((store) => store.delete(id)));
  otherTabs.postMessage(id);
}

export const onChangedElsewhere = (listener) => otherTabs.addEventListener("message", (event) => listener(event.data));

export const newDraft = (name, source, tables = []) => ({ id: crypto.randomUUID(), name, source, tree: null, tables });

// copyOf reads a chosen file now: the browser would refuse it later, once it changed on the disk.
export async function copyOf(file) {
  const limit = /\.pdf$/i.test(file.name) ? MAX_PDF_MB : MAX_TABLE_MB;
  if (file.size > limit << 20) throw new Error(`O arquivo ${file.name} passa do limite de ${limit} MB.`);
  try {
    return { name: file.name, data: await file.arrayBuffer() };
  } catch {
    throw new Error(`Não foi possível ler ${file.name}. Se estiver aberto em outro programa, feche-o.`);
  }
}
