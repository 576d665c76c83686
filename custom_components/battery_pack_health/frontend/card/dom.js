// A very small virtual DOM. Elements are kept between updates, and with them focus and hover.
// Strings only ever become text nodes or attribute values, never markup.

const SVG = "http://www.w3.org/2000/svg";
const described = new WeakMap();

/** Describe an element, as in h("p.note.quiet", { title }, "text"). Attributes are optional. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const given = rest[0]?.constructor === Object && !rest[0].tag ? rest.shift() : {};
  const names = [...classes, given.class].filter(Boolean).join(" ");
  return {
    tag,
    identity: `${selector} ${given.key ?? ""}`,
    attributes: { ...given, class: names || null, key: null },
    children: rest.flat(Infinity).filter((child) => child),
  };
}

export const icon = (name) => h("ha-icon", { icon: `mdi:${name}`, "aria-hidden": "true" });

/** Make the children of `parent` match the descriptions. */
export function patch(parent, children) {
  const spare = [...parent.childNodes].filter((node) => described.has(node));
  const nodes = children.map((child) => {
    const index = spare.findIndex((node) => described.get(node).identity === child.identity);
    const node = index < 0 ? create(parent, child) : spare.splice(index, 1)[0];
    update(node, child);
    return node;
  });
  spare.forEach((node) => node.remove());
  let place = parent.firstChild;
  for (const node of nodes) {
    if (node === place) place = node.nextSibling;
    else parent.insertBefore(node, place);
  }
}

function create(parent, { tag }) {
  if (!tag) return document.createTextNode("");
  const drawn = tag === "svg" || parent.namespaceURI === SVG;
  return drawn ? document.createElementNS(SVG, tag) : document.createElement(tag);
}

function update(node, child) {
  const old = described.get(node);
  described.set(node, child);
  if (!child.tag) {
    if (old !== child) node.data = child;
    return;
  }
  for (const name of Object.keys({ ...old?.attributes, ...child.attributes })) {
    const value = child.attributes[name];
    if (value === old?.attributes[name]) continue;
    if (name.startsWith("on")) node[name] = value ?? null;
    else if (value == null || value === false) node.removeAttribute(name);
    else node.setAttribute(name, value);
  }
  patch(node, child.children);
}
