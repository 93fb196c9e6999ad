import type { Tolerance } from './grade.js';

/** A tolerance as staff read it: "within 1% or 0.05 m, to 3 significant figures". */
export function toleranceInWords({ relative, absolute, figures, decimals }: Tolerance, unit = ''): string {
  const margins = [
    relative !== undefined && `${Number((relative * 100).toPrecision(6))}%`,
    absolute !== undefined && `${Number(absolute.toPrecision(6))} ${unit}`.trim(),
  ].filter(Boolean);
  const parts = [
    margins.length > 0 && `within ${margins.join(' or ')}`,
    figures !== undefined && `to ${figures} significant figure${figures === 1 ? '' : 's'}`,
    decimals !== undefined && `to ${decimals} decimal place${decimals === 1 ? '' : 's'}`,
  ];
  return parts.filter(Boolean).join(', ') || 'exact';
}
