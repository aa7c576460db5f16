const KEYS = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
  Enter: 'enter',
  Escape: 'back',
  Backspace: 'back',
};

/**
 * Makes the buttons in `panel` the display's keys, and the keyboard too while it has the focus.
 * `press` sends one key, and is not called again until its promise has settled.
 */
export function takeKeys(panel, press) {
  let sent = Promise.resolve();
  let waiting = 0;
  const send = key => {
    waiting++;
    sent = sent.then(() => press(key)).finally(() => waiting--);
  };
  for (const button of panel.querySelectorAll('[data-key]')) {
    button.onclick = () => {
      // Or Enter would click this button again, instead of being the panel's enter key.
      panel.focus({preventScroll: true});
      send(button.dataset.key);
    };
  }
  panel.onkeydown = event => {
    const key = KEYS[event.key];
    if (key && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      // Only up and down repeat: a held enter would acknowledge one alarm after another.
      if (!event.repeat || (waiting === 0 && ['up', 'down'].includes(key))) {
        send(key);
      }
    }
  };
}
