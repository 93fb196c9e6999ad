/** Bad input of any kind: the message names the cause, and `field` says where it is. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}
