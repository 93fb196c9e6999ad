import type { StepSpec } from '#grading';
import { shown, sum } from '../kind.js';
import { AreaTable, forceOf, grouped, less, momentOf, type Piece } from '../wall/pieces.js';
import { PLAIN_FORCE } from '../wall/printed.js';
import { envelopeBetween, type CutShape } from './shape.js';

type Rule = Pick<StepSpec, 'formula' | 'where' | 'mistakes'>;

/**
 * A rule about the envelope between two limits, and the same rule with its ramps overlooked. With `about`, `rule`
 * is handed the envelope's moment about that depth, and else its force.
 */
function onEnvelope(shape: CutShape, at: number, rule: (amount: string) => string, about?: string): Rule {
  const piecesOf = (cut: CutShape, flat = false): Piece[] =>
    envelopeBetween(cut, cut.limits[at]!, cut.limits[at + 1]!, { flat });
  const writtenOut = (pieces: Piece[]): string => rule(about ? momentOf(pieces, about) : forceOf(pieces));
  const table = new AreaTable(piecesOf(shape));
  const [own, flat] = [writtenOut(piecesOf(shape)), writtenOut(piecesOf(shape, true))];
  const other = shape.other ? writtenOut(piecesOf({ ...shape, ...shape.other })) : own;
  const formula = rule(about ? 'M' : table.force);
  return {
    // The diagram is drawn as the student's own choice of envelope has it.
    formula:
      other === own
        ? formula
        : `if(envelope = ${Number(shape.envelope === 'soft-clay')}, ${formula}, ${other})`,
    where: about
      ? { ...table.terms('depth'), M: shown('\\Sigma M', table.momentAbout(about), 'moment') }
      : table.terms('force'),
    mistakes: { 'ramps-omitted': flat !== own && flat },
  };
}

function spanSteps(shape: CutShape, at: number): StepSpec[] {
  const [n, upper, lower] = [at + 1, shape.supports[at]!, shape.supports[at + 1]!];
  const between = `between strut ${n} and ${n < shape.struts ? `strut ${n + 1}` : 'the floor'}`;
  const overhangs = at === 0 || at === shape.supports.length - 2;
  return [
    {
      id: `spanLoad${n}`,
      label: `Load on the sheeting ${between}${overhangs ? ', with its overhang' : ''}`,
      symbol: `W_{${n}}`,
      unit: 'force',
      ...onEnvelope(shape, at, (force) => force),
      why: 'Hinges at the inner struts cut the sheeting into simple beams. This is the area of the envelope on one of them.',
      hint: 'Cut the envelope at the inner struts, and find the area of this part.',
    },
    {
      id: `upperReaction${n}`,
      label: `Reaction on strut ${n} from the sheeting ${between}`,
      symbol: `R_{${n}}`,
      unit: 'force',
      ...onEnvelope(shape, at, (moment) => `(${moment}) / (${less(lower, upper)})`, lower),
      why: "Take moments about the beam's lower support.",
      hint: 'Take moments about the other support of this beam, with any overhang.',
    },
  ];
}

export function strutSteps(shape: CutShape): StepSpec[] {
  const { supports, struts, tributary, units } = shape;
  const spans = tributary ? [] : supports.slice(1).map((_, at) => spanSteps(shape, at));
  const reaction = (at: number): Rule =>
    tributary
      ? onEnvelope(shape, at, (force) => `${grouped(force)} * s`)
      : {
          formula: `${grouped(sum(at > 0 && `spanLoad${at} - upperReaction${at}`, at < spans.length && `upperReaction${at + 1}`))} * s`,
        };
  const loads = Array.from({ length: struts }, (_, at): StepSpec => {
    const { mistakes, ...rule } = reaction(at);
    const isInner = !tributary && at > 0 && at < spans.length;
    return {
      id: `strutLoad${at + 1}`,
      label: `Force in one strut at level ${at + 1}`,
      symbol: `F_{${at + 1}}`,
      unit: PLAIN_FORCE[units],
      ...rule,
      why: tributary
        ? 'A strut takes the envelope as far as halfway to the next support each way, over its spacing along the cut.'
        : `A strut takes the reaction of the beam${isInner ? 's above and below it' : ' that it holds'}, over its spacing along the cut.`,
      hint: 'Find the load for a unit length of the cut, then for the length that one strut serves.',
      mistakes: {
        ...mistakes,
        'spacing-omitted': { replace: { s: units === 'US' ? '1 [ft]' : '1 [m]' } },
        'one-span-only': isInner && `(spanLoad${at} - upperReaction${at}) * s`,
        'one-span-only:below': isInner && `upperReaction${at + 1} * s`,
      },
      headline: true,
    };
  });
  return [...spans.flat(), ...loads];
}

/** The largest moment in hinged sheeting: at the root of an overhang, or where the shear in a span is zero. */
export function momentSteps(shape: CutShape): StepSpec[] {
  const { peak, limits, marks, supports } = shape;
  if (!peak) return [];
  const hint = 'Compare the root of each overhang with the point of zero shear in each span.';
  const moment = (table: AreaTable, formula: string, why: string): StepSpec => ({
    id: 'maxMoment',
    label: 'Size of the largest bending moment in the sheeting',
    symbol: 'M_\\text{max}',
    unit: 'moment',
    formula,
    where: table.terms('force', 'depth'),
    why,
    hint,
  });
  if (peak.atSupport) {
    const { depth } = marks[peak.mark]!;
    const isTop = depth === supports[0];
    const table = new AreaTable(
      envelopeBetween(shape, isTop ? 0 : peak.mark, isTop ? peak.mark : marks.length - 1),
    );
    const why = `The sheeting bends most where it overhangs the ${isTop ? 'top' : 'lowest'} strut.`;
    return [moment(table, `abs(${table.momentAbout(depth)})`, why)];
  }
  const span = limits.findLastIndex((limit) => limit <= peak.mark);
  const above = envelopeBetween(shape, limits[span]!, peak.mark, { end: 'z' });
  const [reaction, table] = [`upperReaction${span + 1}`, new AreaTable(above)];
  return [
    {
      id: 'zeroShearDepth',
      label: 'Depth of the largest bending moment, below the top',
      symbol: 'z_m',
      unit: 'length',
      equation: `${forceOf(above)} = ${reaction}`,
      between: [`${marks[peak.mark]!.depth} - H / 1e6`, marks[peak.mark + 1]!.depth],
      why: `Of all the spans and overhangs, the span below strut ${span + 1} bends most, where its shear is zero.`,
      hint,
    },
    moment(
      table,
      `${reaction} * ${grouped(less('z', supports[span]!))} - (${table.momentAbout('z')})`,
      'Take moments of all that acts on this beam above that depth.',
    ),
  ];
}
