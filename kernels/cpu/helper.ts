/** A helper thread: it runs the blocks posted on its desk until the desk is closed. */

import { load } from "./code.ts";
import * as Desk from "./desk.ts";

self.onmessage = ({ data: { code, memory, desk, scratch } }: MessageEvent<Desk.Briefing>): void => {
  const { entries, close } = load(code, memory);
  while (Desk.waitWhile(desk, Desk.IDLE) !== Desk.CLOSED) {
    if (!Desk.claim(desk, Desk.TAKEN)) continue;
    try {
      entries[desk[Desk.KERNEL]](desk[Desk.TABLE], scratch, desk[Desk.FIRST], desk[Desk.END]);
    } catch {
      Desk.announce(desk, Desk.FAILED);
      break;
    }
    Desk.announce(desk, Desk.IDLE);
  }
  close();
  self.close();
};
