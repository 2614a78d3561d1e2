/** Chapters 7 to 9 of the Java Language Specification, with bodies and initializers skipped. */
import { literalValue } from "./literals";
import type {
  JavaClass,
  JavaField,
  JavaFile,
  JavaImport,
  JavaMember,
  JavaMethod,
  JavaModifiers,
  JavaParam,
  JavaSegment,
  JavaType,
  JavaTypeParam,
} from "./nodes";
import { JavaScanner, JavaSyntaxError } from "./scanner";

const MODIFIERS = new Set(
  "public protected private static abstract final native synchronized transient volatile strictfp default".split(" "),
);
const PRIMITIVES = new Set("boolean byte short char int long float double void".split(" "));
const VOID: JavaType = { kind: "primitive", name: "void" };
/** Far beyond real code, and well within the stack. */
const MAX_DEPTH = 200;

/** Never throws: a syntax error ends the reading and is part of the result. */
export function parseJava(text: string): JavaFile {
  return new JavaParser(text).file(true);
}

/** Reads no further than the package clause. */
export function javaPackageName(text: string): string {
  return new JavaParser(text).file(false).packageName;
}

class JavaParser {
  private readonly in: JavaScanner;
  private depth = 0;

  constructor(text: string) {
    this.in = new JavaScanner(text);
  }

  file(whole: boolean): JavaFile {
    let packageName = "";
    const imports: JavaImport[] = [];
    const classes: JavaClass[] = [];
    try {
      this.in.next();
      do {
        const modifiers = this.modifiers();
        if (this.in.kind === "end" || this.in.at("module") || this.in.at("open")) break;
        if (this.in.accept("package")) packageName = this.dottedName().join(".");
        else if (!whole) break;
        else if (this.in.accept("import")) imports.push(...this.importClause());
        else if (!this.in.accept(";")) classes.push(this.classDeclaration(modifiers));
      } while (whole);
      return { packageName, imports, classes, error: null };
    } catch (error) {
      if (!(error instanceof JavaSyntaxError)) throw error;
      return { packageName, imports, classes, error: { line: error.line, message: error.message } };
    }
  }

  private importClause(): JavaImport[] {
    const isStatic = this.in.accept("static");
    const isModule = this.atTokenBefore("module", () => this.in.kind === "word") && this.in.accept("module");
    const path = this.separated(".", () => (this.in.accept("*") ? "*" : this.in.word()));
    this.in.expect(";");
    const isWildcard = path.at(-1) === "*";
    return isModule ? [] : [{ path: isWildcard ? path.slice(0, -1) : path, isStatic, isWildcard }];
  }

  private modifiers(): JavaModifiers {
    const keywords = new Set<string>();
    const annotations: string[][] = [];
    for (;;) {
      if (this.in.at("@") && !this.atTokenBefore("@", () => this.in.at("interface")))
        annotations.push(this.annotation());
      else if (MODIFIERS.has(this.in.token)) keywords.add(this.in.next());
      else if (this.atTokenBefore("sealed", () => this.in.kind === "word" || this.in.at("@")))
        keywords.add(this.in.next());
      else if (this.atTokenBefore("non", () => this.in.at("-")))
        for (const part of ["non", "-", "sealed"]) this.in.expect(part);
      else return { keywords, annotations };
    }
  }

  private annotation(): string[] {
    this.in.expect("@");
    const name = this.dottedName();
    if (this.in.at("(")) this.in.skipGroup();
    return name;
  }

  private skipAnnotations(): void {
    while (this.in.at("@")) this.annotation();
  }

  private atClass(): boolean {
    if (["class", "interface", "enum", "@"].includes(this.in.token)) return true;
    return this.atTokenBefore(
      "record",
      () => this.in.kind === "word" && this.in.next() !== "" && "(<".includes(this.in.token),
    );
  }

  private classDeclaration(modifiers: JavaModifiers): JavaClass {
    if (!this.atClass()) throw this.in.expected("a class, an interface, an enum or a record");
    const isAnnotation = this.in.accept("@");
    const keyword = this.in.next() as JavaClass["form"];
    const form = isAnnotation ? "annotation" : keyword;
    const name = this.in.word();
    const typeParams = this.typeParams();
    const components = form === "record" ? this.params() : [];
    const extended = this.typesAfter("extends");
    const implemented = this.typesAfter("implements");
    this.typesAfter("permits");
    const superclass = form === "class" ? (extended[0] ?? null) : null;
    const interfaces = form === "class" ? implemented : [...extended, ...implemented];
    this.in.expect("{");
    const members = form === "enum" ? this.enumConstants() : [];
    while (!this.in.accept("}")) members.push(...this.nested(() => this.member(name, components)));
    return { kind: "class", form, modifiers, name, typeParams, components, superclass, interfaces, members };
  }

  private enumConstants(): JavaMember[] {
    const constants: JavaMember[] = [];
    while (!this.in.at(";") && !this.in.at("}")) {
      if (this.in.accept(",")) continue;
      constants.push({ kind: "enumConstant", modifiers: this.modifiers(), name: this.in.word() });
      if (this.in.at("(")) this.in.skipGroup();
      if (this.in.at("{")) this.in.skipGroup();
    }
    return constants;
  }

