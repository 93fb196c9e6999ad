import { execFileSync } from 'node:child_process';

const COURSE =
  `layered-soil tension-crack passive-c-phi surcharge-water-table rankine-basic at-rest water-table-rise
  layered-c-phi critical-height cohesion-from-cut mohr-circle wall-movement sloping-backfill coulomb-active
  coulomb-passive trial-wedge culmann rebhann gravity-wall-check gravity-wall-design cantilever-wall-check
  sloping-c-phi battered-back coulomb-water coulomb-adhesion seismic-active cantilever-pile-sand cantilever-pile-clay
  anchored-pile braced-cut-sand braced-cut-clay three-states surcharge-rise soil-in-front fill-from-thrust
  line-load point-load strip-load seismic-passive wall-with-key wall-with-water coulomb-wall-check reinforced-earth
  partial-factors
  phase-relations compaction seepage effective-stress stress-under-load settlement consolidation-rate triaxial-test
  infinite-slope bearing-capacity pile-in-clay`.split(/\s+/);

let reports;

beforeAll(() => {
  reports = JSON.parse(
    execFileSync(process.execPath, [...process.execArgv, 'dist/test/support/template-sweep.js'], {
      encoding: 'utf8',
    }),
  );
}, 600_000);

it('has the templates of the course', () => {
  expect(Object.keys(reports).sort()).toEqual(COURSE.toSorted());
});

describe.each(COURSE)('%s', (id) => {
  it('draws for 1,000 seeds a sane variant whose own rounded solution earns full marks', () => {
    expect(reports[id]).toMatchObject({ seeds: 1000, faults: [] });
  });

  it('has at least 10,000 different variants, in SI and in US units', () => {
    expect(Math.min(...reports[id].variants)).toBeGreaterThanOrEqual(10_000);
  });
});
