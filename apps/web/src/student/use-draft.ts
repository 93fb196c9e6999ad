import { useCallback, useEffect, useRef, useState } from 'react';
import type { VariantView } from '#contracts';
import { api } from '../api/client.js';
import { recall, remember } from '../api/storage.js';
import type { Answers } from '../problem/readings.js';

const SAVE_AFTER_MS = 800;
const browserKeepsDrafts = remember('localStorage', 'draft', null);

/** Drafts that outlive a change of problem or page where the browser gives no storage. */
const inMemory = new Map<string, Answers>();

/**
 * The student's unsent answers, which start as their last attempt. The browser keeps them; where it may not,
 * as in some LMS frames, the server does.
 */
export function useDraft({
  id,
  submissions,
}: VariantView): [Answers, (stepId: string, text: string) => void] {
  const key = `draft.${id}`;
  const [draft, setDraft] = useState<Answers | null>(
    () => inMemory.get(id) ?? JSON.parse(recall('localStorage', key) ?? 'null'),
  );
  const saving = useRef<ReturnType<typeof setTimeout>>(undefined);

  useEffect(() => {
    if (browserKeepsDrafts || inMemory.has(id)) return;
    api<{ answers: Answers }>(`/variants/${id}/draft`).then(
      ({ answers }) => Object.keys(answers).length > 0 && setDraft((typed) => typed ?? answers),
      () => {},
    );
  }, [id]);

  const answers = draft ?? submissions.at(-1)?.answers;
  const change = useCallback(
    (stepId: string, text: string) => {
      const next = { ...(inMemory.get(id) ?? answers), [stepId]: text };
      inMemory.set(id, next);
      setDraft(next);
      if (remember('localStorage', key, JSON.stringify(next))) return;
      clearTimeout(saving.current);
      // A save that fails is made good by the next one.
      const save = (): unknown =>
        api(`/variants/${id}/draft`, { method: 'PUT', body: { answers: next } }).catch(() => {});
      saving.current = setTimeout(save, SAVE_AFTER_MS);
    },
    [id, key, answers],
  );
  return [answers ?? {}, change];
}
