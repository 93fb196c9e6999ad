import './diagram.css';
import { useId, useState, type ReactElement } from 'react';
import type { Wall } from '#geotech';
import type { AskedStep } from '#grading';
import { DiagramPanel } from './DiagramPanel.js';
import { OrdinateHandle } from './OrdinateHandle.js';
import { panelsOf, type Panel } from './panels.js';
import { pressureScale, type PressureScale } from './pressure-scale.js';

interface Props {
  wall: Wall;
  steps: AskedStep[];
  /** The number in each step that holds one. */
  values: Record<string, number>;
  onChange: (id: string, value: number) => void;
  disabled?: boolean;
}

/** The student's pressure diagram, drawn from their entries. Moving an ordinate fills in its step. */
export function DiagramEditor({
  wall,
  steps,
  values,
  onChange,
  disabled = false,
}: Props): ReactElement | null {
  const help = useId();
  // The scale stands still during a drag, or it would widen under the pointer without end.
  const [held, setHeld] = useState<{ title: string; scale: PressureScale } | null>(null);
  const panels = panelsOf(wall, steps, values);
  if (panels.length === 0) return null;

  /** Diagrams of one state share a scale, so that they can be compared and added by eye. */
  function scaleOf(panel: Panel): PressureScale {
    if (held?.title === panel.title) return held.scale;
    const alike = panels.filter((other) => other.wall.state === panel.wall.state);
    return pressureScale(
      panel.wall,
      alike.flatMap(({ handles }) => handles.map(({ value = 0 }) => value)),
    );
  }

  return (
    <div className="diagram" role="group" aria-label="Your pressure diagram">
      <p className="diagram-heading">Your pressure diagram</p>
      {!disabled && (
        <p className="diagram-help" id={help}>
          It follows what you type. You can also drag a handle, or move it with the arrow keys (with Shift for
          bigger steps).
        </p>
      )}
      <div className="diagram-panels">
        {panels.map((panel) => {
          const scale = scaleOf(panel);
          return (
            <DiagramPanel key={panel.title} panel={panel} scale={scale}>
              {panel.handles.map((handle) => (
                <OrdinateHandle
                  key={handle.id}
                  handle={handle}
                  step={steps.find(({ id }) => id === handle.id)!}
                  scale={scale}
                  disabled={disabled}
                  help={help}
                  onChange={(value) => onChange(handle.id, value)}
                  onDrag={(dragging) => setHeld(dragging ? { title: panel.title, scale } : null)}
                />
              ))}
            </DiagramPanel>
          );
        })}
      </div>
    </div>
  );
}
