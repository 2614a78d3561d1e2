/** Ends the proof for one class. The rule reports it and goes on to the next. */
export class HeldBack extends Error {
  constructor(
    readonly reason: string,
    readonly remedy: string,
  ) {
    super(reason);
  }
}

export function holdBack(reason: string, remedy: string): never {
  throw new HeldBack(reason, remedy);
}
