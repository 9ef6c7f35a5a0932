// Checks examples/. Its mistakes are there on purpose, so finding them is a success.
import { inRepository } from "./repository.mjs";
import { runCli } from "./run-cli.mjs";

const check = ["check", "--offline", "--config", "examples/schemafit.json", "examples"];
const status = runCli([...check, ...process.argv.slice(2)], inRepository());
if (status === 1) console.error("\nThe files in examples/ hold these mistakes on purpose.");
else process.exitCode = status;
