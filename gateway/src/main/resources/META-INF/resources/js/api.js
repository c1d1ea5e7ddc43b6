// @ts-nocheck
// The gateway's public API, with the token that it may ask for.

let signingIn;

function signIn() {
  signingIn ??= new Promise((resolve) => {
    const dialog = document.getElementById('token-dialog');
    const field = document.getElementById('token');
    document.getElementById('token-hint').textContent = sessionStorage.getItem('token')
      ? 'That token was not accepted.' : 'It is kept in this tab only.';
    dialog.addEventListener('close', () => {
      sessionStorage.setItem('token', field.checkValidity() ? field.value : '');
      field.value = '';
      signingIn = undefined;
      resolve();
    }, { once: true });
    dialog.showModal();
  });
  return signingIn;
}

export async function request(path, query = {}, options = {}) {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== undefined && value !== ''));
  const token = sessionStorage.getItem('token');
  const headers = { ...options.headers, ...(token ? { Authorization: `Bearer ${token}` } : {}) };
  const reply = await fetch(`api/v1/${path}?${search}`, { ...options, headers }).catch(() => {
    throw new Error('The gateway does not answer.');
  });
  if (reply.status === 401) {
    await signIn();
    return request(path, query, options);
  }
  if (!reply.ok) {
    const problem = await reply.json().catch(() => ({ detail: `The gateway answered ${reply.status}.` }));
    throw Object.assign(new Error(problem.detail), { status: reply.status, errors: problem.errors ?? [] });
  }
  return reply;
}

export async function json(path, query, options) {
  return (await request(path, query, options)).json();
}

export function sending(method, value, headers = {}) {
  return { method, body: JSON.stringify(value), headers: { 'Content-Type': 'application/json', ...headers } };
}

/** One revision of a project: the routes under it, and the workbench's links to it. */
export function revisionOf(status) {
  const path = `projects/${status.id}`;
  const at = (query) => ({ revision: status.revision, ...query });
  return {
    status,
    path,
    json: (route, query) => json(`${path}/${route}`, at(query)),
    blob: async (route, query) => (await request(`${path}/${route}`, at(query))).blob(),
    link: (tab, query) => `#/${path}/${tab}?${new URLSearchParams(at(query))}`,
  };
}

/** Calls back with each status of a revision until it is final or the signal aborts. */
export async function follow(status, signal, onStatus) {
  const reply = await request(`projects/${status.id}/events`, { revision: status.revision }, { signal });
  const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop();
    lines.filter((line) => line.startsWith('data:')).forEach((line) => onStatus(JSON.parse(line.slice(5))));
  }
}
