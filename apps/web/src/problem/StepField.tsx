import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { MarkedStep, ProblemSheetView } from '#contracts';
import { inlineHtml } from '#figures/markup';
import type { Reading } from '#grading/reading/index';
import { accuracyInWords } from '#grading/tolerance-words';
import { counted, plainNumber } from './numbers.js';
import { StepFeedback } from './StepFeedback.js';
import { StepSymbol } from './StepSymbol.js';

interface Props {
  step: ProblemSheetView['steps'][number];
  text: string;
  reading: Reading;
  onChange: (text: string) => void;
  readOnly: boolean;
  mark?: MarkedStep;
  /** The text that `mark` is for. */
  markedText: string;
}

/** The API refuses a whole draft that holds a longer one. */
const LONGEST_ANSWER = 2000;

/** Enter moves on instead of submitting, because a submission may cost an attempt. */
function moveOnEnter(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const { currentTarget } = event;
  const stops = [
    ...(currentTarget
      .closest('.sheet-answers')
      ?.querySelectorAll<HTMLElement>('.step input, [type=submit]') ?? []),
  ];
  stops
    .slice(stops.indexOf(currentTarget) + 1)
    .find((stop) => stop.getAttribute('name') !== currentTarget.name)
    ?.focus();
}

export function StepField({
  step,
  text,
  reading,
  onChange,
  readOnly,
  mark,
  markedText,
}: Props): ReactElement {
  const id = useId();
  const [typing, setTyping] = useState(false);
  const edited = text !== markedText;
  const unreadable = reading.kind === 'unreadable';
  const accuracy = step.tolerance && accuracyInWords(step, step.tolerance);
  const describedBy = `${accuracy ? `${id}-accuracy ` : ''}${id}-reading${mark ? ` ${id}-feedback` : ''}`;
  const label = <span dangerouslySetInnerHTML={{ __html: inlineHtml(step.label) }} />;
  const shared = { name: id, onKeyDown: moveOnEnter, 'aria-describedby': describedBy };

  return (
    <li className="step" data-step={step.id}>
      {!mark && <span className="step-points">{counted(step.points, 'point')}</span>}
      {step.choices ? (
        <fieldset>
          <legend>{label}</legend>
          {step.choices.map((choice) => (
            <label key={choice.id} className="step-choice">
              <input
                type="radio"
                {...shared}
                checked={text === choice.id}
                disabled={readOnly}
                onChange={() => onChange(choice.id)}
              />
              {choice.label}
            </label>
          ))}
        </fieldset>
      ) : (
        <>
          <label htmlFor={id}>
            {label}
            {step.unit && <span className="unseen">, in {step.unit}</span>}
          </label>
          <div className="step-entry">
            <span className="step-symbol">
              <StepSymbol tex={`${step.symbol} =`} />
            </span>
            <input
              id={id}
              {...shared}
              value={text}
              maxLength={LONGEST_ANSWER}
              readOnly={readOnly}
              autoComplete="off"
              autoCapitalize="off"
              autoCorrect="off"
              spellCheck={false}
              enterKeyHint="next"
              aria-invalid={unreadable && !typing}
              onBlur={() => setTyping(false)}
              onChange={(event) => {
                setTyping(true);
                onChange(event.target.value);
              }}
            />
            <span className="step-unit" aria-hidden>
              {step.unit}
            </span>
          </div>
        </>
      )}
      <p className="step-notes">
        {accuracy && <span id={`${id}-accuracy`}>Accuracy: {accuracy}</span>}
        <span
          id={`${id}-reading`}
          className="step-reading"
          data-wrong={unreadable && !typing}
          aria-live={typing ? 'off' : 'polite'}
        >
          {unreadable && reading.reason}
          {reading.kind === 'value' &&
            !step.choices &&
            reading.value !== Number(text) &&
            `Read as ${plainNumber(reading.value)} ${step.unit}`}
        </span>
      </p>
      {mark && <StepFeedback id={`${id}-feedback`} mark={mark} earlier={edited ? markedText : undefined} />}
    </li>
  );
}
