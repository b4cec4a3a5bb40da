import { isIP } from "node:net";
import { InputError } from "@riskbudget/core";
import type { RedisOptions } from "ioredis";

export interface Address {
  /** Host and port: all of a URL that a message may show. */
  readonly label: string;
  readonly options: Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;
}

/** The URL itself stays out of the message, since a malformed one can have its password anywhere. */
const invalid = (complaint: string): InputError =>
  new InputError(
    "invalid-queue-url",
    `The queue's URL ${complaint}. Give redis://HOST:PORT, or rediss://HOST:PORT for TLS, and percent-encode any punctuation in a password.`,
  );

export function addressOf(text: string): Address {
  if (typeof text !== "string" || !URL.canParse(text)) throw invalid("cannot be read");
  const { protocol, hostname, port, pathname, search, hash, username, password } = new URL(text);
  if (protocol !== "redis:" && protocol !== "rediss:") throw invalid("is not one for Redis");
  if (!/^(\/\d*)?$/.test(pathname + search + hash))
    throw invalid("has more than a database's number after the port");
  if (hostname === "" || Number(port) === 0) throw invalid("needs a host and a port");
  const host = hostname.replace(/^\[(.*)\]$/, "$1");
  return {
    label: `${hostname}:${port}`,
    options: {
      host,
      port: Number(port),
      db: Number(pathname.slice(1)),
      username: decoded(username),
      password: decoded(password),
      ...(protocol === "rediss:" && { tls: isIP(host) ? {} : { servername: host } }),
    },
  };
}

function decoded(part: string): string | undefined {
  try {
    return decodeURIComponent(part) || undefined;
  } catch {
    throw invalid("has a % that starts no escape");
  }
}
