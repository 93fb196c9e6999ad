import './problem-sheet.css';
import './sheet-layout.css';
import { useMemo, useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import type { MarkedStep, ProblemSheetView } from '#contracts';
import { DiagramEditor } from '../diagram/DiagramEditor.js';
import { panelsOf } from '../diagram/panels.js';
import { keepInView } from './keep-in-view.js';
import { readingsOf, valuesOf, type Answers } from './readings.js';
import { StaffStep } from './StaffStep.js';
import { Statement } from './Statement.js';
import { StepField } from './StepField.js';

interface Props {
  sheet: ProblemSheetView;
  answers: Answers;
  /** Without it, the answers cannot be changed. */
  onChange?: (stepId: string, text: string) => void;
  /** An attempt whose feedback is shown beside the steps. */
  marked?: { answers: Answers; steps?: MarkedStep[] };
  /** Keeps the figure and the diagram in view as the window scrolls. */
  pinned?: boolean;
  /** Stands below the steps: the submit button, for one. */
  children?: ReactNode;
}

/** A problem as a student sees it: figure, statement, and a field for each step. It fits its container. */
export function ProblemSheet({
  sheet,
  answers,
  onChange,
  marked,
  pinned = false,
  children,
}: Props): ReactElement {
  const { wall, steps, figure, illustrated } = sheet;
  const [focused, setFocused] = useState<{ stepId: string }>();
  const [released, setReleased] = useState(false);
  const drawing = useMemo(() => ({ __html: figure?.svg ?? '' }), [figure?.svg]);
  const readings = readingsOf(sheet, answers);
  const panels = wall ? panelsOf(wall, steps, valuesOf(readings)) : [];
  const statement = <Statement text={sheet.statement} />;
  // On a phone a pinned picture is small, and takes much of the screen.
  const pin = pinned && (
    <button type="button" className="sheet-pin" onClick={() => setReleased(!released)}>
      {released ? 'Pin' : 'Unpin'}
      <span className="unseen"> the {panels.length > 0 ? 'diagram' : 'figure'}</span>
    </button>
  );
  return (
    <div
      className="sheet"
      data-pinned={pinned}
      data-released={released}
      onFocus={pinned ? keepInView : undefined}
    >
      <div
        className="sheet-columns"
        data-aside={panels.length > 0 ? 'diagram' : illustrated ? 'figure' : 'statement'}
        style={{ '--plot-height': `${panels[0]?.height ?? 0}px` } as CSSProperties}
      >
        {/* Long words scroll within their column, so a keyboard must be able to reach them. */}
        <div
          className="sheet-aside"
          {...(!illustrated && pinned && { role: 'group', 'aria-label': 'The problem', tabIndex: 0 })}
        >
          {illustrated ? (
            <div className="sheet-figure">
              <div dangerouslySetInnerHTML={drawing} />
              {panels.length === 0 && pin}
            </div>
          ) : (
            statement
          )}
          {panels.length > 0 && (
            <div className="sheet-diagram">
              <DiagramEditor
                panels={panels}
                steps={steps}
                figure={figure}
                focused={focused}
                onChange={(id, value) => onChange?.(id, String(value))}
                disabled={!onChange}
              />
              {pin}
            </div>
          )}
        </div>
        {illustrated && statement}
        <div className="sheet-answers">
          <ol
            onFocus={({ target }) =>
              setFocused({ stepId: target.closest<HTMLElement>('.step')!.dataset.step! })
            }
          >
            {steps.map((step) => (
              <StepField
                key={step.id}
                step={step}
                text={answers[step.id] ?? ''}
                reading={readings[step.id]!}
                onChange={(text) => onChange?.(step.id, text)}
                readOnly={!onChange}
                mark={marked?.steps?.find((mark) => mark.id === step.id)}
                markedText={marked?.answers[step.id] ?? ''}
              />
            ))}
            {sheet.staffSteps.map((step) => (
              <StaffStep key={step.id} step={step} mark={marked?.steps?.find(({ id }) => id === step.id)} />
            ))}
          </ol>
          {children}
        </div>
      </div>
    </div>
  );
}
