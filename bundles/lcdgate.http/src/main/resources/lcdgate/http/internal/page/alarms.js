import {call} from './api.js';
import {element, fill, moment, setText, timeLeft} from './dom.js';

const WORDS = {
  unacknowledged: 'Active',
  'returned-unacknowledged': 'Cause gone',
  acknowledged: 'Active, acknowledged',
  shelved: 'Shelved',
};

// A click that was meant for another line, just as the list changed, must acknowledge nothing.
const GUARD_MS = 700;

const root = document.getElementById('alarms');
const part = selector => root.querySelector(selector);
const waits = alarm => alarm.state.endsWith('unacknowledged');

/** Shows the alarms, or with null that their states are not known. Returns how many wait. */
export function showAlarms(alarms) {
  const raised = (alarms ?? []).filter(alarm => alarm.state !== 'normal');
  const waiting = raised.filter(waits).length;
  root.hidden = alarms?.length === 0;
  root.dataset.tone = !alarms || waiting ? 'bad' : raised.length ? 'warn' : 'good';
  setText(part('.pill'),
    !alarms ? 'Not running: states unknown'
      : waiting ? `${waiting} to acknowledge`
        : raised.length ? 'None to acknowledge'
          : alarms.length === 1 ? `${alarms[0].name} is normal` : `All ${alarms.length} are normal`);
  fill(part('ul'), raised.map(alarm => [alarm.name, waits(alarm)]), () => raised.map(line));
  raised.forEach((alarm, i) => {
    const item = part('ul').children[i];
    setText(item.querySelector('.text'), alarm.text);
    setText(item.querySelector('.facts-line'), facts(alarm));
  });
  return waiting;
}

function facts({state, severity, raised, secondsLeft}) {
  return [WORDS[state] ?? state, secondsLeft && timeLeft(secondsLeft), severity, raised && `raised ${moment(raised)}`]
    .filter(Boolean).join(' · ');
}

function line(alarm) {
  const item = element('li', {className: waits(alarm) ? 'waits' : ''},
    element('b', {}, alarm.name),
    element('span', {className: 'text'}),
    element('span', {className: 'facts-line'}));
  if (waits(alarm)) {
    const button = element('button', {disabled: true, onclick: () => acknowledge(alarm.name)}, 'Acknowledge');
    button.setAttribute('aria-label', `Acknowledge ${alarm.name}`);
    setTimeout(() => (button.disabled = false), GUARD_MS);
    item.append(button);
  }
  return item;
}

async function acknowledge(name) {
  const refusal = await call('POST', `alarms/${encodeURIComponent(name)}/ack`).then(
    () => '',
    failure => (failure.status ? failure.message : 'The gateway does not answer.'));
  setText(part('.outcome'), refusal);
}

export function showHistory(events) {
  part('details').hidden = !events?.length;
  fill(part('tbody'), events ?? [], list => list.map(({time, alarm, event, detail, count}) =>
    element('tr', {}, ...[moment(time), alarm, count > 1 ? `${event} ${count} times` : event, detail]
      .map(text => element('td', {}, text)))));
}
