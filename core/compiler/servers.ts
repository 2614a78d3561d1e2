import { UserError } from "../util/errors";
import { cached } from "../util/memo";
import { CompileServer } from "./server";
import { findToolchain, latestPatchOf, type Toolchain } from "./toolchain";

export interface OpenCompiler {
  readonly server: CompileServer;
  readonly toolchain: Toolchain;
}

/** The compilers of one run. */
export class Servers {
  private readonly opened: CompileServer[] = [];
  private readonly scala2 = new Map<string, Promise<OpenCompiler | null>>();

  /** Their classes are kept below `folder`. */
  constructor(
    private readonly folder: string,
    private readonly say: (step: string) => void,
  ) {}

  async open(toolchain: Toolchain): Promise<CompileServer> {
    const server = await CompileServer.open(toolchain, this.folder, this.say);
    this.opened.push(server);
    return server;
  }

  /** For "2.12" or "2.13". A run can do without it, so it is null where that compiler is not to be had. */
  forScala2(series: string): Promise<OpenCompiler | null> {
    return cached(this.scala2, series, async () => {
      if (series !== "2.12" && series !== "2.13") return null;
      this.say(`asking Scala ${series} what the original code means`);
      try {
        const toolchain = await findToolchain(latestPatchOf(series), undefined, this.say);
        return { toolchain, server: await this.open(toolchain) };
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.say(`the Scala ${series} compiler is not to be had, so differences of meaning are reported, not pinned`);
        return null;
      }
    });
  }

  close(): void {
    for (const server of this.opened) server.close();
  }
}
