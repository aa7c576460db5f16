/** A new element. Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves equal text alone, which a screen reader would otherwise announce again. */
export function setText(node, text) {
  if (node.textContent !== text) {
    node.textContent = text;
  }
}

const shown = new WeakMap();

/** Rebuilds a node's children only when `value` has changed, so that the focus stays. */
export function fill(node, value, build) {
  const signature = JSON.stringify(value);
  if (shown.get(node) !== signature) {
    shown.set(node, signature);
    node.replaceChildren(...build(value));
  }
}

/** "brown-out" as "Brown out". */
export function caption(name) {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[-.]/g, ' ');
}

/** An ISO 8601 time, without its date if that is today. */
export function moment(iso) {
  const time = new Date(iso);
  const today = time.toDateString() === new Date().toDateString();
  return today ? time.toLocaleTimeString() : time.toLocaleString();
}

export function timeLeft(seconds) {
  const [size, unit] = [[86400, 'd'], [3600, 'h'], [60, 'min']].find(([s]) => seconds >= 2 * s) ?? [1, 's'];
  return `${Math.floor(seconds / size)} ${unit} left`;
}
