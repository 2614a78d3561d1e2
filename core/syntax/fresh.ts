/** The first of `base`, `base2`, `base3` and so on that is not taken. It is then added to `taken`. */
export function freshName(base: string, taken: Set<string>): string {
  let name = base;
  for (let number = 2; taken.has(name); number++) name = `${base}${number}`;
  taken.add(name);
  return name;
}
