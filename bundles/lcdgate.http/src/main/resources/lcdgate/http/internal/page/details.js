import {caption, element, fill, setText, timeLeft} from './dom.js';

// Only the screens of these owners can be removed from outside.
const NOTICEBOARD = ['http', 'mqtt', 'shell'];

// What modules print beside the pin of a signal, where that is not the signal's own name.
const PRINTED = {
  rs: ['RS', 'A0', 'DC', 'D/C'],
  rw: ['R/W'],
  e: ['E', 'E1'],
  reset: ['RES', 'RST'],
  cs: ['CS', 'CSB', 'CS1B'],
  clock: ['SCL', 'SCK', 'D0'],
  data: ['SDA', 'SI', 'D1'],
  backlight: ['LEDK', 'BL-'],
};

// The signals that a bus carries by itself, and the host's names for them.
const ON_THE_BUS = {
  i2c: {data: 'SDA', clock: 'SCL'},
  spi: {data: 'MOSI', clock: 'SCLK', cs: 'CS'},
};

export function showScreens(list, screens, remove) {
  const names = screens.map(({name, owner, priority}) => ({name, owner, priority}));
  fill(list, names, () => names.map(screen => screenLine(screen, remove)));
  screens.forEach((screen, i) => {
    const line = list.children[i];
    line.setAttribute('aria-current', screen.showing);
    setText(line.querySelector('.ttl'), screen.secondsLeft ? timeLeft(screen.secondsLeft) : '');
  });
}

function screenLine({name, owner, priority}, remove) {
  const line = element('li', {},
    element('b', {}, name),
    element('span', {className: 'owner'}, owner),
    element('span', {className: 'ttl'}),
    element('span', {className: `priority ${priority}`}, priority));
  if (NOTICEBOARD.includes(owner)) {
    const button = element('button', {className: 'quiet', onclick: () => remove(name)}, '×');
    button.setAttribute('aria-label', `Remove ${name}`);
    line.append(button);
  }
  return line;
}

export function showCounters(list, counters) {
  fill(list, Object.keys(counters), names =>
    names.map(name => element('div', {}, element('dt', {}, name), element('dd'))));
  Object.values(counters).forEach((count, i) =>
    setText(list.children[i].lastChild, count.toLocaleString()));
}

export function showPins(table, hardware, transport) {
  const numbers = pinNumbers(hardware.info.pins ?? '');
  const pins = Object.entries({...ON_THE_BUS[transport], ...hardware.pins})
    .map(([signal, to]) => {
      const names = PRINTED[signal] ?? [signal.toUpperCase()];
      const name = names.find(printed => numbers.has(printed)) ?? names[0];
      return {name, number: numbers.get(name), to};
    })
    .sort((a, b) => (a.number ?? 99) - (b.number ?? 99));
  const far = /^(pcf|mcp)/.test(transport) ? 'Bit' : 'Host';
  const row = (title, cell) =>
    element('tr', {}, element('th', {scope: 'row'}, title), ...pins.map(cell));
  fill(table, [pins, far], () => [
    row('Signal', pin => element('th', {scope: 'col'}, pin.name)),
    ...(pins.some(pin => pin.number) ? [row('Pin', pin => element('td', {}, `${pin.number ?? '–'}`))] : []),
    row(far, pin => element('td', {}, pin.to)),
  ]);
}

/** Reads a profile's "4 RS, 5 R/W, 7-14 DB0-DB7" as a map from name to pin. */
function pinNumbers(pinout) {
  const numbers = new Map();
  for (const [, first, last, name] of pinout.matchAll(/(\d{1,2})(?:-(\d{1,2}))? ([^\s,]+)/g)) {
    const [, stem, from] = (last && /^(\D+)(\d+)-/.exec(name)) || [];
    for (let i = 0; i <= (stem ? last - first : 0); i++) {
      numbers.set(stem ? stem + (Number(from) + i) : name, Number(first) + i);
    }
  }
  return numbers;
}

export function showNotes(list, {description, device, info}) {
  const notes = Object.entries({module: description, device, ...info}).filter(([, note]) => note);
  fill(list, notes, () =>
    notes.flatMap(([name, note]) => [element('dt', {}, caption(name)), element('dd', {}, note)]));
}
