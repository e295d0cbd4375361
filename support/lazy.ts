/**
 * Loads a module when it is needed. Deno reads all that an `import` with a plain path leads to before a
 * program or a worker starts, and checks the installed packages again for each such module.
 */
export function lazily<Module>(from: ImportMeta, path: string): Promise<Module> {
  return import(from.resolve(path));
}
