import { CacheFile } from "./cache-file";

/** Facts about one project's files, such as their outlines, by the hash of their content. */
export class FactCache {
  private readonly file: CacheFile<[string, unknown][]>;
  private stored: Map<string, unknown> | null = null;
  private readonly used = new Map<string, unknown>();
  private hasNews = false;

  constructor(root: string) {
    this.file = new CacheFile("outlines", root);
  }

  get<Fact>(key: string, compute: () => Fact): Fact {
    this.stored ??= new Map(this.file.read());
    const known = this.stored.get(key) as Fact | undefined;
    const fact = known ?? compute();
    this.hasNews ||= known === undefined;
    this.used.set(key, fact);
    return fact;
  }

  save(): void {
    if (this.hasNews) this.file.write([...this.used]);
  }
}
