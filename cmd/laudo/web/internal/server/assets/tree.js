// The case as a tree of texts, in the shape of cases/edit.Node. Nothing here reads a figure.
//
// The form adds two marks. A node that is `cleared` stays in the tree, to get its
// place and its comments back if it is typed again, but is not sent. One to `keep`
// is sent even when empty, so that the server can say what is missing.

export const nameOf = (node) => node.name ?? node.key ?? "";

export const childrenOf = (node) => node?.children ?? [];

export const isBlank = (node) => !node || (!node.kind && !node.text);

export const steps = (key) => (key ? key.split(".") : []);

const childNamed = (node, name) => childrenOf(node).find((child) => nameOf(child) === name);

// find returns the node at a path, undefined if there is none, or null if
// something on the way is not a mapping.
export function find(node, path) {
  for (const name of path) {
    if (isBlank(node)) return undefined;
    if (node.kind !== "map") return null;
    node = childNamed(node, name);
  }
  return node;
}

// make returns the node at a path, adding what is missing.
export function make(node, path) {
  for (const name of path) {
    Object.assign(node, { kind: "map", cleared: false, children: childrenOf(node) });
    if (!childNamed(node, name)) node.children.push({ key: name });
    node = childNamed(node, name);
  }
  return node;
}

export function setText(node, text) {
  Object.assign(node, { kind: undefined, children: undefined, word: undefined, text, cleared: text.trim() === "" });
}

// valueOf is the listed value that a text stands for, or the text.
export const valueOf = (node) => node?.word ?? node?.text ?? "";

// pruned returns the tree to send: without what was cleared, or a mapping that only held such.
export function pruned({ cleared, keep, children, ...node }, needed = true) {
  const left = children?.map((child) => pruned(child, node.kind === "list")).filter(Boolean);
  const emptied = cleared || (children?.length > 0 && left.length === 0);
  return emptied && !needed && !keep ? null : { ...node, children: left };
}

// holdsText tells whether anything was typed in a node or under it.
export const holdsText = (node) => Boolean(node?.text?.trim()) || childrenOf(node).some(holdsText);

// copy returns a node for use elsewhere in the file.
export const copy = ({ line, children, ...node }) => ({ ...node, children: children?.map(copy) });

// unusedName adds a number to a name until none of the others has it.
export function unusedName(name, others, numbered = (n) => `${name}_${n}`) {
  let unused = name;
  for (let n = 2; others.includes(unused); n++) unused = numbered(n);
  return unused;
}

// outside lists the largest parts of a tree that have text and none of the given nodes.
export function outside(root, nodes) {
  const reaches = (node) => nodes.has(node) || childrenOf(node).some(reaches);
  const visit = (node, path) => {
    if (nodes.has(node) || path === "formato" || !holdsText(node)) return [];
    if (path && !reaches(node)) return [{ node, path }];
    return childrenOf(node).flatMap((child, i) => visit(child, node.kind === "list" ? `${path}[${i + 1}]` : `${path}${path && "."}${nameOf(child)}`));
  };
  return visit(root, "");
}
