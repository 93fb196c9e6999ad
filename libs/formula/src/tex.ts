import { FUNCTIONS } from './functions.js';
import { scaleOf, type Scope } from './scope.js';
import { symbolFor, texDigits } from './symbols.js';
import { BINDING, bindingOf } from './text.js';
import { childrenOf, namesIn, nodesOf, unknownOf, type Binary, type Call, type Tree } from './tree.js';
import { parseUnit, type Unit } from './units/index.js';

interface TexOptions {
  /** The unit of the result. */
  unit?: Unit;
  /** With these, numbers stand in place of symbols. A name without a value keeps its symbol. */
  values?: (name: string) => number | undefined;
  /** Whether a value was stated rather than worked out, and so is shown with all its figures. */
  isExact?: (name: string) => boolean;
}

/** Typeset text, and how tightly it holds together. */
type Piece = [tex: string, binding: number];

const SIGNS: Record<string, string> = {
  '<=': '\\le',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
  and: '\\text{ and }',
  or: '\\text{ or }',
};

/** A function with a bare argument, such as sin φ, and a number with its unit, need brackets under a power. */
const LOOSE_ATOM = BINDING.power;

const isTall = (tex: string): boolean => /\\frac|\\begin/.test(tex);
const bracketed = (tex: string): string => (isTall(tex) ? `\\left(${tex}\\right)` : `(${tex})`);
const isWhole = (tree: Tree): boolean =>
  tree.kind === 'number' && !tree.unit && /^\d\d?$/.test(`${tree.value}`);
const isTrig = (tree: Tree): tree is Call =>
  tree.kind === 'call' && FUNCTIONS.get(tree.name)?.signature === 'trig';

class Typesetter {
  private readonly showsUnits: boolean;
  private unknown: string | undefined;

  constructor(
    whole: Tree,
    private readonly scope: Scope,
    private readonly options: TexOptions,
  ) {
    // Bare numbers are shown only where they give the result with no conversion.
    const units = [
      options.unit,
      ...namesIn(whole).map((name) => scope.quantity(name)?.unit),
      ...nodesOf(whole).flatMap((node) =>
        node.kind === 'number' && node.unit ? this.unitOf(node.unit) : [],
      ),
    ];
    this.showsUnits = units.some((unit) => unit && unit.text !== '%' && scaleOf(unit, scope.system) !== 1);
  }

  /** `inDegrees` says that a bare number here is an angle. */
  tex(tree: Tree, least = 0, inDegrees = false): string {
    const [tex, binding] = this.piece(tree, inDegrees);
    return binding < least ? bracketed(tex) : tex;
  }

  private unitOf(text: string): Unit {
    return parseUnit(text, this.scope.system);
  }

  private piece(tree: Tree, inDegrees: boolean): Piece {
    if (tree.kind === 'name') return this.name(tree.name);
    if (tree.kind === 'binary') return this.binary(tree, inDegrees);
    if (tree.kind === 'call') return this.call(tree, inDegrees);
    if (tree.kind === 'negate')
      return [`-${this.tex(tree.operand, BINDING.product, inDegrees)}`, BINDING.sum];
    const unit = tree.unit ?? (inDegrees ? '°' : '');
    return this.amount(tree.value, 12, this.unitOf(unit), !this.options.values || this.showsUnits);
  }

  private amount(value: number, figures: number, unit: Unit, withUnit: boolean): Piece {
    const digits = texDigits(value, figures);
    const sign = unit.text === '°' ? '^\\circ' : unit.text === '%' ? '\\%' : '';
    const isPower = digits.includes('^');
    const after = sign && !isPower ? sign : unit.text && (withUnit || sign) ? `\\,${unit.tex}` : '';
    return [
      digits + after,
      value < 0 ? BINDING.sum : isPower ? BINDING.product : after ? LOOSE_ATOM : BINDING.atom,
    ];
  }

  private name(name: string): Piece {
    const quantity = this.scope.quantity(name);
    const value = quantity && name !== this.unknown ? this.options.values?.(name) : undefined;
    if (value !== undefined) {
      const isShort =
        this.options.isExact?.(name) && Math.abs(Number(value.toPrecision(7)) / value - 1) < 1e-12;
      return this.amount(value, isShort ? 7 : 4, quantity!.unit, this.showsUnits);
    }
    const symbol = quantity?.symbol || symbolFor(name);
    const outline = symbol.replace(/\{[^{}]*(\{[^{}]*\}[^{}]*)*\}/g, '');
    return [symbol, /[-+/]/.test(outline) ? BINDING.sum : outline.includes('^') ? LOOSE_ATOM : BINDING.atom];
  }

