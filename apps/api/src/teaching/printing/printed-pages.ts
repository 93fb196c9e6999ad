import { escapeMarkup, inlineHtml, statementHtml, workedStepsHtml } from '#figures';
import { answerDigits, exact, withUnit } from '#figures/quantity';
import type { Tolerance } from '#grading';
import { accuracyInWords } from '#grading/tolerance-words';
import { askedSteps, markingRules, referenceAnswers, type AskedStep, type Posed } from '#problems';
import { staffStepsOf } from '#problems/templates/staff-steps';
import { pointsOfStep, problemSheet } from '../../student-work/variants/problem-sheet.js';

export interface PrintedProblem extends Posed {
  points: number;
  terms: { practice: boolean };
  statement: string;
  ask: string[];
  reference: Record<string, number> | null;
}

export interface PrintedStudent {
  name: string;
  studentNumber: string | null;
  email: string | null;
  /** Undefined for one that could not be drawn. */
  problems: (PrintedProblem | undefined)[];
}

export interface Heading {
  course: string;
  title: string;
  instructions: string;
}

export const PRINT_CSS = `
@page { margin: 15mm; }
.student > header { display: flex; justify-content: space-between; align-items: end; gap: 2rem; }
.student > header * { margin: 0; }
.student > header > :last-child { text-align: right; }
.instructions { white-space: pre-line; }
.posed { display: flow-root; font-size: 0.92em; line-height: 1.35; }
.posed p, .posed ul { margin: 0 0 0.4em; }
.posed svg { float: right; width: 46%; max-width: 28rem; margin: 0 0 0.5rem 1rem; }
.paper h2 small, .key h2 small { float: right; font-weight: 400; }
table { width: 100%; border-collapse: collapse; margin-bottom: 1rem; font-size: 0.92em; line-height: 1.3; }
tr, .key table { break-inside: avoid; }
th, td { padding: 0.15em 0.5em; border-bottom: 1px solid #d9dee6; text-align: left; }
.paper td { height: 1.7em; vertical-align: bottom; }
.paper .blank { width: 26%; border-bottom-color: #1c2430; }
td:not(:first-child) { white-space: nowrap; }
.key td:first-child { width: 48%; }
@media screen { .student + .student { margin-top: 3rem; padding-top: 3rem; border-top: 1px dashed #566173; } }
@media print { .student + .student, .paper .problem + .problem { break-before: page; } }
`;

const row = (cells: string[], tag = 'td'): string =>
  `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;

const pointsText = (points: number): string =>
  `${Number(points.toFixed(2))} ${points === 1 ? 'point' : 'points'}`;

const worth = (problem: PrintedProblem, id: string): string => pointsText(pointsOfStep(problem, id));

function studentSection(
  kind: 'paper' | 'key',
  heading: Heading,
  student: PrintedStudent,
  body: (problem: PrintedProblem) => string,
): string {
  const name = escapeMarkup(student.name);
  const problems = student.problems.map((problem, index) => {
    if (!problem) return `<div class="problem"><h2>${index + 1}. This problem could not be drawn</h2></div>`;
    // Each sheet of paper carries the name, in case the sheets come apart.
    const aside = `${kind === 'paper' && index > 0 ? `${name} · ` : ''}${pointsText(problem.points)}`;
    return `<div class="problem"><h2>${index + 1}. ${escapeMarkup(problem.definition.title)} <small>${aside}</small></h2>${body(problem)}</div>`;
  });
  return (
    `<section class="student ${kind}"><header>` +
    `<div><p>${escapeMarkup(heading.course)}</p><h1>${kind === 'key' ? 'Key: ' : ''}${escapeMarkup(heading.title)}</h1></div>` +
    `<p><strong>${name}</strong><br>${escapeMarkup(student.studentNumber ?? student.email ?? '')}</p></header>` +
    (kind === 'paper' && heading.instructions
      ? `<p class="instructions">${escapeMarkup(heading.instructions)}</p>`
      : '') +
    `${problems.join('')}</section>\n`
  );
}

/** One student's problems, with a line for each answer. It is made from what the student's page gets, so it holds none. */
export function paperHtml(heading: Heading, student: PrintedStudent): string {
  return studentSection('paper', heading, student, (problem) => {
    const { statement, figure, steps, staffSteps } = problemSheet(problem);
    const lines = steps.map((step) => {
      const { id, label, unit, choices, tolerance } = step;
      const accuracy =
        tolerance && !choices ? `<br><small>${escapeMarkup(accuracyInWords(step, tolerance))}</small>` : '';
      const boxes =
        choices?.map((choice) => `☐ ${escapeMarkup(choice.label)}`).join(choices.length > 2 ? '<br>' : ' ') ??
        '';
      return `<tr><td>${inlineHtml(label)}${accuracy}</td><td class="blank">${boxes}</td><td>${escapeMarkup(unit)}</td><td>${worth(problem, id)}</td></tr>`;
    });
    for (const { id, label } of staffSteps)
      lines.push(
        `<tr><td colspan="3">${inlineHtml(label)} (on a sheet of its own)</td><td>${worth(problem, id)}</td></tr>`,
      );
    return `<div class="posed">${figure?.svg ?? ''}${statementHtml(statement)}</div><table>${lines.join('')}</table>`;
  });
}

function answerText({ choices, unit }: AskedStep, value: number): string {
  if (choices) return choices[value]?.label ?? '';
  return withUnit(answerDigits(value), unit);
}

function toleranceText(
  { choices, unit }: AskedStep,
  { relative, absolute, figures, decimals }: Tolerance,
): string {
  if (choices) return '';
  const parts = [
    relative && `± ${exact(relative * 100)}%`,
    absolute && `± ${withUnit(exact(absolute), unit)}`,
    figures && `${figures} figures`,
    decimals !== undefined && `${decimals} decimals`,
  ];
  return parts.filter(Boolean).join(', ') || 'exact';
}

export function keyHtml(heading: Heading, student: PrintedStudent, worked: boolean): string {
  return studentSection('key', heading, student, (problem) => {
    const { ask, definition } = problem;
    const reference = problem.reference ?? referenceAnswers(problem);
    const rules = markingRules(definition, ask).steps;
    const lines = askedSteps(problem, ask).map((step) =>
      row([
        inlineHtml(step.label),
        `<strong>${escapeMarkup(answerText(step, reference[step.id]!))}</strong>`,
        escapeMarkup(toleranceText(step, rules.find(({ id }) => id === step.id)!.tolerance)),
        worth(problem, step.id),
      ]),
    );
    for (const { id, label, guide = '' } of staffStepsOf(problem))
      lines.push(row([inlineHtml(label), escapeMarkup(guide), 'marked by staff', worth(problem, id)]));
    const working = worked ? `<div class="solution">${workedStepsHtml(problem, ask)}</div>` : '';
    return `<table>${row(['Step', 'Answer', 'Tolerance', 'Worth'], 'th')}${lines.join('')}</table>${working}`;
  });
}
