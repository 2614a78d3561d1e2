import type { Fault, Remedy, Repair } from "./remedy";

/** Code repeats itself, and so do its errors. What cured one fault is tried first on the next of its kind. */
export class Lessons {
  private readonly forms = new Map<string, Repair["form"]>();

  learn(fault: Fault, remedies: readonly Remedy[]): void {
    const [only] = remedies;
    if (remedies.length === 1 && only.kind === "repair") this.forms.set(kindOf(fault), only.form);
  }

  /** The likeliest of the repairs in the form that worked last, if there is one. */
  favourite(fault: Fault, repairs: readonly Repair[]): Repair[] {
    const form = this.forms.get(kindOf(fault));
    return repairs.filter((repair) => repair.form === form).slice(0, 1);
  }
}

/** The message without the names in it that differ only by their numbers or their last part. */
function kindOf({ id, message }: Fault): string {
  return `${id} ${message
    .split("\n", 2)
    .join(" ")
    .replace(/\d+|\.\w+(?=\])/g, "")}`;
}
