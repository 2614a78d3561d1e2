import { copyFileSync, mkdtempSync, renameSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SESSION_SCRIPT } from "../../../core/builds/edit/sbt";
import type { Finished } from "../../../core/util/leftovers";
import { findShipped } from "../../../core/util/shipped";
import type { Runner } from "./runner";

const FLAGS = ["server.autostart=false", "log.noformat=true", "color=false", "supershell=false"].map(
  (flag) => `-Dsbt.${flag}`,
);
const HEARTBEAT_MILLISECONDS = 5000;

/** One sbt that stays loaded, and takes its commands from a folder. data/session.sbt is its other half. */
export class SbtSession {
  isAlive = true;
  private readonly mailbox: string;
  private requests = 0;
  private output = "";
  private onAnswer: (succeeded: boolean) => void = () => undefined;
  /** Its answer to being started. */
  readonly loaded: Promise<Finished>;

  constructor(runner: Runner, command: readonly string[]) {
    this.mailbox = mkdtempSync(join(runner.scratch, "mailbox-"));
    copyFileSync(findShipped(join("data", "session.sbt")), join(runner.root, SESSION_SCRIPT));
    // It ends by itself when this stops, as it does if we are killed.
    const heartbeat = setInterval(() => this.touch(), HEARTBEAT_MILLISECONDS).unref();
    this.loaded = this.answer();
    const hear = (text: string): void => {
      const recent = this.output.slice(-40) + text;
      this.output += text;
      const verdict = new RegExp(`migrate-answer ${this.requests} (ok|failed)`).exec(recent)?.[1];
      if (verdict !== undefined) this.onAnswer(verdict === "ok");
    };
    runner.start([...command, ...FLAGS, `-Dmigrate.mailbox=${this.mailbox}`, "migrateAwait"], hear, () => {
      clearInterval(heartbeat);
      this.isAlive = false;
      this.onAnswer(false);
    });
  }

  /** Runs sbt's commands, up to the first that fails. */
  run(...commands: string[]): Promise<Finished> {
    const answer = this.answer();
    const path = join(this.mailbox, `request-${++this.requests}`);
    writeFileSync(`${path}.new`, commands.join("\n"));
    renameSync(`${path}.new`, path);
    return answer;
  }

  /** A file that the session's own commands can name by this name alone. */
  pathOf(name: string): string {
    return join(this.mailbox, name);
  }

  private answer(): Promise<Finished> {
    this.output = "";
    return new Promise((resolve) => (this.onAnswer = (succeeded) => resolve({ succeeded, output: this.output })));
  }

  private touch(): void {
    try {
      utimesSync(this.mailbox, new Date(), new Date());
    } catch {
      // The run is over, and its folder gone.
    }
  }
}
