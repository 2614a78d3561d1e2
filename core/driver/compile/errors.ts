import type { Explanation } from "../../engine";
import { CRASH } from "./checker";
import type { Fault } from "./remedy";

interface Cause {
  readonly test: (fault: Fault) => boolean;
  readonly reason: string;
  readonly advice?: string;
}

const says =
  (pattern: RegExp) =>
  ({ message }: Fault): boolean =>
    pattern.test(message);
const isOneOf =
  (...ids: string[]) =>
  ({ id }: Fault): boolean =>
    ids.includes(id);

/** The first that fits counts. */
const CAUSES: readonly Cause[] = [
  {
    test: isOneOf(CRASH),
    reason: "the compiler failed on this file",
    advice: "try another patch version with --target",
  },
  {
    test: ({ kind }) => kind === "warning",
    reason: "a warning, which the build makes an error",
    advice: "mend it, or silence it with `@nowarn`",
  },
  {
    test: says(/Scala 2 macro/),
    reason: "a Scala 2 macro",
    advice: "use a Scala 3 build of its library, or write it again with `inline` and quotes",
  },
  {
    test: says(/No (Weak)?TypeTag|scala\.reflect\.(api|runtime|macros)/),
    reason: "Scala 2's reflection",
    advice: "use a `ClassTag` or a type class in its place",
  },
  {
    test: says(/Bad symbolic reference|class file .* (broken|missing)|TASTy signature/),
    reason: "a jar is missing or was built for another Scala",
    advice: "give the Scala 3 jars to --target-classpath",
  },
  {
    test: says(/is missing a concrete super implementation/),
    reason: "Scala 3 cannot follow a call of `super.equals` in a Scala 2 trait",
    advice: "let the class extend a Java class that declares `equals`, with the trait mixed in after it",
  },
  {
    test: says(/is not a legal path\s+since it is not a concrete type/),
    reason: "a projection `A#B` of an abstract type",
    advice: "give `B` a type parameter of its own, or use a match type",
  },
  {
    test: says(/Not found: type (λ|Lambda)|does not have the same kind as its bound/u),
    reason: "a type lambda, perhaps in kind-projector's syntax",
    advice: "if the build has that plugin where we cannot see it, add `-Ykind-projector` to its options",
  },
  {
    test: says(/Polymorphic refinement/),
    reason: "a generic method in a refinement",
    advice: "declare the method in a trait",
  },
  {
    test: says(/[Cc]yclic|[Rr]ecursive (value|method|lazy)/),
    reason: "a cycle in the inference of types",
    advice: "write the types of the definitions that the cycle goes through",
  },
  {
    test: isOneOf("MissingIdent", "NotAMember"),
    reason: "a name is not found",
    advice: "if it is a library's, see what its Scala 3 build calls it",
  },
  {
    test: says(/^Ambiguous given/),
    reason: "two implicits fit equally well",
    advice: "pass the one that is meant with `(using ...)`",
  },
  {
    test: isOneOf("MissingImplicitArgument"),
    reason: "an implicit is not found",
    advice: "import it, or write the call's type arguments",
  },
  {
    test: isOneOf("AmbiguousOverload", "NoMatchingOverload"),
    reason: "no one overload fits",
    advice: "give the arguments their types",
  },
  {
    test: isOneOf("TypeMismatch"),
    reason: "a type does not fit",
    advice: "write the type arguments of the calls round it",
  },
  { test: says(/overrid|needs to be abstract|inherits conflicting/), reason: "Scala 3 is stricter about overriding" },
];

/** Reports group by the reason, so the compiler's own words go into the remedy. */
export function explainFault(fault: Fault): Explanation {
  if (fault.kind === "difference") {
    return {
      reason: "Scala 3 gives this code another meaning",
      remedy: `${fault.message}; write out the one that is meant`,
    };
  }
  const { reason = "the compiler rejects it", advice } = CAUSES.find(({ test }) => test(fault)) ?? {};
  const words = fault.message
    .split(/\n\s*\n/)[0]
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, MAX_MESSAGE);
  return { reason, remedy: advice === undefined ? words : `${words.replace(/[.:]$/, "")}; ${advice}` };
}

const MAX_MESSAGE = 400;
