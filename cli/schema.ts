import { Command } from "commander";
import { jsonSchema } from "../harness/plan/experiment.ts";

export const schemaCommand: Command = new Command("schema")
  .description("print the JSON Schema of experiment files")
  .action(() => console.log(JSON.stringify(jsonSchema(), null, 2)));
