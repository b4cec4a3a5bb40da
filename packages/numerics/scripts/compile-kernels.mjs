// Compiles the AssemblyScript kernels into a source file, so that there is no .wasm file to locate at run time.
// Another package passes the path of its own assembly/NAME.ts, and gets its own src/generated/kernels.ts.
import { mkdirSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const own = (name) => fileURLToPath(new URL(`../assembly/${name}.ts`, import.meta.url));
const flags = "-O3 --enable simd --runtime stub --importMemory --noExportMemory --noAssert --use abort=";

/** Writes src/generated/FILE.ts, which exports the compiled module as the constant NAME. */
async function generate(entry, file, name, options) {
  const folder = resolve(entry, "../..");
  /** @type {Uint8Array | undefined} */
  let binary;
  const { error, stderr } = await asc.main(
    [relative(folder, entry), "--baseDir", folder, "--outFile", "kernels.wasm", ...options.split(" ")],
    {
      writeFile: (_name, contents) => {
        binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);

  mkdirSync(`${folder}/src/generated`, { recursive: true });
  writeFileSync(
    `${folder}/src/generated/${file}.ts`,
    `export const ${name}: string = "${Buffer.from(binary).toString("base64")}";\n`,
  );
}

await generate(process.argv[2] ?? own("products"), "kernels", "KERNELS_BASE64", flags);
if (process.argv[2] === undefined) {
  // A module takes either shared memory or unshared, so threads need the products a second time.
  const shared = "--enable threads --sharedMemory --maximumMemory 65536";
  await generate(own("products"), "shared-kernels", "SHARED_KERNELS_BASE64", `${flags} ${shared}`);
  // These are modules of their own, so that a bundle holds only those that it uses.
  await generate(own("tiles"), "tiles", "TILES_BASE64", flags);
  await generate(own("tilt"), "tilt", "TILT_BASE64", flags);
}
