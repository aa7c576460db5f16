import {element, fill} from './dom.js';

const root = document.getElementById('sources');

/** A line for each device or broker that fields are read from. */
export function showSources(sources) {
  root.hidden = sources.length === 0;
  fill(root.querySelector('tbody'), sources, () => sources.map(line));
}

function line({source, name, up, counters, lastError}) {
  const counts = Object.entries(counters).map(([what, count]) => `${count} ${what}`);
  return element('tr', {},
    element('th', {scope: 'row'}, `${source} ${name}`),
    element('td', {className: up ? '' : 'bad'}, up ? 'up' : 'down'),
    element('td', {}, counts.join(', ')),
    element('td', {}, lastError ? `last error: ${lastError}` : ''));
}
