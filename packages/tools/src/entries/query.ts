// JSONPath and JMESPath queries.
export { completeKey, type KeyCompletion } from "../query/complete.ts";
export { pathOf } from "../query/jsonpath/selectors.ts";
export { queriedValue } from "../query/objects.ts";
export { compileQuery, isJsonPath, type Query } from "../query/query.ts";
export { QueryError } from "../query/query-reader.ts";
