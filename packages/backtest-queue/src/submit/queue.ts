import type { Executor } from "@riskbudget/backtest";
import type { OptionTable } from "@riskbudget/core";
import { notifier } from "../notice.ts";
import { checkQueueOptions } from "../options.ts";
import { addressOf } from "../redis/address.ts";
import { connect } from "../redis/connect.ts";
import { KEEP_SECONDS } from "../redis/keys.ts";
import { packStudy } from "../wire/study.ts";
import { Submission } from "./submission.ts";

/** What `queue` takes. */
export interface QueueOptions {
  /** redis://[[USER]:PASSWORD@]HOST:PORT[/DATABASE], or the same with rediss:// for TLS. */
  readonly url: string;
  /** How long Redis keeps an abandoned run, for a later one to pick up. The default is a day. */
  readonly keepSeconds?: number;
  /** How long a run that has begun waits for a Redis that has stopped answering. The default is five minutes. */
  readonly outageSeconds?: number;
  /** Told when there is no worker, when one refuses the run, and when Redis goes or comes back. */
  readonly onNotice?: (message: string) => void;
}

const OPTIONS: OptionTable<QueueOptions> = {
  url: true,
  keepSeconds: { type: "number", label: "option keepSeconds", above: 0 },
  outageSeconds: { type: "number", label: "option outageSeconds", above: 0 },
  onNotice: true,
};

/** Runs a backtest's tasks on the workers of a Redis, and picks up those that an earlier run of the same study finished. */
export function queue(options: QueueOptions): Executor {
  checkQueueOptions(options, OPTIONS, "queue");
  const address = addressOf(options.url);
  const settings = {
    label: address.label,
    keepSeconds: options.keepSeconds ?? KEEP_SECONDS,
    outageSeconds: options.outageSeconds ?? 300,
    notify: notifier(options.onNotice),
  };
  return {
    async open(study) {
      const packed = packStudy(study);
      return new Submission(await connect(address, settings.notify), study, packed, settings);
    },
  };
}
