import { field, list, reads, refuses } from '../../../../test/fixtures/typed-answers.js';

describe('choices', () => {
  const choices = [
    { id: 'yes', label: 'Yes' },
    { id: 'no', label: 'No' },
    { id: 'not-yet', label: 'Not far enough' },
  ];
  const where = field('ratio', 'SI', { choices });
  reads('first', where, 0, list('yes | YES. | y | true | Yes, since c > 0'));
  reads('last', where, 2, list('not-yet | Not yet | not far enough'));
  refuses(where, /Yes; No; Not far enough/, list('maybe | 1 | yes or no | yes, no | ?'));
});
