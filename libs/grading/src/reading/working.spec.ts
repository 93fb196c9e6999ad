import {
  field,
  force,
  length,
  list,
  pressure,
  ratio,
  reads,
  refuses,
} from '../../../../test/fixtures/typed-answers.js';

describe('words around the number', () => {
  reads(
    'a name or working',
    force,
    1056.6,
    list(`Pa = 1056.6 kN per m | P_a=1056.6 | Pₐ ≈ 1056.6 | Thrust: 1056.6
    | the thrust is about 1056.6 kN/m | ~1056.6 | Pa 1056.6 | 1056.6 = Pa | P = P1 + P2 = 336.6 + 720 = 1056.6
    | P = 0.5 Ka γ H² = 1056.6 | 1057 kN/m = 72.4 kip/ft | ∴ P := 1056.6 | 1056.6 kN/m at 4.32 m above the base
    | 1056.6 kN/m after the tension crack | 1056.6 kN/m → | 1056.6 (5 s.f.)`),
  );
  reads(
    'remarks',
    length,
    4.32,
    list(`4.32 m from the base | acts at 4.32 m | 4.32 above base | 4.32 m (from the foot of the wall).
    | 4.32 m in height | 4,32 m über der Sohle | 4.32 m desde la base | 4.32m - measured from bottom`),
  );
  reads(
    'places',
    pressure,
    165,
    list(`165 kPa at z = 14 m | σ'h at 14 m = 165 | 165 in compression | 165 kPa in layer 2`),
  );
  reads(
    'coefficients',
    ratio,
    0.33,
    list('K1 = 0.33 | K₁=0,33 | Ka = 1/3 = 0.33 | 0.33 (-) | 0.33 (no unit)'),
  );

  refuses(
    ratio,
    /more than one/,
    list('K1 = 0.33, K2 = 0.28 | K1=0.33 K2=0.28 | K = 0.33 or K = 3 | 0.33 when φ = 30 | 1/3 = 3'),
  );
  reads('a check', ratio, 1.35, list('FS = 1.35 < 1.5, not safe | 1.35 (≤ 1.5) | 1.35:1'));

  refuses(ratio, /./, list('K1 > 0.3 | 1.2 < FS < 1.5 | 1.2 < 1.3 < 1.5 | 1.2 < FS'));
  refuses(length, /more than one/, ['2.1 m for H = 7 m', '2.1 m at 7 m']);
  refuses(
    force,
    /may change|not a unit/,
    list(
      '1.05 thousand | 5 squared | 215 kN/m (-ve) | 215 negative | 528 kN/m times two | 72 at base in kips',
    ),
  );
  refuses(length, /not a unit/, ['1/3 of the height']);
  refuses(pressure, /minus sign/, ['24 kPa (tension)', '24 tensile']);
  refuses(field('length', 'SI', { measuredFrom: 'base' }), /from the base/, [
    '4.32 m from the top',
    '4 below ground',
  ]);
  reads('the right datum', field('length', 'SI', { measuredFrom: 'top' }), 2, ['2 m below the surface']);
});
