import { type CommandOffers, type FlagOffers, type Offer, spellingsOf } from "./offers.ts";

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
const escaped = (text: string): string => text.replace(/[[\]:\\]/g, "\\$&");

const ACTIONS = { files: "_files", folders: "_files -/", nothing: " " } as const;
const action = (offer: Offer): string => (typeof offer === "string" ? ACTIONS[offer] : `(${offer.join(" ")})`);

function flagSpecs(flag: FlagOffers): string[] {
  const { help, offer, value = "", multiple } = flag;
  const repeats = multiple ? "*" : `(${spellingsOf(flag).join(" ")})`;
  return spellingsOf(flag).map((spelling) => {
    if (!offer) return `${repeats}${spelling}[${escaped(help)}]`;
    const joiner = spelling.startsWith("--") ? "=" : "+";
    return `${repeats}${spelling}${joiner}[${escaped(help)}]:${escaped(value)}:${action(offer)}`;
  });
}

function commandCase({ name, flags, operand }: CommandOffers): string {
  const specs = [...flags.flatMap(flagSpecs), ...(operand === "nothing" ? [] : [`*:argument:${action(operand)}`])];
  return `    ${name}) _arguments -S${specs.map((spec) => ` \\\n      ${quoted(spec)}`).join("")} ;;\n`;
}

export const zshScript = (commands: readonly CommandOffers[]): string => `#compdef schemafit

_schemafit() {
  local command=check
  local -a summaries=(
${commands.map(({ name, summary }) => `    ${quoted(`${name}:${summary}`)}\n`).join("")}  )
  if (( CURRENT == 2 )); then
    [[ $PREFIX == --v* ]] && compadd -- --version && return
    [[ $PREFIX != -* ]] && _describe command summaries && return
  elif [[ $words[2] == (${commands.map(({ name }) => name).join("|")}) ]]; then
    command=$words[2]
    shift words
    (( CURRENT-- ))
  fi
  case $command in
${commands.map(commandCase).join("")}  esac
}

# Either loaded from $fpath, or sourced.
if [[ $funcstack[1] == _schemafit ]]; then _schemafit "$@"; else compdef _schemafit schemafit; fi
`;
