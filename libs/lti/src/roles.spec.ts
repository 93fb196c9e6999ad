import { changesTo } from './enrolment.js';
import { readRoles } from './roles.js';

const VOCABULARY = 'http://purl.imsglobal.org/vocab/lis/v2';
const course = (role: string) => `${VOCABULARY}/membership#${role}`;
const ASSISTANT = `${VOCABULARY}/membership/Instructor#TeachingAssistant`;

test.each([
  ['an instructor', [course('Instructor')], 'instructor'],
  ['a learner', [course('Learner')], 'student'],
  ['a short name', ['Instructor'], 'instructor'],
  ['an LTI 1.1 name', ['urn:lti:role:ims/lis/TeachingAssistant'], 'ta'],
  ["Canvas's assistant", [course('Instructor'), ASSISTANT], 'ta'],
  ["an assistant's sub-role alone", [ASSISTANT], 'ta'],
  ['a grader', [course('Instructor'), `${VOCABULARY}/membership/Instructor#Grader`], 'ta'],
  ["Open edX's forum helper", [course('Learner'), ASSISTANT], 'student'],
  ['a teacher who is also enrolled', [course('Learner'), course('Instructor')], 'instructor'],
  [
    'a lecturer who studies here',
    [`${VOCABULARY}/institution/person#Instructor`, course('Learner')],
    'student',
  ],
  ['an administrator of the institution', [`${VOCABULARY}/institution/person#Administrator`], null],
  ['an administrator of the system', [`${VOCABULARY}/system/person#Administrator`], null],
  ['an institution role of LTI 1.1', ['urn:lti:instrole:ims/lis/Instructor'], null],
  ["another vocabulary's instructor", ['https://example.edu/membership#Instructor'], null],
  ['an observer', [course('Mentor')], null],
  ['no roles', [], null],
  ['an empty role', [''], null],
])('%s', (_, roles, role) => {
  expect(readRoles(roles)).toEqual({ role, testUser: false });
});

test('a test student is marked as one', () => {
  const roles = [course('Learner'), 'http://purl.imsglobal.org/vocab/lti/system/person#TestUser'];
  expect(readRoles(roles)).toEqual({ role: 'student', testUser: true });
});

test.each([
  ['roster', 'instructor', 'student', undefined],
  ['roster', 'student', 'ta', 'ta'],
  ['launch', 'instructor', 'student', 'student'],
  ['launch', 'instructor', null, 'student'],
] as const)('a %s that calls the %s a %s changes the role to %s', (source, before, role, after) => {
  expect(changesTo({ role: before, left: false }, { userId: '1', role, testUser: false }, source).role).toBe(
    after,
  );
});
