/** What can be known of a file without its tree. It is small and plain, so that it can be cached. */
export interface FileOutline {
  /** One entry for each package that the file adds to. A package object counts as its package's. */
  readonly packages: readonly PackageOutline[];
}

export interface PackageOutline {
  /** Dotted; "" for the empty package. */
  readonly name: string;
  /** The classes, traits, objects and enums directly in the package. */
  readonly classes: readonly string[];
  /** It has a package object, or a top-level def, val, type, given, extension, export or implicit class or object. */
  readonly hasLooseMembers: boolean;
}
