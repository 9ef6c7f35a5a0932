import type { CommandOffers, Offer } from "./offers.ts";

const quoted = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;

const OPTIONS = { files: "-F", folders: "-f -a '(__fish_complete_directories)'", nothing: "-f" } as const;
const options = (offer: Offer): string => (typeof offer === "string" ? OPTIONS[offer] : `-f -a '${offer.join(" ")}'`);

function commandLines({ name, summary, flags, operand }: CommandOffers): string[] {
  const within = `complete -c schemafit -n '__schemafit_runs ${name}'`;
  return [
    `complete -c schemafit -n __schemafit_at_start -a ${name} -d ${quoted(summary)}`,
    `${within} ${options(operand)}`,
    ...flags.map(({ name, short, offer, help }) =>
      [within, `-l ${name}`, short && `-s ${short}`, offer && `-r ${options(offer)}`, `-d ${quoted(help)}`]
        .filter(Boolean)
        .join(" "),
    ),
  ];
}

export const fishScript = (commands: readonly CommandOffers[]): string => `function __schemafit_at_start
    test (count (commandline -opc)) -eq 1
end

function __schemafit_runs -a name
    set -l command (commandline -opc)[2]
    contains -- "$command" ${commands.map(({ name }) => name).join(" ")}; or set command check
    test $command = $name
end

complete -c schemafit -e
complete -c schemafit -n __schemafit_at_start -l version -s V -d 'print the version'
${commands.flatMap(commandLines).join("\n")}
`;
