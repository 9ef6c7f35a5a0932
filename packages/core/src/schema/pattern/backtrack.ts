import type { Budget } from "./budget.ts";
import { characterFrom, contains, strideOver } from "./characters.ts";
import { type Backreference, type Expression, isAnchored, type Repeat, type Term } from "./term.ts";

type Captures = readonly (string | undefined)[];

type Task =
  | Term
  | { readonly kind: "round"; readonly repeat: Repeat; readonly done: number; readonly from: number }
  | { readonly kind: "capture"; readonly index: number; readonly from: number };

/** What is left to match, as a list whose tail is shared with the alternatives that wait. */
interface Agenda {
  readonly task: Task;
  readonly rest: Agenda | undefined;
}

interface Thread {
  agenda: Agenda | undefined;
  at: number;
  captures: Captures;
}

const MAX_WAITING = 1_000_000;

/** Matches step by step as ECMA-262 describes it, and gives no answer once the budget is spent. */
export function backtrack(expression: Expression, text: string, budget: Budget): boolean | undefined {
  const { root, unicode, hasBackreference } = expression;

  function search(start: Thread, backward: boolean): Captures | undefined {
    const waiting: Thread[] = [];
    for (let thread: Thread | undefined = start; thread; thread = waiting.pop()) {
      do {
        if (!thread.agenda) return thread.captures;
        if (waiting.length > MAX_WAITING) budget.steps = 0;
        if (--budget.steps < 0) return undefined;
      } while (perform(thread.agenda, thread, waiting, backward));
    }
    return undefined;
  }

  function perform({ task, rest }: Agenda, thread: Thread, waiting: Thread[], backward: boolean): boolean {
    const { at, captures } = thread;
    thread.agenda = rest;
    switch (task.kind) {
      case "set": {
        const code = characterFrom(text, at, backward, unicode);
        thread.at += strideOver(code, backward);
        return code >= 0 && contains(task, code);
      }
      case "edge":
        return at === (task.end ? text.length : 0);
      case "sequence":
        budget.steps -= task.terms.length >> 2;
        thread.agenda = backward ? task.terms.reduce(prepend, rest) : task.terms.reduceRight(prepend, rest);
        return true;
      case "choice":
        budget.steps -= task.terms.length >> 2;
        for (const each of task.terms.toReversed()) waiting.push({ agenda: prepend(rest, each), at, captures });
        return false;
      case "group":
        if (hasBackreference) thread.agenda = prepend(rest, { kind: "capture", index: task.index, from: at });
        thread.agenda = prepend(thread.agenda, task.body);
        return true;
      case "capture": {
        const changed = [...captures];
        changed[task.index] = text.substring(task.from, at);
        budget.steps -= changed.length;
        thread.captures = changed;
        return true;
      }
      case "look": {
        const found = search({ agenda: prepend(undefined, task.body), at, captures }, task.behind);
        thread.captures = found ?? captures;
        return (found === undefined) === task.negated;
      }
      case "backreference":
        return readAgain(task, thread, backward);
      case "repeat":
        return nextRound(task, 0, thread, waiting);
      case "round":
        return (at !== task.from || task.done <= task.repeat.min) && nextRound(task.repeat, task.done, thread, waiting);
    }
  }

  function nextRound(repeat: Repeat, done: number, thread: Thread, waiting: Thread[]): boolean {
    if (done >= repeat.max) return true;
    const { agenda, at, captures } = thread;
    const [first, end] = repeat.groups;
    thread.agenda = prepend(prepend(agenda, { kind: "round", repeat, done: done + 1, from: at }), repeat.body);
    if (first < end && first < captures.length) {
      budget.steps -= captures.length;
      thread.captures = [...captures].fill(undefined, first, end);
    }
    if (done < repeat.min) return true;
    if (repeat.lazy) waiting.push({ ...thread });
    waiting.push({ agenda, at, captures });
    return !repeat.lazy;
  }

  function readAgain({ groups, ignoreCase }: Backreference, thread: Thread, backward: boolean): boolean {
    const wanted = groups.reduce((all, index) => all + (thread.captures[index] ?? ""), "");
    const end = thread.at + (backward ? -wanted.length : wanted.length);
    const found = text.substring(thread.at, end);
    budget.steps -= wanted.length >> 4;
    thread.at = end;
    if (unicode && (text.codePointAt(end - 1) ?? 0) > 0xffff) return false; // half a character
    return found === wanted || (ignoreCase && found.toUpperCase() === wanted.toUpperCase());
  }

  const lastStart = isAnchored(root) ? 0 : text.length;
  for (let at = 0; at <= lastStart; at += strideOver(characterFrom(text, at, false, unicode), false)) {
    const found = search({ agenda: prepend(undefined, root), at, captures: [] }, false);
    if (budget.steps < 0) return undefined;
    if (found) return true;
  }
  return false;
}

const prepend = (rest: Agenda | undefined, task: Task): Agenda => ({ task, rest });
