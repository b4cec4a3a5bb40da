import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, realpathSync, renameSync } from "node:fs";
import { cpus } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("../../ipopt", import.meta.url));
const SOURCES = ["driver.cpp", "models.hpp"].map((file) => join(FOLDER, file));
/** Sums are vectorised only if they may be reordered. */
const FLAGS = "-std=c++17 -O3 -march=native -fassociative-math -fno-signed-zeros -fno-trapping-math".split(
  " ",
);
const ADVICE = "On Debian: apt-get install coinor-libipopt-dev libopenblas0-serial g++ pkg-config";

function askPkgConfig(...questions: string[]): string | undefined {
  const { status, stdout } = spawnSync("pkg-config", [...questions, "ipopt"], { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** Named for what it is built from and for, so that a stale one is never run. */
export function driverPath(): string {
  const hash = createHash("sha256").update(`${FLAGS} ${cpus()[0]?.model}`);
  for (const source of SOURCES) hash.update(readFileSync(source));
  return join(FOLDER, "build", `driver-${hash.digest("hex").slice(0, 12)}`);
}

/** IpOpt's factorisations are as fast as the BLAS under them, so it is part of the version. */
function linkedBlas(driver: string): string {
  const library = /libblas\S* => (\/\S+)/.exec(
    spawnSync("ldd", [driver], { encoding: "utf8" }).stdout ?? "",
  )?.[1];
  return library ? ` on ${basename(dirname(realpathSync(library)))}` : "";
}

/** Compiles the driver unless it is there. */
export function installDriver(): { version: string } | { missing: string } {
  const version = askPkgConfig("--modversion");
  if (version === undefined) return { missing: `pkg-config does not find IpOpt. ${ADVICE}` };
  const path = driverPath();
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    const draft = `${path}.${process.pid}`;
    const library = askPkgConfig("--cflags", "--libs-only-L")?.split(/\s+/) ?? [];
    const { error, status, stderr } = spawnSync(
      "c++",
      [...FLAGS, SOURCES[0], "-o", draft, ...library, "-lipopt"],
      {
        encoding: "utf8",
      },
    );
    if (error) return { missing: `there is no C++ compiler. ${ADVICE}` };
    if (status !== 0) return { missing: `its driver does not compile:\n${stderr}` };
    renameSync(draft, path);
  }
  return { version: `IpOpt ${version}${linkedBlas(path)}` };
}
