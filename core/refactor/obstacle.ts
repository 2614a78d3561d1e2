import { placeOf, type Node } from "../syntax";

/** Why a rewrite cannot be proved at some place, in the words that `report.leave` takes. */
export interface Obstacle {
  /** Reports group by it, so names belong in the remedy. */
  readonly reason: string;
  readonly remedy: string;
  /** Set where it differs from the rule's own. */
  readonly impact?: "blocks" | "behaviour" | "optional" | "unknown";
}

/** Tells a refactoring's obstacle from its result. */
export function isObstacle(value: unknown): value is Obstacle {
  return typeof value === "object" && value !== null && "reason" in value && "remedy" in value;
}

/** For a place that the typer could not follow, and that may use what is about to change. */
export function unresolvedUse(place: Node, reason = "a call that cannot be resolved may be of this method"): Obstacle {
  return { reason, remedy: `pass --classpath, or see ${placeOf(place)}` };
}

class HeldBack extends Error {
  constructor(readonly obstacle: Obstacle) {
    super(obstacle.reason);
  }
}

/** Ends the proof that `attempt` is running, from any depth. A short proof simply returns its obstacle. */
export function holdBack(reason: string, remedy: string): never {
  throw new HeldBack({ reason, remedy });
}

/** The result of a proof, or the obstacle at which it called `holdBack`. */
export function attempt<Result>(proof: () => Result): Result | Obstacle {
  try {
    return proof();
  } catch (error) {
    if (error instanceof HeldBack) return error.obstacle;
    throw error;
  }
}
