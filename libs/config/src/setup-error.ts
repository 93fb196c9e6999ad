/** Something that whoever runs geograde must put right. Its message is one sentence, shown without a stack. */
export class SetupError extends Error {
  override name = 'SetupError';
}
