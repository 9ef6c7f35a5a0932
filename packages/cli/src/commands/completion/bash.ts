import { type CommandOffers, type Offer, spellingsOf } from "./offers.ts";

const assignment = (offer: Offer): string =>
  typeof offer === "string" ? `kind=${offer}` : `choices='${offer.join(" ")}'`;

function commandCase({ name, flags, operand }: CommandOffers): string {
  const valueCases = flags.flatMap((flag) =>
    flag.offer ? `        ${spellingsOf(flag).join("|")}) ${assignment(flag.offer)} ;;\n` : [],
  );
  return `    ${name})
      case $before in
${valueCases.join("")}        *) flags='${flags.map((flag) => `--${flag.name}`).join(" ")}' ${assignment(operand)} ;;
      esac ;;
`;
}

export const bashScript = (commands: readonly CommandOffers[]): string => `_schemafit() {
  local names='${commands.map(({ name }) => name).join(" ")}'
  local line=\${COMP_LINE:0:COMP_POINT} words command=check flags= choices= kind=nothing
  # Not COMP_WORDS, which is also cut at each "=".
  IFS=$' \\t' read -a words <<<"$line"
  [[ $line == *[!\\\\]' ' ]] && words+=('')
  local count=\${#words[@]}
  local word=\${words[count - 1]} before=\${words[count - 2]}
  [[ $word == --*=* ]] && before=\${word%%=*} word=\${word#*=}
  ((count > 2)) && [[ " $names " == *" \${words[1]} "* ]] && command=\${words[1]}

  case $command in
${commands.map(commandCase).join("")}  esac
  if ((count == 2)) && [[ $flags ]]; then choices=$names flags="$flags --version"; fi
  if [[ $flags && $word == -* ]]; then choices=$flags kind=nothing; fi

  COMPREPLY=($(compgen -W "$choices" -- "$word"))
  [[ $COMP_WORDBREAKS == *=* ]] && [[ $word == *=* ]] && COMPREPLY=("\${COMPREPLY[@]#*=}")
  # With no reply, bash offers files. Bash 3 has no compopt to stop that.
  case $kind in
    folders) compopt +o default -o dirnames 2>/dev/null ;;
    nothing) compopt +o default 2>/dev/null ;;
  esac
  return 0
}
complete -o default -F _schemafit schemafit
`;
