import {showAlarms, showHistory} from './alarms.js';
import {follow, hasToken, setToken} from './api.js';
import {Card} from './card.js';
import {setText} from './dom.js';
import {showSources} from './sources.js';

const RETRY_MS = 1000;

const part = id => document.getElementById(id);
const cards = new Map();
let connection = null;
let retry;
let alarmsWaiting = 0;

const listener = {
  connected(displays) {
    const ids = displays.map(display => display.id);
    [...cards.keys()].filter(id => !ids.includes(id)).forEach(id => listener.removed({id}));
    displays.forEach(listener.state);
    forgetAlarmsAndSources();
    showLink('live');
  },
  alarms({alarms}) {
    alarmsWaiting = showAlarms(alarms);
    summarise();
  },
  history: ({history}) => showHistory(history),
  sources: ({sources}) => showSources(sources),
  state(state) {
    card(state.id).showState(state);
    summarise();
  },
  hardware: hardware => card(hardware.id).showHardware(hardware),
  frame: frame => card(frame.id).showFrame(frame),
  removed({id}) {
    cards.get(id)?.remove();
    cards.delete(id);
    summarise();
  },
};

/** A new stream tells only of lists that are not empty. */
function forgetAlarmsAndSources() {
  listener.alarms({alarms: []});
  showHistory([]);
  showSources([]);
}

function card(id) {
  if (!cards.has(id)) {
    const next = [...cards.keys()].sort().find(other => other > id);
    cards.set(id, new Card(id));
    part('displays').insertBefore(cards.get(id).root, cards.get(next)?.root ?? null);
  }
  return cards.get(id);
}

function summarise() {
  const down = [...cards.values()].filter(each => each.state !== 'online').length;
  const count = cards.size === 1 ? '1 display' : `${cards.size} displays`;
  const alarms = alarmsWaiting ? ` · ${alarmsWaiting} ${alarmsWaiting === 1 ? 'alarm' : 'alarms'} to acknowledge` : '';
  setText(part('summary'), cards.size ? `${count}, ${down ? `${down} not online` : 'online'}${alarms}` : '');
  part('empty').hidden = cards.size > 0 || document.body.dataset.link !== 'live';
  const news = [alarmsWaiting && `${alarmsWaiting} to acknowledge`, down && `${down} not online`].filter(Boolean);
  document.title = news.length ? `(${news.join(', ')}) lcdgate` : 'lcdgate';
}

/** `link` is connecting, live, lost or login. */
function showLink(link, cause = '') {
  const words = {connecting: 'Connecting', live: 'Live', lost: `Reconnecting${cause}`, login: ''};
  document.body.dataset.link = link;
  setText(part('link'), words[link]);
  part('link').hidden = part('leave').hidden = link === 'login';
  part('login').hidden = link !== 'login';
  summarise();
}

function disconnect() {
  clearTimeout(retry);
  connection?.abort();
  connection = null;
}

function logOut(refusal = '') {
  disconnect();
  setToken('');
  [...cards.keys()].forEach(id => listener.removed({id}));
  forgetAlarmsAndSources();
  showLink('login');
  setText(part('refusal'), refusal);
  part('token').focus();
}

async function connect() {
  disconnect();
  const own = (connection = new AbortController());
  const failure = await follow(listener, own).catch(cause => cause);
  if (connection !== own) {
    return;
  } else if (failure?.status === 401) {
    logOut('The gateway did not accept that token.');
  } else {
    showLink('lost', failure?.status ? `: ${failure.message}` : '');
    retry = setTimeout(connect, RETRY_MS);
  }
}

function start() {
  if (hasToken()) {
    showLink('connecting');
    connect();
  } else {
    logOut();
  }
}

/** A fragment never goes to a server, and is taken out of the address bar at once. */
function takeTokenFromLink() {
  const given = new URLSearchParams(location.hash.slice(1).replaceAll('+', '%2B')).get('token');
  if (given !== null) {
    setToken(given);
    history.replaceState(null, '', location.pathname);
  }
  start();
}

part('login').addEventListener('submit', event => {
  event.preventDefault();
  setToken(part('token').value.trim());
  part('token').value = '';
  start();
});
part('leave').addEventListener('click', () => logOut());
addEventListener('hashchange', takeTokenFromLink);

// A browser opens six connections to a host, so hidden tabs give theirs up.
document.addEventListener('visibilitychange', () => (document.hidden ? disconnect() : start()));

// A picture that misses its display must not replace the page.
addEventListener('dragover', event => event.preventDefault());
addEventListener('drop', event => event.dataTransfer.files.length && event.preventDefault());

takeTokenFromLink();
