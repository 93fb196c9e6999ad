import { attemptsLeft, feedbackHeldUntil, phaseAt, solutionsOpen } from './policy.js';
import { termsFor } from './terms.js';

// At half past the minute, where a deadline is an exact instant.
const day = (n, ms = 0) => new Date(Date.UTC(2027, 2, n, 0, 0, 30) + ms);
const policy = {
  practice: false,
  opensAt: day(1),
  dueAt: day(10),
  closesAt: day(12),
  lateCredit: 0.5,
  attempts: 3,
  counting: 'best',
  feedback: 'immediate',
  solutions: 'after-close',
  timeLimit: null,
};
const terms = (change = {}, allowance = {}) => termsFor({ ...policy, ...change }, allowance);

describe('the phase of an assignment', () => {
  test.each([
    ['just before opening', {}, {}, day(1, -1), 'not-open'],
    ['at the instant of opening', {}, {}, day(1), 'open'],
    ['at the instant it is due', {}, {}, day(10), 'open'],
    ['a millisecond later', {}, {}, day(10, 1), 'late'],
    ['at the instant of closing', {}, {}, day(12), 'late'],
    ['a millisecond after closing', {}, {}, day(12, 1), 'closed'],
    ['past due, with no closing time', { closesAt: null }, {}, day(10, 1), 'closed'],
    ['with no dates', { opensAt: null, dueAt: null, closesAt: null }, {}, day(99), 'open'],
    ['with a closing time alone', { dueAt: null }, {}, day(11), 'open'],
    ['within an extension', {}, { dueAt: day(11) }, day(11), 'open'],
    ['past an extension, before the class closes', {}, { dueAt: day(11) }, day(12), 'late'],
    ['within an extension that outlasts the closing time', {}, { dueAt: day(20) }, day(19), 'open'],
    ['past that extension', {}, { dueAt: day(20) }, day(20, 1), 'closed'],
    ['with a later closing time of their own', {}, { closesAt: day(20) }, day(15), 'late'],
    ["past the LMS's earlier due date", {}, { lmsDueAt: day(5) }, day(6), 'late'],
    ["within an extension past the LMS's date", {}, { lmsDueAt: day(5), dueAt: day(7) }, day(6), 'open'],
  ])('%s', (_, change, allowance, time, phase) => {
    expect(phaseAt(terms(change, allowance), time)).toBe(phase);
  });
});

test('extra attempts add to a limit, and a lowered limit leaves none rather than fewer than none', () => {
  expect(attemptsLeft(terms({}, { extraAttempts: 2 }), 3)).toBe(2);
  expect(attemptsLeft(terms(), 5)).toBe(0);
  expect(attemptsLeft(terms({ attempts: null }, { extraAttempts: 2 }), 3)).toBeNull();
});

test.each([
  [{}, day(2), null],
  [{ feedback: 'after-due' }, day(10), day(10)],
  [{ feedback: 'after-due' }, day(10, 1), null],
  [{ feedback: 'after-due', dueAt: null }, day(11), day(12)],
  [{ feedback: 'after-close' }, day(11), day(12)],
  [{ feedback: 'after-close', dueAt: null, closesAt: null }, day(2), null],
])('feedback under %j at %s is held until %s', (change, now, until) => {
  expect(feedbackHeldUntil(terms(change), now)).toEqual(until);
});

describe('solutions', () => {
  const finishing = { solutions: 'after-finishing' };
  test.each([
    ['stay shut while late work is taken', {}, 3, 1, day(11), false],
    ['open after closing, even with no attempt', {}, 0, null, day(13), true],
    ['can be kept shut for good', { solutions: 'never' }, 3, 1, day(13), false],
    ['stay shut while an attempt could raise the score', finishing, 2, 0.9, day(2), false],
    ['open on full marks', finishing, 1, 1, day(2), true],
    ['open when the attempts are spent', finishing, 3, 0.2, day(2), true],
    ['never open before the marks', { ...finishing, feedback: 'after-due' }, 3, 1, day(2), false],
    ['stay shut in practice until a try', { practice: true }, 0, null, day(2), false],
    ['open in practice after a try', { practice: true }, 1, 0, day(2), true],
  ])('%s', (_, change, attempts, score, now, open) => {
    expect(solutionsOpen(terms(change), { attempts, score }, now)).toBe(open);
  });

  test("wait for a student's own extension", () => {
    expect(solutionsOpen(terms({}, { dueAt: day(20) }), { attempts: 1, score: 0 }, day(13))).toBe(false);
  });
});
