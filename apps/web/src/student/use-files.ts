import { useEffect, useState } from 'react';
import type { AttachmentList, AttachmentView } from '#contracts';
import { attachmentBlob } from '../api/attachments.js';
import { api, type ApiError } from '../api/client.js';
import { saveFile } from '../api/save-file.js';
import { persist } from './retry.js';
import { useLoaded } from './use-loaded.js';

/** The server gives up on a request after this long. */
const UPLOAD_PATIENCE_MS = 120_000;

export interface Files {
  variantId: string;
  /** Undefined until it is wanted and has come. */
  list: AttachmentList | undefined;
  want: () => void;
  /** The file on its way, and how the last action went. `place` is an appeal's id, or null for the work. */
  sending: { place: string | null; name: string; retrying: boolean } | null;
  trouble: { place: string | null; text: string } | null;
  add: (files: File[], appeal?: { id: string; submissionId: string }) => Promise<void>;
  remove: (file: AttachmentView) => void;
  save: (file: AttachmentView) => void;
}

/** A variant's attachments. Most problems have none, so they are not asked for until there is reason to. */
export function useFiles(variantId: string, needed: boolean): Files {
  const path = `/variants/${variantId}/attachments`;
  const [wanted, setWanted] = useState(needed);
  if (needed && !wanted) setWanted(true);
  const { data: list, refresh, update } = useLoaded<AttachmentList>(wanted ? path : null);
  const [sending, setSending] = useState<Files['sending']>(null);
  const [trouble, setTrouble] = useState<Files['trouble']>(null);

  useEffect(() => {
    if (!sending) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [sending]);

  const add: Files['add'] = async (files, appeal) => {
    const place = appeal?.id ?? null;
    const target = appeal ? `/submissions/${appeal.submissionId}/appeals/${appeal.id}/attachments` : path;
    const faults: string[] = [];
    setTrouble(null);
    for (const file of files) {
      const { name, size } = file;
      setSending({ place, name, retrying: false });
      try {
        // A server that refuses a body half-way through looks like one that cannot be reached.
        if (list && size > list.mostBytes)
          throw new Error(`It is over the limit of ${list.mostBytes / 2 ** 20} MiB.`);
        const added = await persist<AttachmentView>(
          `${target}?name=${encodeURIComponent(name)}`,
          { body: new Blob([await file.arrayBuffer()]), patience: UPLOAD_PATIENCE_MS },
          new AbortController().signal,
          () => setSending({ place, name, retrying: true }),
        );
        update((old) => ({ ...old, items: [...old.items.filter(({ id }) => id !== added.id), added] }));
      } catch (error) {
        faults.push(`${name} was not attached. ${(error as Error).message}`);
      }
    }
    setSending(null);
    if (faults.length > 0) setTrouble({ place, text: faults.join(' ') });
    refresh();
  };

  function remove({ id, appealId }: AttachmentView): void {
    setTrouble(null);
    api(`${path}/${id}`, { method: 'DELETE' })
      .catch((error: ApiError) => setTrouble({ place: appealId, text: error.message }))
      .finally(refresh);
  }

  function save({ id, name, appealId }: AttachmentView): void {
    attachmentBlob(variantId, id).then(
      (blob) => saveFile(name, blob),
      (error: ApiError) => setTrouble({ place: appealId, text: error.message }),
    );
  }

  return { variantId, list, want: () => setWanted(true), sending, trouble, add, remove, save };
}
