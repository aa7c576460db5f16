import {Controls} from './controls.js';
import {showCounters, showNotes, showPins, showScreens} from './details.js';
import {element, fill, moment, setText} from './dom.js';
import {Glass} from './glass.js';
import {View} from './view.js';

const SOURCES = {
  emulator: 'Emulated glass',
  'last-written': 'The frame last written to the real module',
};

// A glass that is this many times as wide as it is high gets two columns.
const LONG = 7;

// With this many rows of dots, a glass needs more height for each dot to be seen.
const TALL = 48;

/** One display: its glass, and everything beside it. */
export class Card {
  root = document.getElementById('card').content.firstElementChild.cloneNode(true);
  state;
  #transport;
  #hardware;
  #view = new View(this.root);
  #glass = new Glass(this.#part('canvas'), this.#view);
  #controls;

  constructor(id) {
    this.root.dataset.id = id;
    this.root.setAttribute('aria-label', id);
    this.#part('figure').setAttribute('aria-label', `Glass of ${id}`);
    this.#part('.front').setAttribute('aria-label', `Keys of ${id}: arrows, Enter and Escape`);
    setText(this.#part('h2'), id);
    setText(this.#part('.source'), 'Nothing written yet');
    this.#controls = new Controls(id, this.root);
  }

  showState(state) {
    this.state = this.root.dataset.state = state.state;
    this.#transport = state.transport;
    setText(this.#part('.state'), state.state);
    setText(this.#part('.stamp'), state.state);
    setText(this.#part('.module'), [state.module, state.transport].filter(Boolean).join(' · '));
    this.#view.draw('details', () => this.#showDetails(state));
  }

  #showDetails(state) {
    setText(this.#part('.since'), `${state.state} since ${moment(state.since)}`);
    fill(this.#part('.reasons'), [state.reason, ...state.warnings].filter(Boolean), lines =>
      lines.map(line => element('li', {}, line)));
    showScreens(this.#part('.screens'), state.screens, name => this.#controls.remove(name));
    showCounters(this.#part('.counters'), state.counters);
    this.#controls.showState(state);
    this.#showPins();
  }

  showHardware(hardware) {
    this.#hardware = hardware;
    const [width, height] = hardware.look.size;
    const bezel = this.#part('.bezel');
    bezel.hidden = false;
    bezel.style.setProperty('--shape', width / height);
    this.root.classList.toggle('long', width / height >= LONG);
    this.root.classList.toggle('tall', hardware.kind === 'dots' && hardware.height >= TALL);
    this.#glass.look = hardware.look;
    this.#controls.showHardware(hardware);
    this.#view.draw('hardware', () => {
      showNotes(this.#part('.notes'), hardware);
      this.#showPins();
    });
  }

  showFrame(frame) {
    this.#glass.frame = frame;
    // A cell that is no character, such as the end of a bar, is not worth reading out.
    const text = frame.text.map(row => row.replaceAll('\ufffd', ' ').trimEnd()).join('\n');
    const lit = frame.dots.some(row => row.includes('#'));
    setText(this.#part('.glass-text'), text.trim() ? text : lit ? '(a picture)' : '(blank)');
    setText(this.#part('.source'), SOURCES[frame.source]);
  }

  remove() {
    this.#glass.close();
    this.#view.close();
    this.root.remove();
  }

  #showPins() {
    if (this.#hardware) {
      showPins(this.#part('.pins'), this.#hardware, this.#transport);
    }
  }

  #part(selector) {
    return this.root.querySelector(selector);
  }
}