  private binary(tree: Binary, inDegrees: boolean): Piece {
    const { operator, left, right } = tree;
    if (operator === '*') return this.product(left, right);
    if (operator === '/') {
      const fraction = isWhole(left) && isWhole(right) ? '\\tfrac' : '\\frac';
      return [`${fraction}{${this.tex(left)}}{${this.tex(right)}}`, LOOSE_ATOM];
    }
    if (operator === '^') {
      if (isTrig(left) && isWhole(right)) return this.call(left, false, `^{${this.tex(right)}}`);
      const base = this.tex(left, BINDING.atom);
      return [
        `${base.includes("'") && left.kind === 'name' ? `{${base}}` : base}^{${this.tex(right)}}`,
        BINDING.power,
      ];
    }
    const binding = bindingOf(tree);
    const isSum = binding === BINDING.sum;
    const second = this.tex(right, operator === '+' ? binding : binding + 1, isSum && inDegrees);
    const after = isSum && second.startsWith('-') ? bracketed(second) : second;
    return [
      `${this.tex(left, binding, isSum && inDegrees)} ${SIGNS[operator] ?? operator} ${after}`,
      binding,
    ];
  }

  private product(left: Tree, right: Tree): Piece {
    const [a, b] = [this.tex(left, BINDING.product), this.tex(right, BINDING.product)];
    let last = left;
    while (last.kind === 'binary' && last.operator === '*') last = last.right;
    if (last.kind === 'binary' && last.operator === '^') last = last.left;
    const endsOpen = last.kind === 'call' && !/([)|]|\\sqrt.*\})$/.test(a);
    const startsFunction = /^\\(sin|cos|tan|cot|sec|csc|ln|log)/.test(b);
    let sign = '\\,';
    if (/^(\d|\\tfrac)/.test(b) || (this.options.values && !startsFunction)) sign = '\\times';
    else if (startsFunction) sign = '';
    else if (endsOpen || /^(\\text|[A-Z]{2})/.test(b) || /(^|\s)\\text\{[^{}]*\}$/.test(a)) sign = '\\cdot';
    else if (b.startsWith('\\frac') && (last.kind === 'number' || last.kind === 'binary')) sign = '\\cdot';
    return [`${a} ${sign} ${b}`.replace('  ', ' '), BINDING.product];
  }

  private call(tree: Call, inDegrees: boolean, power = ''): Piece {
    const { name, args } = tree;
    const first = args[0]!;
    const all = (degrees = false): string[] => args.map((arg) => this.tex(arg, 0, degrees));
    const signature = FUNCTIONS.get(name)?.signature;
    const around = (open: string, close: string): Piece => [
      `\\left${open} ${this.tex(first)} \\right${close} `.trim(),
      BINDING.atom,
    ];
    if (name === 'sqrt') return [`\\sqrt{${this.tex(first)}}`, LOOSE_ATOM];
    if (name === 'exp') return [`e^{${this.tex(first)}}`, BINDING.power];
    if (name === 'abs') return around('|', '|');
    if (name === 'floor' || name === 'ceil') return around(`\\l${name}`, `\\r${name}`);
    if (name === 'not') return [`\\text{not }${this.tex(first, BINDING.atom)}`, BINDING.not];
    if (name === 'if') return [`\\begin{cases} ${this.cases(tree, inDegrees)} \\end{cases}`, BINDING.sum];
    if (name === 'solve') {
      this.unknown = unknownOf(tree);
      return [`${this.tex(first)} \\text{ such that } ${this.tex(args[1]!)}`, 0];
    }
    if (signature === 'trig' || signature === 'inverse' || name === 'ln' || name === 'log10') {
      const command = name === 'log10' ? 'log_{10}' : name.replace(/^a(?!rc)/, 'arc');
      const [value, binding] = this.piece(first, signature === 'trig');
      const isBare = binding >= LOOSE_ATOM && (childrenOf(first).length === 0 || value.startsWith('\\frac'));
      return [`\\${command}${power}${isBare ? ` ${value}` : bracketed(value)}`, LOOSE_ATOM];
    }
    const own = this.scope.functions?.get(name)?.tex;
    if (!signature && own) return [own(all()), BINDING.sum];
    const isBound = name === 'min' || name === 'max';
    const head = isBound ? `\\${name}` : signature ? `\\operatorname{${name}}` : symbolFor(name);
    return [head + bracketed(all(isBound && inDegrees).join(',\\ ')), LOOSE_ATOM];
  }

  private cases(tree: Tree, inDegrees: boolean): string {
    if (tree.kind !== 'call' || tree.name !== 'if')
      return `${this.tex(tree, 0, inDegrees)} & \\text{otherwise}`;
    const [test, yes, no] = tree.args as [Tree, Tree, Tree];
    return `${this.tex(yes, 0, inDegrees)} & \\text{if } ${this.tex(test)} \\\\ ${this.cases(no, inDegrees)}`;
  }
}

/** A formula that has passed `check`, as TeX for maths mode: in symbols, or with `values` in numbers. */
export function toTex(tree: Tree, scope: Scope, options: TexOptions = {}): string {
  const inDegrees = options.unit?.text === '°';
  return new Typesetter(tree, scope, options).tex(tree, 0, inDegrees);
}
