import { Command } from "commander";
import { jsonSchema, type SchemaName } from "../harness/plan/schema/mod.ts";

export const schemaCommand: Command = new Command("schema")
  .description("print the JSON Schema of experiment files, for an editor")
  .argument("[of]", "with suite, that of a code's description")
  .action((of?: SchemaName) => console.log(JSON.stringify(jsonSchema(of), null, 2)));
