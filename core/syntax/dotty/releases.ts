/** A run of pre-releases, both ends included. 13 is Dotty 0.13; the milestones of 3.0.0 follow 0.27. */
export interface Releases {
  readonly from: number;
  readonly to: number;
}

export const M1 = 28;
export const M2 = 29;
export const M3 = 30;

export const ANY_RELEASE: Releases = { from: 1, to: M3 };

export function between(from: number, to: number): Releases {
  return { from, to };
}

const RELEASE = /^(?:0\.(\d+)|3\.0\.0-M([1-3]))/;

function releaseOf(version: string): number | null {
  const [, dotty, milestone] = RELEASE.exec(version) ?? [];
  return dotty !== undefined
    ? Math.min(Number(dotty), M1 - 1)
    : milestone !== undefined
      ? M1 - 1 + Number(milestone)
      : null;
}

/** From a version such as "0.22" or "3.0.0-M2", or a run such as "0.17 to 0.22". Null for any other Scala. */
export function releasesOf(version: string): Releases | null {
  const [from, to = from] = version.split(" to ").map(releaseOf);
  return from === null || to === null ? null : { from, to };
}

/** The inverse of `releasesOf`. */
export function versionOf({ from, to }: Releases): string {
  const name = (release: number): string => (release < M1 ? `0.${release}` : `3.0.0-M${release - M1 + 1}`);
  return from === to ? name(from) : `${name(from)} to ${name(to)}`;
}

/** Null when some of the releases are within and some are not. */
export function areWithin(releases: Releases, from: number, to: number): boolean | null {
  if (releases.to < from || releases.from > to) return false;
  return releases.from >= from && releases.to <= to ? true : null;
}

/** The releases that have all the forms. If none does, as with a nightly build, those between the ones that conflict. */
export function commonReleases(evidence: Iterable<Releases>): Releases {
  let { from, to } = ANY_RELEASE;
  for (const releases of evidence) {
    from = Math.max(from, releases.from);
    to = Math.min(to, releases.to);
  }
  return { from: Math.min(from, to), to: Math.max(from, to) };
}
