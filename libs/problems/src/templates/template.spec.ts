import { InputError } from '#grading';
import { parseTemplate, parseTemplateFile, templateToYaml } from '../index.js';
import { builtInTemplates } from './built-in.js';

const layer = { thickness: 6, gamma: 18, phi: 30 };
const sand = {
  id: 'sand',
  title: 'Sand',
  wall: { state: 'active', layers: [layer] },
  ask: [{ step: 'thrust' }],
};
const withLayer = (fields) => ({ ...sand, wall: { ...sand.wall, layers: [{ ...layer, ...fields }] } });
const withWall = (fields) => ({ ...sand, wall: { ...sand.wall, ...fields } });

describe('parseTemplate', () => {
  it('fills in the defaults', () => {
    expect(parseTemplate(sand)).toMatchObject({
      version: 1,
      units: 'SI',
      ask: [{ step: 'thrust', points: 1, tolerance: { relative: 0.01 } }],
      followThrough: 1,
      arithmetic: true,
    });
  });

  it.each([
    [withLayer({ gama: 18 }), /^wall\.layers\[0\]\.gama: is not a field/],
    [withLayer({ phi: undefined }), /^wall\.layers\[0\]\.phi: is required unless/],
    [withLayer({ phi: '30' }), /phi: must be a number, \{min, max, step\}/],
    [withLayer({ phi: { min: 28, max: 36 } }), /phi.*step.*required/],
    [withLayer({ phi: { min: 36, max: 28, step: 1 } }), /phi.*max.*less than min/],
    [withLayer({ phi: { min: 28, max: 36, step: 0 } }), /phi.*step/],
    [withLayer({ phi: { oneOf: [] } }), /phi.*oneOf/],
    [withLayer({ phi: { oneOf: [30], chance: 0.5 } }), /phi.*chance/],
    [withLayer({ thickness: { oneOf: [3], chance: 0.5 } }), /thickness.*cannot have a chance/],
    [withLayer({ soils: ['cheese'] }), /soils\[0\].*loose-sand/],
    [withLayer({ chance: 0.5 }), /layers: must have one layer that is not optional/],
    [withWall({ state: 'activ' }), /^wall\.state: .*active/],
    [withWall({ units: 'US' }), /^wall\.units: is not a field/],
    [withWall({ waterDepth: { of: 'heigth' } }), /^wall\.waterDepth\.of: "heigth" is not a given/],
    [withWall({ waterDepth: { of: 'interface' } }), /"interface" is not a given/],
    [{ ...sand, statement: 'A load of {surcharge}.' }, /^statement: "surcharge" is not a given/],
    [{ ...sand, title: 'a\0b' }, /^title: .*control/],
    [{ ...sand, title: null }, /^title: must be a text/],
    [{ ...sand, followThrough: 50 }, /^followThrough: must be at most 1$/],
    [{ ...sand, ask: [] }, /^ask: needs at least one step/],
    [{ ...sand, ask: [{ step: 'K1' }, { step: 'K1' }] }, /^ask\[1\]\.step: K1 is asked twice/],
    [{ ...sand, ask: [{ step: 'K1', points: 0 }] }, /worth some points/],
    [{ ...sand, ask: [{ step: 'K1', tolerance: { relative: 2 } }] }, /write 0\.01 for 1%/],
    [{ ...sand, limits: [{ value: 'thrust' }] }, /^limits\[0\]: needs a min or a max/],
    ['text', /set of fields/],
  ])('names the fault in case %#', (input, message) => {
    expect(() => parseTemplate(input)).toThrow(InputError);
    expect(() => parseTemplate(input)).toThrow(message);
  });
});

describe('template files', () => {
  it('reads back every built-in template unchanged', () => {
    for (const template of builtInTemplates())
      expect(parseTemplateFile(templateToYaml(template))).toEqual(template);
  });

  it('keeps text that looks like YAML as text', () => {
    const template = parseTemplate({ ...sand, title: '123', statement: '- a: &b\n\n# *c <script> {x}' });
    expect(parseTemplateFile(templateToYaml(template))).toEqual(template);
  });

  it('reads UTF-16 with CRLF, JSON with tabs, anchors and merge keys', () => {
    const yaml = templateToYaml(parseTemplate(sand));
    expect(parseTemplateFile(Buffer.from(`\ufeff${yaml.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(
      parseTemplate(sand),
    );
    expect(parseTemplateFile(JSON.stringify(sand, null, '\t'))).toEqual(parseTemplate(sand));
    const merged = `id: a\ntitle: A\nask: [{step: thrust}]\nwall:\n  state: rest\n  layers:
    - &sand {thickness: 2, gamma: 18, phi: 30}\n    - {<<: *sand, phi: 36}`;
    expect(parseTemplateFile(merged).wall.layers[1]).toEqual({ thickness: 2, gamma: 18, phi: 36 });
  });

  const laughs = [...'bcdefgh'].map((name, i) => `${name}: &${name} [${Array(9).fill(`*${'abcdefg'[i]}`)}]`);
  it.each([
    ['an empty file', '# nothing\n', /empty/],
    ['a large file', `# ${'x'.repeat(65_536)}`, /at most 64 KiB/],
    ['deep brackets', '['.repeat(30_000) + ']'.repeat(30_000), /more than 12 levels/],
    ['deep lists', `${'- '.repeat(30_000)}1`, /more than 12 levels/],
    ['multiplying aliases', ['a: &a [x, x]', ...laughs].join('\n'), /aliases more than 50/],
    [
      'an alias of itself',
      'id: a\ntitle: A\nask: []\nwall: &w {state: active, layers: [*w]}',
      /wall\.layers/,
    ],
    ['an unknown alias', 'id: *nothing', /nothing/],
    [
      'very many keys',
      Array.from({ length: 501 }, (_, key) => `${key}: 1`).join('\n'),
      /more than 500 fields/,
    ],
    ['a repeated key', 'id: a\nid: b', /^Line 2 .*unique/],
    ['a tag', 'id: !!js/function "x"', /^Line 1 .*tag/],
    ['two templates', 'id: a\n---\nid: b', /one template/],
  ])('refuses %s', (_name, text, message) => {
    expect(() => parseTemplateFile(text)).toThrow(InputError);
    expect(() => parseTemplateFile(text)).toThrow(message);
  });
});
