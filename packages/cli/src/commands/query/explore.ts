import { openSync } from "node:fs";
import { createInterface, emitKeypressEvents, type Key } from "node:readline";
import { PassThrough } from "node:stream";
import { isatty, ReadStream } from "node:tty";
import { JobError, printable } from "@schemafit/syntax";
import { isTerminal, paintFor } from "../../colour.ts";
import type { ExitStatus } from "../../command.ts";
import { writeErr } from "../../output.ts";
import { Exploration } from "./exploration.ts";
import type { QueryFlags } from "./flags.ts";
import { answer } from "./run.ts";
import { draw, FIXED_ROWS } from "./screen.ts";
import type { Subjects } from "./subjects.ts";

const ENTER_SCREEN = "\x1b[?1049h";
const LEAVE_SCREEN = "\x1b[?1049l";

/** Draws on standard error, so that the result of the accepted expression can go down a pipe. */
export async function explore(initial: string, subjects: Subjects, flags: QueryFlags): Promise<ExitStatus> {
  if (!isTerminal(2)) throw new JobError("--interactive needs a terminal");
  const subject = await subjects.asOne();
  if (subjects.status !== 0) return subjects.status;
  const state = new Exploration(subject.value);
  state.edit(initial, initial.length);
  if (!(await converse(state, flags.table))) return 0;
  const expression = state.expression.trim() || "@";
  writeErr(`${paintFor(2).dim(printable(expression))}\n`);
  return answer(expression, [[subject]], flags);
}

/** The keyboard is still there when the data came on standard input. */
function openKeyboard(): ReadStream {
  if (isatty(0)) return process.stdin;
  try {
    return new ReadStream(openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+"));
  } catch {
    throw new JobError("--interactive needs a terminal");
  }
}

/** True when the user accepts the expression. */
async function converse(state: Exploration, asTable: boolean | undefined): Promise<boolean> {
  const keyboard = openKeyboard();
  const { stderr } = process;
  const paint = paintFor(2);
  const size = (): { columns: number; rows: number } => ({ columns: stderr.columns || 80, rows: stderr.rows || 24 });
  const redraw = (): void => void stderr.write(draw(state, { ...size(), paint, asTable }));
  const restore = (): void => writeErr(LEAVE_SCREEN);
  const leave = (): never => process.exit(2);
  const press = keyHandler(state, () => size().rows - FIXED_ROWS);
  let pending: NodeJS.Immediate | undefined;

  emitKeypressEvents(keyboard);
  keyboard.setRawMode(true);
  process.once("exit", restore).once("SIGTERM", leave);
  stderr.on("resize", redraw).write(ENTER_SCREEN);
  redraw();
  try {
    return await new Promise<boolean>((finish) => {
      keyboard.once("end", () => finish(false));
      keyboard.on("keypress", (text: string | undefined, key: Key) => {
        const verdict = press(text, key);
        if (verdict !== undefined) finish(verdict);
        // Pasted text comes as many keys at once, and is drawn once.
        clearImmediate(pending);
        pending = setImmediate(redraw);
      });
    });
  } finally {
    clearImmediate(pending);
    stderr.off("resize", redraw);
    process.off("exit", restore).off("SIGTERM", leave);
    keyboard.setRawMode(false).destroy();
    restore();
  }
}

/** Gives a function that acts on a key, and answers true to accept the expression or false to give up. */
function keyHandler(
  state: Exploration,
  pageHeight: () => number,
): (text: string | undefined, key: Key) => boolean | undefined {
  // Node's line editor knows the usual editing keys; it is fed by hand and draws nothing.
  const editor = createInterface({ input: new PassThrough(), terminal: true, historySize: 0 });
  const tellEditor = (): void => {
    editor.write(null, { name: "end" });
    editor.write(null, { ctrl: true, name: "u" });
    editor.write(state.expression);
    while (editor.cursor > state.cursor) editor.write(null, { name: "left" });
  };
  tellEditor();
  return (text, key) => {
    const name = `${key.ctrl ? "ctrl-" : ""}${key.name}`;
    if (name === "escape" || name === "ctrl-c" || (name === "ctrl-d" && editor.line === "")) return false;
    if (name === "return" || name === "enter") return state.fault ? undefined : true;
    const distance = { up: -1, down: 1, pageup: -pageHeight(), pagedown: pageHeight() }[name];
    if (distance) state.scroll = Math.max(0, state.scroll + distance);
    else if (name === "tab") {
      state.complete(key.shift ? -1 : 1);
      tellEditor();
    } else if (name !== "ctrl-z") {
      editor.write(text ?? null, key);
      state.edit(editor.line, editor.cursor);
    }
    return undefined;
  };
}
