import { InputError } from "@riskbudget/core";
import { Redis } from "ioredis";
import { type Notify, reasonOf } from "../notice.ts";
import type { Address } from "./address.ts";
import { type Countdown, countdown } from "./countdown.ts";

const CONNECT_SECONDS = 5;
const RECONNECT_MILLISECONDS = 500;

/** The first connection succeeds within seconds or throws. A later loss is reported, and commands wait it out. */
export async function connect({ label, options }: Address, notify: Notify): Promise<Redis> {
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    keepAlive: 10_000,
    disconnectTimeout: 100,
    maxRetriesPerRequest: null,
    retryStrategy: () => RECONNECT_MILLISECONDS,
  });
  let timer: Countdown | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = countdown(CONNECT_SECONDS, () => reject(`no answer in ${CONNECT_SECONDS} s`));
      redis.on("error", reject);
      redis
        .connect()
        .then(() => redis.ping())
        .then(resolve, reject);
    });
  } catch (error) {
    redis.disconnect();
    throw refusal(label, reasonOf(error));
  } finally {
    timer?.cancel();
  }
  reportOutages(redis, label, notify);
  return redis;
}

function refusal(label: string, reason: string): InputError {
  if (/NOAUTH|WRONGPASS/.test(reason)) {
    return new InputError(
      "queue-password",
      `Redis at ${label} needs a password, and the URL has none or a wrong one. Put :PASSWORD@ or USER:PASSWORD@ before the host.`,
    );
  }
  const advice = /certificate/i.test(reason)
    ? "Use the host name on its certificate, and name a private authority's file in NODE_EXTRA_CA_CERTS."
    : "Check that it is running there, and that the URL starts with rediss only if it uses TLS.";
  return new InputError("no-queue", `Cannot reach Redis at ${label} (${reason}). ${advice}`);
}

function reportOutages(redis: Redis, label: string, notify: Notify): void {
  let lost = false;
  redis.on("reconnecting", () => {
    if (!lost) notify(`Lost Redis at ${label}. Waiting for it to come back.`);
    lost = true;
  });
  redis.on("ready", () => {
    if (lost) notify(`Redis at ${label} is back.`);
    lost = false;
  });
}
