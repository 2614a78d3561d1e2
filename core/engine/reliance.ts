import { cached } from "../util/memo";
import type { Ledger } from "./ledger";
import type { Proposal } from "./visit";

/** Which changes of one pass rely on which. */
export class Reliances {
  private readonly byKey = new Map<string, Proposal[]>();

  /** `proposals` are all of the pass, whether or not they are admitted. */
  constructor(
    proposals: readonly Proposal[],
    private readonly ledger: Ledger,
  ) {
    for (const proposal of proposals) cached(this.byKey, proposal.key, () => []).push(proposal);
  }

  idsFor({ id, reliesOn }: Proposal): string[] {
    const ids = reliesOn.flatMap(({ key }) => this.byKey.get(key)?.map((other) => other.id) ?? [key]);
    return [...new Set(ids)].filter((other) => other !== id);
  }

  /** Those of `chosen` that rely on a change that is neither among them nor made already. Each is reported as left. */
  holdBackUnsupported(chosen: readonly Proposal[]): Proposal[] {
    const present = new Set(chosen);
    const isMet = (key: string): boolean =>
      this.byKey.get(key)?.every((other) => present.has(other)) ?? this.ledger.wasMade(key);
    return chosen.filter(({ visit, document, at, reliesOn }) => {
      const missing = reliesOn.find(({ key }) => !isMet(key));
      if (missing === undefined) return false;
      const { path, line } = missing.document.locate(missing.at);
      visit.note(visit.left, document, at, "it relies on a change that was not made", `see ${path}:${line}`);
      return true;
    });
  }

  /** `chosen` without those that rely, directly or not, on a change that is missing. */
  supported(chosen: readonly Proposal[]): readonly Proposal[] {
    const held = new Set(this.holdBackUnsupported(chosen));
    return held.size === 0 ? chosen : this.supported(chosen.filter((proposal) => !held.has(proposal)));
  }
}