  private member(className: string, components: readonly JavaParam[]): JavaMember[] {
    const modifiers = this.modifiers();
    if (this.in.at(";") || this.in.at("{")) {
      this.in.skipGroup();
      return [];
    }
    if (this.atClass()) return [this.classDeclaration(modifiers)];
    const typeParams = this.typeParams();
    if (this.atTokenBefore(className, () => this.in.at("(") || this.in.at("{"))) {
      this.in.next();
      // A record's compact constructor takes the components.
      return [this.method(modifiers, "<init>", typeParams, this.in.at("(") ? this.params() : components, VOID)];
    }
    const type = this.type();
    const name = this.in.word();
    if (this.in.at("(")) return [this.method(modifiers, name, typeParams, this.params(), type)];
    const fields = [this.field(modifiers, name, type)];
    while (this.in.accept(",")) fields.push(this.field(modifiers, this.in.word(), type));
    this.in.expect(";");
    return fields;
  }

  private method(
    modifiers: JavaModifiers,
    name: string,
    typeParams: readonly JavaTypeParam[],
    params: readonly JavaParam[],
    declared: JavaType,
  ): JavaMethod {
    const result = this.dimensions(declared);
    this.typesAfter("throws");
    if (this.in.accept("default")) while (!this.in.at(";")) this.in.skipGroup();
    const hasBody = this.in.at("{");
    if (hasBody) this.in.skipGroup();
    else this.in.expect(";");
    return { kind: "method", modifiers, name, typeParams, params, result, hasBody };
  }

  private field(modifiers: JavaModifiers, name: string, declared: JavaType): JavaField {
    const type = this.dimensions(declared);
    const tokens: string[] = [];
    if (this.in.accept("=")) {
      while (!this.in.at(";") && !this.atNextDeclarator()) {
        tokens.push(this.in.token);
        this.in.skipGroup();
      }
    }
    return { kind: "field", modifiers, name, type, literal: literalValue(tokens) };
  }

  /** A comma in an initializer may also part type arguments: `a = new Map<K, V[], W>(), b`. */
  private atNextDeclarator(): boolean {
    return (
      this.in.at(",") &&
      this.in.lookAhead(() => {
        while (this.in.accept(",") && this.in.kind === "word") {
          this.in.next();
          while (this.in.at("[")) this.in.skipGroup();
        }
        return this.in.at("=") || this.in.at(";");
      })
    );
  }

  private params(): JavaParam[] {
    this.in.expect("(");
    const params = this.in.at(")") ? [] : this.separated(",", () => this.param());
    this.in.expect(")");
    // A receiver parameter is only there to be annotated.
    return params.filter(({ name }) => name !== "this");
  }

  private param(): JavaParam {
    this.modifiers();
    const declared = this.type();
    const isVarargs = this.in.at(".");
    if (isVarargs) for (const dot of "...") this.in.expect(dot);
    const name = this.dottedName().at(-1) ?? "";
    return { name, type: isVarargs ? { kind: "varargs", element: declared } : this.dimensions(declared) };
  }

  private typeParams(): JavaTypeParam[] {
    return this.inAngles(() => {
      this.skipAnnotations();
      return { name: this.in.word(), bounds: this.in.accept("extends") ? this.separated("&", () => this.type()) : [] };
    });
  }

  private typesAfter(keyword: string): JavaType[] {
    return this.in.accept(keyword) ? this.separated(",", () => this.type()) : [];
  }

  private type(): JavaType {
    this.skipAnnotations();
    if (PRIMITIVES.has(this.in.token)) return this.dimensions({ kind: "primitive", name: this.in.next() });
    const segments: JavaSegment[] = [];
    do {
      this.skipAnnotations();
      segments.push({ name: this.in.word(), args: this.inAngles(() => this.nested(() => this.typeArgument())) });
    } while (this.atTokenBefore(".", () => !this.in.at(".")) && this.in.accept("."));
    return this.dimensions({ kind: "named", segments });
  }

  private typeArgument(): JavaType {
    this.skipAnnotations();
    if (!this.in.accept("?")) return this.type();
    const lower = this.in.accept("super") ? this.type() : null;
    return { kind: "wildcard", lower, upper: this.in.accept("extends") ? this.type() : null };
  }

  private dimensions(element: JavaType): JavaType {
    this.skipAnnotations();
    if (!this.in.accept("[")) return element;
    this.in.expect("]");
    return this.nested(() => this.dimensions({ kind: "array", element }));
  }

  private dottedName(): string[] {
    const path = [this.in.word()];
    while (this.atTokenBefore(".", () => this.in.kind === "word") && this.in.accept(".")) path.push(this.in.word());
    return path;
  }

  private inAngles<T>(read: () => T): T[] {
    if (!this.in.accept("<")) return [];
    const items = this.separated(",", read);
    this.in.expect(">");
    return items;
  }

  private separated<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.in.accept(separator)) items.push(read());
    return items;
  }

  private atTokenBefore(token: string, follows: () => boolean): boolean {
    return this.in.at(token) && this.in.lookAhead(() => this.in.accept(token) && follows());
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > MAX_DEPTH) throw this.in.error("this is nested too deeply");
    const result = read();
    this.depth--;
    return result;
  }
}
