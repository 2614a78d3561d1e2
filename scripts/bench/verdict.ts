import type { Timing } from "./measure";
import type { Comparison, Row } from "./rows";

export interface Verdict {
  readonly isMet: boolean;
  readonly text: string;
}

/** The goals are for wall time. CPU time is shown too, since a busy machine disturbs it less. */
export function verdictOn({ name, peer: peerName, goal }: Omit<Row, "measure" | "runs">, found: Comparison): Verdict {
  const { ours, peer, note, fallsShort = false } = found;
  const isSpeedUp = "timesFaster" in goal;
  const ratio = (clock: keyof Timing): number => (isSpeedUp ? peer[clock] / ours[clock] : ours[clock] / peer[clock]);
  const bound = isSpeedUp ? goal.timesFaster : goal.timesAsLong;
  const isMet = !fallsShort && (isSpeedUp ? ratio("wall") >= bound : ratio("wall") <= bound);
  const seconds = ({ wall, cpu }: Timing): string => `${wall.toFixed(3)} s (CPU ${cpu.toFixed(3)} s)`;
  const lines = [
    `${name}: ${ratio("wall").toFixed(1)} times ${isSpeedUp ? "faster than" : "as long as"} ${peerName}` +
      ` (CPU ${ratio("cpu").toFixed(1)}); the goal is ${bound}: ${isMet ? "met" : "missed"}`,
    `migrate ${seconds(ours)}, ${peerName} ${seconds(peer)}`,
    ...(note === undefined ? [] : [note]),
  ];
  return { isMet, text: lines.join("\n  ") };
}
