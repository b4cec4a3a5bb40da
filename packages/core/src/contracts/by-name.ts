/** Values keyed by name. A `Map` also takes names, such as `__proto__`, that an object literal does not. */
export type ByName<Value = number> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;
