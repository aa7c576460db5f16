import {call} from './api.js';
import {caption, element, fill, setText} from './dom.js';
import {takeKeys} from './keys.js';
import {asUpload} from './picture.js';

// The screen that lcd:print and lcd:clear work on too.
const SCREEN = 'main';
const TEXT = 'text/plain; charset=utf-8';
const EVERYDAY = ['backlight', 'contrast'];

const FAULTS = {
  unplug: 'Unplugged. Whatever you show now is kept until you replug it.',
  replug: 'Plugged in again. Watch it come back.',
  'brown-out': 'The controller lost power for an instant. Watch it heal.',
  'slip-nibble': 'The 4-bit bus is out of step. Show some text, and watch it heal.',
};

const DELIVERIES = {
  'on-glass': 'On the glass.',
  covered: 'Kept below a screen of higher priority.',
  kept: 'Kept until the display is online.',
  pending: 'On its way to the glass.',
  superseded: 'Replaced by a newer change.',
  dropped: 'The display is gone.',
};

/** What a user can do to one display. */
export class Controls {
  #path;
  #root;

  constructor(id, root) {
    this.#path = `displays/${encodeURIComponent(id)}`;
    this.#root = root;
    this.#part('textarea').setAttribute('aria-label', `Text for ${id}`);
    this.#part('.clear').onclick = () => this.remove(SCREEN);
    this.#part('.save').onclick = () => this.#save();
    takeKeys(this.#part('.front'), key => this.#press(key));
    this.#takeText();
    this.#takePictures();
  }

  showHardware(hardware) {
    const text = this.#part('textarea');
    text.dataset.rows = hardware.rows;
    text.rows = Math.min(4, Math.max(2, hardware.rows));
  }

  showState({faults, settings: all}) {
    const settings = [...all].sort((a, b) => EVERYDAY.includes(b.name) - EVERYDAY.includes(a.name));
    fill(this.#part('.faults'), Object.keys(FAULTS).filter(name => faults.includes(name)), names =>
      names.map(name => element('button', {onclick: () => this.#inject(name)}, caption(name))));
    const list = this.#part('.settings');
    // A colour such as #ff8000 can be in force without being one of the choices.
    const shapes = settings.map(({value, choices, ...shape}) =>
      ({...shape, choices: choices && [...new Set([...choices, value])]}));
    fill(list, shapes, () => shapes.map(it => this.#field(it)));
    settings.forEach(({value}, i) => {
      const input = list.children[i].lastChild;
      input.dataset.value = value;
      if (input !== document.activeElement) {
        input.value = value;
      }
    });
  }

  remove(name) {
    return this.#report(async () => {
      await call('DELETE', `${this.#path}/screens/${encodeURIComponent(name)}?wait`);
      return `Removed ${name}.`;
    });
  }

  #takeText() {
    const form = this.#part('.send');
    const text = this.#part('textarea');
    form.onsubmit = event => {
      event.preventDefault();
      this.#show({body: text.value, type: TEXT}, ['keep']);
    };
    text.onkeydown = event => {
      const onLastRow = text.value.split('\n').length >= Number(text.dataset.rows);
      const sends = event.ctrlKey || event.metaKey || (onLastRow && !event.shiftKey);
      if (event.key === 'Enter' && sends && !event.isComposing) {
        event.preventDefault();
        form.requestSubmit();
      }
    };
  }

  #takePictures() {
    const chooser = this.#part('input[type=file]');
    const take = (event, files) => {
      this.#root.classList.remove('target');
      if (files.length) {
        event.preventDefault();
        this.#show(asUpload(files[0]), ['keep', 'invert']);
      }
    };
    this.#part('.choose').onclick = () => chooser.click();
    chooser.onchange = event => {
      take(event, chooser.files);
      chooser.value = '';
    };
    this.#root.ondragover = () => this.#root.classList.add('target');
    this.#root.ondragleave = () => this.#root.classList.remove('target');
    this.#root.ondrop = event => take(event, event.dataTransfer.files);
    this.#root.onpaste = event => take(event, event.clipboardData.files);
  }

  #show(upload, options) {
    const ticked = options.filter(name => this.#part(`input[name=${name}]`).checked);
    const query = ['wait', 'raise', `priority=${this.#part('.send select').value}`, ...ticked].join('&');
    return this.#report(async () =>
      receipt(await call('PUT', `${this.#path}/screens/${SCREEN}?${query}`, await upload)));
  }

  #press(key) {
    return this.#report(async () => {
      const {delivery} = await (await call('POST', `${this.#path}/keys/${key}?wait`)).json();
      return delivery === 'dropped' ? 'The key is ignored while the display is off or not online.' : '';
    });
  }

  #save() {
    return this.#report(async () => {
      await call('POST', `${this.#path}/save`);
      return 'Saved. These settings return after a restart.';
    });
  }

  #inject(fault) {
    return this.#report(async () => {
      await call('POST', `${this.#path}/faults/${fault}`);
      return FAULTS[fault];
    });
  }

  #field({name, description, choices, min, max}) {
    const input = choices
      ? element('select', {}, ...choices.map(choice => element('option', {}, choice)))
      : element('input', {type: 'number', min, max});
    input.onchange = async () => {
      const path = `${this.#path}/settings/${encodeURIComponent(name)}?wait`;
      const body = input.value;
      if (!(await this.#report(async () => receipt(await call('PUT', path, {body, type: TEXT}))))) {
        input.value = input.dataset.value;
      }
    };
    const words = element('span', {}, caption(name), element('small', {}, description));
    return element('label', {}, words, input);
  }

  /** Runs an action, says what came of it, and tells whether it worked. */
  async #report(action) {
    const outcome = this.#part('.outcome');
    setText(outcome, '');
    const [worked, words] = await action().then(
      result => [true, result],
      failure => [false, failure.status ? failure.message : 'The gateway does not answer.']);
    outcome.classList.toggle('bad', !worked);
    setText(outcome, words);
    return worked;
  }

  #part(selector) {
    return this.#root.querySelector(selector);
  }
}

async function receipt(reply) {
  const {delivery, warnings} = await reply.json();
  return [DELIVERIES[delivery], ...warnings].join(' ');
}
