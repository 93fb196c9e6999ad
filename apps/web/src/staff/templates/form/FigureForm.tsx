import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import type { TemplateFigure } from '#problems';
import { MAX_FIGURE_BYTES } from '#problems/templates/figure-size';
import { ChooseFile, Failure, useAction } from '../../shell/index.js';
import { LineResult } from '../formulas/LineResult.js';
import type { DraftProps } from './draft-props.js';

/** By its content, whatever it is called. The server checks the rest. */
async function pictureIn(file: File): Promise<Omit<TemplateFigure, 'alt'>> {
  if (file.size > MAX_FIGURE_BYTES) {
    const [size, most] = [Math.ceil(file.size / 1024), MAX_FIGURE_BYTES / 1024];
    throw new Error(`${file.name} is ${size} KiB, and a figure may be at most ${most} KiB. Save it smaller.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const type = binary.startsWith('\x89PNG') ? 'png' : binary.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined;
  if (type) return { image: `data:image/${type};base64,${btoa(binary)}` };
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-\d+|windows-\d+)/i.exec(binary)?.[1];
  const marked = binary.startsWith('\xff\xfe')
    ? 'utf-16le'
    : binary.startsWith('\xfe\xff')
      ? 'utf-16be'
      : undefined;
  const svg = new TextDecoder(marked ?? declared).decode(bytes);
  if (!/<(\w+:)?svg[\s>]/.test(svg)) throw new Error(`${file.name} is not a PNG, JPEG or SVG file.`);
  return { svg };
}

export function FigureForm({ template, onChange }: DraftProps): ReactNode {
  const { figure, wall } = template;
  const upload = useAction(async (file: File) => {
    onChange({ ...template, figure: { alt: figure?.alt ?? '', ...(await pictureIn(file)) } });
  });
  return (
    <Stack gap="sm">
      <Text size="xs" c="dimmed">
        A PNG, JPEG or SVG{wall && ", in place of the wall's own figure"}. In an SVG, a label such as{' '}
        <code>{'H = {H}'}</code> shows each student&apos;s own value.
      </Text>
      <Group gap="xs">
        <ChooseFile accept="image/png,image/jpeg,image/svg+xml" onChoose={upload.run}>
          {figure ? 'Replace the figure' : 'Upload a figure'}
        </ChooseFile>
        {figure && (
          <Button variant="subtle" onClick={() => onChange({ ...template, figure: undefined })}>
            Remove it
          </Button>
        )}
      </Group>
      <Failure error={upload.error} />
      {figure && (
        <Textarea
          label="The figure in words"
          description="For students who cannot see it."
          autosize
          minRows={2}
          maxLength={1000}
          value={figure.alt}
          onChange={({ target }) => onChange({ ...template, figure: { ...figure, alt: target.value } })}
        />
      )}
      <LineResult path="figure" faultsOnly />
    </Stack>
  );
}
