import { documentsOf } from './documents.js';

const [a, b] = [
  { state: 'active', layers: [{ phi: 30 }] },
  { state: 'rest', note: 'a "b": c\\' },
];
const [lineA, lineB] = [JSON.stringify(a), JSON.stringify(b)];
const pretty = (value) => JSON.stringify(value, null, 2);

function read(text) {
  return documentsOf(Buffer.from(text)).map(({ place, read }) => {
    try {
      return read();
    } catch {
      return `bad ${place.trim()}`;
    }
  });
}

describe('documentsOf', () => {
  it.each([
    ['JSON Lines', `${lineA}\n${lineB}`],
    ['JSON Lines with gaps and comments', `# walls\n\n  ${lineA}  \n\n// next\n${lineB}\n\n`],
    ['a JSON list', pretty([a, b])],
    ['a JSON list with an item on each line', `[\n${lineA},\n${lineB}\n]`],
    ['pretty objects in a row', `${pretty(a)}\n${pretty(b)}\n`],
    ['YAML documents', `---\nstate: active\nlayers:\n- phi: 30\n---\n${lineB}\n---\n`],
    ['a YAML list', `- {state: active, layers: [{phi: 30}]}\n- ${lineB}`],
  ])('reads %s', (_name, text) => expect(read(text)).toEqual([a, b]));

  it.each([
    ['JSON copied with its fence and a comment', `\`\`\`json\n// a wall\n${pretty(a)}\n\`\`\``],
    ['YAML with no-break spaces', 'state:\u00a0active\nlayers:\n\u00a0\u00a0- phi: 30'],
    ['YAML in braces', '{state: active,\n layers: [{phi: 30}]}'],
    ['JSON with a trailing comma', '{\n"state": "active",\n"layers": [\n{"phi": 30}\n],\n}'],
  ])('reads %s', (_name, text) => expect(read(text)).toEqual([a]));

  it('keeps the good lines around bad ones, wherever those are', () => {
    expect(read(`not json\n${lineA}\n\n{"state":\n${lineB}`)).toEqual(['bad Line 1:', a, 'bad Line 4:', b]);
    expect(read(`{\n${lineA}\n${lineB}`)).toEqual(['bad Line 1:', a, b]);
    expect(read('{"a":\n{"b":')).toEqual(['bad Line 1:', 'bad Line 2:']);
  });

  it('loses only the line that is not UTF-8', () => {
    expect(read(Buffer.from(`${lineA}\n{"id": "Zoë"}\n${lineB}`, 'latin1'))).toEqual([a, 'bad Line 2:', b]);
  });

  it('does not let a repeated field hide a value', () => {
    expect(() => read('{"phi": 30, "phi": 35}')).toThrow(/given twice/);
    expect(read(`{"a": {"phi": 30, "phi": 35}}\n${lineA}`)).toEqual(['bad Line 1:', a]);
  });

  it('names the line of a fault in a document', () => {
    expect(() => read('{\n"state": "active"\n"layers": []\n}')).toThrow(/^Line 3/);
  });
});
