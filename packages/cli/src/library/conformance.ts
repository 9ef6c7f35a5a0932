// Only for the type checker, which fails here when the library and its published declarations differ.
import type * as declared from "./declarations.ts";
import * as library from "./index.ts";
import * as validation from "./validation.ts";

({ ...library }) satisfies typeof declared;
({ ...validation }) satisfies Omit<typeof declared, "checkText">;
