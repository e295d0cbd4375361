/** A helper thread: it joins the sweeps that are posted to it, until its mailbox is closed. */

import { load } from "./code.ts";
import * as Mail from "./mailbox.ts";
import { sweepAt, work } from "./sweep.ts";

self.onmessage = ({ data }: MessageEvent<Mail.WorkerInit>): void => {
  const { code, memory, mailbox, scratch } = data, { entry, close } = load(code, memory);
  const sweeps = new Map<number, Int32Array>();
  while (Mail.waitWhile(mailbox, Mail.IDLE) !== Mail.CLOSED) {
    if (!Mail.claim(mailbox, Mail.TAKEN)) continue;
    try {
      const offset = mailbox[Mail.SWEEP];
      if (!sweeps.has(offset)) sweeps.set(offset, sweepAt(memory, offset));
      work(sweeps.get(offset)!, mailbox[Mail.PART] / mailbox[Mail.PARTS], entry, scratch);
    } catch {
      Mail.announce(mailbox, Mail.FAILED);
      break;
    }
    Mail.announce(mailbox, Mail.IDLE);
  }
  close();
  self.close();
};
