/** A number to at most `figures` significant figures, with no grouping that could be misread. */
export function plainNumber(value: number, figures = 6): string {
  return String(Number(value.toPrecision(figures))).replace('-', '−');
}

export function pointsText(points: number): string {
  return String(Math.round(points * 100) / 100);
}

/** Points as the most that a field takes. They are shown rounded, and typing what is shown must give all of them. */
export const shownPoints = (points: number): number => Number(pointsText(points)) || points;

/** A score short of full marks never shows as 100%. */
export function percentText(score: number): string {
  return `${score < 1 ? Math.min(99, Math.round(score * 100)) : 100}%`;
}

/** "1 student", "2,000 students", "0.5 marks". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en', { maximumFractionDigits: 2 })} ${count === 1 ? one : many}`;
}
