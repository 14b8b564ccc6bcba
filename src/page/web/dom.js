// Builds elements. Text only ever becomes a text node, so no name can turn into markup.

/** @typedef {Node | string | number | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/** @param {(Child | Child[])[]} children */
function nodes(children) {
  return children
    .flat()
    .flatMap((child) => (child instanceof Node ? [child] : child || child === 0 ? [new Text(`${child}`)] : []));
}

/**
 * @template {Element} E
 * @param {E} element
 * @param {string[]} classes
 * @param {Attributes} attributes A function listens for the event of its name.
 * @param {(Child | Child[])[]} children
 */
function filled(element, classes, attributes, children) {
  for (const name of classes) element.classList.add(name);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== null && value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? "" : `${value}`);
    }
  }
  nodes(children).forEach((node) => element.append(node));
  return element;
}

/**
 * @param {string} selector A tag with its classes: `p.note.warn`.
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function html(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return filled(document.createElement(tag), classes, attributes, children);
}

/**
 * @param {string} selector
 * @param {Attributes} attributes
 * @param {...(Child | Child[])} children
 */
export function svg(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), classes, attributes, children);
}

/** @param {Attributes} attributes */
export function input(attributes) {
  return filled(document.createElement("input"), [], attributes, []);
}

/**
 * Replaces what an element holds. The focus goes to the new element with the same `data-key`, and nothing scrolls.
 * @param {Element} parent
 * @param {...(Child | Child[])} children
 */
export function refill(parent, ...children) {
  const [focused, top] = [document.activeElement, parent.scrollTop];
  const key = parent.contains(focused) ? focused?.getAttribute("data-key") : null;
  parent.replaceChildren(...nodes(children));
  parent.scrollTop = top;
  if (key) focusOn(parent, key);
}

/**
 * @param {Element} parent
 * @param {string} key
 */
export function focusOn(parent, key) {
  const found = [...parent.querySelectorAll("[data-key]")].find((one) => one.getAttribute("data-key") === key);
  if (found instanceof HTMLElement) found.focus({ preventScroll: true });
}
