/** Canvas's mobile apps offer storage and never answer. */
const PATIENCE_MS = 2500;

/** Where an LMS keeps values for us: the name of a frame in its page, and that frame's origin. */
export interface Store {
  target: string;
  origin: string;
}

function storageWindow(target: string): Window {
  const lms: Window = parent === window ? opener : parent;
  return target === '_parent' ? lms : (lms.frames as unknown as Record<string, Window>)[target]!;
}

/** Sends one message of LTI Platform Storage and gives the answer's value. Only the LMS's origin is believed. */
export function askStore(
  { target, origin }: Store,
  subject: 'lti.put_data' | 'lti.get_data',
  fields: { key: string; value?: string },
): Promise<string> {
  const id = `${subject}.${Math.random()}`;
  return new Promise((resolve, reject) => {
    addEventListener('message', ({ origin: from, data }) => {
      if (from !== origin || data?.message_id !== id || data.subject !== `${subject}.response`) return;
      if (data.error) reject(new Error('The LMS refused.'));
      else resolve(data.value);
    });
    setTimeout(() => reject(new Error('The LMS did not answer.')), PATIENCE_MS);
    storageWindow(target).postMessage({ subject, message_id: id, ...fields }, origin);
  });
}
