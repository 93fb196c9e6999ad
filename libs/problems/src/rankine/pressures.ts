import {
  applyCrack,
  bandSegment,
  criticalHeight,
  gammaWaterOf,
  layerCoefficient,
  resultant,
  soilPressure,
  stressBands,
  tensionDepth,
  type Band,
  type Layer,
  type Resultant,
  type Segment,
  type State,
  type Wall,
} from '#geotech';
import type { Stage } from './places.js';

/** One layer, as far as it decides which formulas apply. */
export interface SoilShape {
  coefficient: 'given' | 'elastic' | 'overconsolidated' | 'friction';
  hasPhi: boolean;
  /** If any plays a part: it is given, worked from q_u or an adhesion, or follows from a cut that failed. */
  cohesion?: 'given' | 'worked' | 'cut';
  undrained?: boolean;
  /** Whether tension in it belongs to a flooded crack that opens at the surface. */
  flooded?: boolean;
}

/** All that decides the formulas of one pressure diagram. It holds none of the wall's numbers. */
export interface DiagramShape {
  stage: Stage;
  state: State;
  loaded: boolean;
  /** Whether any tension is left out. */
  cracked: boolean;
  soils: SoilShape[];
  /** From the top: the layer, and whether the band lies above, just under, or further under the water table. */
  bands: [layer: number, water: 'above' | 'under' | 'deep'][];
  /** Whether the water table is at the base or lower, where it matters only to a very deep crack. */
  waterBelowBase: boolean;
  hasSlipAngle: boolean;
  hasCriticalHeight: boolean;
  hasThrust: boolean;
  /** Whether the thrust is the problem's result, and not a load for a later part. */
  headline: boolean;
}

function coefficientOf(state: State, { K, poisson, ocr = 1 }: Layer): SoilShape['coefficient'] {
  if (K !== undefined) return 'given';
  if (state !== 'rest') return 'friction';
  return poisson !== undefined ? 'elastic' : ocr === 1 ? 'friction' : 'overconsolidated';
}

/** The true pressure diagram of a wall, from which its worksheet takes its shape and its particulars. */
export class Pressures {
  readonly bands: Band[];
  /** With any tension left in. */
  readonly uncracked: Segment[] = [];
  /** A pressure larger than any in the diagram, by which to judge a value of either sign. */
  readonly scale: number = 0;

  constructor(
    readonly wall: Wall,
    readonly coefficients = wall.layers.map((layer) => layerCoefficient(wall.state, layer)),
  ) {
    this.bands = stressBands(wall);
    for (const band of this.bands) {
      const K = coefficients[band.layer]!;
      this.uncracked.push(bandSegment(band, wall.state, K));
      this.scale = Math.max(
        this.scale,
        soilPressure('passive', K, band.stressBottom, band.c) + band.waterBottom,
      );
    }
  }

  shape(stage: Stage, headline: boolean): DiagramShape {
    const { wall, bands } = this;
    const { state, layers, crack, waterDepth, surcharge = 0 } = wall;
    const top = layers[0]!;
    const mayCrack = state === 'active' && bands.some(({ c }) => c > 0);
    const soils = layers.map((layer, index): SoilShape => {
      const band = bands.find((one) => one.layer === index)!;
      const from = wall.failedCutHeight ? 'cut' : layer.qu || wall.wallAdhesion ? 'worked' : 'given';
      return {
        coefficient: coefficientOf(state, layer),
        hasPhi: layer.phi !== undefined,
        cohesion: state !== 'rest' && band.c > 0 ? from : undefined,
        undrained: Boolean(layer.undrained),
        flooded: mayCrack && crack === 'flooded' && (index === 0 || tensionDepth(this.uncracked) > band.top),
      };
    });
    const cutHeight = (): number =>
      criticalHeight({ gamma: top.gamma, phi: 0, c: bands[0]!.c }, surcharge, this.coefficients[0]);
    return {
      stage,
      state,
      loaded: surcharge > 0,
      cracked: mayCrack && crack !== 'none',
      soils,
      bands: bands.map(({ layer, top, belowWater }) => [
        layer,
        !belowWater ? 'above' : top > waterDepth! ? 'deep' : 'under',
      ]),
      waterBelowBase: mayCrack && (waterDepth ?? -1) >= bands.at(-1)!.bottom,
      hasSlipAngle: state !== 'rest' && layers.every(({ phi }) => phi !== undefined && phi === top.phi),
      hasCriticalHeight:
        mayCrack && layers.length === 1 && (waterDepth === undefined || cutHeight() <= waterDepth),
      hasThrust: !mayCrack || this.resultantOf('total').force !== 0,
      headline,
    };
  }

  /** The true height above the base of one part of the thrust. */
  heightOf(part: 'weight' | 'surcharge' | 'cohesion' | 'soil' | 'water'): number {
    if (part === 'soil' || part === 'water') return this.resultantOf(part).height ?? 0;
    const { surcharge = 0 } = this.wall;
    const diagram = this.bands.map((band, at) => {
      const K = this.coefficients[band.layer]!;
      const pressure = (stress: number): number =>
        part === 'weight' ? K * (stress - surcharge) : part === 'surcharge' ? K : band.c * Math.sqrt(K);
      return {
        ...this.uncracked[at]!,
        soilTop: pressure(band.stressTop),
        soilBottom: pressure(band.stressBottom),
      };
    });
    return resultant(diagram, 'soil').height ?? NaN;
  }

  private resultantOf(part: 'soil' | 'water' | 'total'): Resultant {
    return resultant(applyCrack(this.uncracked, this.wall.crack ?? 'dry', gammaWaterOf(this.wall)), part);
  }
}
