import { BELL, Board, BUSY, DONE, END, LINE, MAIL, type Mail, ROUTINE, type TaskRunner, THREADS } from "./board.js";

/** Does tasks until mail is waiting, which only the worker's event loop can deliver. */
function serve(board: Board, thread: number, runners: readonly TaskRunner[]): void {
  const { words, values } = board;
  for (;;) {
    const bell = Atomics.load(words, BELL);
    const end = Atomics.load(words, END);
    // Read after END: a batch is posted after its routine was mailed.
    if (Atomics.load(words, MAIL) > runners.length) return;
    if (thread < Atomics.load(words, THREADS)) {
      Atomics.store(words, BUSY + LINE * thread, 1);
      for (let task = board.claim(end); task >= 0; task = board.claim(end)) {
        runners[Atomics.load(words, ROUTINE)](task, thread, values);
        if (((Atomics.add(words, DONE, 1) + 1) | 0) === end) Atomics.notify(words, DONE);
      }
      Atomics.store(words, BUSY + LINE * thread, 0);
    }
    board.awaitChange(BELL, bell, Infinity);
  }
}

/** The message handler of a backend's worker. `link` makes a mailed routine callable on this thread. */
export function workerLoop<Module>(link: (module: Module) => TaskRunner): (mail: Mail<Module>) => void {
  const runners: TaskRunner[] = [];
  let place: { board: Board; thread: number } | undefined;
  return (mail) => {
    if ("board" in mail) place = { board: new Board(mail.board), thread: mail.thread };
    else runners.push(link(mail.module));
    if (place) serve(place.board, place.thread, runners);
  };
}
