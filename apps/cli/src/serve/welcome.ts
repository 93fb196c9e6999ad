export interface Link {
  label: string;
  url: string;
}

interface Welcome {
  publicUrl: string;
  links: Link[];
  data: string;
  tokenFile: string;
}

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`).join('\n');
}

/** What `serve` prints once everything is ready. */
export function welcome({ publicUrl, links, data, tokenFile }: Welcome): string {
  const paragraphs = [
    `geograde is ready at ${publicUrl}`,
    table(links.map(({ label, url }) => [label, url])),
    table([
      ['API reference', `${publicUrl}/api/docs`],
      ['Admin API token', tokenFile],
      ['Data', data],
    ]),
    'Ctrl-C stops it, and keeps the data.',
  ];
  return `\n${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
