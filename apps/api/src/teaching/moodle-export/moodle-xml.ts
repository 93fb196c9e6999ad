import { escapeMarkup, inlineHtml } from '#figures/markup';
import { posedFigure } from '#figures/posed-figure';
import { statementHtml } from '#figures/statement';
import {
  askedSteps,
  drawVariant,
  markingRules,
  referenceAnswers,
  worksheetFor,
  type Template,
  type Variant,
} from '#problems';
import { choiceField, inert, numericalField, wholeWeights } from './cloze.js';

const FIGURE = 'wall.svg';

const LOST = `Written by geograde. Each question is one variant, with its figure and tolerances.
  Lost in Moodle: follow-through marks, named mistakes and feedback on each step, units and calculations in
  answers, the drawn pressure diagram, worked solutions, steps worth no points or marked by staff,
  and a variant for every student.`;

const text = (value: string): string => `<text>${escapeMarkup(value)}</text>`;

/** A row for each step that carries points: its label, Moodle's field, and the unit. */
function answerRows(template: Template, variant: Variant): string[] {
  const problem = { definition: template, ...variant };
  const rules = markingRules(template, variant.ask).steps.filter((rule) => rule.points > 0);
  const weights = wholeWeights(rules.map((rule) => rule.points));
  const reference = referenceAnswers(problem);
  const { steps } = worksheetFor(problem);
  return askedSteps(
    problem,
    rules.map((rule) => rule.id),
  ).map(({ id, label, unit, choices }, index) => {
    const [weight, value] = [weights[index]!, reference[id]!];
    const field = choices
      ? choiceField(weight, choices, value)
      : numericalField(
          weight,
          steps.find((step) => step.name.id === id)!,
          value,
          rules[index]!.tolerance,
        );
    return `<tr><th scope="row" style="font-weight:normal;padding:4px 12px 4px 0">${inert(inlineHtml(label))}</th><td style="white-space:nowrap">${field} ${escapeMarkup(unit)}</td></tr>`;
  });
}

/** One variant as an "Embedded answers (Cloze)" question. */
export function questionXml(name: string, template: Template, drawn: Variant): string {
  const figure = posedFigure({ definition: template, ...drawn });
  const html = [
    inert(statementHtml(drawn.statement, 'mathml')),
    figure &&
      `<p><img src="@@PLUGINFILE@@/${FIGURE}" alt="${inert(escapeMarkup(figure.alt))}" width="460" style="max-width:100%;height:auto;background:#fff"></p>`,
    '<p>Type each answer as a plain number, in the unit shown.</p>',
    `<table>${answerRows(template, drawn).join('')}</table>`,
  ].join('');
  const file = figure
    ? `<file name="${FIGURE}" path="/" encoding="base64">${Buffer.from(figure.svg).toString('base64')}</file>`
    : '';
  return `<question type="cloze">
  <name>${text(name)}</name>
  <questiontext format="html">
    ${text(html)}
    ${file}
  </questiontext>
  <penalty>0</penalty>
</question>`;
}

/** Draws a variant for each seed, and writes it as a question of that name. */
export function questionsXml(template: Template, questions: { name: string; seed: string }[]): string[] {
  return questions.map(({ name, seed }) => questionXml(name, template, drawVariant(template, seed)));
}

/** A slash in a category's name is written twice, or it would start another level. */
export function categoryXml(title: string): string {
  return `<question type="category"><category>${text(`$course$/top/geograde/${title.replaceAll('/', '//')}`)}</category></question>`;
}

/** Two hyphens together would end a comment. */
const comment = (words: string): string => `<!-- ${words.replace(/-(?=-)/g, '- ')} -->\n`;

/** The reply is the file itself, so its warnings stand at its head. */
export function quizXml(parts: string[], warnings: string[] = []): string {
  const notes = [...warnings.map((warning) => `Warning: ${warning}`), LOST].map(comment).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${notes}<quiz>\n${parts.join('\n')}\n</quiz>\n`;
}
