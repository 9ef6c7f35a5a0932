import { type Automaton, buildAutomaton, expandedSize, type Node } from "./automaton.ts";
import type { Budget } from "./budget.ts";
import { characterFrom, contains, strideOver } from "./characters.ts";
import { childrenOf, type Edge, type Expression, isAnchored, type Look, type Term } from "./term.ts";

/** All the nodes that can be reached at one position. */
interface State {
  readonly readers: readonly Node[];
  readonly accepts: boolean;
  /** By ASCII character, into a position where no condition holds: the usual case. */
  readonly plainMoves: (State | undefined)[];
  /** By character and context. */
  readonly otherMoves: Map<number, State>;
}

// A position's context is a set of bits: its edges, then one for each lookaround whose body matches there.
const AT_START = 1;
const AT_END = 2;
const FIRST_LOOK = 4;
const MAX_LOOKS = 28;

const ASCII = 0x80;
const CHARACTERS = 0x110000;
const MAX_NODES = 50_000;
/** In nodes, with `STATE_COST` for each state and move besides. */
const MAX_REMEMBERED = 500_000;
const STATE_COST = 40;

function looksIn(term: Term): number {
  return term.kind === "look" ? 1 : childrenOf(term).reduce((sum, each) => sum + looksIn(each), 0);
}

function fitsContext(term: Term): boolean {
  return term.kind === "look"
    ? looksIn(term.body) <= MAX_LOOKS && fitsContext(term.body)
    : childrenOf(term).every(fitsContext);
}

/** A matcher that reads each character once, if the expression allows one. */
export function scannerFor({ root, unicode, hasBackreference }: Expression): Scanner | undefined {
  if (hasBackreference || expandedSize(root) > MAX_NODES || looksIn(root) > MAX_LOOKS || !fitsContext(root))
    return undefined;
  return new Scanner(root, false, unicode);
}

/** A deterministic automaton, built only as far as the texts lead. */
export class Scanner {
  private readonly automaton: Automaton;
  private readonly anchored: boolean;
  private readonly lookScanners: readonly Scanner[];
  private readonly states = new Map<string, State>();
  private readonly firstStates = new Map<number, State>();
  private readonly visited: Float64Array;
  private visit = 0;
  private remembered = 0;

  constructor(
    term: Term,
    private readonly backward: boolean,
    private readonly unicode: boolean,
  ) {
    this.automaton = buildAutomaton(term, backward);
    this.anchored = !backward && isAnchored(term);
    this.visited = new Float64Array(this.automaton.size);
    // Read from the far end, a lookahead's body finishes exactly at the positions where the lookahead holds.
    this.lookScanners = this.automaton.looks.map((look) => new Scanner(look.body, !look.behind, unicode));
  }

  /** Stops at the first match; or, given `marks`, adds `bit` at each position where one finishes. */
  scan(text: string, budget: Budget, marks?: Int32Array, bit = 0): boolean | undefined {
    const { backward, unicode, anchored } = this;
    const looks = this.lookScanners.length > 0 ? this.findLooks(text, budget) : undefined;
    const last = backward ? 0 : text.length;
    const lastContext = backward ? AT_START : AT_END;
    let at = text.length - last;
    let state = this.firstState(
      (at === 0 ? AT_START : 0) | (at === text.length ? AT_END : 0) | (looks?.[at] ?? 0),
      budget,
    );
    const plain = !marks && !looks;
    while (budget.steps >= 0) {
      // The hot loop. It stops by itself at a state that settles the answer, since no move is ever made from one.
      for (; plain && at < last - 1; at++) {
        const code = text.charCodeAt(at);
        const next: State | undefined = code < ASCII ? state.plainMoves[code] : undefined;
        if (next === undefined) break;
        state = next;
      }
      if (state.accepts) {
        if (!marks) return true;
        marks[at] = (marks[at] ?? 0) | bit;
      }
      if (at === last || (anchored && state.readers.length === 0)) return false;
      const code = characterFrom(text, at, backward, unicode);
      at += strideOver(code, backward);
      const context = (at === last ? lastContext : 0) | (looks?.[at] ?? 0);
      const known =
        context === 0 && code < ASCII ? state.plainMoves[code] : state.otherMoves.get(context * CHARACTERS + code);
      state = known ?? this.move(state, code, context, budget);
    }
    return undefined;
  }

  private findLooks(text: string, budget: Budget): Int32Array {
    const marks = new Int32Array(text.length + 1);
    for (const [index, scanner] of this.lookScanners.entries()) {
      budget.steps -= text.length >> 4;
      scanner.scan(text, budget, marks, FIRST_LOOK << index);
    }
    return marks;
  }

  private firstState(context: number, budget: Budget): State {
    let state = this.firstStates.get(context);
    if (!state) {
      state = this.reach([], context, budget);
      this.firstStates.set(context, state);
    }
    return state;
  }

  private move(from: State, code: number, context: number, budget: Budget): State {
    budget.steps -= from.readers.length;
    const entries: Node[] = [];
    for (const { set, next } of from.readers) if (set && contains(set, code)) entries.push(...next);
    const state = this.reach(entries, context, budget);
    if (context === 0 && code < ASCII) from.plainMoves[code] = state;
    else from.otherMoves.set(context * CHARACTERS + code, state);
    return state;
  }

  private holds(condition: Edge | Look, context: number): boolean {
    if (condition.kind === "edge") return (context & (condition.end ? AT_END : AT_START)) !== 0;
    return ((context & (FIRST_LOOK << this.automaton.looks.indexOf(condition))) !== 0) !== condition.negated;
  }

  /** The state for what can be reached without reading; a new match may begin at every position. */
  private reach(pending: Node[], context: number, budget: Budget): State {
    const visit = ++this.visit;
    const readers: Node[] = [];
    for (let node: Node | undefined = this.automaton.start; node; node = pending.pop()) {
      budget.steps--;
      if (this.visited[node.id] === visit) continue;
      this.visited[node.id] = visit;
      if (node.set) readers.push(node);
      else if (!node.condition || this.holds(node.condition, context)) for (const next of node.next) pending.push(next);
    }
    budget.steps -= STATE_COST;
    return this.intern(readers, this.visited[this.automaton.accept.id] === visit);
  }

  private intern(readers: Node[], accepts: boolean): State {
    this.remembered += readers.length + STATE_COST;
    if (this.remembered > MAX_REMEMBERED) {
      this.states.clear();
      this.firstStates.clear();
      this.remembered = 0;
    }
    const key = `${accepts}${Int32Array.from(readers.map(({ id }) => id)).sort()}`;
    const state = this.states.get(key) ?? { readers, accepts, plainMoves: new Array(ASCII), otherMoves: new Map() };
    this.states.set(key, state);
    return state;
  }
}
