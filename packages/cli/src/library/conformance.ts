// Only for the type checker, which fails here when the library and its published declarations differ.
import type * as declared from "./declarations.ts";
import * as library from "./index.ts";

({ ...library }) satisfies typeof declared;
