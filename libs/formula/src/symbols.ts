const GREEK = new Map(
  `alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ
  tau τ upsilon υ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`
    .match(/\S+ \S/gu)!
    .map((pair) => pair.split(' ') as [string, string]),
);

/** The letter that a TeX command sets, such as φ for `varphi`. */
export const greekLetter = (command: string): string | undefined =>
  GREEK.get(command.replace(/^var(?=phi|epsilon)/, ''));

const LETTERS = new Map([...GREEK.keys()].map((name) => [name, `\\${name}`]))
  .set('phi', '\\varphi')
  .set('epsilon', '\\varepsilon');

/** Longer names first, so that `theta` is not read as a subscript of something shorter. */
const GREEK_NAME = [...LETTERS.keys()].sort((a, b) => b.length - a.length).join('|');

/** A letter and what hangs on it: `K1`, `Ka`, `Mmax`, `gammaSat`, `phi2`. Other names are words. */
const JOINED = new RegExp(
  `^(?:(${GREEK_NAME})([A-Z\\d]\\w*)|(\\p{L})(\\d+)|([A-Z])([a-z]{1,2}\\d*|max|min|sat|ult|all|net))$`,
  'u',
);

function word(text: string): string {
  return LETTERS.get(text) ?? (/^(\p{L}|\d+)$/u.test(text) ? text : `\\text{${text}}`);
}

/** A name as a book would set it: `sigma_0` is σ₀, `gamma_sat` has an upright subscript, `layer1.phi` is φ with one. */
export function symbolFor(name: string): string {
  const path = name.split('.');
  const own = path.pop()!;
  let [head = '', ...subscripts] = own.replaceAll("'", '').split('_').filter(Boolean);
  let change = '';
  if (
    /^delta$/i.test(head) &&
    (head === 'Delta' || LETTERS.has(subscripts[0] ?? '')) &&
    subscripts.length > 0
  ) {
    [change, head] = ['\\Delta ', subscripts.shift()!];
  }
  const joined = LETTERS.has(head) ? undefined : JOINED.exec(head)?.slice(1).filter(Boolean);
  if (joined)
    [head, subscripts] = [
      joined[0]!,
      [joined[1]!.replace(/^[A-Z][a-z]/, (s) => s.toLowerCase()), ...subscripts],
    ];
  const below = [...subscripts, ...path.reverse().map((part) => part.replace(/^layer(?=\d)/, ''))];
  const primes = own.replace(/[^']/g, '');
  return (
    change +
    word(head) +
    primes +
    (below.length > 0 ? `_{${below.map((part) => word(part.replaceAll('_', ' '))).join(',')}}` : '')
  );
}

/** A value as it is shown: four figures or its whole digits, and a power of ten if it is very small or large. */
export function texDigits(value: number, figures = 4): string {
  if (!Number.isFinite(value)) return '\\text{?}';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    const [digits, exponent] = value.toExponential(figures - 1).split('e');
    return `${Number(digits)} \\times 10^{${Number(exponent)}}`;
  }
  return String(size >= 10 ** (figures - 1) ? Math.round(value) : Number(value.toPrecision(figures)));
}
