// A very small virtual DOM. Elements are kept between updates, and with them focus and hover.
// Strings only ever become text nodes or attribute values, never markup.

/** @typedef {Record<string, unknown> & { tag?: never }} Attributes */
/** @typedef {{ tag: string, identity: string, attributes: Record<string, unknown>, children: Drawn[] }} Description */
/** @typedef {Description | string} Drawn */
/** @typedef {Drawn | false | 0 | null | undefined | Child[]} Child */

const SVG = "http://www.w3.org/2000/svg";
/** @type {WeakMap<Node, Drawn>} */
const described = new WeakMap();

/**
 * Describe an element, as in h("p.note.quiet", { title }, "text"). Attributes are optional.
 * @type {(selector: string, ...rest: (Attributes | Child)[]) => Description}
 */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const hasAttributes = rest[0]?.constructor === Object && !Object.hasOwn(Object(rest[0]), "tag");
  const given = /** @type {Attributes} */ (hasAttributes ? rest.shift() : {});
  const names = [...classes, given.class].filter(Boolean).join(" ");
  return {
    tag,
    identity: `${selector} ${given.key ?? ""}`,
    attributes: { ...given, class: names || null, key: null },
    children: flatten(/** @type {Child[]} */ (rest)),
  };
}

/** @type {(child: Child) => Drawn[]} */
const flatten = (child) => (Array.isArray(child) ? child.flatMap(flatten) : child ? [child] : []);
/** @type {(child: Drawn | undefined) => string} */
const identityOf = (child) => (typeof child === "object" ? child.identity : "");

/** @type {(name: string) => Description} */
export const icon = (name) => h("ha-icon", { icon: `mdi:${name}`, "aria-hidden": "true" });

/**
 * Make the children of `parent` match the descriptions.
 * @type {(parent: Node, children: Drawn[]) => void}
 */
export function patch(parent, children) {
  const spare = [...parent.childNodes].filter((node) => described.has(node));
  const nodes = children.map((child) => {
    const index = spare.findIndex((node) => identityOf(described.get(node)) === identityOf(child));
    const node = index < 0 ? create(parent, child) : spare.splice(index, 1)[0];
    update(node, child);
    return node;
  });
  for (const node of spare) node.remove();
  let place = parent.firstChild;
  for (const node of nodes) {
    if (node === place) place = place.nextSibling;
    else parent.insertBefore(node, place);
  }
}

/** @type {(parent: Node, child: Drawn) => ChildNode} */
function create(parent, child) {
  if (typeof child === "string") return document.createTextNode("");
  const drawn = child.tag === "svg" || parent instanceof SVGElement;
  return drawn ? document.createElementNS(SVG, child.tag) : document.createElement(child.tag);
}

/** @type {(node: Node, child: Drawn) => void} */
function update(node, child) {
  const old = described.get(node);
  described.set(node, child);
  if (typeof child === "string") {
    if (old !== child) node.nodeValue = child;
    return;
  }
  const element = /** @type {Element} */ (node);
  const before = typeof old === "object" ? old.attributes : {};
  for (const name of Object.keys({ ...before, ...child.attributes })) {
    const value = child.attributes[name];
    if (value === before[name]) continue;
    if (name.startsWith("on")) Reflect.set(element, name, value ?? null);
    else if (value == null || value === false) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
  patch(element, child.children);
}
