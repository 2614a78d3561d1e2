import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathsIn } from "../../builds/disk";
import { compareVersions } from "../../libraries";
import { cached } from "../../util/memo";
import { type Artifact, NEWEST, type ToolDriver } from "./tool";

type Jars = readonly string[] | null;

/** Asks the build tool for each artifact once. What is asked for at the same time goes to the tool together. */
export class Resolver {
  private readonly answers = new Map<string, Promise<Jars>>();
  private waiting: { artifact: Artifact; resolve: (jars: Jars) => void; reject: (error: unknown) => void }[] = [];
  private isBusy = false;

  constructor(private readonly tool: ToolDriver) {}

  jarsOf(artifact: Artifact): Promise<Jars> {
    return cached(this.answers, keyOf(artifact), () => {
      setImmediate(() => void this.flush());
      return new Promise((resolve, reject) => this.waiting.push({ artifact, resolve, reject }));
    });
  }

  /** Takes note of the artifacts that a complaint of the tool names. Says whether any was thought to exist. */
  async learnFrom(complaint: string): Promise<boolean> {
    let isNews = false;
    for (const [key, answer] of this.answers) {
      const [, artifact, version] = key.split(":");
      const isNamed = [":", ":jar:", ":pom:"].some((gap) => complaint.includes(artifact + gap + version));
      if (!isNamed || (await answer)?.length !== 0) continue;
      this.answers.set(key, Promise.resolve(null));
      isNews = true;
    }
    return isNews;
  }

  /** The published versions, oldest first. `neighbour` is a jar of the same group, by which the tool's cache is found. */
  async versionsOf(artifact: Omit<Artifact, "version">, neighbour: string | undefined): Promise<string[]> {
    const jars = await this.jarsOf({ ...artifact, version: NEWEST });
    const jar = jars?.find((path) => basename(path).startsWith(`${artifact.artifact}-`)) ?? neighbour;
    if (jar === undefined) return [];
    const lists = pathsIn(join(dirname(jar), "../..", artifact.artifact), /^maven-metadata[\w.-]*\.xml$/);
    const versions = lists.flatMap((path) => [...readFileSync(path, "utf8").matchAll(/<version>([^<]+)</g)]);
    return [...new Set(versions.map(([, version]) => version))].sort(compareVersions);
  }

  private async flush(): Promise<void> {
    if (this.isBusy || this.waiting.length === 0) return;
    const batch = this.waiting;
    [this.waiting, this.isBusy] = [[], true];
    try {
      const answers = await this.tool.resolve(batch.map(({ artifact }) => artifact));
      batch.forEach(({ resolve }, index) => resolve(answers[index]));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    this.isBusy = false;
    setImmediate(() => void this.flush());
  }
}

function keyOf({ group, artifact, version }: Artifact): string {
  return `${group}:${artifact}:${version}`;
}
