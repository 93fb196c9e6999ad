import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { exact } from '#figures/quantity';
import type { AskedStep } from '#grading';
import type { Handle } from './panels.js';
import { afterKey, shareOf, snap, type PressureScale } from './pressure-scale.js';

interface Props {
  handle: Handle;
  step: AskedStep;
  scale: PressureScale;
  disabled: boolean;
  /** The id of the text that says how to use it. */
  help: string;
  onChange: (value: number) => void;
  onDrag: (dragging: boolean) => void;
}

/** A press that moves less than this, in pixels, only takes the focus and leaves a typed value alone. */
const SLACK = 3;

/** The end of one ordinate: a slider that follows a mouse, a finger or the arrow keys. */
export function OrdinateHandle({
  handle,
  step,
  scale,
  disabled,
  help,
  onChange,
  onDrag,
}: Props): ReactElement {
  const press = useRef<{ x: number; value: number; perPixel: number; moved: boolean } | null>(null);
  const value = handle.value ?? 0;
  const onScale = Math.min(scale.most, Math.max(scale.least, value));
  const share = shareOf(value, scale);
  const shown = exact(Number(value.toPrecision(5)));

  function start(event: PointerEvent<HTMLElement>): void {
    if (event.button !== 0) return;
    const { width } = event.currentTarget.parentElement!.getBoundingClientRect();
    press.current = {
      x: event.clientX,
      value: onScale,
      perPixel: (scale.most - scale.least) / width,
      moved: false,
    };
    event.currentTarget.setPointerCapture(event.pointerId);
    onDrag(true);
  }

  function move({ clientX }: PointerEvent): void {
    const from = press.current;
    if (!from) return;
    from.moved ||= Math.abs(clientX - from.x) >= SLACK;
    if (from.moved) onChange(snap(from.value + (clientX - from.x) * from.perPixel, scale));
  }

  function end(): void {
    press.current = null;
    onDrag(false);
  }

  function key(event: KeyboardEvent): void {
    const next = afterKey(event.key, event.shiftKey, value, scale);
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onChange(next);
  }

  return (
    <div
      className="diagram-handle"
      role="slider"
      tabIndex={disabled ? -1 : 0}
      aria-label={step.label.replaceAll('_', ' ')}
      aria-describedby={disabled ? undefined : help}
      aria-disabled={disabled}
      aria-valuemin={scale.least}
      aria-valuemax={scale.most}
      aria-valuenow={onScale}
      aria-valuetext={handle.value === undefined ? 'not answered' : `${shown} ${step.unit}`}
      title={step.label}
      data-ordinate={handle.id}
      data-blank={handle.value === undefined}
      style={{ left: `${share * 100}%`, top: handle.y }}
      {...(!disabled && {
        onPointerDown: start,
        onPointerMove: move,
        onLostPointerCapture: end,
        onKeyDown: key,
      })}
    >
      <span className="diagram-value" data-side={share > 0.7 ? 'left' : 'right'} aria-hidden>
        {handle.value === undefined ? '?' : shown}
      </span>
    </div>
  );
}
