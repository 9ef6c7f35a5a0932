// For the rules' examples.
export const DRAFT_4 = `"$schema": "http://json-schema.org/draft-04/schema#"`;
export const DRAFT_7 = `"$schema": "http://json-schema.org/draft-07/schema#"`;
export const DRAFT_2020 = `"$schema": "https://json-schema.org/draft/2020-12/schema"`;
