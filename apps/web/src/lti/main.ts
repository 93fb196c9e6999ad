import { askStore, type Store } from './platform-storage.js';

/** What the server's page asks for. Its own text, hidden until then, is for when that fails. */
type Task =
  | (Store & { kind: 'put'; key: string; value: string; location: string })
  | (Store & { kind: 'get'; key: string; state: string; id_token: string })
  | { kind: 'close' };

const section = document.querySelector('section')!;

function say(detail: string): void {
  const paragraphs = detail
    .split('\n')
    .map((line) => Object.assign(document.createElement('p'), { textContent: line }));
  section.replaceChildren(section.querySelector('h1')!, ...paragraphs);
}

async function carryOut(task: Task): Promise<void> {
  if (task.kind === 'close') {
    const close = (): void => (opener ?? parent).postMessage({ subject: 'org.imsglobal.lti.close' }, '*');
    return section.querySelector('button')!.addEventListener('click', close);
  }
  if (task.kind === 'put') {
    await askStore(task, 'lti.put_data', { key: task.key, value: task.value });
    return location.replace(task.location);
  }
  const proof = await askStore(task, 'lti.get_data', { key: task.key });
  const response = await fetch('/lti/launch/stored', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ state: task.state, id_token: task.id_token, proof: proof ?? '' }),
  });
  const answer = await response.json();
  if (response.ok) return location.replace(answer.location);
  say(answer.detail);
  throw new Error(answer.detail);
}

if (section.dataset.task) {
  carryOut(JSON.parse(section.dataset.task)).catch(() => {
    document.querySelector('[role=status]')?.remove();
    section.hidden = false;
  });
}
