import { SaxesParser } from 'saxes';
import { drawVariant, parseTemplate } from '#problems';
import { builtInTemplates } from '#problems/templates/built-in';
import { choiceField, numericalField, wholeWeights } from './cloze.js';
import { categoryXml, questionXml, quizXml } from './moodle-xml.js';

/** The text of each leaf element, by a strict parser that throws on malformed XML. */
function leaves(xml: string): string[] {
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on('text', (text) => void (text.trim() && texts.push(text)));
  parser.write(xml).close();
  return texts;
}

function exported(template: Parameters<typeof drawVariant>[0]) {
  const drawn = drawVariant(template, '1');
  const [category, name, html, figure] = leaves(
    quizXml([categoryXml(template.title), questionXml(template.title, template, drawn)]),
  );
  return {
    category,
    name,
    html: html!,
    svg: Buffer.from(figure!, 'base64').toString(),
    fields: html!.match(/\{[^}]*\}/g)!,
    drawn,
  };
}

const sand = (more: object) =>
  parseTemplate({
    id: 'sand',
    title: 'Sand',
    summary: 'One dry sand.',
    statement: 'Find the thrust.',
    wall: { state: 'active', layers: [{ thickness: 6, gamma: 18, phi: 30 }] },
    ask: [{ step: 'thrust' }],
    ...more,
  });

test("a question has the template's points and tolerances, and its figure", () => {
  const ask = [
    { step: 'K1', points: 0.5, tolerance: { relative: 0.003 } },
    { step: 'basePressure', points: 0 },
    { step: 'thrust', points: 2 },
    { step: 'thrustHeight', tolerance: { absolute: 0.05 } },
  ];
  const { fields, html, svg } = exported(sand({ ask }));
  // By hand: Ka = 1/3, which may be rounded to 0.33; P = ½ × ⅓ × 18 × 6² = 108 kN/m, at H/3 = 2 m.
  expect(fields).toEqual([
    '{1:NUMERICAL:=0.3333333:0.001~=0.33:0}',
    '{4:NUMERICAL:=108:1.08}',
    '{2:NUMERICAL:=2:0.05}',
  ]);
  expect(html).toContain('src="@@PLUGINFILE@@/wall.svg"');
  expect(svg).toMatch(/^<svg [^>]*xmlns=/);
});

test("an author's words stay words", () => {
  const title = 'A/B <&]]>';
  const template = sand({ title });
  const drawn = { ...drawVariant(template, '1'), statement: '<script> {1:SA:=x} \\(x\\)' };
  const [category, name, html] = leaves(
    quizXml([categoryXml(title), questionXml(title, template, drawn)], ['---> <a']),
  );
  expect([category, name]).toEqual(['$course$/top/geograde/A//B <&]]>', title]);
  expect(html).toContain('&lt;script&gt; &#123;1:SA:=x&#125; <span class="katex"><math');
});

test.each(builtInTemplates().map((template) => [template.id, template] as const))(
  '%s has a field that Moodle reads for each step',
  (_, template) => {
    const { fields, drawn, svg } = exported(template);
    expect(fields).toHaveLength(drawn.ask.length);
    for (const field of fields)
      expect(field).toMatch(
        /^\{\d+:(NUMERICAL:(~?=-?[\d.]+(e-\d+)?:[\d.]+(e-\d+)?)+|MULTICHOICE:(.+~)?=.+)\}$/,
      );
    expect(() => leaves(svg)).not.toThrow();
  },
);

test('a least safe width accepts only what lies above it', () => {
  expect(numericalField(1, { bound: { margin: 0.1 } }, 4, {})).toBe('{1:NUMERICAL:=4.2:0.2}');
});

test("a choice marks its right option and escapes Moodle's syntax", () => {
  const choices = [
    { id: 'a', label: 'No #1' },
    { id: 'b', label: 'Yes ~ mostly' },
  ];
  expect(choiceField(2, choices, 1)).toBe('{2:MULTICHOICE:No \\#1~=Yes \\~ mostly}');
});

test('weights keep their proportions as whole numbers', () => {
  expect([wholeWeights([1, 3]), wholeWeights([0.25, 1.5]), wholeWeights([0.001, 1])]).toEqual([
    [1, 3],
    [1, 6],
    [1, 100],
  ]);
});
