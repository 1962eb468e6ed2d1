// A Spot is where a field's value is, or would be, in the tree.

import { childrenOf, find, make, nameOf, steps } from "./tree.js";

export class Spot {
  // base is a node that exists, basePath gives its key as faults spell it, and route leads on from it.
  constructor(base, basePath = () => "") {
    Object.assign(this, { base, basePath, route: [], trail: [], short: false, term: false, row: "" });
  }

  #with(changes) {
    return Object.assign(new Spot(), this, changes);
  }

  // at moves to a field's own key.
  at(spec) {
    return this.#with({ route: [...this.route, ...steps(spec.key)], short: Boolean(spec.short) });
  }

  // within adds a heading to the trail by which the list of faults names a field.
  within(title) {
    return this.#with({ trail: [...this.trail, title] });
  }

  // asTerm marks a key of a scenario, where a blank is not a default but a value to come.
  asTerm() {
    return this.#with({ term: true });
  }

  item(node, named, title, inGrid) {
    const basePath = () => (named ? `${this.path()}.${nameOf(node).trim()}` : `${this.path()}[${childrenOf(this.node()).indexOf(node) + 1}]`);
    return this.within(title).#with({ base: node, basePath, route: [], short: false, term: false, row: inGrid ? title : "" });
  }

  path() {
    return [this.basePath(), ...this.route].filter(Boolean).join(".");
  }

  node() {
    return find(this.base, this.route);
  }

  // nearest returns the node, or the last one on the way to it.
  nearest() {
    for (let n = this.route.length; ; n--) {
      const node = find(this.base, this.route.slice(0, n));
      if (node) return node;
    }
  }

  make() {
    const node = make(this.base, this.route);
    if (this.short) node.implied = true;
    return node;
  }
}
