import {call} from './api.js';
import {element, fill, moment, setText, timeLeft} from './dom.js';

const WORDS = {
  unacknowledged: 'Active',
  'returned-unacknowledged': 'Cause gone',
  acknowledged: 'Active, acknowledged',
  shelved: 'Shelved',
};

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
  fill(part('ul'), raised.map(({secondsLeft, ...alarm}) => alarm), list => list.map(line));
  raised.forEach(({secondsLeft}, i) =>
    setText(part('ul').children[i].querySelector('.ttl'), secondsLeft ? timeLeft(secondsLeft) : ''));
  return waiting;
}

function line(alarm) {
  const item = element('li', {className: waits(alarm) ? 'waits' : ''},
    element('b', {}, alarm.name),
    element('span', {className: 'text'}, alarm.text),
    element('span', {}, [WORDS[alarm.state] ?? alarm.state, alarm.severity,
      alarm.raised && `raised ${moment(alarm.raised)}`].filter(Boolean).join(' · ')),
    element('span', {className: 'ttl'}));
  if (waits(alarm)) {
    const button = element('button', {onclick: () => acknowledge(alarm.name)}, 'Acknowledge');
    button.setAttribute('aria-label', `Acknowledge ${alarm.name}`);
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
