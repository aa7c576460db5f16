const KEY = 'lcdgate.token';

// The gateway writes to a stream every two seconds.
const LONGEST_SILENCE_MS = 8000;

/** An answer of the gateway that is not a success. */
export class Refusal extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

let token = inSession(storage => storage.getItem(KEY)) ?? '';

/** Where a browser forbids storage, the token lasts until the page is reloaded. */
function inSession(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

export function hasToken() {
  return token !== '';
}

export function setToken(text) {
  token = text;
  inSession(storage => storage.setItem(KEY, text));
}

export async function call(method, path, {body, type, signal} = {}) {
  if (!/^[!-~]+$/.test(token)) {
    throw new Refusal(401, 'That is not a token.');
  }
  const headers = {Authorization: `Bearer ${token}`, ...(type && {'Content-Type': type})};
  const reply = await fetch(`api/${path}`, {method, headers, body, signal});
  if (!reply.ok) {
    const problem = await reply.json().catch(() => ({}));
    throw new Refusal(reply.status, problem.detail ?? `The gateway answered ${reply.status}.`);
  }
  return reply;
}

/**
 * Tells `listener` of the displays and then of each event, until the stream ends, falls silent or
 * `abort` is used. EventSource would not do, as it cannot send the token in a header.
 */
export async function follow(listener, abort) {
  let timer;
  const heard = () => {
    clearTimeout(timer);
    timer = setTimeout(() => abort.abort(), LONGEST_SILENCE_MS);
  };
  const {signal} = abort;
  try {
    heard();
    const displays = await (await call('GET', 'displays', {signal})).json();
    const stream = (await call('GET', 'events', {signal})).body;
    const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
    listener.connected(displays);
    let rest = '';
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      heard();
      const blocks = (rest + read.value).split('\n\n');
      rest = blocks.pop();
      for (const block of blocks) {
        const [, kind, data] = /^event: (\w+)\ndata: (.*)$/s.exec(block) ?? [];
        listener[kind]?.(JSON.parse(data));
      }
    }
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}
