/** The maps that `mapValues` and `filterKeys` gave in Scala 2.12, for code that can tell the difference. */
import type { Helper } from "../shared/helpers";

type Naming = Parameters<Helper["members"]>[0];

function lazyOperations(cls: Naming, map: string, base: string, updates: string): string {
  const [option, iterator] = [cls("scala.Option"), cls("scala.collection.Iterator")];
  return `
  def apply[K, V](map: ${map}[K, V]): Source[K, V] = new Source(map)

  final class Source[K, V](map: ${map}[K, V]) {
    def mapValues[W](f: V => W): ${map}[K, W] = new Computed(map.view.mapValues(f), map.contains, () => map.size)
    def filterKeys(p: K => Boolean): ${map}[K, V] =
      new Computed(map.view.filterKeys(p), key => p(key) && map.contains(key), () => map.iterator.count(e => p(e._1)))
  }

  private final class Computed[K, V](entries: ${cls("scala.collection.MapView")}[K, V], has: K => Boolean, count: () => Int)
      extends ${base}[K, V] {
    def get(key: K): ${option}[V] = entries.get(key)
    def iterator: ${iterator}[(K, V)] = entries.iterator
    override def contains(key: K): Boolean = has(key)
    override def size: Int = count()
${updates}
  }`;
}

export const LAZY_MAP: Helper = {
  name: "LazyMap",
  comment: "`mapValues` and `filterKeys` as in Scala 2.12: the function runs on each access.",
  members(cls) {
    const map = cls("scala.collection.immutable.Map");
    const updates = `    def removed(key: K): ${map}[K, V] = entries.toMap - key
    def updated[W >: V](key: K, value: W): ${map}[K, W] = entries.toMap.updated(key, value)`;
    return lazyOperations(cls, map, cls("scala.collection.immutable.AbstractMap"), updates);
  },
};

export const LIVE_MAP: Helper = {
  name: "LiveMap",
  comment: "`mapValues` and `filterKeys` as in Scala 2.12: the result follows the changes of its source.",
  members(cls) {
    const map = cls("scala.collection.Map");
    const updates = `    def -(key: K): ${map}[K, V] = entries.toMap - key
    def -(key1: K, key2: K, keys: K*): ${map}[K, V] = entries.toMap - key1 - key2 -- keys`;
    return lazyOperations(cls, map, cls("scala.collection.AbstractMap"), updates);
  },
};
